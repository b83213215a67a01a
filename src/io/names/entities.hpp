#pragma once

#include <string>
#include <string_view>

namespace kecore::io {

/// Replaces "&#233;", "&#xe9;", "&amp;" and the entities of Latin-1. Any other & stays.
[[nodiscard]] std::string decode_entities(std::string_view text);

}  // namespace kecore::io
