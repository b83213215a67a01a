#include "support/natural.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace kecore::detail {
namespace {

__extension__ using DoubleLimb = unsigned __int128;

/// Column by column, so that the inner loop has no carries.
void multiply_into(Natural& product, Limbs first, Limbs second) {
    // So many products of limbs fit a DoubleLimb.
    constexpr std::size_t batch = 256;
    product.resize(first.size() + second.size());
    DoubleLimb carry = 0;
    for (std::size_t column = 0; column < product.size(); ++column) {
        DoubleLimb sum = std::exchange(carry, 0);
        const std::size_t end = std::min(column + 1, first.size());
        std::size_t index = column + 1 - std::min(column + 1, second.size());
        do {
            for (const std::size_t pause = std::min(end, index + batch); index < pause; ++index)
                sum += DoubleLimb{first[index]} * second[column - index];
            const DoubleLimb excess = sum / limb_base;
            carry += excess;
            sum -= excess * limb_base;
        } while (index < end);
        product[column] = static_cast<Limb>(sum);
    }
    product.resize(trimmed(product).size());
}

Limb draw_at_most(Limb most, RandomBits& random) {
    if (most == 0) return 0;
    for (;;) {
        const Limb drawn = random() >> std::countl_zero(most);
        if (drawn <= most) return drawn;
    }
}

}  // namespace

void add(Natural& sum, Limbs term) {
    sum.resize(std::max(sum.size(), term.size()) + 1);
    add_within(sum, term);
    sum.resize(trimmed(sum).size());
}

bool is_less(Limbs first, Limbs second) {
    first = trimmed(first);
    second = trimmed(second);
    if (first.size() != second.size()) return first.size() < second.size();
    return std::lexicographical_compare(first.rbegin(), first.rend(), second.rbegin(),
                                        second.rend());
}

double fraction(Limbs part, Limbs whole) {
    whole = trimmed(whole);
    const auto in_top_limbs = [&](Limbs number) {
        double value = 0;
        for (std::size_t index = 0; index < whole.size(); ++index)
            value = value / static_cast<double>(limb_base) +
                    static_cast<double>(index < number.size() ? number[index] : 0);
        return value;
    };
    return in_top_limbs(part) / in_top_limbs(whole);
}

std::string to_digits(Limbs number) {
    number = trimmed(number);
    std::string digits = std::to_string(number.empty() ? 0 : number.back());
    for (std::size_t index = number.size(); index-- > 1;) {
        const std::string limb = std::to_string(number[index - 1]);
        digits.append(limb_digits - limb.size(), '0').append(limb);
    }
    return digits;
}

// At least half of all tries succeed.
void draw_below(Limbs bound, RandomBits& random, Natural& drawn) {
    bound = trimmed(bound);
    drawn.resize(bound.size());
    do {
        for (Limb& limb : std::span(drawn).first(bound.size() - 1))
            limb = draw_at_most(limb_base - 1, random);
        drawn.back() = draw_at_most(bound.back(), random);
    } while (!is_less(drawn, bound));
}

void Product::multiply(Limbs factor) {
    factor = trimmed(factor);
    if (factor.size() != 1) return push(factor);
    if (DoubleLimb{short_} * factor[0] >= limb_base) {
        push({&short_, 1});
        short_ = 1;
    }
    short_ *= factor[0];
}

Limbs Product::take() {
    if (short_ != 1 || count_ == 0) push({&short_, 1});
    short_ = 1;
    while (count_ > 1) join_last_two();
    count_ = 0;
    return long_[0];
}

void Product::push(Limbs factor) {
    if (count_ == long_.size()) long_.emplace_back();
    long_[count_++].assign(factor.begin(), factor.end());
    while (count_ > 1 && long_[count_ - 2].size() < 2 * long_[count_ - 1].size()) join_last_two();
}

void Product::join_last_two() {
    --count_;
    multiply_into(spare_, long_[count_ - 1], long_[count_]);
    long_[count_ - 1].swap(spare_);
}

}  // namespace kecore::detail
