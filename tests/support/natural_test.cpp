#include "support/natural.hpp"

#include <gtest/gtest.h>

#include <array>

namespace kecore::detail {
namespace {

TEST(Natural, MultipliesFactorsOfAnyLength) {
    Product product;
    EXPECT_EQ(to_digits(product.take()), "1");
    for (Limb factor = 1; factor <= 30; ++factor) product.multiply({&factor, 1});
    EXPECT_EQ(to_digits(product.take()), "265252859812191058636308480000000");

    // (10^k - 1)^2 has the largest columns that there can be.
    const Natural nines(700, limb_base - 1);
    const std::size_t digits = nines.size() * limb_digits;
    product.multiply(nines);
    product.multiply(nines);
    EXPECT_EQ(to_digits(product.take()),
              std::string(digits - 1, '9') + "8" + std::string(digits - 1, '0') + "1");
}

TEST(Natural, AddsAndCompares) {
    const Natural nines(2, limb_base - 1);
    Natural sum{1};
    add(sum, nines);
    EXPECT_EQ(to_digits(sum), "1" + std::string(36, '0'));
    EXPECT_TRUE(is_less(nines, sum));
    EXPECT_FALSE(is_less(sum, sum));
    EXPECT_FALSE(is_less(Natural{5}, Natural{4, 0, 0}));
    EXPECT_DOUBLE_EQ(fraction(Natural{0, limb_base / 4}, sum), 0.25);
}

TEST(Natural, DrawsEvenlyAcrossLimbs) {
    const Natural bound{limb_base / 2, 1};
    RandomBits random(1);
    Natural drawn;
    std::array<int, 3> thirds{};
    for (int round = 0; round < 30'000; ++round) {
        draw_below(bound, random, drawn);
        ++thirds.at(2 * drawn[1] + drawn[0] / (limb_base / 2));
    }
    for (const int count : thirds) EXPECT_NEAR(count, 10'000, 400);
}

}  // namespace
}  // namespace kecore::detail
