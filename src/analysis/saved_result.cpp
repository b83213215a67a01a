#include "analysis/saved_result.hpp"

#include <map>
#include <nlohmann/json.hpp>
#include <set>

#include "io/bytes/text.hpp"
#include "io/formats/graph6.hpp"
#include "io/markup/json_events.hpp"
#include "io/messages.hpp"
#include "io/weights/decimal.hpp"

namespace kecore::detail {
namespace {

using namespace io;
using Json = nlohmann::json;

/// The result is well formed, but about another graph.
struct Mismatch {
    std::string reason;
};

/// Before parsing, since each level costs far more memory than its one byte.
void refuse_deep_nesting(std::string_view text) {
    constexpr int deepest = 256;
    std::ptrdiff_t depth = 0;
    bool quoted = false;
    for (std::size_t index = 0; index < text.size(); ++index) {
        const char character = text[index];
        if (character == '"') quoted = !quoted;
        if (character == '\\') ++index;
        if (quoted) continue;
        if (character == ']' || character == '}') --depth;
        if ((character == '[' || character == '{') && ++depth > deepest) {
            throw Malformed("nesting is more than " + std::to_string(deepest) + " deep");
        }
    }
}

Json parse(std::string_view text) {
    refuse_deep_nesting(text);
    try {
        return Json::parse(text);
    } catch (const Json::exception& error) {
        // The library's message starts with its own code, and ends by quoting the input.
        std::string_view message = error.what();
        message.remove_prefix(message.find("] ") + 2);
        message = message.substr(0, std::min<std::size_t>(message.find("; last read"), 200));
        throw Malformed("not JSON: " + printable(message));
    }
}

/// The numbers within each field as they are written, since a double would round them.
struct WrittenNumbers final : JsonHandler {
    void open(const std::string& key, bool /*array*/) override {
        if (depth++ == 1) (current = &of_field[key])->clear();
    }
    void close() override { --depth; }
    void value(const std::string& key, JsonValue kind, std::string_view text) override {
        if (depth == 1) (current = &of_field[key])->clear();
        if (kind != JsonValue::number) return;
        current->emplace_back(text);
        if (depth == 2 && current == &of_field["loss"]) losses[key] = text;
    }

    std::map<std::string, std::vector<std::string>> of_field;
    std::map<std::string, std::string> losses;
    std::vector<std::string>* current = nullptr;
    int depth = 0;
};

class Fields {
public:
    Fields(const Json& object, const Names& names) : object_(object), names_(names) {}

    [[nodiscard]] bool has(const char* key) const { return object_.contains(key); }
    [[nodiscard]] bool is_null(const char* key) const { return field(key).is_null(); }

    [[nodiscard]] std::size_t number(const char* key) const { return number(key, field(key)); }

    [[nodiscard]] bool boolean(const char* key) const {
        require(field(key).is_boolean(), key, "true or false");
        return field(key).get<bool>();
    }

    [[nodiscard]] std::string text(const char* key) const {
        require(field(key).is_string(), key, "a string");
        return field(key).get<std::string>();
    }

    [[nodiscard]] Bounds bounds(const char* key) const {
        const Json& pair = field(key);
        require(pair.is_array() && pair.size() == 2, key, "two numbers");
        return {number(key, pair[0]), number(key, pair[1])};
    }

    [[nodiscard]] VertexSet vertices(const char* key) const { return vertices(key, field(key)); }

    [[nodiscard]] std::vector<std::vector<Vertex>> walks(const char* key) const {
        require(field(key).is_array(), key, "a list");
        std::vector<std::vector<Vertex>> walks;
        for (const Json& walk : field(key)) walks.push_back(vertices(key, walk));
        return walks;
    }

    [[nodiscard]] Matching edges(const char* key) const {
        Matching edges;
        for (const std::vector<Vertex>& pair : walks(key)) {
            require(pair.size() == 2, key, "pairs of names");
            edges.emplace_back(pair[0], pair[1]);
        }
        return edges;
    }

    [[nodiscard]] std::vector<TraceRow> trace(const char* key) const {
        require(field(key).is_array(), key, "a list");
        std::vector<TraceRow> rows;
        for (const Json& item : field(key)) {
            const Fields cells(item, names_);
            TraceRow& row =
                rows.emplace_back(TraceRow{.vertex = vertex(key, cells.field("vertex"))});
            if (!cells.is_null("mu")) row.mu = cells.number("mu");
            if (!cells.is_null("ke")) row.ke = cells.boolean("ke");
            row.c = cells.boolean("c");
        }
        return rows;
    }

    [[nodiscard]] std::vector<Share> shares(const char* key) const {
        require(field(key).is_object(), key, "a number for each name");
        std::vector<Share> shares;
        for (const auto& [name, number] : field(key).items()) {
            require(number.is_number(), key, "a number for each name");
            shares.push_back({vertex(key, name), number.get<double>()});
        }
        return shares;
    }

    /// `written` has the numbers of the field, and they must be `count` multiples of the unit.
    [[nodiscard]] static std::vector<Weight> weights(const char* key, std::size_t count,
                                                     WrittenNumbers& written, int exponent) {
        require(written.of_field[key].size() == count, key, "numbers");
        std::vector<Weight> weights;
        for (const std::string& text : written.of_field[key])
            weights.push_back(weight(key, text, exponent));
        return weights;
    }

    [[nodiscard]] std::vector<Loss> losses(const char* key, WrittenNumbers& written,
                                           int exponent) const {
        require(field(key).is_object(), key, "a number or null for each name");
        std::vector<Loss> losses;
        for (const auto& [name, number] : field(key).items()) {
            require(number.is_number() || number.is_null(), key, "a number or null for each name");
            Loss& loss = losses.emplace_back(Loss{vertex(key, name)});
            if (!number.is_null()) loss.amount = weight(key, written.losses[name], exponent);
        }
        return losses;
    }

    /// One that is `looped` is passed over.
    [[nodiscard]] std::vector<Vertex> unlooped(const char* key, const NamedGraph& input) const {
        Json list = field(key);
        require(list.is_array(), key, "a list of names");
        std::erase_if(list.get_ref<Json::array_t&>(), [&](const Json& item) {
            return item.is_string() && is_looped(input, item.get<std::string>());
        });
        return vertices(key, list);
    }

    /// Without the amounts.
    [[nodiscard]] Flow flow(const char* key) const {
        require(field(key).is_array(), key, "a list");
        Flow flow;
        for (const Json& edge : field(key)) {
            require(edge.is_array() && edge.size() == 3 && edge[2].is_number(), key,
                    "two names and an amount for each edge");
            flow.push_back({vertex(key, edge[0]), vertex(key, edge[1])});
        }
        return flow;
    }

    [[nodiscard]] const Json& field(const char* key) const {
        read_.insert(key);
        if (has(key)) return object_[key];
        throw Malformed(std::string("not a result of `kecore core --json`: no \"") + key + "\"");
    }

    [[nodiscard]] bool was_read(std::string_view key) const { return read_.contains(key); }

private:
    static void require(bool condition, const char* key, const char* content) {
        if (!condition) throw Malformed(std::string("\"") + key + "\" must hold " + content);
    }

    static Weight weight(const char* key, const std::string& text, int exponent) {
        const auto number = parse_decimal(text);
        const auto units = number ? in_units(*number, exponent) : std::nullopt;
        if (!units || number->rounded || (number->digits != 0 && number->exponent < exponent))
            throw Mismatch{key + (": the weights cannot add up to " + abridged(text))};
        return *units;
    }

    static std::size_t number(const char* key, const Json& value) {
        require(value.is_number_integer(), key, "whole numbers");
        if (!value.is_number_unsigned()) throw Mismatch{std::string(key) + ": it is negative"};
        return value.get<std::size_t>();
    }

    [[nodiscard]] Vertex vertex(const char* key, const Json& item) const {
        require(item.is_string(), key, "names as strings");
        const auto& name = item.get_ref<const std::string&>();
        if (const auto vertex = names_.find(name)) return *vertex;
        throw Mismatch{key + (": the graph has no vertex " + abridged(name))};
    }

    [[nodiscard]] std::vector<Vertex> vertices(const char* key, const Json& list) const {
        require(list.is_array(), key, "a list of names");
        std::vector<Vertex> vertices;
        for (const Json& item : list) vertices.push_back(vertex(key, item));
        return vertices;
    }

    const Json& object_;
    const Names& names_;
    mutable std::set<std::string_view> read_;
};

/// A row of `scan --json` spells out its graph.
bool encodes(const std::string& graph6, const Input& input) try {
    std::vector<Edge> edges;
    if (decode_graph6(graph6, edges) != input.graph.vertex_count()) return false;
    for (auto& [first, second] : edges) {
        const auto one = input.names.find(std::to_string(first));
        const auto other = input.names.find(std::to_string(second));
        if (!one || !other || (one != other && !input.graph.has_edge(*one, *other))) return false;
    }
    return Graph::from_edges(input.graph.vertex_count(), edges).edge_count() ==
           input.graph.edge_count();
} catch (const Malformed&) {
    return false;
}

void check_same_graph(const Fields& fields, const Input& input) {
    const auto check_count = [&](const char* key, std::size_t count) {
        if (fields.number(key) == count) return;
        throw Mismatch{key + (": the graph has " + std::to_string(count)) + ", the result says " +
                       std::to_string(fields.number(key))};
    };
    check_count("vertices", input.vertex_count);
    check_count("edges", input.edge_count);
    Json looped = Json::array();
    for (const LoopedVertex& vertex : input.looped) looped.push_back(vertex.name);
    if (fields.has("looped") ? fields.field("looped") != looped : !looped.empty()) {
        throw Mismatch{"looped: the graph has other looped vertices; use the same --loops"};
    }
    if (fields.has("graph6") && !encodes(fields.text("graph6"), input)) {
        throw Mismatch{"graph6: it is another graph"};
    }
}

/// Turns `input` to the question that the result answers.
void take_view(const Fields& fields, std::size_t version, bool of_cliques, bool complement,
               Input& input, const Context& context) {
    if (of_cliques) {
        if (fields.has("flow")) throw Mismatch{"flow: a result about cliques has none"};
        input.sets = Sets::cliques;
        return;
    }
    if ((fields.has("complement") && fields.boolean("complement")) != complement)
        throw Mismatch{"complement: give --complement just if the result was made with it"};
    if (!complement) return;
    const bool has_proofs = (version == format_version && fields.has("core")) ||
                            fields.has("matching") || fields.has("clique_partition") ||
                            (fields.has("flow") && !fields.field("flow").empty());
    input.take_complement(has_proofs, context);
}

WeightedOptimum to_weighted(const Fields& fields, WrittenNumbers& written, int exponent) {
    const auto numbers = [&](const char* key, std::size_t count) {
        return Fields::weights(key, count, written, exponent);
    };
    WeightedOptimum result;
    if (!fields.is_null("weight")) {
        if (!fields.field("weight").is_number()) throw Malformed("\"weight\" must hold a number");
        result.weight = result.bounds.low = result.bounds.high = numbers("weight", 1)[0];
    }
    const auto bounds = [&](const char* key) {
        if (fields.field(key).size() != 2)
            throw Malformed('"' + (key + std::string("\" must hold two numbers")));
        const std::vector<Weight> pair = numbers(key, 2);
        return WeightBounds{pair[0], pair[1]};
    };
    if (fields.has("weight_bounds")) result.bounds = bounds("weight_bounds");
    if (fields.has("clique_bounds") && bounds("clique_bounds") != result.bounds)
        throw Mismatch{"clique_bounds: they differ from weight_bounds"};
    if (fields.has("flow")) result.flow = fields.flow("flow");
    for (std::size_t index = 0; const Weight amount : numbers("flow", result.flow.size()))
        result.flow[index++].amount = amount;
    return result;
}

/// One optimum, and what is known of its size.
void read_optimum(const Fields& fields, const SetKeys& keys, Analysis& result) {
    result.independent_set = fields.vertices(keys.set);
    result.exact = fields.boolean("exact");
    if (result.weighted) return;
    if (!fields.is_null(keys.number)) {
        const std::size_t number = fields.number(keys.number);
        result.independence_number = number;
        result.independence_bounds = {number, number};
    }
    if (fields.has(keys.bounds)) {
        result.independence_bounds = fields.bounds(keys.bounds);
    }
    if (&keys != &clique_keys && fields.has("clique_partition")) {
        result.clique_partition = fields.walks("clique_partition");
        if (result.clique_partition.empty()) throw Mismatch{"clique_partition: it is empty"};
    }
}

void read_forced(const Fields& fields, const Input& input, Analysis& result) {
    if (fields.has("include") || fields.has("exclude")) {
        result.include = fields.vertices("include");
        result.exclude = fields.unlooped("exclude", input);
    }
    if (!input.forced) return;
    const auto check = [&](const std::string& key, const std::vector<std::string>& names) {
        const Json listed = fields.has(key.c_str()) ? fields.field(key.c_str()) : Json::array();
        if (listed.get<std::set<std::string>>() != std::set(names.begin(), names.end()))
            throw Mismatch{key + ": the result was not made with the same --" + key};
    };
    check("include", input.forced->include);
    check("exclude", input.forced->exclude);
}

void read_statuses(const Fields& fields, Analysis& result) {
    result.core = fields.vertices("core");
    result.corona = fields.vertices("corona");
    result.undecided = fields.vertices("undecided");
    if (!fields.is_null("unique")) result.unique = fields.boolean("unique");
    if (fields.has("count") && !fields.is_null("count")) result.count = fields.text("count");
    if (fields.has("share") && !fields.is_null("share")) result.share = fields.shares("share");
}

void read_matching(const Fields& fields, Analysis& result) {
    result.matching = fields.edges("matching");
    result.matching_number = fields.number("matching_number");
    result.bipartite = fields.boolean("bipartite");
    result.konig_egervary = fields.boolean("konig_egervary");

    if (fields.has("obstruction")) result.obstruction = fields.walks("obstruction");
    if (fields.has("tutte_berge")) result.tutte_berge = fields.vertices("tutte_berge");
    if (fields.has("ker")) {
        CriticalSets& sets = result.critical.emplace();
        sets.ker = fields.vertices("ker");
        sets.nucleus = fields.vertices("nucleus");
        sets.diadem = fields.vertices("diadem");
    }
    if (fields.has("trace")) {
        result.trace = fields.trace("trace");
        if (result.trace.empty() && result.exact && !result.corona.empty())
            throw Mismatch{"trace: a vertex has no row"};
    } else if (result.konig_egervary && !result.exact && result.undecided.empty() &&
               result.unique != true) {
        // One of the paper's algorithms was stopped when its rows had decided every vertex. Without
        // the trace, this claims just what the exact result does.
        result.exact = true;
        result.unique = result.unique.value_or(result.core.size() == result.corona.size());
    }
}

Verification verify_fields(const Fields& fields, std::string_view json, bool complement,
                           Input& input, Context& context) {
    const std::size_t version = fields.number("format_version");
    if (version < format_version || version > plain_format_version) {
        throw Malformed("format_version is " + std::to_string(version) +
                        ", and this release reads 1 to 3");
    }
    check_same_graph(fields, input);
    const bool is_plain = version == plain_format_version;
    const bool of_cliques = is_plain && !(fields.has("include") && fields.has("independent_set"));
    take_view(fields, version, of_cliques, complement, input, context);
    const Graph& graph = input.graph;
    if (graph.is_weighted() !=
        (is_plain ? fields.has("weight") : version == weighted_format_version))
        throw Mismatch{"weight: give --weighted or --weights just as when the result was made"};
    WrittenNumbers written;
    if (graph.is_weighted() || fields.has("loss")) {
        Text text(open_memory(json), "the result");
        parse_json(text, written);
    }

    Analysis result;
    if (graph.is_weighted()) result.weighted = to_weighted(fields, written, input.weight_exponent);
    read_optimum(fields, of_cliques ? clique_keys : independent_set_keys, result);
    read_forced(fields, input, result);
    if (!is_plain && forces_any(result)) throw Mismatch{"format_version: forced vertices need 3"};
    const bool is_optimum = !of_cliques && !fields.has("core") && !fields.has("matching");
    const Claimed claimed = is_optimum                                ? Claimed::optimum
                            : is_plain || input.sets == Sets::cliques ? Claimed::statuses
                                                                      : Claimed::matching;
    if (!is_optimum) read_statuses(fields, result);
    if (!is_optimum && fields.has("loss"))
        result.loss = fields.losses("loss", written, input.weight_exponent);
    if (claimed == Claimed::matching && !result.weighted) read_matching(fields, result);
    const NameOf name_of = [&](Vertex vertex) { return abridged(input.names[vertex]); };
    return verify(graph, result, claimed, name_of, context, input.sets);
}

}  // namespace

std::string read_saved_result(const std::string& path) {
    Text text(path);
    std::string whole;
    for (std::string_view block; !(block = text.next_block()).empty();) whole += block;
    return whole;
}

Verification verify_saved_result(Input input, bool complement, std::string_view json,
                                 const std::string& path, Context& context) {
    try {
        const Json object = parse(json);
        const Fields fields(object, input.names);
        Verification report = verify_fields(fields, json, complement, input, context);
        for (const auto& [key, value] : object.items()) {
            // The figures of --stats are about the run, and claim nothing of the graph.
            if (report.failure || fields.was_read(key) || key == "seconds" || key == "search")
                continue;
            report.unproved.push_back("the field " + abridged(key));
        }
        return report;
    } catch (const Mismatch& mismatch) {
        return {.failure = mismatch.reason};
    } catch (const Malformed& cause) {
        throw error_at(display_name(path), 0, cause.what());
    }
}

}  // namespace kecore::detail
