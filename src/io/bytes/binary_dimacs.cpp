// The form in which the graphs of the second DIMACS challenge were issued: a line with the length
// of a text preamble, the preamble, and the lower triangle. Row i has i / 8 + 1 bytes, highest bit
// first.

#include "io/bytes/unpack.hpp"
#include "io/messages.hpp"

namespace kecore::io {
namespace {

struct Preamble {
    std::size_t start = 0;
    std::size_t end = 0;
    std::uint64_t order = 0;
};

std::optional<Preamble> find_preamble(ByteSource& bytes) {
    constexpr std::size_t longest = 1 << 20;
    const std::string_view head = bytes.peek(16);
    const auto [length, digits] = leading_digits(head);
    if (digits == 0 || length > longest || head.substr(digits, 1) != "\n" ||
        head.find_first_of("cp", digits) != digits + 1)
        return std::nullopt;
    const std::size_t start = digits + 1;
    for (std::string_view rest = bytes.peek(start + length).substr(start); !rest.empty();) {
        std::string_view line = take_line(rest);
        if (take_word(line) != "p" || !is_one_of(take_word(line), "edge edges col clq")) continue;
        if (const auto order = take_integer(line)) return Preamble{start, start + length, *order};
    }
    return std::nullopt;
}

/// Gives the preamble, and then a line of text for each edge.
class BinaryDimacs {
public:
    BinaryDimacs(ByteSource bytes, Preamble preamble)
        : bytes_(std::move(bytes)), order_(preamble.order) {
        text_ = take(preamble.end).substr(preamble.start) + '\n';
    }

    std::size_t read(std::span<char> buffer) {
        while (given_ == text_.size() && row_ < order_) spell_row();
        if (given_ == text_.size() && !bytes_.peek(1).empty())
            throw Malformed("bytes follow the last row of the binary DIMACS graph");
        const std::size_t count = text_.copy(buffer.data(), buffer.size(), given_);
        given_ += count;
        return count;
    }

private:
    std::string take(std::size_t count) {
        std::string bytes(count, '\0');
        for (std::span<char> rest = bytes; !rest.empty();) {
            const std::size_t got = bytes_.read(rest);
            if (got == 0)
                throw Malformed("the binary DIMACS graph ends too early; it seems to be truncated");
            rest = rest.subspan(got);
        }
        return bytes;
    }

    void spell_row() {
        const std::string bits = take(row_ / 8 + 1);
        const std::string opening = "e " + std::to_string(++row_) + ' ';
        text_.clear();
        given_ = 0;
        for (std::uint64_t column = 0; column < row_; ++column) {
            if ((bits[column / 8] & (0x80 >> column % 8)) != 0)
                text_.append(opening).append(std::to_string(column + 1)) += '\n';
        }
    }

    ByteSource bytes_;
    std::uint64_t order_;
    std::uint64_t row_ = 0;
    std::string text_;
    std::size_t given_ = 0;
};

}  // namespace

ByteSource with_binary_dimacs_as_text(ByteSource bytes) {
    const std::optional<Preamble> preamble = find_preamble(bytes);
    if (!preamble) return bytes;
    return ByteSource(reading_with<BinaryDimacs>(std::move(bytes), *preamble));
}

}  // namespace kecore::io
