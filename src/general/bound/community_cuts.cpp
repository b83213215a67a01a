#include "general/bound/community_cuts.hpp"

#include "general/dense/bit_set_search.hpp"
#include "graph/complement.hpp"

namespace kecore::detail {
namespace {

/// Grows a set from a seed, always by the vertex with the most neighbours in it.
class CommunityFinder {
public:
    CommunityFinder(const Graph& graph, Effort& effort)
        : graph_(graph), effort_(effort), links_(graph.vertex_count(), 0), tried_(links_.size()) {}

    /// Empty if an earlier try has reached `seed`, or there is no community.
    [[nodiscard]] std::vector<Vertex> around(Vertex seed) {
        if (tried_[seed] || is_hub(seed)) return {};
        std::vector<Vertex> members = grow(seed);
        // The first choices were blind, and may have strayed.
        std::size_t arcs = 0;
        for (const Vertex member : members) arcs += count_in(members, member);
        std::erase_if(members, [&, all = members](Vertex member) {
            return 3 * count_in(all, member) * all.size() < arcs;
        });
        return members;
    }

private:
    /// Most of its edges would leave any community.
    [[nodiscard]] bool is_hub(Vertex vertex) const {
        return graph_.degree(vertex) > 2 * tuning::tiny_order;
    }

    /// For as long as it stays dense. Returns the first stage at which most of its arcs are inside,
    /// and one more vertex would lower that share.
    std::vector<Vertex> grow(Vertex seed) {
        std::vector<Vertex> members;
        std::size_t best_size = 0;
        double best_share = 0.5;
        std::size_t edges = 0;
        std::size_t arcs = 0;
        links_[seed] = 1;
        for (border_ = {seed}; !border_.empty() && members.size() < tuning::tiny_order;) {
            const auto next =
                std::ranges::max_element(border_, {}, [&](Vertex each) { return links_[each]; });
            const auto size = static_cast<Vertex>(members.size() + 1);
            edges += links_[*next] - (size == 1);
            if (size > 1 && !has_density(size, edges, tuning::community_percent)) break;
            tried_[members.emplace_back(std::exchange(*next, border_.back()))] = true;
            border_.pop_back();
            for (const Vertex other : graph_.neighbors(members.back())) {
                if (!is_hub(other) && links_[other]++ == 0) border_.push_back(other);
            }
            arcs += graph_.degree(members.back());
            effort_.spend(16 + border_.size() + graph_.degree(members.back()));
            const double share = 2 * static_cast<double>(edges) / static_cast<double>(arcs);
            if (share <= best_share && best_size != 0) break;
            if (share > best_share) std::tie(best_share, best_size) = std::pair(share, size);
        }
        for (const Vertex vertex : border_) links_[vertex] = 0;
        for (const Vertex vertex : members) links_[vertex] = 0;
        members.resize(best_size);
        return members;
    }

    std::size_t count_in(std::span<const Vertex> set, Vertex vertex) {
        effort_.spend(4 * set.size());
        return std::ranges::count_if(set,
                                     [&](Vertex other) { return graph_.has_edge(vertex, other); });
    }

    const Graph& graph_;
    Effort& effort_;
    /// For each vertex, its neighbours in the set that grows.
    std::vector<Vertex> links_;
    std::vector<Vertex> border_;
    std::vector<bool> tried_;
};

/// The most independent vertices among `members`, if they are fewer than `enough`.
std::optional<Weight> alpha_below(const Graph& graph, const std::vector<Vertex>& members,
                                  double enough, Effort& effort) {
    BitGraph bits = BitGraph::complete(members, {});
    for (Vertex one = 0; one < members.size(); ++one) {
        for (Vertex other = 0; other < one; ++other) {
            if (!graph.has_edge(members[one], members[other])) bits.separate(one, other);
        }
    }
    BitSetSearch search(std::move(bits));
    const Work end = effort.spent() + tuning::turn_length;
    for (Weight alpha = 0; static_cast<double>(alpha) < enough && effort.lasts_until(end);) {
        if (const auto set = search.advance({alpha + 1}, end, effort)) {
            alpha = std::ssize(*set);
        } else if (search.done()) {
            return alpha;
        }
    }
    return std::nullopt;
}

}  // namespace

void separate_communities(const Graph& graph, DualSolution& dual, RowCollector& rows,
                          Effort& effort) {
    if (!effort.uses(Technique::communities)) return;
    const std::size_t former_rows = dual.rows.size();
    std::vector<bool> is_covered(graph.vertex_count());
    CommunityFinder finder(graph, effort);
    for (Vertex seed = 0; seed < graph.vertex_count() && !effort.expired(); ++seed) {
        const std::vector<Vertex> members = finder.around(seed);
        double enough = -tuning::community_excess;
        for (const Vertex member : members) enough += is_covered[member] ? 0 : dual.value[member];
        // A limit of 1 would make it a clique.
        const auto alpha = enough > 2 ? alpha_below(graph, members, enough, effort) : std::nullopt;
        if (!alpha) continue;
        effort.count(Technique::communities);
        for (const Vertex member : members) is_covered[member] = true;
        rows.add(
            members, static_cast<float>(*alpha),
            static_cast<double>(weight_of(graph, members)) / static_cast<double>(members.size()));
    }
    // Weight would take hundreds of sweeps to move to so long a row. So it has moved at once.
    for (DualSolution::Row& row : std::span(dual.rows).first(former_rows)) {
        if (std::ranges::all_of(dual.members_of(row), [&](Vertex it) { return is_covered[it]; }))
            row.weight = 0;
    }
}

}  // namespace kecore::detail
