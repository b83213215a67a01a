#pragma once

#include <string>
#include <string_view>

#include "io/bytes/source.hpp"

namespace kecore::io {

/// Turns UTF-8, UTF-16, UTF-32 or Windows-1252 with any line ends into UTF-8 with line feeds.
class Decoder {
public:
    /// `bytes` must outlive it.
    explicit Decoder(ByteSource& bytes);

    /// The next piece of text, valid until the next call. Empty at the end, and only there.
    [[nodiscard]] std::string_view next();

    /// Whether some bytes were not UTF-8.
    [[nodiscard]] bool used_code_page() const { return used_code_page_; }

private:
    /// These append to `text_`, and return how many bytes they used.
    std::size_t decode_narrow(std::string_view bytes, bool last);
    std::size_t decode_wide(std::string_view bytes);
    void put(char32_t character);

    ByteSource& bytes_;
    std::size_t unit_size_ = 1;
    bool big_endian_ = false;
    std::string input_;
    /// The bytes of an unfinished character, at the front of `input_`.
    std::size_t carried_ = 0;
    std::string text_;
    bool after_return_ = false;
    bool used_code_page_ = false;
};

}  // namespace kecore::io
