#pragma once

#include <string>

#include "io/bytes/text.hpp"

namespace kecore::io {

/// Graphviz renames nodes whose names begin with %, so it is given this byte, which UTF-8 lacks.
inline constexpr char percent_stand_in = '\xff';

/// One DOT graph, without comments and with empty attribute lists, on its original lines.
/// Graphviz's parser has no limits, crashes without memory, and stays within an unclosed string
/// for the next file. So whatever would bring that about is refused here, as Malformed.
[[nodiscard]] std::string screen_dot(Text& text);

}  // namespace kecore::io
