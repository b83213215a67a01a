#pragma once

#include <string>
#include <vector>

#include "io/bytes/text.hpp"

namespace kecore::io {

/// Graphviz renames nodes whose names begin with %, so it is given this byte, which UTF-8 lacks.
inline constexpr char percent_stand_in = '\xff';

struct ScreenedDot {
    /// One graph, without comments and with empty attribute lists, on its original lines.
    std::string text;
    /// Offsets between statements, at which it falls into pieces that can be parsed apart.
    /// Graphviz's time grows faster than its graph, and stays linear only in pieces.
    std::vector<std::size_t> cuts;
};

/// Graphviz's parser has no limits, crashes without memory, and stays within an unclosed string
/// for the next file. So whatever would bring that about is refused here, as Malformed.
[[nodiscard]] ScreenedDot screen_dot(Text& text);

}  // namespace kecore::io
