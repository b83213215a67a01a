// Batagelj and Mrvar's Pajek networks (.net) and projects (.paj): sections that begin with a star.

#include "io/formats/formats.hpp"
#include "io/formats/nodes.hpp"
#include "io/names/entities.hpp"

namespace kecore::io {
namespace {

/// A closing quote is one before a blank, since some writers leave those within a label as they
/// are.
std::string take_label(std::string_view& rest) {
    skip_blanks(rest);
    if (!rest.starts_with('"')) return decode_entities(take_word(rest));
    std::string label;
    for (std::size_t index = 1; index < rest.size(); ++index) {
        const std::string_view ahead = rest.substr(index);
        if (ahead.starts_with('"') && (ahead.size() == 1 || is_blank(ahead[1]))) {
            rest = ahead.substr(1);
            return decode_entities(label);
        }
        // igraph's escapes. A label may also end in a backslash.
        const bool escaped = ahead.starts_with("\\\\") ||
                             (ahead.starts_with("\\\"") && ahead.find('"', 2) != ahead.npos);
        label += rest[index += escaped ? 1 : 0];
    }
    throw Malformed("the quote of the label is never closed");
}

class PajekReader {
public:
    PajekReader(Text& text, Collector& graph)
        : text_(text), graph_(graph), labels_(graph, "label") {}

    void read() {
        while (const auto line = next_content(text_, "%#")) {
            if (!line->starts_with('*')) {
                read_line(*line);
            } else if (!begin_section(line->substr(1))) {
                graph_.note("Only the first network of the project was read.");
                while (!text_.next_block().empty()) {
                }
                break;
            }
        }
        end_section();
        if (!declared_) throw Malformed("expected the line \"*Vertices COUNT\"");
        if (section_ == Section::vertices && vertex_lines_ != 0) {
            check_count(graph_, order_, vertex_lines_, vertex_lines_, "vertex");
        }
        number_the_vertices();
    }

private:
    enum class Section { none, vertices, pairs, lists, matrix, description, other };

    /// False at a second network.
    bool begin_section(std::string_view rest) {
        end_section();
        const std::string word = lowercase(take_word(rest));
        const std::string keyword = word.substr(0, word.find(':'));
        if (keyword == "network") {
            section_ = Section::none;
            return !declared_;
        }
        if (keyword == "description") {
            section_ = Section::description;
        } else if (is_one_of(keyword, "partition vector permutation cluster hierarchy")) {
            section_ = Section::other;
        } else if (keyword == "vertices") {
            if (section_ != Section::other) declare(rest);
        } else if (is_one_of(keyword, "arcs edges arcslist edgeslist matrix")) {
            if (!declared_) throw Malformed("expected \"*Vertices\" before the edges");
            section_ = keyword == "matrix"         ? Section::matrix
                       : keyword.ends_with("list") ? Section::lists
                                                   : Section::pairs;
            graph_.set_direction(keyword.starts_with("edges") ? Direction::undirected
                                                              : Direction::directed);
            cells_ = 0;
        } else {
            throw Malformed("the section " + excerpt('*' + word) + " is unknown");
        }
        return true;
    }

    void declare(std::string_view rest) {
        if (declared_) throw Malformed("a second \"*Vertices\"; a network has one");
        declared_ = true;
        section_ = Section::vertices;
        order_ = expect_integer(rest, "the number of vertices");
        first_mode_ = take_integer(rest).value_or(0);
        if (first_mode_ > order_)
            throw Malformed("the first mode has more vertices than the network");
        graph_.declare(order_, 1);
        graph_.keep_sides(static_cast<Vertex>(first_mode_));
    }

    void end_section() {
        if (section_ == Section::matrix)
            check_count(graph_, cell_count(), cells_, cells_, "matrix entry");
    }

    void read_line(std::string_view rest) {
        if (section_ == Section::none) throw Malformed("expected the line \"*Vertices COUNT\"");
        if (section_ == Section::other || section_ == Section::description) return;
        if (section_ == Section::matrix) return read_cells(rest);
        // "2: 5 7" is an edge of the second relation.
        if (section_ != Section::vertices && first_word(rest).ends_with(':')) take_word(rest);
        const Vertex vertex = take_id(rest);
        if (section_ == Section::vertices) {
            ++vertex_lines_;
            labels_.offer(vertex, "label", take_label(rest));
            for (const char* axis : {"x", "y"})
                graph_.attributes().set_unless_given(vertex, axis, take_word(rest));
        } else if (section_ == Section::pairs) {
            graph_.add_edge(vertex, take_id(rest));
        } else {
            while (!trimmed(rest).empty()) graph_.add_edge(vertex, take_id(rest));
        }
    }

    /// As written, since only the whole file shows whether the vertices count from 0 or from 1.
    Vertex take_id(std::string_view& rest) {
        skip_blanks(rest);
        // In a list, the sign is that of the line's value.
        if (section_ == Section::lists && rest.starts_with('-')) rest.remove_prefix(1);
        const std::uint64_t id = expect_integer(rest, "a vertex number");
        from_zero_ |= id == 0;
        reaches_order_ |= id == order_;
        if (id > order_) throw_out_of_range(id, order_);
        if (from_zero_ && reaches_order_) {
            throw Malformed("both 0 and " + std::to_string(order_) + " are used, but " +
                            count_of(order_, "vertex") + " count either from 0 or from 1");
        }
        return static_cast<Vertex>(id);
    }

    void number_the_vertices() {
        const Vertex first = from_zero_ ? 0 : 1;
        if (from_zero_ && has_matrix_from_one_) throw_out_of_range(0, order_);
        if (from_zero_) graph_.note("The vertices are numbered from 0.");
        graph_.rename(numbered_names(order_, first));
        std::size_t within_mode = 0;
        graph_.for_each_edge([&](Edge& edge) {
            edge = {edge.first - first, edge.second - first};
            within_mode += (edge.first < first_mode_) == (edge.second < first_mode_);
        });
        graph_.settle(possible_if(first_mode_ != 0 && first_mode_ != order_ && within_mode != 0),
                      {"the network declares two modes, but has edges within one, which were kept",
                       "the second mode must be numbered after the first"});
        std::move(labels_).apply(first);
    }

    /// Of two modes, the first has the rows and the second the columns.
    [[nodiscard]] std::uint64_t column_count() const { return order_ - first_mode_; }
    [[nodiscard]] std::uint64_t cell_count() const {
        return (first_mode_ != 0 ? first_mode_ : order_) * column_count();
    }

    void read_cells(std::string_view rest) {
        for (auto word = take_word(rest); !word.empty(); word = take_word(rest), ++cells_) {
            const auto zero = is_zero(word);
            if (!zero) throw_expected("a number", word);
            if (cells_ == cell_count()) throw Malformed("more values than the matrix has entries");
            if (*zero) continue;
            has_matrix_from_one_ |= !from_zero_;
            const std::uint64_t first = from_zero_ ? 0 : 1;
            graph_.add_edge(static_cast<Vertex>(first + cells_ / column_count()),
                            static_cast<Vertex>(first + first_mode_ + cells_ % column_count()));
        }
    }

    Text& text_;
    Collector& graph_;
    Labels labels_;
    Section section_ = Section::none;
    bool declared_ = false;
    bool from_zero_ = false;
    bool reaches_order_ = false;
    bool has_matrix_from_one_ = false;
    std::uint64_t order_ = 0;
    /// 0 for a network of one mode.
    std::uint64_t first_mode_ = 0;
    std::uint64_t vertex_lines_ = 0;
    std::uint64_t cells_ = 0;
};

}  // namespace

void read_pajek(Text& text, Collector& graph) {
    text.allow_long_lines();
    PajekReader(text, graph).read();
}

}  // namespace kecore::io
