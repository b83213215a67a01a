#pragma once

#include <cstddef>
#include <cstdint>

namespace kecore::detail {

/// Knuth's linear congruential generator. Unlike the standard distributions it gives the same
/// numbers with every library, and it costs nothing to seed.
class RandomNumbers {
public:
    RandomNumbers() = default;
    explicit RandomNumbers(std::uint64_t seed) : state_(seed) {}

    /// For a bound of at most 2^32.
    [[nodiscard]] std::size_t below(std::size_t bound) { return (draw() * bound) >> 32; }

    /// In [0, 1).
    [[nodiscard]] double chance() { return static_cast<double>(draw()) * 0x1p-32; }

private:
    std::uint64_t draw() {
        state_ = state_ * 6364136223846793005U + 1442695040888963407U;
        return state_ >> 32;
    }

    std::uint64_t state_ = 0;
};

}  // namespace kecore::detail
