#pragma once

#include <string>

#include "io/bytes/source.hpp"

namespace kecore::io {

/// The encoding that an XML declaration names. Empty if there is none, or the Decoder needs none.
[[nodiscard]] std::string declared_encoding(ByteSource& bytes);

/// The same text in UTF-8, by iconv. Throws Malformed for an unknown encoding.
[[nodiscard]] ByteSource transcoded(ByteSource bytes, const std::string& encoding);

}  // namespace kecore::io
