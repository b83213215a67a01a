#pragma once

// One reader for each format. They throw Malformed while the text is at the offending line.

#include <string_view>

#include "io/bytes/text.hpp"
#include "io/collector.hpp"

namespace kecore::io {

void read_edge_list(Text& text, Collector& graph);
void read_konect(Text& text, Collector& graph);
void read_csv(Text& text, Collector& graph);
void read_tsv(Text& text, Collector& graph);
void read_adjacency_lists(Text& text, Collector& graph);
void read_matrix(Text& text, Collector& graph);
void read_workbook(Text& text, Collector& graph);
void read_dimacs(Text& text, Collector& graph);
void read_metis(Text& text, Collector& graph);
void read_matrix_market(Text& text, Collector& graph);
void read_graph6(Text& text, Collector& graph);
void read_graphml(Text& text, Collector& graph);
void read_gexf(Text& text, Collector& graph);
void read_json(Text& text, Collector& graph);
void read_gml(Text& text, Collector& graph);
void read_pajek(Text& text, Collector& graph);
void read_dot(Text& text, Collector& graph);
void read_sif(Text& text, Collector& graph);

// The formats that have no signature, and how much more a text looks like each than an edge list.
[[nodiscard]] Likeness likeness_to_graph6(const Sample& sample);
[[nodiscard]] Likeness likeness_to_metis(const Sample& sample);
[[nodiscard]] Likeness likeness_to_sif(const Sample& sample);
[[nodiscard]] Likeness likeness_to_colon_lists(const Sample& sample);

/// The comments that NetworkX puts above its adjacency lists.
[[nodiscard]] bool has_networkx_stamp(const Sample& sample);

struct Format {
    std::string_view name;
    /// Further names for --format, and the usual extensions, separated by blanks.
    std::string_view aliases;
    void (*read)(Text&, Collector&);
    /// The options that only some formats obey, separated by blanks.
    std::string_view options = {};
};

/// By name, alias or extension, in lower case. Null if there is none.
[[nodiscard]] const Format* find_format(std::string_view name);

/// "edgelist, csv, ...".
[[nodiscard]] std::string format_names();

inline constexpr std::size_t deepest_nesting = 256;

/// Throws Malformed past deepest_nesting.
void check_nesting(std::size_t depth);

[[noreturn]] void throw_out_of_range(std::uint64_t id, std::uint64_t count);

/// Takes a number from 1 to `count` off a line, and returns it less one.
inline Vertex expect_vertex(std::string_view& rest, std::uint64_t count) {
    const std::uint64_t id = expect_integer(rest, "a vertex number");
    if (id - 1 >= count) throw_out_of_range(id, count);
    return static_cast<Vertex>(id - 1);
}

/// The next line that is not blank and begins with none of `comment_marks`, without its indent.
inline std::optional<std::string_view> next_content(Text& text, std::string_view comment_marks) {
    while (auto line = text.next_line()) {
        skip_blanks(*line);
        const auto begins = [&](char mark) { return line->front() == mark; };
        if (!line->empty() && std::none_of(comment_marks.begin(), comment_marks.end(), begins)) {
            return line;
        }
    }
    return std::nullopt;
}

/// Lines of one odd kind, for a single remark at the end.
class Oddity {
public:
    /// `what` follows "line 7". `remedy` is as in a Doubt.
    Oddity(Likeness likeness, std::string_view what, std::string_view remedy)
        : likeness_(likeness), what_(what), remedy_(remedy) {}

    void add(const Text& text) {
        if (count_++ == 0) first_line_ = text.line_number();
    }
    [[nodiscard]] std::size_t count() const { return count_; }
    void report(Remarks& remarks) const;

private:
    Likeness likeness_;
    std::string_view what_;
    std::string_view remedy_;
    std::size_t count_ = 0;
    std::size_t first_line_ = 0;
};

/// Whether each edge is listed as often at one end as at the other, by a sum of hashes.
[[nodiscard]] bool is_symmetric(Collector& graph);

/// Fewer than declared is an error, unless `both_ways` were declared. Other mismatches get a note.
void check_count(Collector& graph, std::uint64_t declared, std::uint64_t found,
                 std::uint64_t both_ways, std::string_view noun);

}  // namespace kecore::io
