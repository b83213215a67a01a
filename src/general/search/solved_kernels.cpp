#include "general/search/solved_kernels.hpp"

#include "graph/vertex_lists.hpp"

namespace kecore::detail {
namespace {

std::uint64_t hash_of(const Graph& graph) {
    std::uint64_t hash = 0;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        hash = (hash + graph.degree(vertex) + graph.weight(vertex)) * 0x9E3779B97F4A7C15U;
        hash ^= hash >> 32;
    }
    return hash;
}

bool are_equal(const Graph& first, const Graph& second) {
    return first.vertex_count() == second.vertex_count() &&
           std::ranges::all_of(all_vertices(first), [&](Vertex vertex) {
               return first.weight(vertex) == second.weight(vertex) &&
                      std::ranges::equal(first.neighbors(vertex), second.neighbors(vertex));
           });
}

}  // namespace

std::optional<SolvedKernels::Entry> SolvedKernels::find(const Graph& kernel, Effort& effort) {
    if (!effort.uses(Technique::solved_kernels)) return std::nullopt;
    const std::lock_guard lock(mutex_);
    const auto found = by_hash_.find(hash_of(kernel));
    if (found == by_hash_.end() || !are_equal(found->second.kernel, kernel)) return std::nullopt;
    effort.count(Technique::solved_kernels);
    return found->second;
}

void SolvedKernels::remember(Entry entry) {
    const std::lock_guard lock(mutex_);
    if (volume_ > tuning::kept_volume) {
        by_hash_.clear();
        volume_ = 0;
    }
    Entry& place = by_hash_[hash_of(entry.kernel)];
    volume_ += volume(entry.kernel) - volume(place.kernel);
    place = std::move(entry);
}

}  // namespace kecore::detail
