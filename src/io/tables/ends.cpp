// What shows two columns to be the ends is that they share names. Those of a bipartite graph do
// not, so the first two stand unless another pair does.

#include "io/tables/ends.hpp"

#include "io/names/name_table.hpp"
#include "io/tables/lists.hpp"

namespace kecore::io {
namespace {

std::size_t column_called(const std::string& wanted, const Cells& header, Rows data) {
    if (const auto number = as_plain_number(wanted)) {
        const auto lacks = [&](const Row& row) { return row.cells.size() < *number; };
        if (*number == 0) throw Malformed("--columns counts from 1");
        if (*number > header.size() && all_rows(data, lacks)) {
            throw Malformed("--columns asks for column " + wanted + ", but the rows have " +
                            count_of(usual_width(data), "column"));
        }
        return *number - 1;
    }
    auto found = std::ranges::find(header, wanted);
    if (found == header.end()) found = std::ranges::find(header, lowercase(wanted), lowercase);
    if (found != header.end()) return found - header.begin();
    throw Malformed("--columns asks for " + excerpt(wanted) + ", but " +
                    (header.empty() ? "no header has it" : "the header is " + Row{header}.shown()));
}

EndColumns wanted_ends(const Cells& wanted, const Cells& header, Rows data) {
    if (wanted.size() != 2) throw Malformed("--columns takes two names or numbers");
    const EndColumns ends{column_called(wanted[0], header, data),
                          column_called(wanted[1], header, data)};
    if (ends[0] == ends[1]) throw Malformed("--columns names the same column twice");
    return ends;
}

/// BioGRID names its ends in four ways, and only some have a value in every row.
EndColumns first_complete(const std::vector<EndColumns>& pairs, Rows data) {
    const auto found = std::ranges::find_if(pairs, [&](EndColumns ends) {
        return all_rows(data, [&](const Row& row) {
            return !is_missing_word(row.cell(ends[0])) && !is_missing_word(row.cell(ends[1]));
        });
    });
    return found != pairs.end() ? *found : pairs.front();
}

struct Rival {
    Likeness likeness = Likeness::none;
    EndColumns ends{};
};

/// The first column may number the rows, as pandas and R have it.
Rival after_row_numbers(Rows data, std::span<const Column> columns) {
    if (data.size() < 2 || !counts_rows(data)) return {};
    const Column& first = columns[1];
    const Column& second = columns[2];
    const bool linked = first.shared(second) != 0;
    if (first.numbers + second.numbers == 0 &&
        (linked || 2 * first.values.size() >= second.values.size()))
        return {linked ? Likeness::certain : Likeness::likely, {1, 2}};
    // Paths and trees with weights also begin their rows with 1, 2, 3.
    const bool tree =
        is_walk(data) || all_rows(data, [](const Row& row) {
            return as_plain_number(row.cell(1)).value_or(UINT64_MAX) < as_plain_number(row.cell(0));
        });
    const bool sound =
        second.fractions == 0 && !tree && 10 * sound_edges(data, 1) > 9 * second.filled;
    return {sound ? Likeness::possible : Likeness::none, {1, 2}};
}

/// How much more two columns look like the ends than `usual`, which share no names.
Likeness likeness_as_ends(EndColumns ends, EndColumns usual, std::span<const Column> columns) {
    const Column& first = columns[ends[0]];
    const Column& second = columns[ends[1]];
    const std::size_t shared = first.shared(second);
    const std::size_t variety = std::max(first.values.size(), second.values.size());
    if (shared == 0 || variety < 2 || first.fractions + second.fractions != 0)
        return Likeness::none;
    // The usual ends that would be passed over could be a type, a relation or a weight.
    const bool passes_attributes = std::ranges::all_of(usual, [&](std::size_t index) {
        const Column& column = columns[index];
        return index == ends[0] || index == ends[1] || column.fractions + column.dates != 0 ||
               (column.is_numeric() ? !first.is_numeric() : column.values.size() < variety);
    });
    const bool kept_one = ends[0] == usual[0] || ends[0] == usual[1];
    if (!first.is_numeric()) {
        if (passes_attributes && kept_one && 4 * shared >= variety) return Likeness::likely;
        return kept_one || variety > 3 ? Likeness::possible : Likeness::none;
    }
    // Numbers are shared by chance too, as by ids and ratings.
    const bool dated = columns[usual[0]].dates != 0 && ends[0] == usual[1];
    if (passes_attributes && (ends[0] == usual[0] || dated) && 3 * shared >= variety)
        return Likeness::likely;
    const auto is_time = [](std::string_view cell) { return cell.size() >= 10; };
    const bool timed =
        ends[0] == usual[1] && std::ranges::all_of(columns[usual[0]].values, is_time);
    return 3 * shared >= variety && (timed || (shared >= 3 && variety > 5)) ? Likeness::possible
                                                                            : Likeness::none;
}

Rival strongest_rival(EndColumns usual, const Cells& header, Rows data,
                      std::span<const Column> columns) {
    const auto in_sample = [&](EndColumns ends) {
        return std::max(ends[0], ends[1]) < columns.size();
    };
    if (!in_sample(usual) || columns[usual[0]].shared(columns[usual[1]]) != 0) return {};
    const bool usual_words =
        header.size() > usual[1] && has_column_words({header[usual[0]], header[usual[1]]});
    if (const auto twins = twin_columns(header); twins && in_sample(*twins) && !usual_words) {
        const bool linked = columns[(*twins)[0]].shared(columns[(*twins)[1]]) != 0;
        return {*twins == usual ? Likeness::none
                : linked        ? Likeness::certain
                                : Likeness::likely,
                *twins};
    }
    Rival best;
    for (std::size_t first = usual[0]; first < columns.size(); ++first) {
        for (std::size_t second = first + 1; second < columns.size(); ++second) {
            const Likeness likeness = likeness_as_ends({first, second}, usual, columns);
            const auto is_copy = [&](const Row& row) {
                return row.cell(first) == row.cell(second);
            };
            if (likeness > best.likeness && !all_rows(data, is_copy))
                best = {likeness, {first, second}};
        }
    }
    if (usual_words) best.likeness = std::min(best.likeness, Likeness::possible);
    if (best.likeness != Likeness::none || !header.empty() || usual[1] + 1 == columns.size())
        return best;
    // "aspirin, treats, pain": a relation between two kinds of vertex.
    const Column& middle = columns[usual[1]];
    const Column& last = columns[usual[1] + 1];
    const bool relation = middle.numbers == 0 && 2 * middle.values.size() <= last.values.size() &&
                          last.numbers == 0 &&
                          2 * last.values.size() > std::min<std::size_t>(last.filled, 8) &&
                          last.filled == middle.filled;
    return {relation ? Likeness::possible : Likeness::none, {usual[0], usual[1] + 1}};
}

Reading reading_of(EndColumns ends) {
    const std::string first = std::to_string(ends[0] + 1);
    const std::string second = std::to_string(ends[1] + 1);
    return {"an edge between columns " + first + " and " + second,
            "--columns " + first + ',' + second};
}

}  // namespace

EndColumns choose_ends(const Cells& header, Rows data, const ReadOptions& options,
                       Remarks& remarks) {
    if (!options.columns.empty()) return wanted_ends(options.columns, header, data);
    if (const auto named = named_pairs(header); !named.empty()) return first_complete(named, data);

    constexpr std::size_t most_weighed = 24;
    std::vector<Column> columns;
    // After a number for each row, the many rows of lone vertices have two cells.
    const std::size_t width =
        std::max(usual_width(data), counts_rows(data) ? plain_width(data.front()) : 0);
    while (columns.size() < std::min(width, most_weighed))
        columns.emplace_back(data, columns.size());
    EndColumns usual = first_plausible(header);
    // Bars around the rows leave an empty column before them.
    if (header.empty() && columns.size() > 2 &&
        all_rows(data, [](const Row& row) { return row.cell(0).empty(); }))
        usual = {1, 2};
    if (columns.size() == 2) return usual;

    Rival rival = strongest_rival(usual, header, data, columns);
    if (header.empty() && rival.likeness <= Likeness::possible) {
        if (const Rival indexed = after_row_numbers(data, columns);
            indexed.likeness != Likeness::none)
            rival = indexed;
    } else if (header.empty() && rival.ends == EndColumns{1, 2} && counts_rows(data)) {
        rival.likeness = Likeness::certain;
    }
    const bool moves =
        remarks.prefer(rival.likeness, "each row", reading_of(rival.ends), reading_of(usual));
    return moves ? rival.ends : usual;
}

}  // namespace kecore::io
