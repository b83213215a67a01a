#pragma once

// Compressed streams and archives, told by their first bytes.

#include <string>

#include "io/bytes/source.hpp"

namespace kecore::io {

struct Unpacked {
    ByteSource bytes;
    /// The path within the archive, if there was one.
    std::string member;
    /// Whether damage may show only at the end of the stream.
    bool packed = false;
    /// Whether the bytes are still a zip, whose files make one Office document together.
    bool workbook = false;
};

/// Takes off every layer. `member` picks a file of an archive, and is empty for its only graph.
/// `name` is the file's.
[[nodiscard]] Unpacked unpack(ByteSource bytes, const std::string& name, const std::string& member);

[[nodiscard]] ByteSource open_gzip(ByteSource bytes);

/// Any other bytes come back as they are.
[[nodiscard]] ByteSource with_binary_dimacs_as_text(ByteSource bytes);

/// For bzip2, xz or zstd, which `kind` names.
[[nodiscard]] ByteSource open_compressed(ByteSource bytes, std::string_view kind);

/// For zip or tar. Fails at the end of the member if another would have served as well.
[[nodiscard]] Unpacked open_member(ByteSource bytes, std::string_view kind,
                                   const std::string& member);

}  // namespace kecore::io
