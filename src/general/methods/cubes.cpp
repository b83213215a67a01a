// The search for α as cases, or cubes, that peers share without asking. In cube i the first
// pivot that the set holds is pivot i, and in the last cube it holds none.
//
// Heule, Kullmann, Wieringa and Biere, "Cube and conquer", 2011.

#include "general/methods/method.hpp"
#include "general/search/optimum_search.hpp"

namespace kecore::detail {
namespace {

/// Vertices of high degree in the largest unsolved kernel, the same for every peer. None if that is
/// so large that a few vertices would not divide the work.
std::vector<Vertex> choose_pivots(const Graph& graph, Effort& effort) {
    SolvedKernels none;
    const OptimumSearch search(graph, {}, none, effort);
    if (search.done() || effort.expired()) return {};
    const LabeledGraph& kernel = search.hardest_kernel();
    if (kernel.label.size() > tuning::cubes_order) return {};
    auto pivots = kernel.labels_of(by_ascending_degree(kernel.graph));
    std::erase_if(pivots, [&](Vertex label) { return label >= graph.vertex_count(); });
    std::ranges::reverse(pivots);
    const std::size_t wanted = tuning::cubes_per_peer * effort.context().peers()->count;
    pivots.resize(std::min<std::size_t>({pivots.size(), wanted, 62}));
    return pivots;
}

class CubeMethod final : public Method {
public:
    [[nodiscard]] Bid bid(const Findings& findings) const override {
        if (findings.has_alpha() || (pivots_ && pivots_->empty())) return {Promise::over};
        return {Promise::fair, pivots_ ? 0 : start_cost(findings.graph())};
    }

    void take_turn(const Turn& turn) override {
        Findings& findings = turn.findings;
        if (!pivots_) {
            pivots_ = choose_pivots(findings.graph(), turn.effort);
            if (!pivots_->empty()) findings.close_cubes(UINT64_MAX << (pivots_->size() + 1));
            return;
        }
        if (!search_ || is_closed(cube_, findings)) start_cube(turn);
        search_->raise_target(findings.bounds().low + 1);
        search_->advance(turn.end, turn.effort, turn.team);
        if (search_->bounds().low > findings.bounds().low) findings.offer(search_->best());
        if (!search_->done()) return;
        findings.close_cubes(std::uint64_t{1} << cube_);
        turn.effort.count(Technique::cubes);
    }

private:
    static bool is_closed(std::size_t cube, const Findings& findings) {
        return (findings.closed_cubes() >> cube & 1) != 0;
    }

    // Its own open cube of the lowest number, which is the largest, or else the last open one.
    void start_cube(const Turn& turn) {
        const Findings& findings = turn.findings;
        const std::span<const Vertex> pivots = *pivots_;
        cube_ = 0;
        while (cube_ <= pivots.size() &&
               (is_closed(cube_, findings) || !turn.effort.context().owns(cube_)))
            ++cube_;
        while (is_closed(cube_, findings)) --cube_;

        const auto [low, high] = findings.bounds();
        Question question{.target = WeightBounds{low + 1, high}};
        std::ranges::copy(pivots.first(cube_), std::back_inserter(question.assumed.out));
        if (cube_ < pivots.size()) question.assumed.in = {pivots[cube_]};
        search_.emplace(findings.graph(), question, turn.kernels, turn.effort);
    }

    std::optional<std::vector<Vertex>> pivots_;
    std::size_t cube_ = 0;
    std::optional<OptimumSearch> search_;
};

}  // namespace

std::unique_ptr<Method> by_cubes() {
    return std::make_unique<CubeMethod>();
}

}  // namespace kecore::detail
