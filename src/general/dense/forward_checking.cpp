// Forward checking (Haralick and Elliott 1980) from domains of one or two members, on all cliques
// at once by vector instructions. It branches where the domain is small and the degree is high
// (Bessière and Régin 1996).

#include "general/dense/forward_checking.hpp"

#include <bit>

#include "graph/adjacency.hpp"
#include "support/simd.hpp"

namespace kecore::detail {
namespace {

using Domain = ForwardChecking::Domain;

Domain without_lowest(Domain domain) {
    return domain & (domain - 1);
}

bool is_small(Domain domain) {
    return without_lowest(without_lowest(domain)) == 0;
}

}  // namespace

struct ForwardChecking::Problem {
    std::vector<VertexSet> cliques;
    /// The cliques, and idle ones with a single member that fill up the last vector.
    Vertex count;
    /// For each vertex, its clique and its bit there.
    std::vector<std::pair<Vertex, Domain>> home;
    /// For each vertex in turn, the domains that choosing it leaves.
    std::vector<Domain> supports;
    /// For each clique in turn, its edges to each other one.
    std::vector<float> edges;

    [[nodiscard]] const Domain* support(Vertex clique, int member) const {
        return &supports[std::size_t{cliques[clique][member]} * count];
    }
};

ForwardChecking::ForwardChecking(const Graph& graph, std::vector<VertexSet> cliques,
                                 Effort& effort) {
    const std::size_t count = (cliques.size() + 7) / 8 * 8;
    Problem problem{std::move(cliques), static_cast<Vertex>(count)};
    Node root{std::vector<Domain>(count, 1), std::vector<float>(count, 0)};
    wanted_.resize(count);
    pending_.resize(count);
    problem.home.resize(graph.vertex_count());
    for (Vertex clique = 0; clique < problem.cliques.size(); ++clique) {
        assert(problem.cliques[clique].size() <= largest_clique);
        for (Domain bit = 1; const Vertex member : problem.cliques[clique]) {
            problem.home[member] = {clique, bit};
            wanted_[clique] = root.domain[clique] |= std::exchange(bit, bit << 1);
        }
    }
    problem.supports.resize(graph.vertex_count() * count, ~Domain{0});
    problem.edges.resize(count * count);
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        const Vertex own = problem.home[vertex].first;
        for (const Vertex neighbor : graph.neighbors(vertex)) {
            const auto [other, bit] = problem.home[neighbor];
            problem.supports[vertex * count + other] &= ~bit;
            if (other == own) continue;
            ++problem.edges[own * count + other];
            ++root.degree[own];
        }
    }
    effort.spend(4 * volume(graph) + problem.supports.size());
    problem_ = std::make_shared<const Problem>(std::move(problem));

    Work spent = 0;
    for (; depth_ != 0 && root.changed < problem_->cliques.size(); ++root.changed)
        depth_ = propagate(root, spent);
    effort.spend(spent);
    root.changed = 0;
    stack_.push_back(std::move(root));
}

double ForwardChecking::share_left() const {
    double share = 0;
    for (const Node& node : std::span(stack_).first(depth_)) share += node.share;
    return share;
}

std::optional<ForwardChecking> ForwardChecking::split() {
    if (depth_ < 2) return std::nullopt;
    ForwardChecking other = *this;
    other.depth_ = 1;
    Node& given = other.stack_[0];
    Node& kept = stack_[0];
    // The members that are left to try are dealt out in turn.
    Domain& own = kept.domain[kept.changed];
    Domain share = 0;
    for (Domain rest = own; rest != 0; rest = without_lowest(without_lowest(rest)))
        share |= rest & -rest;
    given.domain[kept.changed] = share;
    given.share *= static_cast<double>(std::popcount(share)) / std::popcount(own);
    kept.share -= given.share;
    if ((own -= share) == 0) {
        stack_.erase(stack_.begin());
        --depth_;
    }
    return other;
}

void ForwardChecking::dismiss(Vertex vertex) {
    const auto [clique, bit] = problem_->home[vertex];
    wanted_[clique] &= ~bit;
}

std::optional<VertexSet> ForwardChecking::advance(Work end, Effort& effort) {
    bool found = false;
    while (!found && !done() && effort.lasts_until(end)) {
        const Work work = std::min(end - effort.spent(), effort.context().poll_interval());
        Work spent = 0;
        run_with_bit_instructions([&] {
            while (!found && !done() && spent < work) found = step(spent);
        });
        effort.spend(spent);
    }
    if (!found) return std::nullopt;
    const Node& leaf = stack_[--depth_];
    VertexSet set;
    for (Vertex clique = 0; clique < problem_->cliques.size(); ++clique)
        dismiss(set.emplace_back(problem_->cliques[clique][std::countr_zero(leaf.domain[clique])]));
    std::ranges::sort(set);
    return set;
}

/// Returns whether the last node is a transversal.
bool ForwardChecking::step(Work& spent) {
    if (depth_ == stack_.size()) stack_.emplace_back();
    Node& node = stack_[depth_ - 1];
    if (!propagate(node, spent) || !has_wanted_vertex(node)) {
        --depth_;
        return false;
    }
    spent += 16 + 2 * Work{problem_->count};
    const std::optional<Vertex> clique = choose_clique(node);
    if (!clique) return true;
    node.changed = *clique;
    Domain& domain = node.domain[*clique];
    const Domain preferred = (domain & wanted_[*clique]) != 0 ? domain & wanted_[*clique] : domain;
    Node& child = stack_[depth_++] = node;
    child.share /= std::popcount(domain);
    node.share -= child.share;
    domain -= child.domain[*clique] = preferred & -preferred;
    return false;
}

/// Removes what is adjacent to all of a small domain. Returns false if that empties one.
bool ForwardChecking::propagate(Node& node, Work& spent) {
    Domain* const domain = node.domain.data();
    if (!is_small(domain[node.changed])) return true;
    const Vertex count = problem_->count;
    Vertex* const pending = pending_.data();
    std::fill_n(pending, count, 0);
    Vertex next = node.changed + 1;
    while (next != 0 && next != no_vertex) {
        const Vertex clique = next - 1;
        const Domain* const first = problem_->support(clique, std::countr_zero(domain[clique]));
        const Domain* const last = problem_->support(clique, 31 - std::countl_zero(domain[clique]));
        pending[clique] = next = 0;
        for (Vertex other = 0; other < count; ++other) {
            const Domain left = domain[other] & (first[other] | last[other]);
            const bool has_news = (left != domain[other]) & is_small(left);
            pending[other] |= (other + 1) & -Vertex{has_news};
            next = std::max(next, pending[other] | -Vertex{left == 0});
            domain[other] = left;
        }
        spent += 8 + count / 4;
    }
    return next == 0;
}

bool ForwardChecking::has_wanted_vertex(const Node& node) const {
    Domain any = 0;
    for (std::size_t clique = 0; clique < wanted_.size(); ++clique)
        any |= node.domain[clique] & wanted_[clique];
    return any != 0;
}

/// Nothing if every clique has just one member left.
std::optional<Vertex> ForwardChecking::choose_clique(Node& node) const {
    const std::size_t count = problem_->count;
    float* const degree = node.degree.data();
    for (std::size_t clique = 0; clique < count; ++clique) {
        if ((without_lowest(node.domain[clique]) != 0) | (degree[clique] < 0)) continue;
        const float* const edges = &problem_->edges[clique * count];
        for (std::size_t other = 0; other < count; ++other) degree[other] -= edges[other];
        degree[clique] = -1;
    }
    // Floats that are not negative are ordered as their bits, so the key can end with the clique.
    std::uint64_t best = 0;
    for (std::size_t clique = 0; clique < count; ++clique) {
        const float appeal = (degree[clique] + 1) * (degree[clique] + 1) /
                             static_cast<float>(std::popcount(node.domain[clique]));
        const std::uint64_t key =
            std::uint64_t{std::bit_cast<std::uint32_t>(appeal)} << 32 | clique;
        best = std::max(best, degree[clique] < 0 ? 0 : key);
    }
    return best == 0 ? std::nullopt : std::optional(static_cast<Vertex>(best));
}

}  // namespace kecore::detail
