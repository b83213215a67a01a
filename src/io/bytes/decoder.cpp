#include "io/bytes/decoder.hpp"

#include <cstring>
#include <utility>

#include "io/messages.hpp"
#include "io/words.hpp"

namespace kecore::io {
namespace {

using namespace std::string_view_literals;

constexpr char32_t byte_order_mark = 0xfeff;
constexpr char32_t dos_end_of_file = 0x1a;

char32_t from_windows_1252(unsigned char byte) {
    constexpr std::u16string_view unlike_latin_1 =
        u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
    static_assert(unlike_latin_1.size() == 32);
    return byte < 0xa0 ? unlike_latin_1[byte - 0x80] : byte;
}

constexpr bool is_plain(char byte) {
    return static_cast<signed char>(byte) >= ' ' || byte == '\n' || byte == '\t';
}

/// How many leading bytes need no decoding.
std::size_t plain_length(std::string_view bytes) {
    constexpr std::size_t stride = 32;
    std::size_t length = 0;
    for (; length + stride <= bytes.size(); length += stride) {
        unsigned char odd = 0;  // Without an early exit, so that it becomes vector code.
        for (std::size_t index = 0; index < stride; ++index)
            odd |= !is_plain(bytes[length + index]);
        if (odd != 0) break;
    }
    while (length < bytes.size() && is_plain(bytes[length])) ++length;
    return length;
}

}  // namespace

Decoder::Decoder(ByteSource& bytes) : bytes_(bytes), input_(std::size_t{1} << 16, '\0') {
    const std::string_view head = bytes.peek(256);
    if (head.starts_with("\xff\xfe\0\0"sv) || head.starts_with("\0\0\xfe\xff"sv)) {
        unit_size_ = 4;
        big_endian_ = head[0] == 0;
    } else if (head.starts_with("\xff\xfe") || head.starts_with("\xfe\xff")) {
        unit_size_ = 2;
        big_endian_ = head[0] == '\xfe';
    } else {
        // Without a mark, UTF-16 shows by the zero halves of its separators and line ends.
        std::size_t zeros[2] = {0, 0};
        for (std::size_t index = 0; index < head.size(); ++index)
            zeros[index % 2] += head[index] == 0;
        big_endian_ = zeros[0] > zeros[1];
        const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
        if (more > head.size() / 16 + 4 * fewer && more >= 2) unit_size_ = 2;
    }
}

std::string_view Decoder::next() {
    for (text_.clear(); text_.empty();) {
        const std::size_t count = bytes_.read(std::span(input_).subspan(carried_));
        const std::string_view bytes(input_.data(), carried_ + count);
        if (bytes.empty()) break;
        if (unit_size_ == 1 && !after_return_ && plain_length(bytes) == bytes.size()) return bytes;
        const std::size_t used =
            unit_size_ == 1 ? decode_narrow(bytes, count == 0) : decode_wide(bytes);
        carried_ = bytes.size() - used;
        if (count == 0 && carried_ != 0)
            throw Malformed("the text is truncated within a character");
        std::memmove(input_.data(), input_.data() + used, carried_);
    }
    return text_;
}

void Decoder::put(char32_t character) {
    if (character == 0) throw Malformed("this is binary data, not text: it has a zero byte");
    const bool ends_return = std::exchange(after_return_, character == '\r') && character == '\n';
    if (ends_return || character == byte_order_mark || character == dos_end_of_file) return;
    append_utf8(text_, character == '\r' || character == '\f' ? '\n' : character);
}

std::size_t Decoder::decode_narrow(std::string_view bytes, bool last) {
    constexpr std::size_t longest_character = 4;
    std::string_view rest = bytes;
    while (!rest.empty()) {
        const auto lead = static_cast<unsigned char>(rest.front());
        std::size_t length = after_return_ ? 0 : plain_length(rest);
        if (length != 0) {
            text_ += rest.substr(0, length);
        } else if (lead < 0x80) {
            put(lead);
        } else if ((length = utf8_length(rest)) != 0) {
            if (!rest.starts_with("\xef\xbb\xbf")) text_ += rest.substr(0, length);
            after_return_ = false;
        } else if (rest.size() < longest_character && !last) {
            break;
        } else {
            used_code_page_ = true;
            put(from_windows_1252(lead));
        }
        rest.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return bytes.size() - rest.size();
}

std::size_t Decoder::decode_wide(std::string_view bytes) {
    const auto unit_at = [&](std::size_t offset) {
        char32_t unit = 0;
        for (std::size_t index = 0; index < unit_size_; ++index) {
            const char byte = bytes[offset + (big_endian_ ? index : unit_size_ - 1 - index)];
            unit = unit << 8 | static_cast<unsigned char>(byte);
        }
        return unit;
    };
    std::size_t used = 0;
    for (; used + unit_size_ <= bytes.size(); used += unit_size_) {
        char32_t character = unit_at(used);
        if (unit_size_ == 2 && (character & 0xfc00) == 0xd800) {
            if (used + 4 > bytes.size()) break;
            if (const char32_t low = unit_at(used + 2); (low & 0xfc00) == 0xdc00) {
                character = 0x10000 + ((character & 0x3ff) << 10) + (low & 0x3ff);
                used += 2;
            }
        }
        if (character > 0x10ffff || (character >= 0xd800 && character < 0xe000)) {
            throw Malformed("this is binary data, or damaged UTF-" +
                            std::to_string(8 * unit_size_));
        }
        put(character);
    }
    return used;
}

}  // namespace kecore::io
