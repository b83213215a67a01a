#include "io/tables/matrix/triangle.hpp"

#include "io/expression/arithmetic.hpp"
#include "io/tables/matrix/entries.hpp"

namespace kecore::io {
namespace {

bool is_entry(std::string_view cell) {
    return entry_of(cell).has_value();
}

/// Whether the rows grow by one cell each, and hold only entries after their first.
bool grows(Rows rows) {
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const Row& row = rows[index];
        if (row.cells.size() != rows[0].cells.size() + index ||
            !std::ranges::all_of(std::span(row.cells).subspan(1), is_entry))
            return false;
    }
    return rows.size() > 2 && rows[0].cells.size() <= 2;
}

/// Lists of neighbours may grow so too, but hold distinct whole numbers.
bool could_be_lists(Rows rows) {
    return all_rows(rows, [](const Row& row) {
        const Column cells({&row, 1}, 0, SIZE_MAX);
        return cells.is_distinct() && cells.fractions + cells.words() == 0;
    });
}

/// A diagonal holds zeros, or what is largest in each row, as kinships and correlations do.
bool ends_in_diagonal(Rows rows) {
    const auto ends_in_zero = [](const Row& row) { return entry_of(row.cells.back()) == false; };
    const auto ends_in_largest = [](const Row& row) {
        const auto last = scan_decimal(row.cells.back());
        return last && std::ranges::none_of(row.cells, [&](const std::string& cell) {
                   return std::is_gt(compare(scan_decimal(cell).value_or(*last), *last));
               });
    };
    return all_rows(rows, ends_in_zero) || all_rows(rows, ends_in_largest);
}

/// `top` names the columns, after a corner or not. The rows begin with the same labels, though R
/// leaves out the first row and the last column.
std::optional<Triangle> below_labels(const Row& top, Rows rows, bool complete) {
    std::size_t first = 0;
    while (first < 3 &&
           (top.cell(first) != rows[0].cell(0) || top.cell(first + 1) != rows[1].cell(0)))
        ++first;
    if (first == 3 || !grows(rows)) return std::nullopt;
    const bool has_entry = rows[0].cells.size() == 2;
    const bool lacks_last =
        complete ? top.cells.size() < first + rows.size() : !ends_in_diagonal(rows);
    const bool lacks_first_row =
        has_entry && (first == 2 || (first == 1 && !top.cell(0).empty() && lacks_last));
    if (first == 2 && !lacks_first_row) return std::nullopt;
    return Triangle{.labels_on_top = true,
                    .labels_on_side = true,
                    .has_corner = first > std::size_t{lacks_first_row},
                    .has_diagonal = has_entry && !lacks_first_row,
                    .lacks_first_row = lacks_first_row};
}

std::optional<Triangle> without_top(Rows rows) {
    if (!grows(rows) || could_be_lists(rows)) return std::nullopt;
    const Column side(rows, 0);
    const bool has_entry = rows[0].cells.size() == 2;
    if (has_entry || !std::ranges::all_of(side.values, is_entry)) {
        if (!side.is_distinct() || (rows.size() < 4 && has_entry)) return std::nullopt;
        return Triangle{.labels_on_side = true, .has_diagonal = has_entry};
    }
    const bool has_diagonal = ends_in_diagonal(rows);
    return Triangle{
        .has_diagonal = has_diagonal,
        .lacks_first_row = !has_diagonal,
        .doubt = has_diagonal && rows.size() > 4 ? Likeness::certain : Likeness::likely};
}

}  // namespace

std::optional<Triangle> find_triangle(const TableSample& sample) {
    const Rows rows = sample.rows;
    // Rows that are filled up with empty cells make a whole matrix.
    if (rows.size() < 3 || sample.is_frame || rows[1].width == rows.back().width)
        return std::nullopt;
    if (const auto triangle = below_labels(rows[0], rows.subspan(1), sample.complete))
        return triangle;
    const bool sized = rows[0].cells.size() == 1 && is_number(rows[0].cell(0)) &&
                       (!is_entry(rows[1].cell(0)) || rows[1].cells.size() == 1);
    std::optional<Triangle> triangle = without_top(rows.subspan(sized ? 1 : 0));
    if (triangle) triangle->titles = sized;
    return triangle;
}

void settle_diagonal(const Triangle& triangle, Remarks& remarks) {
    remarks.settle(triangle.doubt,
                   {std::string("the triangle was read as one ") +
                        (triangle.has_diagonal ? "with" : "without") + " its diagonal",
                    "if that is wrong, put the name of each vertex before its row"});
}

}  // namespace kecore::io
