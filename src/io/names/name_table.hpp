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

/// Names that wait to be looked up together, so that their cache misses overlap.
class NameQueue {
public:
    /// `number` has at most most_digits digits. With two sides, a name means one vertex on the left
    /// and another on the right.
    void push(std::uint64_t number, Side side, bool two_sided) {
        keys_.push_back(two_sided ? 2 * number + static_cast<Key>(side) : number);
    }
    void push(std::string_view name, Side side, bool two_sided);

    [[nodiscard]] std::size_t size() const { return keys_.size(); }
    void clear() {
        keys_.clear();
        text_.clear();
        lengths_.clear();
    }

private:
    friend class NameTable;

    /// A number with its side, or else the top bit and a hash of the text, with the side.
    using Key = std::uint64_t;

    detail::Array<Key> keys_;
    /// Of those that are no numbers.
    std::string text_;
    std::vector<std::uint32_t> lengths_;
};

/// Numbers the vertices by first mention. Small numbers index a table directly, and all else is
/// hashed.
class NameTable {
public:
    static constexpr std::size_t batch_size = 256;

    explicit NameTable(bool two_sided = false) : two_sided_(two_sided) {}

    /// The vertices of `names`, which it empties. Valid until the next call.
    std::span<const Vertex> resolve(NameQueue& names);

    /// The same without a change to the table, so that several threads may do it. It leaves just
    /// the
    /// new names in the queue, and gives their `places` among the `vertices`.
    void look_up(NameQueue& names, detail::Array<Vertex>& vertices,
                 detail::Array<Vertex>& places) const;

    Vertex intern(std::string_view name, Side side = Side::left) {
        single_.clear();
        single_.push(name, side, two_sided_);
        return resolve(single_).front();
    }

    [[nodiscard]] bool two_sided() const { return two_sided_; }
    [[nodiscard]] std::size_t size() const { return spellings_.size(); }
    [[nodiscard]] std::size_t text_bytes() const { return text_.size(); }

    /// Keeps the names and frees the tables.
    [[nodiscard]] SharedNames into_names() &&;

private:
    using Key = NameQueue::Key;

    struct Slot {
        Key key;
        Vertex vertex;
    };

    [[nodiscard]] std::size_t home(Key key) const;
    /// The first slot from `start` on that is free or has this key.
    [[nodiscard]] std::size_t probe(Key key, std::size_t start) const;
    /// The slot that has the name, or the free one where it belongs.
    [[nodiscard]] std::size_t slot_of(Key key, std::string_view text) const;
    void prefetch(std::span<const Key> keys, bool has_text) const;
    Vertex add(Key key, std::string_view text);
    void make_room(std::size_t coming);

    bool two_sided_;
    NameQueue single_;
    detail::Array<Vertex> resolved_;

    detail::Array<Vertex> direct_;
    detail::Array<Slot> slots_;
    std::size_t slots_used_ = 0;

    /// For each vertex: the key of a number, or the top bit and a place in `text_`, with the side.
    detail::Array<std::uint64_t> spellings_;
    std::string text_;
};

}  // namespace kecore::io
