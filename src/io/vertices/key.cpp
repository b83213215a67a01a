#include "io/vertices/key.hpp"

#include <numeric>

namespace kecore::io {
namespace {

struct Candidate {
    Key key;
    /// By the titles.
    int rank = 0;
    bool is_distinct = true;
    /// The vertices that it was seen to name.
    std::unordered_set<Vertex> known;
};

int rank_of(const Cells& titles, std::size_t column, const Expectation& expected) {
    const std::string& title = titles[column];
    if (!expected.end_titles.empty() && is_title_of_end(title, expected.end_titles.back()))
        return 3;
    if (is_name_title(title)) return 2;
    return titles.size() == 2 || (!title.empty() && !is_index_title(title));
}

std::vector<Candidate> candidates_of(const VertexRows& rows, const Expectation& expected) {
    constexpr std::size_t most_weighed = 256;
    const Cells& titles = rows.titles();
    const std::size_t width = std::min(titles.size(), most_weighed);
    std::vector<Candidate> candidates;
    for (std::size_t column = 0; column < width; ++column)
        candidates.push_back({{column},
                              rank_of(titles, column, expected),
                              !expected.declares || Column(rows.sample(), column).is_distinct()});
    const std::size_t parts = expected.end_titles.size();
    if (parts < 2) return candidates;

    // Joined names are in the columns that are titled like those of the ends, or side by side.
    Key titled;
    for (const std::string& end : expected.end_titles) {
        const auto found =
            std::ranges::find_if(titles, [&](const auto& it) { return is_title_of_end(it, end); });
        if (found != titles.end()) titled.push_back(found - titles.begin());
    }
    if (titled.size() == parts) candidates.push_back({titled, 5});
    for (std::size_t first = 0; first + parts <= width; ++first) {
        Key key(parts);
        std::iota(key.begin(), key.end(), first);
        candidates.push_back({key, 4});
    }
    return candidates;
}

/// Most rows of a sheet may be in no edge, so it reads on until enough vertices have shown.
void count_known(std::vector<Candidate>& candidates, const VertexRows& rows,
                 const Expectation& expected) {
    const std::size_t first_rows = std::max<std::size_t>(rows.sample().size(), 100);
    const std::size_t enough = std::min<std::size_t>(expected.names.size() / 2, 100);
    for (std::size_t row = 0, most = 0; row < rows.size() && (row < first_rows || most < enough);
         ++row) {
        for (Candidate& candidate : candidates) {
            if (row >= first_rows && !candidate.is_distinct && candidate.rank < 2) continue;
            for (const Vertex vertex : expected.vertices_named(rows.joined(row, candidate.key)))
                candidate.known.insert(vertex);
            most = std::max(most, candidate.known.size());
        }
    }
}

}  // namespace

Key choose_key(const VertexRows& rows, const Expectation& expected) {
    std::vector<Candidate> candidates = candidates_of(rows, expected);
    for (const std::string& attribute : expected.attributes) {
        const auto column = find_title(rows.titles(), attribute);
        const auto holds_it = [&](const Candidate& it) {
            return std::ranges::count(it.key, column) != 0;
        };
        if (!std::ranges::all_of(candidates, holds_it)) std::erase_if(candidates, holds_it);
    }
    count_known(candidates, rows, expected);
    std::size_t most = 1;
    for (const Candidate& candidate : candidates) most = std::max(most, candidate.known.size());
    // Numbers may be vertices by chance, so among the columns that know many, the title goes first.
    // Of a name and a weight, the first is meant even if it has a slip.
    const bool is_pair = !expected.declares && rows.titles().size() == 2;
    const auto merit = [&](const Candidate& it) {
        return std::tuple(4 * it.known.size() >= most, std::max(it.rank, 1), it.is_distinct,
                          it.rank, is_pair ? 0 : it.known.size());
    };
    const Candidate& best = *std::ranges::max_element(candidates, {}, merit);
    for (const Candidate& other : candidates) {
        if (is_pair || best.known.empty() || merit(other) != merit(best)) continue;
        for (std::size_t row = 0; row < rows.size() && other.key != best.key; ++row) {
            if (rows.joined(row, best.key) == rows.joined(row, other.key)) continue;
            throw Malformed("it is unclear whether the column " + titles_in(rows, best.key) +
                            " or " + titles_in(rows, other.key) +
                            " holds the names; give only that one the title \"id\"");
        }
    }
    return best.key;
}

bool is_index_title(std::string_view title) {
    return lowercase(title).starts_with("unnamed") ||
           is_one_of(lowercase(title), "index level_0 x ...1 row # no no. nr");
}

std::string titles_in(const VertexRows& rows, const Key& columns) {
    std::string text;
    for (const std::size_t column : columns) {
        const std::string& title = rows.titles()[column];
        text += (text.empty() ? "" : "+") +
                (title.empty() ? std::to_string(column + 1) : excerpt(title));
    }
    return text;
}

void check_decimal_commas(const VertexRows& rows, const Key& key, Remarks& remarks) {
    const Rows sample = rows.sample();
    if (!rows.has_short_header() || rows.dialect().separator != ',' || key[0] != 0 ||
        std::ranges::any_of(sample, &Row::has_idle_quotes))
        return;
    for (std::size_t column = 1; column + 1 < rows.titles().size(); ++column) {
        const auto may_be_split = [&](const Row& row) {
            return row.cells.size() < rows.titles().size() ||
                   is_number(row.cells[column] + ',' + row.cells[column + 1]);
        };
        remarks.settle(
            all_rows(sample, may_be_split) ? Likeness::even : Likeness::none,
            {"the rows have a field more than the header, as if a decimal comma had split a number",
             "put such numbers in quotes, or give each column a title"});
    }
}

}  // namespace kecore::io
