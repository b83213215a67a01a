#include "io/tables/lists.hpp"

#include "io/names/name_table.hpp"

namespace kecore::io {
namespace {

std::vector<Row> rows_with_surplus(Rows data) {
    std::vector<Row> rows;
    for (const Row& row : data) {
        const auto plain = std::span(row.cells).first(plain_width(row));
        if (plain.size() > 2) rows.push_back({Cells(plain.begin(), plain.end()), row.line});
    }
    return rows;
}

/// Whether each vertex that a row lists, and that has a row, lists the first in turn.
bool lists_mirror(Rows data, const Column& heads) {
    std::set<std::pair<std::string_view, std::string_view>> arcs;
    for (const Row& row : data) {
        for (const std::string& cell : std::span(row.cells).subspan(1))
            arcs.emplace(row.cell(0), cell);
    }
    std::size_t returned = 0;
    for (const auto& [from, to] : arcs) {
        if (from == to || !heads.values.contains(to)) continue;
        if (!arcs.contains({to, from})) return false;
        ++returned;
    }
    return returned >= std::clamp<std::size_t>(arcs.size(), 4, 16);
}

/// One or two further numbers may be an optional weight and time. Neighbours are mostly sorted.
Likeness likeness_of_two_lengths(const Surplus& surplus, bool complete) {
    const auto ascends = [](const Row& row) {
        return std::ranges::is_sorted(std::span(row.cells).subspan(1), {}, as_plain_number);
    };
    const bool sorted = all_rows(surplus.rows, ascends) &&
                        (!complete || surplus.named + 1 >= surplus.cells.values.size());
    if (surplus.widest() > 3) return sorted ? Likeness::certain : Likeness::possible;
    return sorted && surplus.named != 0 ? Likeness::possible : Likeness::none;
}

/// The more lengths the rows have, the less they are like edges. `closed` says that each name
/// has a row.
Likeness likeness_of_lengths(const Surplus& surplus, std::size_t rows, bool numeric, bool closed,
                             bool complete) {
    // A sample cannot show that the numbers are vertices.
    const bool unseen = numeric && !complete;
    const bool named = surplus.is_mostly_named() || unseen;
    const std::size_t lengths = surplus.widths.size();
    if (lengths > 2) return named || lengths > 3 ? Likeness::certain : Likeness::possible;
    if (!named) return Likeness::none;
    if (lengths == 2)
        return numeric ? likeness_of_two_lengths(surplus, complete) : Likeness::likely;
    // Only a regular graph has lists of one length.
    const bool varied = rows > 3 && 2 * surplus.cells.values.size() >= rows;
    return varied && (closed || (unseen && surplus.widest() > 4)) ? Likeness::possible
                                                                  : Likeness::none;
}

}  // namespace

std::size_t plain_width(const Row& row) {
    std::size_t width = std::min<std::size_t>(row.cells.size(), 2);
    while (width < row.cells.size() && row.cells[width].find_first_of("{#") != 0) ++width;
    return width;
}

Surplus::Surplus(Rows data)
    : rows(rows_with_surplus(data)),
      cells(rows, 2, SIZE_MAX),
      named(rows.empty() ? 0 : cells.shared({data, 0, 2})) {
    for (const Row& row : data) {
        if (row.cells.size() > 1) widths.insert(plain_width(row));
    }
}

Likeness likeness_to_lists(const TableSample& sample, Rows data) {
    if (std::ranges::none_of(data, [](const Row& row) { return row.cells.size() > 2; }))
        return Likeness::none;
    const Column heads(data, 0);
    if (heads.values.size() != data.size()) return Likeness::none;
    const Surplus surplus(data);
    if (surplus.cells.filled == 0) return Likeness::none;
    const Column listed(data, 1, SIZE_MAX);
    const bool closed = listed.shared(heads) == listed.values.size();
    // An edge list has no need to declare a vertex that its edges mention.
    const auto is_listed_alone = [&](const Row& row) {
        return row.cells.size() == 1 && listed.values.contains(row.cell(0));
    };
    if ((closed && std::ranges::any_of(data, is_listed_alone)) || lists_mirror(data, heads))
        return Likeness::certain;

    const bool numeric = heads.words() == 0;
    const bool one_kind = numeric ? listed.words() == 0 : surplus.cells.words() != 0;
    const auto tells_degree = [](const Row& row) {
        return row.cell(1) == std::to_string(row.cells.size() - 2);
    };
    const auto lists_once = [](const Row& row) {
        return Column({&row, 1}, 0, SIZE_MAX).is_distinct();
    };
    if (!one_kind || surplus.cells.fractions != 0 || all_rows(data, tells_degree) ||
        !all_rows(surplus.rows, lists_once))
        return Likeness::none;
    // Between blanks, words that are not all vertices could be the parts of names.
    if (!numeric && sample.dialect.separator == ' ' && !closed && sample.complete)
        return Likeness::none;
    return likeness_of_lengths(surplus, data.size(), numeric, closed, sample.complete);
}

}  // namespace kecore::io
