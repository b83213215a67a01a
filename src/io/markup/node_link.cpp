// Graphs in JSON: the node-link form of NetworkX and D3, the elements of Cytoscape.js, and plain
// lists of edges.

#include <utility>

#include "io/formats/formats.hpp"
#include "io/formats/nodes.hpp"
#include "io/markup/json_events.hpp"
#include "io/tables/column_names.hpp"

namespace kecore::io {
namespace {

/// The members of one node or edge, with those of its "data" or "attributes" as its own.
struct Item {
    Cells keys;
    Cells values;
    std::vector<JsonValue> kinds;
    std::vector<bool> is_nested;

    /// The first of the `wanted`. Its own members go before any that are nested.
    [[nodiscard]] std::optional<std::size_t> find_any(
        std::initializer_list<std::string_view> wanted) const {
        for (const bool nested : {false, true}) {
            for (const std::string_view key : wanted) {
                for (std::size_t member = 0; member < keys.size(); ++member) {
                    if (keys[member] == key && is_nested[member] == nested) return member;
                }
            }
        }
        return std::nullopt;
    }
    [[nodiscard]] std::optional<std::size_t> find(std::string_view key) const {
        return find_any({key});
    }

    /// As Cytoscape marks an element.
    [[nodiscard]] bool is_marked_as_node() const {
        const auto group = find("group");
        return group && !is_nested[*group] && values[*group] == "nodes";
    }
};

class NodeLinkReader final : public JsonHandler {
public:
    explicit NodeLinkReader(Collector& graph) : graph_(graph) {}

    void open(const std::string& key, bool array) override {
        const Role outer = open_.back();
        const Role role = role_within(outer, key, array);
        open_.push_back(role);
        if (outer == Role::graph && key == "graph" && role == Role::graph)
            inner_depth_ = open_.size();
        if (outer == Role::graph && role != Role::other && key != "graph") begin_list();
        has_edge_list_ |= role == Role::edges || (key == "elements" && outer == Role::graph);
        if (role == Role::item || role == Role::pair) {
            item_.keys.clear();
            item_.values.clear();
            item_.kinds.clear();
            item_.is_nested.clear();
            place_.clear();
            if (!key.empty() && outer == Role::nodes) add("id", JsonValue::text, key);
        } else if (role == Role::tuple) {
            outer == Role::tuple ? extend_tuple("[") : add(key, JsonValue::text, "[");
        } else if (role == Role::reference) {
            add(key, JsonValue::null, "");
        }
    }

    void value(const std::string& key, JsonValue kind, std::string_view text) override {
        const Role role = open_.back();
        if (role == Role::graph && key == "directed") {
            if (!directed_ || inner_depth_ == 0) directed_ = text != "false";
        } else if (role == Role::graph && key == "multigraph") {
            has_outer_structure_ |= inner_depth_ == 0;
        } else if (role == Role::item || role == Role::data || role == Role::pair) {
            add(key, kind, text);
        } else if (role == Role::place) {
            const std::string axis = !key.empty() ? key : place_.empty() ? "x" : "y";
            if (place_.size() < 2) place_.emplace_back(axis, text.substr(0, longest_name));
        } else if (role == Role::tuple) {
            extend_tuple(text);
        } else if (role == Role::reference && key == "id") {
            item_.values.back() = text;
            item_.kinds.back() = kind;
        } else if (role == Role::nodes && key.empty()) {
            item_ = {{"id"}, {std::string(text)}, {kind}, {false}};
            add_node();
        } else if (role == Role::nodes || role == Role::edges || role == Role::elements) {
            throw Malformed("expected a node or an edge, but found " + excerpt(text));
        }
    }

    void close() override {
        const Role role = open_.back();
        if (open_.size() == inner_depth_) inner_depth_ = 0;
        open_.pop_back();
        const Role list = open_.back();
        if (role == Role::tuple) {
            item_.values.back() += ']';
        } else if (role == Role::pair) {
            add_pair(list);
        } else if (role == Role::item) {
            const auto ends =
                list == Role::nodes || (list == Role::elements && item_.is_marked_as_node())
                    ? std::nullopt
                    : find_ends();
            if (ends) return add_edge(*ends);
            if (list == Role::edges || (list == Role::elements && !item_.find("id"))) {
                throw Malformed("the edge has no source and target, but " +
                                listed(item_.keys, "nothing") + "; --columns names two keys");
            }
            add_node();
        }
    }

    void finish() {
        if (!has_edge_list_) {
            throw Malformed(
                "this JSON has no list of \"links\" or \"edges\"; save the graph in node-link "
                "form");
        }
        const Vertex order = node_count_;
        const SharedNames ends = std::move(ends_).into_names();
        const SharedNames keys = std::move(keys_).into_names();
        const bool by_position = are_positions(*ends, *keys);
        if (!by_position && keys->size() != order && ends->size() != 0)
            throw Malformed("the edges name their ends, but the nodes lack distinct ids or names");
        DeclaredNodes nodes(graph_);
        for (Vertex node = 0; node < order; ++node)
            nodes.declare(keys->size() == order ? keys->name(node) : std::to_string(node));
        std::vector<Vertex> vertex_of;
        for (Vertex end = 0; end < ends->size(); ++end) {
            const std::string name = ends->name(end);
            vertex_of.push_back(by_position ? static_cast<Vertex>(*as_plain_number(name))
                                            : graph_.mention(name));
        }
        graph_.for_each_edge([&](Edge& edge) {
            edge = {vertex_of[edge.first], vertex_of[edge.second]};
        });
        if (directed_ == false) graph_.redirect_all(Direction::undirected);
        if (order != 0) nodes.finish();
        std::move(*labels_).apply();
    }

private:
    /// What an object or array is.
    enum class Role {
        file,
        graph,
        nodes,
        edges,
        elements,   ///< Nodes and edges in one list.
        item,       ///< A node or edge as an object,
        data,       ///< and the part of it that holds its members.
        pair,       ///< An edge as an array.
        tuple,      ///< An array as a name, which is how Python writes a tuple.
        reference,  ///< A whole node as an end, which is how D3 leaves it.
        place,      ///< Coordinates, as Cytoscape and NetworkX write them.
        other,
    };

    /// A member "graph" holds the nodes and edges only if there are none beside it. Otherwise it
    /// holds a user's attributes, whatever those are called.
    void begin_list() {
        (inner_depth_ != 0 ? has_inner_lists_ : has_outer_structure_) = true;
        if (inner_depth_ != 0 || !std::exchange(has_inner_lists_, false)) return;
        graph_.start_over();
        labels_.emplace(graph_, "");
        ends_ = NameTable();
        keys_ = NameTable();
        node_count_ = 0;
        has_ids_ = has_edge_list_ = false;
        numbered_ends_ = true;
    }

    [[nodiscard]] Role role_within_graph(std::string_view key, bool array) const {
        if (key == "graph" && (has_outer_structure_ || inner_depth_ != 0)) return Role::other;
        if (is_one_of(key, "nodes vertices")) return Role::nodes;
        if (is_one_of(key, "links edges")) return Role::edges;
        if (key == "elements" && array) return Role::elements;
        return !array && is_one_of(key, "graph elements") ? Role::graph : Role::other;
    }

    [[nodiscard]] Role role_within(Role outer, std::string_view key, bool array) const {
        switch (outer) {
            case Role::file:
                return array ? Role::elements : Role::graph;
            case Role::graph:
                return role_within_graph(key, array);
            case Role::nodes:
                if (array) throw Malformed("expected a node, but found a list");
                return Role::item;
            case Role::edges:
            case Role::elements:
                if (array && !key.empty())
                    throw Malformed("expected an edge, but found a named list");
                return array ? Role::pair : Role::item;
            case Role::item:
            case Role::data:
                if (!array && is_one_of(key, "data attributes")) return Role::data;
                if (is_one_of(key, "pos position")) return Role::place;
                if (!is_one_of(key, "id source target from to")) return Role::other;
                return array ? Role::tuple : Role::reference;
            case Role::pair:
                return array && item_.keys.size() < 2 ? Role::tuple : Role::other;
            default:
                return outer == Role::tuple && array ? Role::tuple : Role::other;
        }
    }

    void add(std::string_view key, JsonValue kind, std::string_view text) {
        constexpr std::size_t most_members = 1 << 14;
        if (item_.keys.size() == most_members)
            throw Malformed("a node or edge has too many members");
        item_.keys.emplace_back(key.substr(0, 256));
        item_.values.emplace_back(text.substr(0, longest_name + 1));
        item_.kinds.push_back(kind);
        item_.is_nested.push_back(open_.back() == Role::data || open_.rbegin()[1] == Role::data);
    }

    void extend_tuple(std::string_view text) {
        std::string& name = item_.values.back();
        name.append(name.ends_with('[') ? "" : ", ").append(text);
        check_name_length(name);
    }

    std::optional<EndColumns> find_ends() {
        const Cells& wanted = graph_.options().columns;
        if (wanted.size() == 2) end_keys_ = {wanted[0], wanted[1]};
        const auto first = item_.find(end_keys_[0]);
        const auto second = item_.find(end_keys_[1]);
        if (first && second) return EndColumns{*first, *second};
        const auto ends =
            wanted.empty() && item_.keys.size() < 100 ? named_ends(item_.keys) : std::nullopt;
        if (ends) end_keys_ = {item_.keys[(*ends)[0]], item_.keys[(*ends)[1]]};
        return ends;
    }

    /// Outside a list that is called edges, longer arrays could be a matrix or adjacency lists.
    void add_pair(Role list) {
        if (item_.keys.size() < 2 || (item_.keys.size() > 2 && list != Role::edges))
            throw Malformed("expected a pair of ends, but found " + listed(item_.values, "[]"));
        add_edge({0, 1});
    }

    void add_edge(EndColumns columns) {
        has_edge_list_ = true;
        const auto end = [&](std::size_t column) {
            if (item_.values[column].empty())
                throw Malformed("an end of the edge is null or empty");
            numbered_ends_ &= item_.kinds[column] == JsonValue::number;
            return intern(ends_, item_.values[column]);
        };
        const Vertex first = end(columns[0]);
        graph_.add_edge(first, end(columns[1]));
    }

    /// D3's nodes may have no id. Then their names serve, if they are distinct.
    void add_node() {
        const Vertex node = node_count_++;
        auto key = item_.find_any({"id", "key"});
        const bool has_id = key.has_value();
        has_ids_ |= has_id;
        for (const char* other : {"name", "label"}) key = key ? key : item_.find(other);
        if (has_id && item_.values[*key].empty()) throw Malformed("the node's id is null or empty");
        if (key && intern(keys_, item_.values[*key]) < node && has_id)
            throw Malformed("an earlier node has no id, or the same id " +
                            excerpt(item_.values[*key]));
        if (has_ids_ && keys_.size() != node_count_) throw Malformed("a node has no id");
        for (std::size_t member = 0; member < item_.keys.size(); ++member) {
            if (member != key || labels_->wants(item_.keys[member]))
                labels_->offer(node, item_.keys[member], item_.values[member]);
        }
        for (const auto& [axis, value] : place_)
            graph_.attributes().set_unless_given(node, axis, value);
        graph_.check_size(node_count_);
    }

    Vertex intern(NameTable& table, std::string_view name) {
        const Vertex entry = table.intern(name);
        graph_.check_size(table.size(), table.text_bytes());
        return entry;
    }

    /// Numbers are ids where the nodes have such ids, and else count the nodes from 0.
    bool are_positions(const NameStore& ends, const NameStore& keys) {
        Vertex ids = 0;
        for (Vertex end = 0; end < ends.size(); ++end) {
            const auto number = as_plain_number(ends.name(end));
            if (!numbered_ends_ || !number || *number >= node_count_) return false;
            ids += has_ids_ && keys.find(ends.name(end));
        }
        graph_.settle(
            possible_if(ids != 0 && ids != ends.size()),
            {"some ends are no node's id, so all were read as positions in the list of nodes",
             "if they are ids, give each a node"});
        return ids != ends.size();
    }

    Collector& graph_;
    std::optional<Labels> labels_{std::in_place, graph_, ""};
    std::vector<Role> open_{Role::file};
    Item item_;
    std::vector<std::pair<std::string, std::string>> place_;
    std::array<std::string, 2> end_keys_{"source", "target"};
    /// The edges may come before the nodes, so their ends are numbered on their own at first.
    NameTable ends_;
    NameTable keys_;
    Vertex node_count_ = 0;
    bool has_ids_ = false;
    bool numbered_ends_ = true;
    bool has_edge_list_ = false;
    std::optional<bool> directed_;
    /// Of the member "graph" while it is open, and else 0.
    std::size_t inner_depth_ = 0;
    bool has_inner_lists_ = false;
    bool has_outer_structure_ = false;
};

}  // namespace

void read_json(Text& text, Collector& graph) {
    NodeLinkReader reader(graph);
    parse_json(text, reader);
    reader.finish();
}

}  // namespace kecore::io
