#include "io/tables/column_names.hpp"

#include <span>

#include "io/words.hpp"

namespace kecore::io {
namespace {

// In order of precedence.
constexpr std::string_view sources = "source from src origin sender";
constexpr std::string_view targets = "target to dst tgt trg dest destination receiver recipient";
constexpr std::string_view vertex_words =
    "node vertex id name gene protein interactor symbol user person author actor character item";
constexpr std::string_view other_words =
    "drug disease movie film paper group product customer worker job task student school tf "
    "regulator parent child follower followee left right row col column head tail start end ego "
    "alter citing cited subject object plant pollinator predator prey compound species city "
    "bait caller callee var";
constexpr std::string_view attribute_words =
    "weight weights value score type label interaction relation relationship sign count time "
    "timestamp date year month key directed color distance cost capacity length rating predicate "
    "age";
/// Pairs that also name times and places, so that alone they prove nothing.
constexpr std::string_view roles =
    "start end head tail parent child subject object left right pre post first second u v x y i j";

/// In lower case, without blanks and marks: "~Source ID" gives "sourceid".
std::string normalized(std::string_view cell) {
    // Neo4j writes ":START_ID(Person)".
    if (cell.starts_with(':')) cell = cell.substr(0, cell.find('('));
    std::string word;
    while (!cell.empty()) {
        const std::size_t length = std::max<std::size_t>(utf8_length(cell), 1);
        // These two leading bytes cover the quotes, arrows and signs beyond ASCII.
        const bool is_letter =
            length == 1 ? is_alphanumeric(cell[0]) : cell[0] != '\xc2' && cell[0] != '\xe2';
        if (is_letter) word += cell.substr(0, length);
        cell.remove_prefix(length);
    }
    return lowercase(word);
}

Cells normalized(const Cells& cells) {
    Cells words;
    constexpr std::size_t most_columns = 256;
    for (const std::string& cell : std::span(cells).first(std::min(cells.size(), most_columns)))
        words.push_back(normalized(cell));
    return words;
}

/// "fromnodeid" gives "from".
std::string_view without_affixes(std::string_view word) {
    for (const std::string_view affix :
         {"index", "idx", "id", "name", "label", "node", "vertex", "gene", "user"}) {
        if (word.size() <= affix.size()) continue;
        if (word.ends_with(affix)) {
            word.remove_suffix(affix.size());
        } else if (word.starts_with(affix)) {
            word.remove_prefix(affix.size());
        }
    }
    return word;
}

std::optional<std::size_t> find_column(const Cells& words, std::string_view choices) {
    while (!choices.empty()) {
        const std::string_view choice = take_word(choices);
        auto found = std::find(words.begin(), words.end(), choice);
        if (found == words.end()) {
            found = std::find_if(words.begin(), words.end(),
                                 [&](const auto& word) { return without_affixes(word) == choice; });
        }
        if (found != words.end()) return found - words.begin();
    }
    return std::nullopt;
}

std::optional<EndColumns> find_pair(const Cells& words, std::string_view first,
                                    std::string_view second) {
    const auto source = find_column(words, first);
    const auto target = find_column(words, second);
    return source && target ? std::optional(EndColumns{*source, *target}) : std::nullopt;
}

/// All pairs of `first` and `second` before or after one stem that `accepts`.
template <class Accepts>
void add_twins(const Cells& words, std::string_view first, std::string_view second,
               const Accepts& accepts, std::vector<EndColumns>& pairs) {
    const bool may_lead = first.size() > 1 || !is_one_of(first, "1 a");
    for (std::size_t column = 0; column < words.size(); ++column) {
        const std::string_view word = words[column];
        const bool leads = may_lead && word.starts_with(first);
        if (!leads && !word.ends_with(first)) continue;
        const std::string stem(word.substr(leads ? first.size() : 0, word.size() - first.size()));
        const auto twin = std::ranges::find(
            words, leads ? std::string(second) + stem : stem + std::string(second));
        if (twin != words.end() && accepts(stem))
            pairs.push_back({column, static_cast<std::size_t>(twin - words.begin())});
    }
}

template <class Accepts>
std::vector<EndColumns> find_twins(const Cells& words, std::string_view affixes,
                                   const Accepts& accepts) {
    std::vector<EndColumns> pairs;
    while (!affixes.empty()) {
        const std::string_view first = take_word(affixes);
        add_twins(words, first, take_word(affixes), accepts, pairs);
    }
    std::ranges::sort(pairs);
    return pairs;
}

bool is_attribute(std::string_view word) {
    return is_one_of(word, attribute_words) || word.ends_with("type");
}

}  // namespace

std::vector<EndColumns> named_pairs(const Cells& cells) {
    const Cells words = normalized(cells);
    if (const auto ends = find_pair(words, sources, targets)) return {*ends};
    if (const auto ends = find_pair(words, "equation equations eq eqn constraint constraints",
                                    "variable variables var vars unknown unknowns"))
        return {*ends};
    auto pairs = find_twins(words, "1 2 a b", [](std::string_view stem) {
        return is_one_of(without_affixes(stem), vertex_words) || stem.ends_with("interactor") ||
               stem == "iid";
    });
    if (!pairs.empty()) return pairs;
    return find_twins(words, roles, [](std::string_view stem) {
        return is_one_of(without_affixes(stem), "id node vertex") || stem == "iid";
    });
}

std::optional<EndColumns> named_ends(const Cells& cells) {
    const auto pairs = named_pairs(cells);
    return pairs.empty() ? std::nullopt : std::optional(pairs.front());
}

std::vector<EndColumns> twin_columns(const Cells& cells) {
    const Cells words = normalized(cells);
    const auto accepts = [](std::string_view stem) {
        return !stem.empty() && !is_attribute(stem) && !is_one_of(stem, "pos position lat lon at");
    };
    auto pairs = find_twins(words, "1 2 a b from to source target src dst start end", accepts);
    for (const auto& letters : {find_pair(words, "u", "v"), find_pair(words, "i", "j")}) {
        if (letters && pairs.empty()) pairs.push_back(*letters);
    }
    return pairs;
}

bool are_column_and_row(std::string_view first, std::string_view second) {
    return normalized(first).starts_with("col") && normalized(second).starts_with("row");
}

bool has_column_words(const Cells& cells) {
    const Cells words = normalized(cells);
    const auto is_known = [](std::string_view word) {
        const std::string_view bare = word.substr(0, word.find_last_not_of("12") + 1);
        const auto lists = {sources, targets, vertex_words, other_words, attribute_words};
        return std::any_of(lists.begin(), lists.end(),
                           [&](auto list) { return is_one_of(without_affixes(bare), list); });
    };
    // R calls the columns of a matrix V1 and V2, or X1 and X2.
    const auto has = [&](const char* cell) {
        return std::count(cells.begin(), cells.end(), cell) != 0;
    };
    return std::count_if(words.begin(), words.end(), is_known) >= 2 || (has("V1") && has("V2")) ||
           (has("X1") && has("X2"));
}

EndColumns first_plausible(const Cells& header) {
    const Cells words = normalized(header);
    std::vector<std::size_t> columns(words.size());
    for (std::size_t column = 0; column < words.size(); ++column) columns[column] = column;
    const auto drop = [&](const auto& unlikely) {
        auto rest = columns;
        std::erase_if(rest, [&](std::size_t column) { return unlikely(words[column]); });
        if (rest.size() >= 2) columns = rest;
    };
    drop([](const std::string& word) { return word.empty() || word.starts_with("unnamed"); });
    drop(is_attribute);
    drop([](const std::string& word) { return is_one_of(word, "index id edgeid edge no nr"); });
    return columns.size() >= 2 ? EndColumns{columns[0], columns[1]} : EndColumns{0, 1};
}

bool numbers_neighbors(const Cells& cells) {
    return cells.size() > 2 && !is_number(cells[1]) && cells[1] != cells.back() &&
           without_digits(cells[1]) == without_digits(cells.back());
}

bool is_name_title(std::string_view title) {
    return is_one_of(normalized(title), "id iid suid name node vertex label key nodeid vertexid");
}

bool is_attribute_title(std::string_view title) {
    return is_attribute(normalized(title));
}

bool is_group_title(std::string_view title) {
    const std::string word = normalized(title);
    return word.ends_with("id") || is_one_of(word.substr(0, 3), "fam ped chr");
}

bool is_title_of_end(std::string_view title, std::string_view end) {
    const std::string stem = normalized(title);
    const std::string whole = normalized(end);
    return stem.size() > 1 && (whole.starts_with(stem) || whole.ends_with(stem));
}

bool is_keyword(std::string_view cell) {
    return is_one_of(normalized(cell),
                     "node nodes vertex vertices edge edges arc arcs links tie graph section begin "
                     "end eof data dimension format labels dl n m");
}

bool is_country_code(std::string_view cell) {
    return cell.size() == 2 &&
           std::ranges::all_of(cell, [](char byte) { return byte >= 'A' && byte <= 'Z'; });
}

bool is_undirected_word(std::string_view cell) {
    return is_one_of(lowercase(cell), "undirected mutual");
}

bool is_total_word(std::string_view cell) {
    if (cell.size() < 3 || cell.size() > 12 || is_digit(cell.back()) ||
        !is_one_of(lowercase(cell.substr(0, 3)), "tot sub gra sum ges"))
        return false;
    return is_one_of(normalized(cell), "total totals subtotal grandtotal sum summe gesamt");
}

std::string without_digits(std::string_view cell) {
    std::string rest = lowercase(cell);
    std::erase_if(rest, is_digit);
    return rest;
}

}  // namespace kecore::io
