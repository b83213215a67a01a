#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace kecore::io {

/// The line "n m [fmt [ncon]]".
struct MetisHeader {
    std::uint64_t vertex_count = 0;
    std::uint64_t edge_count = 0;
    /// How many numbers precede the neighbours on each line: a size and weights.
    std::uint64_t leading_numbers = 0;
    bool edge_weights = false;
};

[[nodiscard]] std::optional<MetisHeader> parse_metis_header(std::string_view line);

}  // namespace kecore::io
