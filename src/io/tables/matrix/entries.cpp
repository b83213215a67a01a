#include "io/tables/matrix/entries.hpp"

#include "io/messages.hpp"

namespace kecore::io {
namespace {

std::optional<bool> usual_meaning(std::string_view word) {
    if (is_one_of(word, "yes y t no n f na n/a nan null none")) return is_one_of(word, "yes y t");
    return entry_of(word);
}

}  // namespace

std::optional<bool> entry_of(std::string_view cell) {
    if (const auto zero = is_zero(cell)) return !*zero;
    if (cell.empty() || is_missing_word(cell)) return false;
    const std::string word = lowercase(cell);
    if (is_one_of(word, "false . inf")) return false;
    return word == "true" || word == "x" ? std::optional(true) : std::nullopt;
}

Entries::Entries(const Vocabulary& words, Remarks& remarks) {
    std::vector<std::string> unknown;
    std::set<bool> meanings;
    for (const std::string& word : words.off_diagonal) {
        const std::optional<bool> usual = usual_meaning(word);
        if (usual) meanings.insert(meaning_[word] = *usual);
        if (!usual) unknown.push_back(word);
    }
    if (words.diagonal) meaning_.emplace(*words.diagonal, usual_meaning(*words.diagonal) == true);
    if (unknown.empty()) return;

    // Of two words, that on the diagonal is likelier to mean no edge.
    const bool by_diagonal = unknown.size() == 2 && std::erase(unknown, words.diagonal) == 1;
    if (by_diagonal) meanings.insert(false);
    const std::string& word = unknown.front();
    const std::string option = "--where \"value == '" + abridged(word) + "'\"";
    if (unknown.size() > 1 || meanings.size() != 1) {
        remarks.settle(Likeness::even, {"it is unclear which entries of the matrix are edges: " +
                                            listed(unknown, ""),
                                        "name them, as in " + option});
    }
    const bool is_edge = meaning_[word] = meanings.contains(false);
    remarks.settle(
        is_edge && !by_diagonal ? Likeness::certain : Likeness::likely,
        {"the entry " + excerpt(word) + " was read as " + (is_edge ? "an" : "no") + " edge",
         "to name the edges, give an option such as " + option});
}

Entries::Entries(const Expression& where, Dialect dialect)
    : filter_(where.bound_to({"value"}, dialect.separator == ';')) {}

bool Entries::is_edge(std::string_view cell) const {
    if (filter_) return !cell.empty() && !is_missing_word(cell) && filter_->holds({&cell, 1});
    if (const auto entry = entry_of(cell)) return *entry;
    const auto found = meaning_.find(lowercase(cell));
    if (found == meaning_.end())
        throw_expected(meaning_.empty() ? "a number" : "a word as in the first rows", cell);
    return found->second;
}

Doubt doubt_of_zeros() {
    return {"entries of 0 passed --where, and are edges",
            "if they are not, add \"and value != 0\""};
}

}  // namespace kecore::io
