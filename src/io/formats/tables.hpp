#pragma once

// The readers of a table whose layout is known. The text is at the first line below its headings.

#include "io/formats/formats.hpp"
#include "io/tables/layout.hpp"

namespace kecore::io {

/// Returns the number of rows with an edge.
std::size_t read_edge_rows(Text& text, Collector& graph, const Layout& layout);
void read_list_rows(Text& text, Collector& graph, const Layout& layout);
void read_colon_lists(Text& text, Collector& graph);
void read_matrix_rows(Text& text, Collector& graph, const Layout& layout);

/// The one that --format asks for.
[[nodiscard]] std::optional<Shape> forced_shape(const ReadOptions& options);

/// Tells the layout, and reads by it.
void read_table(Text& text, Collector& graph, Dialect dialect);

struct SheetChoice {
    /// If empty: the only one with cells, or that with one of the `usual` names.
    std::string wanted;
    std::string_view usual;
    /// The error where several remain.
    std::string_view doubt;
};

/// Calls `read` with a sheet of the workbook, as CSV.
void read_sheet(Text& text, const SheetChoice& choice, Remarks& remarks,
                const std::function<void(Text&, Dialect)>& read);

/// After `edge_rows` rows, of which the first had the numbers `sizes`: if those were the sizes of
/// the graph, takes that row back and declares the vertices.
void settle_count_line(Collector& graph, std::span<const std::uint64_t> sizes,
                       std::size_t edge_rows);

}  // namespace kecore::io
