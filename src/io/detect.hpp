#pragma once

#include "io/formats/formats.hpp"

namespace kecore::io {

/// The format that --format names, or else the one that the content shows, helped by the file's
/// name. Leaves a note after a close call, and throws Malformed where it cannot tell.
[[nodiscard]] const Format& choose_format(Text& text, Collector& graph);

}  // namespace kecore::io
