#pragma once

// Which cells of a matrix are edges.

#include <map>
#include <set>

#include "io/expression/expression.hpp"
#include "io/remarks.hpp"
#include "io/tables/fields.hpp"

namespace kecore::io {

/// For a number, or a word that programs write for one. Nothing for other words.
[[nodiscard]] std::optional<bool> entry_of(std::string_view cell);

/// What a matrix of words holds, in lower case.
struct Vocabulary {
    std::set<std::string> off_diagonal;
    /// The word all along the diagonal of an adjacency matrix.
    std::optional<std::string> diagonal;
};

class Entries {
public:
    Entries() = default;
    /// By what the words mean. Throws Malformed if that cannot be told.
    Entries(const Vocabulary& words, Remarks& remarks);
    /// By --where. An empty or missing entry is no edge, and is not tested.
    Entries(const Expression& where, Dialect dialect);

    [[nodiscard]] bool is_filtered() const { return filter_.has_value(); }
    /// Throws Malformed for a cell that has no meaning.
    [[nodiscard]] bool is_edge(std::string_view cell) const;

private:
    std::map<std::string, bool> meaning_;
    std::optional<Expression> filter_;
};

/// For a zero beside the diagonal that --where lets pass.
[[nodiscard]] Doubt doubt_of_zeros();

}  // namespace kecore::io
