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
        if (!directed_) graph_.redirect_all(Direction::undirected);
        nodes_.finish();
        std::move(labels_).apply();
    }

private:
    static constexpr std::size_t most_attributes = 100;

    enum class Item { other, node, edge };

    void read_pair(Token token) {
        const char initial = token == Token::word ? lexer_.spelling().front() : '0';
        if (is_digit(initial) || initial == '-' || initial == '.') {
            throw Malformed("expected a key, but found " + excerpt(lexer_.spelling()));
        }
        const std::string key = lowercase(lexer_.spelling().substr(0, 100));
        const Token value = lexer_.next();
        if (value == Token::end || value == Token::close)
            throw Malformed("the key " + excerpt(key) + " has no value");
        if (value == Token::open) return open_list(key);
        if (in_graph_ && depth_ == 1 && key == "directed") directed_ = lexer_.spelling() != "0";
        if (depth_ == 3 && !inner_.empty() && key == (inner_ == "node" ? "id" : "source"))
            refuse_misplaced(inner_);
        if (item_ == Item::node && depth_ == 3 && in_graphics_ && is_one_of(key, "x y z"))
            place_[key] = lexer_.spelling();
        if (item_ == Item::other || depth_ != 2) return;
        if (item_ == Item::edge) {
            if (key == "source" || key == "target") keep(key == "source" ? first_ : second_, key);
        } else if (key == "id") {
            keep(first_, key);
        } else {
            keep_attribute(key);
        }
    }

    /// The id may follow, so the attributes wait for the end of the node.
    void keep_attribute(std::string name) {
        for (const std::string_view spelled :
             {std::string_view(graph_.options().names), graph_.weight_attribute()}) {
            if (name == lowercase(spelled)) name = spelled;
        }
        for (const std::string& spelled : graph_.options().positions) {
            if (name == lowercase(spelled)) name = spelled;
        }
        if (!labels_.wants(name)) {
            if (attributes_.size() < most_attributes) attributes_.emplace_back(name, "");
        } else if (attributes_.size() < 2 * most_attributes) {
            attributes_.emplace_back(name, decode_entities(lexer_.spelling()));
        }
    }

    void keep(std::optional<std::string>& field, const std::string& key) {
        if (field) throw Malformed("the key " + excerpt(key) + " is repeated");
        field = decode_entities(lexer_.spelling());
    }

    [[noreturn]] static void refuse_misplaced(std::string_view key) {
        throw Malformed("this " + std::string(key) +
                        " is not directly within the graph; a bracket is misplaced");
    }

    void open_list(std::string_view key) {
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
        if (item_ == Item::node) {
            if (!first_) throw Malformed("the node has no id");
            const Vertex vertex = nodes_.declare(*first_);
            for (const auto& [name, value] : attributes_) labels_.offer(vertex, name, value);
            for (const auto& [axis, value] : place_)
                graph_.coordinates().set_unless_given(vertex, axis, value);
        } else if (item_ == Item::edge) {
            if (!first_ || !second_) throw Malformed("the edge lacks its source or its target");
            graph_.add_named_edge<std::string_view>(*first_, *second_);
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
    bool directed_ = false;
    Item item_ = Item::other;
    /// A node's id, or an edge's source and target.
    std::optional<std::string> first_;
    std::optional<std::string> second_;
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
