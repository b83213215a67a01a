#pragma once

#include <functional>
#include <memory>
#include <span>
#include <stop_token>
#include <string>
#include <string_view>

namespace kecore::io {

/// Fills the front of a buffer and returns how many bytes it wrote: 0 at the end, and only there.
using ReadFunction = std::function<std::size_t(std::span<char>)>;

/// A stream of bytes whose beginning can be looked at. Failures are thrown as Malformed.
class ByteSource {
public:
    explicit ByteSource(ReadFunction read) : read_(std::move(read)) {}

    /// The next `count` bytes, or all that are left, without consuming them.
    [[nodiscard]] std::string_view peek(std::size_t count);

    /// As a ReadFunction. May be called again after the end.
    std::size_t read(std::span<char> buffer);

    /// Reads on for about `most_bytes`, so that the layers below check their sums.
    void drain(std::size_t most_bytes = SIZE_MAX);

private:
    std::size_t read_below(std::span<char> buffer);

    ReadFunction read_;
    std::string peeked_;
    bool ended_ = false;
};

/// A ReadFunction that owns a new `Reader` and calls its `read`.
template <class Reader, class... Arguments>
[[nodiscard]] ReadFunction reading_with(Arguments&&... arguments) {
    return [reader = std::make_shared<Reader>(std::forward<Arguments>(arguments)...)](
               std::span<char> buffer) { return reader->read(buffer); };
}

/// The bytes of `path`, or of standard input for "-". A stop ends the wait for a silent pipe.
/// Throws InputError if it cannot be opened.
[[nodiscard]] ReadFunction open_file(const std::string& path, std::stop_token stop = {});

/// The bytes must outlive the function.
[[nodiscard]] ReadFunction open_memory(std::string_view bytes);

/// What messages call `path`.
[[nodiscard]] inline std::string display_name(const std::string& path) {
    return path == "-" ? "standard input" : path;
}

}  // namespace kecore::io
