#pragma once

#include <cstddef>
#include <new>
#include <utility>
#include <vector>

namespace kecore::detail {

[[nodiscard]] void* allocate_block(std::size_t bytes, std::size_t alignment);
void free_block(void* block, std::size_t bytes, std::size_t alignment) noexcept;

/// Puts large blocks on huge pages, because graph search otherwise misses the TLB at every step,
/// and leaves plain values uninitialised unless a value is given.
template <class T>
struct ArrayAllocator {
    using value_type = T;

    ArrayAllocator() = default;
    template <class Other>
    explicit ArrayAllocator(const ArrayAllocator<Other>& /*other*/) {}

    [[nodiscard]] T* allocate(std::size_t count) {
        return static_cast<T*>(allocate_block(count * sizeof(T), alignof(T)));
    }
    void deallocate(T* block, std::size_t count) noexcept {
        free_block(block, count * sizeof(T), alignof(T));
    }

    // Containers fall back on placement new for every other way to construct.
    void construct(T* place) { ::new (static_cast<void*>(place)) T; }

    bool operator==(const ArrayAllocator&) const = default;
};

/// A vector for data that grows with the graph. `Array<int>(count)` is not zeroed.
template <class T>
using Array = std::vector<T, ArrayAllocator<T>>;

}  // namespace kecore::detail
