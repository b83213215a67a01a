#pragma once

// Whole numbers of any length, as limbs of 18 decimal digits with the lowest first. Tables of
// millions of counts are then plain blocks of limbs, and printing needs no division.

#include <cstdint>
#include <random>
#include <span>
#include <string>
#include <vector>

namespace kecore::detail {

using Limb = std::uint64_t;
using Natural = std::vector<Limb>;
/// A number that lies elsewhere. It may have leading zeros.
using Limbs = std::span<const Limb>;

inline constexpr int limb_digits = 18;
inline constexpr Limb limb_base = 1'000'000'000'000'000'000;

[[nodiscard]] inline Limbs trimmed(Limbs number) {
    while (!number.empty() && number.back() == 0) number = number.first(number.size() - 1);
    return number;
}

/// `sum` must have room for the result.
inline void add_within(std::span<Limb> sum, Limbs term) {
    Limb carry = 0;
    for (std::size_t index = 0; index < sum.size(); ++index) {
        const Limb total = sum[index] + (index < term.size() ? term[index] : 0) + carry;
        carry = total >= limb_base;
        sum[index] = total - carry * limb_base;
    }
}

void add(Natural& sum, Limbs term);
[[nodiscard]] bool is_less(Limbs first, Limbs second);
/// `part` is at most `whole`, which is not zero.
[[nodiscard]] double fraction(Limbs part, Limbs whole);
[[nodiscard]] std::string to_digits(Limbs number);

/// The standard fixes its output, so a seed means the same with every library.
using RandomBits = std::mt19937_64;
/// Exactly uniform. `bound` is not zero.
void draw_below(Limbs bound, RandomBits& random, Natural& drawn);

/// Multiplies many factors, always those of like length, which is much faster than one by one.
class Product {
public:
    void multiply(Limbs factor);
    /// Valid until the next call. The product begins again at 1.
    [[nodiscard]] Limbs take();

private:
    void push(Limbs factor);
    void join_last_two();

    /// The factors that fit one limb together, and `count_` others by descending length. The
    /// numbers beyond those are kept for their memory.
    Limb short_ = 1;
    std::vector<Natural> long_;
    std::size_t count_ = 0;
    Natural spare_;
};

}  // namespace kecore::detail
