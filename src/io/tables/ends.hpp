#pragma once

#include "io/remarks.hpp"
#include "io/tables/sample.hpp"

namespace kecore::io {

struct Ends {
    EndColumns columns{0, 1};
    /// With --columns A+B,C+D: the columns A and C, whose cells go before those of `columns`.
    std::array<std::vector<std::size_t>, 2> prefixes;

    [[nodiscard]] bool are_joined() const { return !prefixes[0].empty() || !prefixes[1].empty(); }

    /// The name at the first or second `end` of a row, given its last part. It may be in `buffer`.
    [[nodiscard]] std::string_view name(std::size_t end, Fields row, std::string_view last,
                                        std::string& buffer) const {
        if (prefixes[end].empty() || last.empty()) return last;
        buffer.clear();
        for (const std::size_t column : prefixes[end])
            buffer.append(column < row.size() ? row[column] : "") += ':';
        return buffer += last;
    }
};

/// "A" and "B" for "A+B".
[[nodiscard]] Cells parts_of_end(std::string_view end);

/// Those of --columns, those that the header names, or else the first two unless others behave more
/// like ends. `header` is empty if there is none.
[[nodiscard]] Ends choose_ends(const Cells& header, Rows data, const ReadOptions& options,
                               Remarks& remarks);

/// For each end, a column such as that of the family, within which alone its id may be unique.
[[nodiscard]] std::optional<EndColumns> find_groups(const Cells& header, Rows data,
                                                    EndColumns ends);

}  // namespace kecore::io
