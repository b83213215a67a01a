// Himsolt, "GML: a portable graph file format" (1997): nested lists of keys and values.

#include <map>
#include <utility>

#include "io/formats/formats.hpp"
#include "io/formats/nodes.hpp"
#include "io/names/entities.hpp"

namespace kecore::io {
namespace {

enum class Token { end, open, close, word, string };

class Lexer {
public:
    explicit Lexer(Text& text) : text_(text) {}

    Token next() {
        for (skip_blanks(rest_); rest_.empty() || rest_.front() == '#'; skip_blanks(rest_)) {
            const auto line = text_.next_line();
            if (!line) return Token::end;
            rest_ = *line;
        }
        if (rest_.front() == '"') return take_string();
        const auto ends_word = [](char byte) {
            return is_blank(byte) || byte == '[' || byte == ']' || byte == '"';
        };
        const std::size_t length =
            std::find_if(rest_.begin(), rest_.end(), ends_word) - rest_.begin();
        spelling_ = rest_.substr(0, std::max<std::size_t>(length, 1));
        rest_.remove_prefix(spelling_.size());
        return spelling_ == "[" ? Token::open : spelling_ == "]" ? Token::close : Token::word;
    }

    /// Of the last token. A string too long for a name is cut short, but stays too long.
    [[nodiscard]] std::string_view spelling() const { return spelling_; }

private:
    Token take_string() {
        constexpr std::size_t longest_kept = 16 * longest_name;
        const std::size_t first_line = text_.line_number();
        rest_.remove_prefix(1);
        string_.clear();
        while (true) {
            const std::size_t quote = rest_.find('"');
            if (string_.size() < longest_kept)
                string_ += rest_.substr(0, std::min(quote, longest_kept));
            if (quote != std::string_view::npos) {
                rest_.remove_prefix(quote + 1);
                spelling_ = string_;
                return Token::string;
            }
            const auto line = text_.next_line();
            if (!line) {
                text_.set_line(first_line);
                throw Malformed("the quote is never closed");
            }
            if (string_.size() < longest_kept) string_ += '\n';
            rest_ = *line;
        }
    }

    Text& text_;
    std::string_view rest_;
    std::string_view spelling_;
    std::string string_;
};

class GmlReader {
public:
    GmlReader(Text& text, Collector& graph)
        : lexer_(text), graph_(graph), nodes_(graph), labels_(graph, "label") {}

    void read() {
        for (Token token = lexer_.next(); token != Token::end; token = lexer_.next()) {
            if (token == Token::close) {
                close_list();
            } else {
                read_pair(token);
            }
        }
        if (depth_ != 0) throw Malformed("the file ends within a list; it seems to be truncated");
        if (!seen_graph_) throw Malformed("expected \"graph [\"");
        if (directed_ != true) graph_.redirect_all(Direction::undirected);
        nodes_.finish();
        std::move(labels_).apply();
    }

private:
    static constexpr std::size_t most_attributes = 100;

    enum class Item { other, node, edge };

    /// Keys are case-sensitive. One in another case serves only where the exact one is missing.
    struct Id {
        std::string text;
        bool is_exact = false;
    };

    void read_pair(Token token) {
        const char initial = token == Token::word ? lexer_.spelling().front() : '0';
        if (is_digit(initial) || initial == '-' || initial == '.') {
            throw Malformed("expected a key, but found " + excerpt(lexer_.spelling()));
        }
        const std::string spelled(lexer_.spelling().substr(0, 100));
        const std::string key = lowercase(spelled);
        const Token value = lexer_.next();
        if (value == Token::end || value == Token::close)
            throw Malformed("the key " + excerpt(key) + " has no value");
        if (value == Token::open) return open_list(key, spelled == key);
        if (in_graph_ && depth_ == 1 && key == "directed" && (!directed_ || spelled == key))
            directed_ = lexer_.spelling() != "0";
        if (depth_ == 3 && !inner_.empty() && spelled == (inner_ == "node" ? "id" : "source"))
            refuse_misplaced(inner_);
        if (item_ == Item::node && depth_ == 3 && in_graphics_ && is_one_of(key, "x y z"))
            place_[key] = lexer_.spelling();
        if (item_ == Item::other || depth_ != 2) return;
        if (item_ == Item::edge) {
            if (key == "source" || key == "target")
                keep(key == "source" ? first_ : second_, spelled, value);
            return;
        }
        if (key == "id") keep(first_, spelled, value);
        if (spelled != "id") keep_attribute(spelled);
    }

    /// As the options spell it, or else in lower case.
    [[nodiscard]] std::string asked_as(const std::string& spelled) const {
        if (labels_.wants(spelled)) return spelled;
        std::vector<std::string> asked = graph_.attributes().wanted();
        asked.insert(asked.end(), {graph_.options().names, std::string(graph_.weight_attribute())});
        const auto found = find_title(asked, spelled);
        return found ? asked[*found] : lowercase(spelled);
    }

    /// The id may follow, so the attributes wait for the end of the node.
    void keep_attribute(const std::string& spelled) {
        const bool wanted = labels_.wants(asked_as(spelled));
        if (attributes_.size() < (wanted ? 2 : 1) * most_attributes)
            attributes_.emplace_back(spelled, wanted ? decode_entities(lexer_.spelling()) : "");
    }

    void offer_attributes(Vertex vertex) {
        for (const auto& [spelled, value] : attributes_) {
            const std::string name = asked_as(spelled);
            const auto is_exact = [&](const auto& other) { return other.first == name; };
            if (name == spelled || std::ranges::none_of(attributes_, is_exact))
                labels_.offer(vertex, name, value);
        }
    }

    /// Without quotes an id is an integer, so 007 is 7.
    void keep(std::optional<Id>& id, const std::string& key, Token token) {
        const bool is_exact = key == lowercase(key);
        if (id && id->is_exact == is_exact)
            throw Malformed("the key " + excerpt(key) + " is repeated");
        if (id && !is_exact) return;
        const std::string_view text = lexer_.spelling();
        const bool is_integer =
            token == Token::word && text.find_first_not_of("0123456789", 1) == text.npos;
        const auto number = is_integer ? as_whole_number(text) : std::nullopt;
        id = {number ? *number : decode_entities(text), is_exact};
    }

    [[noreturn]] static void refuse_misplaced(std::string_view key) {
        throw Malformed("this " + std::string(key) +
                        " is not directly within the graph; a bracket is misplaced");
    }

    void open_list(std::string_view key, bool is_exact) {
        check_nesting(++depth_);
        if (depth_ == 1 && key == "graph") {
            if (std::exchange(seen_graph_, true))
                throw Malformed("a second graph; a file holds one");
            in_graph_ = true;
        } else if (depth_ == 1 && is_one_of(key, "node edge")) {
            refuse_misplaced(key);
        } else if (depth_ == 3) {
            inner_ = item_ != Item::other && is_one_of(key, "node edge") ? key : "";
            in_graphics_ = key == "graphics";
        } else if (depth_ == 2 && in_graph_) {
            item_ = key == "node" ? Item::node : key == "edge" ? Item::edge : Item::other;
            is_exact_item_ = is_exact;
            first_.reset();
            second_.reset();
            attributes_.clear();
            place_.clear();
        }
    }

    void close_list() {
        if (depth_ == 0) throw Malformed("a \"]\" without its \"[\"");
        if (--depth_ == 0) in_graph_ = false;
        if (depth_ != 1) return;
        if (!is_exact_item_ && !first_ && !second_) item_ = Item::other;
        if (item_ == Item::node) {
            if (!first_) throw Malformed("the node has no id");
            const Vertex vertex = nodes_.declare(first_->text);
            offer_attributes(vertex);
            for (const auto& [axis, value] : place_)
                graph_.attributes().set_unless_given(vertex, axis, value);
        } else if (item_ == Item::edge) {
            if (!first_ || !second_) throw Malformed("the edge lacks its source or its target");
            graph_.add_named_edge<std::string_view>(first_->text, second_->text);
        }
        item_ = Item::other;
    }

    Lexer lexer_;
    Collector& graph_;
    DeclaredNodes nodes_;
    Labels labels_;
    std::size_t depth_ = 0;
    bool seen_graph_ = false;
    bool in_graph_ = false;
    std::optional<bool> directed_;
    Item item_ = Item::other;
    bool is_exact_item_ = false;
    /// A node's id, or an edge's source and target.
    std::optional<Id> first_;
    std::optional<Id> second_;
    std::vector<std::pair<std::string, std::string>> attributes_;
    /// "node" or "edge" for such a list within an item: an attribute, unless it has an item's keys.
    std::string inner_;
    /// Whether that list is called "graphics", and the coordinates that it gives the node.
    bool in_graphics_ = false;
    std::map<std::string, std::string> place_;
};

}  // namespace

void read_gml(Text& text, Collector& graph) {
    text.allow_long_lines();
    GmlReader(text, graph).read();
}

}  // namespace kecore::io
