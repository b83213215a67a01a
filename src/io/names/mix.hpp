#pragma once

#include <cstdint>

namespace kecore::io {

/// A bijection in which every bit of the result depends on every bit of `value`, so that multiples
/// of a power of two spread like any others. The constants are Stafford's, as in SplitMix64.
[[nodiscard]] constexpr std::uint64_t mix_bits(std::uint64_t value) {
    value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9;
    value = (value ^ (value >> 27)) * 0x94d049bb133111eb;
    return value ^ (value >> 31);
}

}  // namespace kecore::io
