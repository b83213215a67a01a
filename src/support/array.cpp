#include "support/array.hpp"

#include <sys/mman.h>

#include <cstdint>

namespace kecore::detail {
namespace {

constexpr std::size_t huge_page = std::size_t{2} << 20;
constexpr std::size_t usual_alignment = __STDCPP_DEFAULT_NEW_ALIGNMENT__;

// Mapped blocks would hide overruns from the sanitizer.
#if defined(MADV_HUGEPAGE) && !defined(__SANITIZE_ADDRESS__)
constexpr std::size_t smallest_mapped = huge_page / 2;
constexpr int advice = MADV_HUGEPAGE;
#else
constexpr std::size_t smallest_mapped = SIZE_MAX;
constexpr int advice = MADV_NORMAL;
#endif

std::size_t whole_pages(std::size_t bytes) {
    return (bytes + huge_page - 1) / huge_page * huge_page;
}

}  // namespace

void* allocate_block(std::size_t bytes, std::size_t alignment) {
    if (bytes < smallest_mapped) {
        return alignment <= usual_alignment ? ::operator new(bytes)
                                            : ::operator new (bytes, std::align_val_t{alignment});
    }

    // A huge page must be aligned to its size: map one too many and trim both ends.
    const std::size_t size = whole_pages(bytes);
    void* mapped =
        mmap(nullptr, size + huge_page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED) throw std::bad_alloc();  // NOLINT(performance-no-int-to-ptr)
    const auto address = reinterpret_cast<std::uintptr_t>(mapped);
    const std::size_t lead = whole_pages(address) - address;
    char* block = static_cast<char*>(mapped) + lead;
    if (lead != 0) munmap(mapped, lead);
    munmap(block + size, huge_page - lead);
    madvise(block, size, advice);
    return block;
}

void free_block(void* block, std::size_t bytes, std::size_t alignment) noexcept {
    if (bytes >= smallest_mapped) {
        munmap(block, whole_pages(bytes));
    } else if (alignment <= usual_alignment) {
        ::operator delete(block);
    } else {
        ::operator delete (block, std::align_val_t{alignment});
    }
}

}  // namespace kecore::detail
