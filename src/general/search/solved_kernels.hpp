#pragma once

#include <mutex>
#include <optional>
#include <unordered_map>

#include "general/effort.hpp"

namespace kecore::detail {

/// What earlier searches have proved about their kernels. A question changes a graph in few places,
/// so most of its kernels come back as they were. Any thread may use it.
class SolvedKernels {
public:
    struct Entry {
        Graph kernel;
        VertexSet best;
        /// At least α.
        Weight upper_bound;
    };

    /// The entry of the same graph under the same numbering.
    [[nodiscard]] std::optional<Entry> find(const Graph& kernel, Effort& effort);
    /// Forgets all others when they have grown too large.
    void remember(Entry entry);

private:
    std::mutex mutex_;
    std::unordered_map<std::uint64_t, Entry> by_hash_;
    std::size_t volume_ = 0;
};

}  // namespace kecore::detail
