#pragma once

#include <cstddef>
#include <numeric>
#include <vector>

#include "support/team.hpp"

namespace kecore::detail {

/// The list of `make(index)` for each index below `count`.
template <class List, class Index, class Make>
[[nodiscard]] List tabulate(Index count, Team& team, const Make& make) {
    List list(count);
    team.for_chunks(count, Team::light_grain, [&](std::size_t begin, std::size_t end, unsigned) {
        // Copies that no store can alias, so that the loop is vectorised.
        const Make own = make;
        auto* const values = list.data();
        for (std::size_t index = begin; index < end; ++index)
            values[index] = own(static_cast<Index>(index));
    });
    return list;
}

/// The list of `make(index)` for the indices below `count` that pass `test`, in order.
/// Both are called for every index, so that no branch depends on the data.
template <class List, class Index, class Test, class Make>
[[nodiscard]] List collect(Index count, Team& team, const Test& test, const Make& make) {
    constexpr std::size_t grain = Team::light_grain;
    std::vector<std::size_t> start(count / grain + 2);
    team.for_chunks(count, grain, [&](std::size_t begin, std::size_t end, unsigned) {
        std::size_t passed = 0;
        for (auto index = static_cast<Index>(begin); index < end; ++index) passed += test(index);
        start[begin / grain + 1] = passed;
    });
    std::partial_sum(start.begin(), start.end(), start.begin());

    List list(start.back());
    team.for_chunks(count, grain, [&](std::size_t begin, std::size_t, unsigned) {
        const std::size_t last = start[begin / grain + 1];
        auto index = static_cast<Index>(begin);
        for (std::size_t place = start[begin / grain]; place < last; ++index) {
            list[place] = make(index);
            place += test(index);
        }
    });
    return list;
}

/// The indices below `count` that pass `test`, in order.
template <class List, class Index, class Test>
[[nodiscard]] List collect(Index count, Team& team, const Test& test) {
    return collect<List>(count, team, test, [](Index index) { return index; });
}

}  // namespace kecore::detail
