// What shows two columns to be the ends is that they share names. Those of a bipartite graph do
// not, so the first two stand unless another pair does.

#include "io/tables/ends.hpp"

#include <unordered_map>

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
    if (const auto column = find_title(header, wanted)) return *column;
    throw Malformed("--columns asks for " + excerpt(wanted) + ", but " +
                    (header.empty() ? "no header has it" : "the header is " + Row{header}.shown()));
}

Ends wanted_ends(const Cells& wanted, const Cells& header, Rows data) {
    if (wanted.size() != 2) throw Malformed("--columns takes two names or numbers");
    Ends ends;
    for (const std::size_t end : {0, 1}) {
        const bool is_title = find_title(header, wanted[end]).has_value();
        for (const std::string& part : is_title ? Cells{wanted[end]} : parts_of_end(wanted[end]))
            ends.prefixes[end].push_back(column_called(part, header, data));
        ends.columns[end] = ends.prefixes[end].back();
        ends.prefixes[end].pop_back();
    }
    if (ends.columns[0] == ends.columns[1] && ends.prefixes[0] == ends.prefixes[1])
        throw Malformed("--columns names the same column twice");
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
        second.fractions == 0 && !tree && 10 * sound_edges(data, {1, 2}) > 9 * second.filled;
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

/// Whether the cells of `finer` tell apart what `coarser` lumps together, and never the reverse.
bool refines(EndColumns finer, EndColumns coarser, Rows data) {
    std::unordered_map<std::string_view, std::string_view> group_of;
    std::unordered_set<std::string_view> groups;
    for (const Row& row : data) {
        for (const std::size_t end : {0, 1}) {
            const std::string_view group = row.cell(coarser[end]);
            if (group_of.emplace(row.cell(finer[end]), group).first->second != group) return false;
            groups.insert(group);
        }
    }
    return group_of.size() > groups.size();
}

/// Twins may stand for a group and then for its member, as in CHR_A, SNP_A, CHR_B, SNP_B.
Rival finest_twins(const std::vector<EndColumns>& twins, Rows data) {
    const std::size_t loops = count_loops(data, twins[0]);
    Rival best;
    std::pair<std::size_t, bool> best_merit;
    for (const EndColumns ends : std::span(twins).subspan(1)) {
        const Column first(data, ends[0]);
        const Column second(data, ends[1]);
        if (first.fractions + first.dates != 0 || !refines(ends, twins[0], data)) continue;
        const std::size_t variety =
            first.values.size() + second.values.size() - first.shared(second);
        const bool words = !first.is_numeric();
        // A value that is measured anew in each row refines anything.
        const bool like_names = 4 * loops > data.size() || (words && variety < 2 * data.size());
        if (!like_names || std::pair(variety, words) <= best_merit) continue;
        best = {loops != 0 ? Likeness::certain : Likeness::likely, ends};
        best_merit = {variety, words};
    }
    return best;
}

Rival strongest_rival(EndColumns usual, const Cells& header, Rows data,
                      std::span<const Column> columns) {
    const auto in_sample = [&](EndColumns ends) {
        return std::max(ends[0], ends[1]) < columns.size();
    };
    if (!in_sample(usual) || are_linked(usual, data)) return {};
    const bool usual_words =
        header.size() > usual[1] && has_column_words({header[usual[0]], header[usual[1]]});
    if (const auto twins = twin_columns(header);
        !twins.empty() && in_sample(twins[0]) && !usual_words) {
        return {twins[0] == usual            ? Likeness::none
                : are_linked(twins[0], data) ? Likeness::certain
                                             : Likeness::likely,
                twins[0]};
    }
    Rival best;
    for (std::size_t first = usual[0]; first < columns.size(); ++first) {
        for (std::size_t second = first + 1; second < columns.size(); ++second) {
            const Likeness likeness = likeness_as_ends({first, second}, usual, columns);
            if (likeness > best.likeness && count_loops(data, {first, second}) != data.size())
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

EndColumns likeliest_ends(const Cells& header, Rows data, Remarks& remarks) {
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

    if (const auto twins = twin_columns(header);
        twins.size() > 1 && (twins[0][0] == usual[0] || !are_linked(usual, data))) {
        const Rival finest = finest_twins(twins, data);
        if (remarks.prefer(finest.likeness, "each row", reading_of(finest.ends),
                           reading_of(twins[0])))
            return finest.ends;
    }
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

}  // namespace

Cells parts_of_end(std::string_view end) {
    Cells parts(1);
    for (const char byte : end) {
        byte == '+' ? void(parts.emplace_back()) : parts.back().push_back(byte);
    }
    return parts;
}

Ends choose_ends(const Cells& header, Rows data, const ReadOptions& options, Remarks& remarks) {
    if (!options.columns.empty()) return wanted_ends(options.columns, header, data);
    if (const auto named = named_pairs(header); !named.empty())
        return {first_complete(named, data)};
    EndColumns ends = likeliest_ends(header, data, remarks);
    if (ends[1] < header.size() && ends[0] < ends[1] &&
        are_column_and_row(header[ends[0]], header[ends[1]]))
        std::swap(ends[0], ends[1]);
    return {ends};
}

std::optional<EndColumns> find_groups(const Cells& header, Rows data, EndColumns ends) {
    const auto twins = twin_columns(header);
    const auto are_twins = [&](EndColumns pair) { return std::ranges::count(twins, pair) != 0; };
    if (!are_twins(ends) || std::min(ends[0], ends[1]) == 0) return std::nullopt;
    if (const EndColumns beside{ends[0] - 1, ends[1] - 1}; are_twins(beside)) return beside;
    for (const EndColumns pair : twins) {
        if (pair[1] < ends[0] && is_group_title(without_digits(header[pair[0]]))) return pair;
    }
    const std::size_t before = std::min(ends[0], ends[1]) - 1;
    const Column group(data, before);
    // Numbers that start anew under each word are such ids too, unless the word is a time or a
    // type.
    const bool heads_numbers = group.numbers + group.dates == 0 &&
                               Column(data, ends[0]).is_numeric() &&
                               !is_attribute_title(header[before]);
    const bool groups = !group.is_distinct() && (is_group_title(header[before]) || heads_numbers);
    return groups ? std::optional(EndColumns{before, before}) : std::nullopt;
}

}  // namespace kecore::io
