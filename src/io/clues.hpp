#pragma once

// Most misreads show in the graph that they give. The first rows of a table leave clues, and the
// checks here hold those against all that was read.

#include "io/names/name_store.hpp"
#include "io/remarks.hpp"
#include "io/words.hpp"

namespace kecore::io {

struct Clues {
    /// The ends were only assumed, and the table has further columns.
    bool has_other_columns = false;
    /// Two of those that make far more distinct edges, as in "2,4".
    std::string sounder_columns;
    /// No first end comes again, and the other columns could be its attributes.
    bool like_vertices = false;
    /// The titles of the columns that vary and were ignored.
    std::vector<std::string> ignored_values;
    /// Of the columns that make the first end, for a table of vertices to match.
    std::vector<std::string> end_titles;
};

using EdgeBlocks = std::vector<std::span<const Edge>>;

/// For the edges as they were listed, between `order` vertices.
void judge_rows(const Clues& clues, const EdgeBlocks& edges, Vertex order, Remarks& remarks);

/// For the simple `graph` of the same edges.
void judge_graph(const Clues& clues, const EdgeBlocks& edges, const Graph& graph, Remarks& remarks);

/// What GroupWatch takes for the cell of a group.
[[nodiscard]] inline std::uint32_t group_key(std::string_view cell) {
    if (cell.empty() || is_missing_word(cell)) return 0;
    return static_cast<std::uint32_t>(std::hash<std::string_view>()(cell)) | 1;
}

/// Watches for an id that stands in two groups, such as families, and so may mean two vertices.
class GroupWatch {
public:
    void see(Vertex vertex, std::uint32_t group) {
        if (group == 0) return;
        if (vertex >= group_of_.size()) group_of_.resize(std::size_t{vertex} + 1);
        if (group_of_[vertex] == 0) group_of_[vertex] = group;
        if (group_of_[vertex] != group && !ambiguous_) ambiguous_ = vertex;
    }

    /// `title` is that of the groups, and `columns` is how --columns joins them to the ids.
    void settle(const NameStore& names, const std::string& title, const std::string& columns,
                Remarks& remarks) const;

private:
    std::vector<std::uint32_t> group_of_;
    std::optional<Vertex> ambiguous_;
};

}  // namespace kecore::io
