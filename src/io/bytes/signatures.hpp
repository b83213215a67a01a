#pragma once

// Files that were passed by mistake are refused as what they are, by throwing Malformed.

#include <string>
#include <string_view>

namespace kecore::io {

/// By the first bytes of a file.
void refuse_foreign_bytes(std::string_view head);

/// By the beginning of its decoded text.
void refuse_foreign_text(std::string_view head);

/// The name of the root element in lower case, without a prefix. Empty if this is not markup.
[[nodiscard]] std::string root_element(std::string_view head);

}  // namespace kecore::io
