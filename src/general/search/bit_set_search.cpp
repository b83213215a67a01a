// San Segundo, Rodríguez-Losada and Jiménez, "An exact bit-parallel algorithm for the maximum
// clique problem", 2011. Li, Jiang and Manyà, "On minimization of the number of branches in
// branch-and-bound algorithms for the maximum clique problem", 2017. Tavares, Neto, Rodrigues
// and Michelon, "Um algoritmo de branch and bound para o problema da clique máxima ponderada",
// 2015.

#include "general/search/bit_set_search.hpp"

#include <algorithm>

#include "general/search/bit_set.hpp"
#include "graph/subgraph.hpp"

namespace kecore::detail {
namespace {

/// Each vertex has the highest degree among itself and those before it.
std::vector<Vertex> peeling_order(const Graph& graph) {
    std::vector<Vertex> order = by_ascending_degree(graph);
    std::vector<Vertex> degree(order.size());
    for (const Vertex vertex : order) degree[vertex] = graph.degree(vertex);
    for (auto end = order.end(); end != order.begin(); --end) {
        auto highest = order.begin();
        for (auto other = highest; other != end; ++other) {
            if (degree[*other] >= degree[*highest]) highest = other;
        }
        std::rotate(highest, highest + 1, end);
        for (const Vertex neighbor : graph.neighbors(end[-1])) --degree[neighbor];
    }
    return order;
}

template <Vertex capacity>
class FixedWidthSearch final : public BitSetSearch {
public:
    explicit FixedWidthSearch(const Graph& graph)
        : original_(peeling_order(graph)),
          neighbors_(original_.size()),
          cliques_(original_.size()) {
        std::vector<Vertex> number(original_.size());
        Set all;
        for (Vertex vertex = 0; vertex < original_.size(); ++vertex) {
            number[original_[vertex]] = vertex;
            all.insert(vertex);
            if (graph.is_weighted()) weights_.push_back(graph.weight(original_[vertex]));
        }
        for (Vertex vertex = 0; vertex < original_.size(); ++vertex) {
            for (const Vertex other : graph.neighbors(original_[vertex])) {
                neighbors_[vertex].insert(number[other]);
            }
        }
        stack_.push_back({all, all});
    }

    [[nodiscard]] bool done() const override { return stack_.empty(); }

    std::unique_ptr<BitSetSearch> split() override {
        const auto node = std::ranges::find_if(
            stack_, [](const Node& each) { return !(each.branches - each.foreign).empty(); });
        if (node == stack_.end()) return nullptr;
        auto other = std::make_unique<FixedWidthSearch>(*this);
        other->stack_.resize(node - stack_.begin() + 1);
        // Neighbouring branches are of about the same size, so they are dealt out in turn.
        bool given = true;
        for (Set own = node->branches - node->foreign; !own.empty(); given = !given) {
            const Vertex branch = own.lowest();
            own.erase(branch);
            (given ? *node : other->stack_.back()).foreign.insert(branch);
        }
        return other;
    }

    std::optional<std::vector<Vertex>> advance(Weight target, Work end, Effort& effort) override {
        while (!done() && effort.lasts_until(end)) {
            Node& node = stack_.back();
            if (node.branches.empty()) {
                stack_.pop_back();
                continue;
            }
            node.chosen = node.branches.highest();
            node.branches.erase(node.chosen);
            node.candidates.erase(node.chosen);
            if (node.foreign.contains(node.chosen)) continue;
            const Set candidates = node.candidates - neighbors_[node.chosen];
            const Weight weight = node.weight + (weights_.empty() ? 1 : weights_[node.chosen]);
            if (!candidates.empty()) {
                const Weight spare = std::max<Weight>(target - weight - 1, 0);
                const Set branches = weights_.empty() ? find_branches(candidates, spare, effort)
                                                      : split_weights(candidates, spare, effort);
                stack_.push_back(
                    {.candidates = candidates, .branches = branches, .weight = weight});
            } else if (weight >= target) {
                std::vector<Vertex> found;
                for (const Node& each : stack_) found.push_back(original_[each.chosen]);
                return found;
            }
        }
        return std::nullopt;
    }

private:
    using Set = BitSet<capacity>;
    static constexpr Work set_cost = 2 + capacity / 128;

    struct Node {
        Set candidates;
        /// The candidates of which a large enough set must hold one.
        Set branches;
        /// Those of them that another search has taken over.
        Set foreign;
        /// Of the vertices that were chosen above.
        Weight weight = 0;
        Vertex chosen = 0;
    };

    /// What remains of `candidates` once cliques that weigh `spare` in all have covered the others.
    Set split_weights(Set candidates, Weight spare, Effort& effort) {
        uncovered_ = weights_;
        effort.spend(16 + weights_.size() / 4);
        while (spare > 0 && !candidates.empty()) {
            Set pool = candidates;
            std::size_t size = 0;
            Weight share = spare;
            take_clique(pool, neighbors_.data(), [&](Vertex member) {
                forced_[size++] = member;
                share = std::min(share, uncovered_[member]);
            });
            for (const Vertex member : std::span(forced_).first(size)) {
                if ((uncovered_[member] -= share) == 0) candidates.erase(member);
            }
            spare -= share;
            effort.spend(set_cost * (2 + size));
        }
        return candidates;
    }

    /// What remains of `candidates` beyond a part that has at most `spare` independent vertices.
    Set find_branches(Set candidates, std::size_t spare, Effort& effort) {
        Set covered = candidates;
        Set lone;
        std::size_t count = 0;
        for (; count < spare && !candidates.empty(); ++count) {
            Vertex size = 0;
            cliques_[count] = take_clique(candidates, neighbors_.data(), [&](Vertex member) {
                clique_of_[member] = static_cast<std::uint16_t>(count);
                ++size;
            });
            if (size == 1) lone = lone | cliques_[count];
        }
        effort.spend(16 + 4 * set_cost * count);
        covered = covered - candidates;
        int misses = 0;
        for (Set untried = candidates; !untried.empty();) {
            // The members of one more clique may share their reasons, as a set has one at most.
            Set reasons;
            take_clique(untried, neighbors_.data(), [&](Vertex member) {
                if (refute(member, covered, lone & covered, reasons, effort))
                    candidates.erase(member);
            });
            if (reasons.empty() && ++misses >= tuning::fruitless_cliques) break;
            covered = covered - reasons;
        }
        return candidates;
    }

    /// Whether choosing `vertex` leaves some cliques within `open` unable to give one vertex each,
    /// by unit propagation. Then it adds nothing to the bound, and those join the `reasons`.
    bool refute(Vertex vertex, Set open, Set lone, Set& reasons, Effort& effort) {
        std::size_t count = 0;
        forced_[count++] = vertex;
        for (; !lone.empty(); lone.erase(lone.lowest())) forced_[count++] = lone.lowest();
        for (std::size_t next = 0; next < count; ++next) {
            Set hit = open & neighbors_[forced_[next]];
            open = open - hit;
            while (!hit.empty()) {
                effort.spend(3 * set_cost);
                const Set& clique = cliques_[clique_of_[hit.lowest()]];
                hit = hit - clique;
                const Set left = clique & open;
                if (left.has_several()) continue;
                if (left.empty()) {
                    reasons = reasons | reasons_for(clique, next);
                    return true;
                }
                forced_[count++] = left.lowest();
            }
        }
        return false;
    }

    /// `emptied` and the cliques that led to that, by the step `last`.
    [[nodiscard]] Set reasons_for(Set emptied, std::size_t last) const {
        for (std::size_t step = last; step > 0; --step) {
            const Vertex vertex = forced_[step];
            if (!((emptied - neighbors_[forced_[0]]) & neighbors_[vertex]).empty())
                emptied = emptied | cliques_[clique_of_[vertex]];
        }
        return emptied;
    }

    /// The search has its own numbers, with the vertices to branch on last.
    std::vector<Vertex> original_;
    std::vector<Set> neighbors_;
    /// Both are empty with unit weights.
    std::vector<Weight> weights_;
    std::vector<Weight> uncovered_;
    std::vector<Node> stack_;
    std::vector<Set> cliques_;
    std::array<std::uint16_t, capacity> clique_of_{};
    /// A vertex that is tried, and then the last one of each clique that has no other left.
    std::array<Vertex, capacity> forced_{};
};

}  // namespace

std::unique_ptr<BitSetSearch> BitSetSearch::start(const Graph& graph, Effort& effort) {
    const Vertex order = graph.vertex_count();
    assert(order <= largest_order);
    effort.count(Technique::bit_sets);
    effort.spend(volume(graph) + order * order / 2);
    if (order <= 128) return std::make_unique<FixedWidthSearch<128>>(graph);
    if (order <= 256) return std::make_unique<FixedWidthSearch<256>>(graph);
    if (order <= 512) return std::make_unique<FixedWidthSearch<512>>(graph);
    return std::make_unique<FixedWidthSearch<largest_order>>(graph);
}

}  // namespace kecore::detail
