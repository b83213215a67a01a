#include "io/detection/column_names.hpp"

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
    "alter citing cited subject object plant pollinator predator prey compound species city";
constexpr std::string_view attribute_words =
    "weight weights value score type label interaction relation relationship sign count time "
    "timestamp date year key directed color distance cost capacity length rating predicate";

/// In lower case, without blanks and punctuation: "Source ID" gives "sourceid".
Cells normalized(const Cells& cells) {
    Cells words;
    for (const std::string& cell : cells) {
        std::string& word = words.emplace_back(lowercase(cell));
        std::erase_if(word, [](char byte) {
            return std::string_view(" _-.:#()").find(byte) != std::string_view::npos;
        });
    }
    return words;
}

/// "fromnodeid" gives "from".
std::string_view without_affixes(std::string_view word) {
    for (const std::string_view affix : {"id", "name", "label", "node", "vertex", "gene", "user"}) {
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

/// Two words that differ only in a final 1 and 2, or A and B, after a stem that `accepts`.
template <class Accepts>
std::optional<EndColumns> find_twins(const Cells& words, const Accepts& accepts) {
    for (std::size_t first = 0; first < words.size(); ++first) {
        std::string twin = words[first];
        if (twin.size() < 2 || (twin.back() != '1' && twin.back() != 'a')) continue;
        ++twin.back();
        const auto second = std::find(words.begin(), words.end(), twin);
        twin.pop_back();
        if (second != words.end() && accepts(twin)) {
            return EndColumns{first, static_cast<std::size_t>(second - words.begin())};
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<EndColumns> named_ends(const Cells& cells) {
    const Cells words = normalized(cells);
    if (const auto ends = find_pair(words, sources, targets)) return ends;
    return find_twins(words, [](std::string_view stem) {
        return is_one_of(without_affixes(stem), vertex_words) || stem.ends_with("interactor");
    });
}

bool has_column_words(const Cells& cells) {
    const Cells words = normalized(cells);
    const auto is_known = [](std::string_view word) {
        const auto lists = {sources, targets, vertex_words, other_words, attribute_words};
        return std::any_of(lists.begin(), lists.end(),
                           [&](auto list) { return is_one_of(without_affixes(word), list); });
    };
    // R calls the columns of a matrix V1 and V2, or X1 and X2.
    const auto has = [&](const char* cell) {
        return std::count(cells.begin(), cells.end(), cell) != 0;
    };
    return std::count_if(words.begin(), words.end(), is_known) >= 2 || (has("V1") && has("V2")) ||
           (has("X1") && has("X2"));
}

EndColumns likely_ends(const Cells& header) {
    if (const auto ends = named_ends(header)) return *ends;
    const Cells words = normalized(header);
    if (const auto ends = find_twins(words, [](std::string_view) { return true; })) return *ends;

    std::vector<std::size_t> columns(words.size());
    for (std::size_t column = 0; column < words.size(); ++column) columns[column] = column;
    const auto drop = [&](const auto& unlikely) {
        auto rest = columns;
        std::erase_if(rest, [&](std::size_t column) { return unlikely(words[column]); });
        if (rest.size() >= 2) columns = rest;
    };
    drop([](const std::string& word) { return word.empty() || word.starts_with("unnamed"); });
    drop([](const std::string& word) { return is_one_of(word, attribute_words); });
    drop([](const std::string& word) { return is_one_of(word, "index id edgeid edge no nr"); });
    return columns.size() >= 2 ? EndColumns{columns[0], columns[1]} : EndColumns{0, 1};
}

}  // namespace kecore::io
