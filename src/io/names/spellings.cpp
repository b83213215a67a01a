#include "io/names/spellings.hpp"

#include <cstdlib>
#include <unordered_map>

#include "io/messages.hpp"
#include "io/words.hpp"

#ifdef KECORE_HAS_UTF8PROC
#include <utf8proc.h>
#endif

namespace kecore::io {
namespace {

/// `standard_of` gives nothing for most names, and those cost no memory.
template <class StandardOf>
Respellings respellings(const NameStore& names, const StandardOf& standard_of) {
    std::unordered_map<std::string, std::vector<Vertex>> odd;
    for (Vertex vertex = 0; vertex < names.size() && names.has_text(); ++vertex) {
        const std::string name = names.name(vertex);
        const std::string_view bare = without_side(name);
        const std::optional<std::string> standard = standard_of(bare);
        if (standard && *standard != bare)
            odd[name.substr(0, name.size() - bare.size()) + *standard].push_back(vertex);
    }
    for (Vertex vertex = 0; vertex < names.size() && !odd.empty(); ++vertex) {
        if (const auto found = odd.find(names.name(vertex)); found != odd.end())
            found->second.push_back(vertex);
    }
    Respellings pairs;
    for (const auto& [standard, vertices] : odd) {
        for (const Vertex vertex : vertices) {
            if (vertex != vertices.back()) pairs.emplace_back(vertex, vertices.back());
        }
    }
    std::ranges::sort(pairs);
    return pairs;
}

std::optional<std::string> normalized_text([[maybe_unused]] std::string_view name) {
#ifdef KECORE_HAS_UTF8PROC
    if (is_ascii(name)) return std::nullopt;
    utf8proc_uint8_t* mapped = nullptr;
    const auto length = utf8proc_map(
        reinterpret_cast<const utf8proc_uint8_t*>(name.data()),
        static_cast<utf8proc_ssize_t>(name.size()), &mapped,
        static_cast<utf8proc_option_t>(UTF8PROC_COMPAT | UTF8PROC_COMPOSE | UTF8PROC_IGNORE));
    const std::unique_ptr<void, decltype(&std::free)> owner(mapped, std::free);
    if (length >= 0) return std::string(reinterpret_cast<const char*>(mapped), length);
#endif
    return std::nullopt;
}

/// As "ASH" and "Ash." beside "Ash". Shorter names are symbols, whose case is meant.
std::optional<std::string> folded_text(std::string_view name) {
    name = trimmed(name.substr(0, name.find_last_not_of(". ") + 1));
    return name.size() >= 3 && !is_number(name) ? std::optional(lowercase(name)) : std::nullopt;
}

}  // namespace

Respellings respelled_numbers(const NameStore& names) {
    if (const auto text = names.joined_text();
        text && text->find('.') == text->npos && text->find('+') == text->npos)
        return {};
    return respellings(names, [](std::string_view name) {
        // "1e5" and "1E5" are ordinary labels; programs write a point or a signed exponent.
        const bool computed = name.find_first_of(".+", 1) != name.npos;
        return computed ? as_whole_number(name) : std::nullopt;
    });
}

void warn_of_respellings(const NameStore& names, Remarks& remarks) {
    const auto tell = [&](const Respellings& pairs, const std::string& difference, bool doubtful) {
        if (pairs.empty()) return;
        remarks.settle(doubtful ? Likeness::likely : Likeness::certain,
                       {excerpt(names.name(pairs[0].first)) + " and " +
                            excerpt(names.name(pairs[0].second)) + " differ only in " + difference +
                            ", and stay two vertices (" + count_of(pairs.size(), "such pair") + ')',
                        "if they are one, spell them alike; if not, give --literal"});
    };
    tell(respelled_numbers(names), "how the number is written", true);
    if (const auto text = names.joined_text(); !text || !is_ascii(*text))
        tell(respellings(names, normalized_text), "Unicode normalisation or width", true);
    // A slip of the hand is likely only among as few names as people type.
    constexpr Vertex most_typed = 1000;
    if (names.size() <= 10 * most_typed)
        tell(respellings(names, folded_text), "case, blanks or a full stop",
             names.size() <= most_typed);
}

}  // namespace kecore::io
