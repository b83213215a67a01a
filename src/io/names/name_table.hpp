#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "io/names/name_store.hpp"
#include "io/words.hpp"

namespace kecore::io {

inline constexpr std::size_t longest_name = std::size_t{64} << 10;

/// While the text of the names grows, it exists once and then twice as large.
inline constexpr std::size_t bytes_per_name_byte = 3;

/// Throws Malformed for a name past the limit.
void check_name_length(std::string_view name);

/// Whether writing the value gives the same digits again: "7" does, "007" does not.
[[nodiscard]] inline bool is_plain_number(std::string_view text, Digits digits) {
    return digits.length == 1 || (digits.length > 1 && text.front() != '0');
}

[[nodiscard]] inline std::optional<std::uint64_t> as_plain_number(std::string_view name) {
    const Digits digits = leading_digits(name);
    if (digits.length != name.size() || !is_plain_number(name, digits)) return std::nullopt;
    return digits.value;
}

enum class Side : unsigned { left, right };

/// Numbers the vertices by first mention. Names are queued and then looked up together, so that
/// their cache misses overlap. Small numbers index a table directly, and all else is hashed.
class NameTable {
public:
    /// With two sides, a name means one vertex on the left and another on the right.
    explicit NameTable(bool two_sided = false) : side_bits_(two_sided ? 1 : 0) {}

    /// `number` has at most most_digits digits.
    void enqueue(std::uint64_t number, Side side) {
        queue_.push_back(number << side_bits_ | side_bit(side));
    }
    void enqueue(std::string_view name, Side side);
    [[nodiscard]] std::size_t queued() const { return queue_.size(); }

    /// The vertices of the queued names, in order. Valid until the next call.
    std::span<const Vertex> resolve();

    /// For one name, with nothing queued.
    Vertex intern(std::string_view name, Side side = Side::left) {
        enqueue(name, side);
        return resolve().front();
    }

    [[nodiscard]] bool two_sided() const { return side_bits_ != 0; }
    [[nodiscard]] std::size_t size() const { return spellings_.size(); }
    [[nodiscard]] std::size_t text_bytes() const { return text_.size(); }

    /// Keeps the names and frees the tables.
    [[nodiscard]] SharedNames into_names() &&;

private:
    /// A number with its side, or else the top bit and a hash of the text, with the side.
    using Key = std::uint64_t;

    struct Slot {
        Key key;
        Vertex vertex;
    };

    [[nodiscard]] Key side_bit(Side side) const { return static_cast<Key>(side) & side_bits_; }
    [[nodiscard]] std::size_t home(Key key) const;
    /// The first slot from `start` on that is free or has this key.
    [[nodiscard]] std::size_t probe(Key key, std::size_t start) const;
    void prefetch_queue();
    Vertex find_or_add(Key key, std::string_view text);
    Vertex add(Key key, std::string_view text);
    void make_room();

    unsigned side_bits_;
    std::vector<Key> queue_;
    std::string queued_text_;
    std::vector<std::size_t> queued_lengths_;
    std::vector<Vertex> resolved_;

    detail::Array<Vertex> direct_;
    detail::Array<Slot> slots_;
    std::size_t slots_used_ = 0;

    /// For each vertex: the key of a number, or the top bit and a place in `text_`, with the side.
    detail::Array<std::uint64_t> spellings_;
    std::string text_;
};

}  // namespace kecore::io
