// The vertices are decided in depth-first order. Choices that leave the same vertices open are
// merged, so the work need not grow with the number of sets.

#include <vector>

#include "small/solve.hpp"

namespace kecore::detail::small {
namespace {

struct Choices {
    Word open;
    /// How many more vertices a maximum set has.
    Vertex wanted;
    std::uint64_t count;
};

/// Of those with the same open vertices, it keeps the ones that have taken most.
void merge(std::vector<Choices>& all) {
    std::ranges::sort(all, {},
                      [](const Choices& each) { return std::pair(each.open, each.wanted); });
    std::size_t kept = 0;
    for (const Choices& each : all) {
        if (kept == 0 || all[kept - 1].open != each.open) {
            all[kept++] = each;
        } else if (all[kept - 1].wanted == each.wanted) {
            all[kept - 1].count += each.count;
        }
    }
    all.resize(kept);
}

}  // namespace

std::uint64_t count_optima(const SmallGraph& graph, const Solution& solution) {
    Word undecided = solution.corona & ~solution.core;
    if (undecided == 0) return 1;
    if (graph.order() <= max_table_order)
        return count_by_table(graph, solution.independence_number);
    std::vector<Choices> all{{undecided, solution.independence_number - size_of(solution.core), 1}};
    std::vector<Choices> next;
    for (std::vector<Word> path{undecided}; undecided != 0;) {
        while ((path.back() & undecided) == 0) path.pop_back();
        const Vertex vertex = first_of(path.back() & undecided);
        path.push_back(graph.neighbors(vertex));
        undecided &= ~only(vertex);
        next.clear();
        const auto keep = [&](const Choices& each) {
            if (clique_bound(graph, each.open) >= each.wanted) next.push_back(each);
        };
        for (const auto& [open, wanted, count] : all) {
            keep({open & undecided, wanted, count});
            if ((open & only(vertex)) != 0)
                keep({open & undecided & ~graph.neighbors(vertex), wanted - 1, count});
        }
        merge(next);
        all.swap(next);
    }
    return all[0].count;
}

}  // namespace kecore::detail::small
