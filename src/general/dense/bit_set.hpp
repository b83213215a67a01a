#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <type_traits>

#include "kecore/graph.hpp"

namespace kecore::detail {

using Word = std::uint64_t;

/// As a width: any number of words, on the heap.
inline constexpr std::size_t any_width = 0;

/// A set of vertices as `width` words of bits. The other operand of an operation is given by its
/// words, and is as wide.
template <std::size_t width>
class BitSet {
public:
    /// The vertices below `count`, in so many `words`.
    explicit BitSet(std::size_t words, Vertex count = 0) {
        if constexpr (width == any_width) words_.resize(words);
        for (std::size_t index = 0; index < count / 64; ++index) words_[index] = ~Word{0};
        if (count % 64 != 0) words_[count / 64] = bit(count) - 1;
    }

    [[nodiscard]] const Word* words() const { return words_.data(); }
    [[nodiscard]] bool operator==(const BitSet& other) const {
        Word differs = 0;
        for (std::size_t index = 0; index < words_.size(); ++index)
            differs |= words_[index] ^ other.words_[index];
        return differs == 0;
    }

    void insert(Vertex vertex) { words_[word_of(vertex)] |= bit(vertex); }
    void erase(Vertex vertex) { words_[word_of(vertex)] &= ~bit(vertex); }

    [[nodiscard]] bool contains(Vertex vertex) const {
        return (words_[word_of(vertex)] & bit(vertex)) != 0;
    }

    [[nodiscard]] bool empty() const { return !meets(words()); }
    [[nodiscard]] Vertex size() const { return count_within(words()); }

    [[nodiscard]] bool meets(const Word* other) const {
        Word any = 0;
        for (std::size_t index = 0; index < words_.size(); ++index)
            any |= words_[index] & other[index];
        return any != 0;
    }

    [[nodiscard]] Vertex count_within(const Word* other) const {
        Vertex count = 0;
        for (std::size_t index = 0; index < words_.size(); ++index)
            count += std::popcount(words_[index] & other[index]);
        return count;
    }

    /// There must be just one.
    [[nodiscard]] Vertex member_within(const Word* other) const {
        assert(count_within(other) == 1);
        Word any = 0;
        Vertex first = 0;
        for (Vertex index = 0; index < words_.size(); ++index) {
            first += any == 0 ? 64 : 0;
            any |= words_[index] & other[index];
        }
        return first - 64 + std::countr_zero(any);
    }

    [[nodiscard]] Vertex highest() const {
        assert(!empty());
        auto index = static_cast<Vertex>(words_.size() - 1);
        while (index > 0 && words_[index] == 0) --index;
        return 64 * index + 63 - std::countl_zero(words_[index]);
    }

    /// In ascending order.
    void for_each(const auto& visit) const {
        for (Vertex index = 0; index < words_.size(); ++index) {
            for (Word rest = words_[index]; rest != 0; rest &= rest - 1)
                visit(64 * index + std::countr_zero(rest));
        }
    }

    /// Moves to the result, lowest first, each vertex that is adjacent to all before, and calls
    /// `visit` with it. `rows` holds the neighbours of each vertex in turn.
    BitSet take_clique(const Word* rows, const auto& visit) {
        BitSet clique(words_.size());
        BitSet common = *this;
        const std::size_t count = words_.size();
#pragma GCC unroll 16
        for (Vertex index = 0; index < count; ++index) {
            while (common.words_[index] != 0) {
                const Word word = common.words_[index];
                clique.words_[index] |= word & -word;
                const Vertex member = 64 * index + std::countr_zero(word);
                visit(member);
                common &= rows + member * count;
            }
        }
        *this -= clique.words();
        return clique;
    }

    void operator&=(const Word* other) {
        combine(other, [](Word own, Word word) { return own & word; });
    }
    void operator|=(const Word* other) {
        combine(other, [](Word own, Word word) { return own | word; });
    }
    void operator-=(const Word* other) {
        combine(other, [](Word own, Word word) { return own & ~word; });
    }

    [[nodiscard]] friend BitSet operator-(BitSet set, const Word* other) {
        set -= other;
        return set;
    }

private:
    static Word bit(Vertex vertex) {
        return Word{1} << (vertex % 64);
    }
    // A single word can then stay in a register.
    static Vertex word_of(Vertex vertex) {
        return width == 1 ? 0 : vertex / 64;
    }

    // All is read before any is written, or the compiler would have to fear an overlap.
    void combine(const Word* other, const auto& operation) {
        auto result = std::move(words_);
        for (std::size_t index = 0; index < result.size(); ++index)
            result[index] = operation(result[index], other[index]);
        words_ = std::move(result);
    }

    std::conditional_t<width == any_width, std::vector<Word>, std::array<Word, width>> words_{};
};

}  // namespace kecore::detail
