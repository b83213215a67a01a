// Chang, "Efficient maximum clique computation over large sparse graphs", 2019.

#include "general/dense/roots.hpp"

#include "general/dense/degeneracy.hpp"
#include "graph/subgraph.hpp"

namespace kecore::detail {
namespace {

constexpr Vertex checkpoint_interval = 1 << 12;

/// It begins at the vertex of the highest `appeal`, and tries the neighbours in that order too.
std::vector<Vertex> greedy_clique(const Graph& graph, std::span<const Vertex> vertices,
                                  const auto& appeal) {
    std::vector<Vertex> clique;
    for (std::vector common(vertices.begin(), vertices.end()); !common.empty();) {
        const Vertex next = clique.emplace_back(std::ranges::max(common, {}, appeal));
        std::vector<Vertex> kept;
        std::ranges::set_intersection(common, graph.neighbors(next), std::back_inserter(kept));
        common = std::move(kept);
    }
    return clique;
}

}  // namespace

Roots::Roots(const Graph& graph, Context& context) {
    first_clique_ = greedy_clique(graph, all_vertices(graph),
                                  [&](Vertex vertex) { return graph.degree(vertex); });
    const Weight least = weight_of(graph, first_clique_);
    const VertexSet kept = vertices_where(graph.vertex_count(), [&](Vertex vertex) {
        return graph.weight(vertex) + weight_of(graph, graph.neighbors(vertex)) >= least;
    });
    vertex_ = smallest_last_order(graph, kept, context);
    std::vector<Vertex> number(graph.vertex_count(), no_vertex);
    for (Vertex root = 0; root < vertex_.size(); ++root) {
        number[vertex_[root]] = root;
        if (graph.is_weighted()) weight_.push_back(graph.weight(vertex_[root]));
    }
    auto second = greedy_clique(graph, kept, [&](Vertex vertex) { return ~number[vertex]; });
    if (weight_of(graph, second) > least) first_clique_ = std::move(second);
    list_earlier(graph, number, context);
    bound_by_coloring(context);
    const Weight reached = weight_of(graph, first_clique_);
    while (!bound_.empty() && bound_.back() < reached) bound_.pop_back();
}

void Roots::list_earlier(const Graph& graph, std::span<const Vertex> number, Context& context) {
    const auto order = static_cast<Vertex>(vertex_.size());
    // In the graph's own order, which reads its lists in one run.
    const auto for_each_root = [&](const auto& visit) {
        Team& team = context.for_passes_over(graph).team();
        team.for_chunks(number.size(), checkpoint_interval, [&](auto begin, auto end, unsigned) {
            context.checkpoint({"ordering the vertices"});
            for (auto vertex = static_cast<Vertex>(begin); vertex < end; ++vertex) {
                if (number[vertex] != no_vertex) visit(number[vertex], graph.neighbors(vertex));
            }
        });
    };
    earlier_.offsets.assign(order + 1, 0);
    for_each_root([&](Vertex root, std::span<const Vertex> neighbors) {
        earlier_.offsets[root + 1] =
            std::ranges::count_if(neighbors, [&](Vertex other) { return number[other] < root; });
    });
    std::partial_sum(earlier_.offsets.begin(), earlier_.offsets.end(), earlier_.offsets.begin());
    earlier_.targets.resize(earlier_.offsets.back());
    for_each_root([&](Vertex root, std::span<const Vertex> neighbors) {
        const std::span list(earlier_.targets.data() + earlier_.offsets[root],
                             earlier(root).size());
        for (std::size_t count = 0, next = 0; count < list.size(); ++next) {
            list[count] = number[neighbors[next]];
            count += list[count] < root;
        }
    });
}

// A clique has one vertex of each colour at most.
void Roots::bound_by_coloring(const Context& context) {
    std::vector<Vertex> color(vertex_.size());
    // For each colour: the last root that had a neighbour of it, and the heaviest such neighbour.
    std::vector<std::pair<Vertex, Weight>> met;
    for (Vertex root = 0; root < color.size(); ++root) {
        if (root % checkpoint_interval == 0) context.checkpoint({"colouring", root, color.size()});
        Weight bound = weight(root);
        for (const Vertex other : earlier(root)) {
            auto& [by, heaviest] = met[color[other]];
            const Weight counted = std::exchange(by, root) == root ? heaviest : 0;
            heaviest = std::max(counted, weight(other));
            bound += heaviest - counted;
        }
        bound_.push_back(bound);
        while (color[root] < met.size() && met[color[root]].first == root) ++color[root];
        if (color[root] == met.size()) met.emplace_back(no_vertex, 0);
    }
}

std::optional<BitSetSearch> Roots::search(Vertex root, Target target, const Offer& offer,
                                          Scratch& scratch, Effort& effort) const {
    effort.spend(4);
    if (bound(root) < target.weight) return std::nullopt;
    const std::span<const Vertex> around = earlier(root);
    const auto is_seen = [&](Vertex other) {
        return target.ties->has_seen(vertex(other), target.weight);
    };
    const bool needs_more =
        target.ties != nullptr && is_seen(root) && std::ranges::all_of(around, is_seen);
    const Weight wanted = target.weight + needs_more - weight(root);
    effort.spend(16 + 16 * around.size());
    if (bound(root) - weight(root) < wanted) return std::nullopt;

    auto& [candidates, place, common] = scratch;
    // The last of them that a clique holds is the root of the rest of it.
    Vertex end = 0;
    for (const Vertex other : around) end = std::max(end, bound(other) >= wanted ? other + 1 : 0);
    candidates.clear();
    std::ranges::copy_if(around, std::back_inserter(candidates),
                         [&](Vertex other) { return other < end; });
    std::ranges::sort(candidates);
    place.resize(count(), no_vertex);
    common.resize(candidates.size() + 1);
    for (Vertex index = 0; index < candidates.size(); ++index) place[candidates[index]] = index;
    trim(root, wanted, offer, scratch, effort);
    std::optional<BitSetSearch> search;
    if (!candidates.empty()) {
        effort.count(Technique::bit_sets);
        search.emplace(complement_on(scratch, effort), std::vector{vertex(root)}, weight(root));
    } else if (wanted <= 0) {
        offer({vertex(root)});
    }
    for (const Vertex other : around) place[other] = no_vertex;
    return search;
}

/// The places of the candidates before this one that are adjacent to it.
std::span<const Vertex> Roots::common_with(Vertex candidate, Scratch& scratch,
                                           Effort& effort) const {
    effort.spend(32 + earlier(candidate).size());
    std::size_t size = 0;
    for (const Vertex other : earlier(candidate)) {
        const Vertex place = scratch.place[other];
        scratch.common[size] = place;
        size += place != no_vertex;
    }
    return std::span(scratch.common).first(size);
}

// Drops the last candidate while it is in too few triangles. In a network that mostly drops all.
void Roots::trim(Vertex root, Weight wanted, const Offer& offer, Scratch& scratch,
                 Effort& effort) const {
    std::vector<Vertex>& candidates = scratch.candidates;
    Weight total = 0;
    for (const Vertex other : candidates) total += weight(other);
    for (; !candidates.empty(); candidates.pop_back()) {
        const Vertex last = candidates.back();
        if (std::min(std::exchange(total, total - weight(last)), bound(last)) < wanted) continue;
        const std::span<const Vertex> common = common_with(last, scratch, effort);
        Weight most = weight(last);
        for (const Vertex place : common) most += weight(candidates[place]);
        if (most < wanted) continue;
        if (!common.empty()) return;
        offer({vertex(root), vertex(last)});
    }
}

BitGraph Roots::complement_on(Scratch& scratch, Effort& effort) const {
    const std::span<const Vertex> candidates = scratch.candidates;
    std::vector<Vertex> labels(candidates.size());
    std::vector<Weight> weights(weight_.empty() ? 0 : candidates.size());
    for (Vertex index = 0; index < candidates.size(); ++index) {
        labels[index] = vertex(candidates[index]);
        if (!weights.empty()) weights[index] = weight(candidates[index]);
    }
    BitGraph complement = BitGraph::complete(std::move(labels), std::move(weights));
    for (Vertex index = 0; index < candidates.size(); ++index) {
        const std::span<const Vertex> common = common_with(candidates[index], scratch, effort);
        for (const Vertex place : common) complement.separate(index, place);
        effort.spend(common.size());
    }
    return complement;
}

}  // namespace kecore::detail
