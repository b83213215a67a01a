#pragma once

#include <memory>
#include <optional>
#include <string>

#include "io/bytes/source.hpp"

namespace kecore::io {

/// The files of a zip or tar in their stored order, or the one file of a bzip2, xz or zstd stream.
class Archive {
public:
    virtual ~Archive() = default;

    /// Moves to the next regular file and gives its path. Nothing after the last.
    virtual std::optional<std::string> next_file() = 0;

    /// A ReadFunction for that file.
    virtual std::size_t read(std::span<char> buffer) = 0;
};

[[nodiscard]] std::shared_ptr<Archive> open_archive(ByteSource bytes, std::string_view kind);

}  // namespace kecore::io
