#pragma once

// Access to plain values that several threads touch inside one loop of a Team. Nothing is ordered
// by these calls: the end of the loop does that.

#include <atomic>
#include <type_traits>

namespace kecore::detail {

template <class T>
[[nodiscard]] T load(T& place) {
    return std::atomic_ref(place).load(std::memory_order_relaxed);
}

template <class T>
void store(T& place, std::type_identity_t<T> value) {
    std::atomic_ref(place).store(value, std::memory_order_relaxed);
}

/// Stores `value` if `place` still holds `expected`, and says whether it did.
template <class T>
[[nodiscard]] bool replace(T& place, std::type_identity_t<T> expected,
                           std::type_identity_t<T> value) {
    return std::atomic_ref(place).compare_exchange_strong(expected, value,
                                                          std::memory_order_relaxed);
}

}  // namespace kecore::detail
