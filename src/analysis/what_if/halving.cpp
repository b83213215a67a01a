// The fewer candidates a part has, the more of it the rules can remove without changing their
// losses. So the candidates are halved, and the graph is reduced around each half, until it is thin
// enough for elimination to give all of them at once. On the way, each part that is not thin has
// one candidate searched for, which also tells whether wide tables would be cheaper.

#include "analysis/optima/counting.hpp"
#include "analysis/pipeline.hpp"
#include "analysis/what_if/loss_bounds.hpp"
#include "general/elimination/elimination.hpp"
#include "general/elimination/queries.hpp"
#include "general/methods/subproblem.hpp"
#include "general/search/optimum_search.hpp"

namespace kecore::detail {
namespace {

/// The diagram has every set that is better than the best one known for some candidate.
std::optional<Weight> price_by_diagram(const LabeledGraph& part, const Diagram& diagram,
                                       LossBounds& bounds, Effort& effort) {
    const std::optional<Marginals> found = marginals_of(diagram, part.graph, effort);
    if (!found) return std::nullopt;
    for (const Vertex vertex : candidates_of(part, bounds)) {
        const Vertex label = part.label[vertex];
        const Weight best = found->best_with[vertex];
        if (best != dead) bounds.at_most(label, found->best - best);
        bounds.at_least(label, bounds.high(label));
    }
    return found->best;
}

/// One thread's step: from a part to the halves that are left of it.
class Halver {
public:
    Halver(LossBounds& bounds, std::size_t bytes, Effort& effort, Team& team)
        : bounds_(bounds), bytes_(bytes), effort_(effort), team_(team) {}

    std::vector<PricedPart> halves_of(const PricedPart& whole) && {
        const VertexSet candidates = candidates_of(whole, bounds_);
        if (candidates.empty()) return {};
        const Subproblem narrow = narrowed(whole, candidates);
        auto [parts, gain] = effort_.uses(Technique::halving)
                                 ? shrink(narrow, Assumptions(), Stage::struction, effort_)
                                 : Shrunk{{narrow}};
        // The hardest part comes last, and has what the others leave of α.
        for (Weight rest = whole.alpha - gain; !parts.empty(); parts.pop_back()) {
            throw_if_expired(effort_);
            const bool is_last = parts.size() == 1;
            if (is_last && candidates_of(parts.back(), bounds_).empty()) break;
            std::optional<Weight> alpha = price_if_thin(parts.back(), bounds_, effort_);
            if (!alpha) {
                alpha = is_last ? rest : solved(parts.back().graph, {}).bounds.low;
                search_and_halve({std::move(parts.back()), *alpha, whole.too_wide});
            }
            rest -= *alpha;
        }
        return std::move(halves_);
    }

private:
    [[nodiscard]] Solution solved(const Graph& graph, Assumptions assumed) const {
        Context context = effort_.context().for_one_thread();
        return solve_fully(graph, Goal::optimum, context, std::move(assumed));
    }

    void search_and_halve(PricedPart part) {
        const VertexSet candidates = candidates_of(part, bounds_);
        if (candidates.empty()) return;
        const Vertex probe = candidates.front();
        const Work searched = search_briefly(part, probe);
        const bool is_priced = !bounds_.is_open(part.label[probe]);
        // Halving spares the work of the rules, but not that of the search.
        const Work each = searched * (is_priced ? 1 : tuning::share_ratio);
        if (price_by_wide_tables(part, each * (candidates.size() - 1))) return;
        if (!is_priced) settle(part, probe, solved(part.graph, {.in = {probe}}).set());

        // Each half lies together, so that the rules can remove the side of the other.
        std::vector<Vertex> row = breadth_first(part.graph, breadth_first(part.graph, 0).back());
        std::erase_if(row, [&](Vertex vertex) { return !bounds_.is_open(part.label[vertex]); });
        const std::span all = row;
        for (const std::span half : {all.first(all.size() / 2), all.subspan(all.size() / 2)}) {
            if (!half.empty()) halves_.push_back({narrowed(part, half), part.alpha, part.too_wide});
        }
        effort_.count(Technique::halving);
    }

    /// Returns the work on what the rules have left.
    Work search_briefly(const PricedPart& part, Vertex vertex) {
        const Vertex label = part.label[vertex];
        const WeightBounds target{part.alpha - bounds_.high(label) + 1,
                                  part.alpha - bounds_.low(label)};
        SolvedKernels kernels;
        OptimumSearch search(part.graph, {{.in = {vertex}}, target}, kernels, effort_);
        search.advance(effort_.spent() + tuning::round_length, effort_, team_);
        throw_if_expired(effort_);
        if (search.done()) settle(part, vertex, search.best());
        return search.spent_searching();
    }

    /// No set that holds `vertex` beats both `set` and the one that was known.
    void settle(const PricedPart& part, Vertex vertex, const VertexSet& set) {
        const Weight loss = part.alpha - weight_of(part.graph, set);
        for (const Vertex member : set) bounds_.at_most(part.label[member], loss);
        bounds_.at_least(part.label[vertex], bounds_.high(part.label[vertex]));
    }

    bool price_by_wide_tables(PricedPart& part, Work budget) {
        const std::size_t size = volume(part.graph);
        if (size >= part.too_wide || budget < tuning::round_length + tuning::sweep_passes * size)
            return false;
        part.too_wide = size / 2;
        Weight most = 0;
        for (const Vertex vertex : candidates_of(part, bounds_))
            most = std::max(most, bounds_.high(part.label[vertex]));
        if (most == 0) return true;
        const Work start = effort_.spent();
        auto tables =
            Elimination::plan(part.graph, part.alpha - most + 1, false, effort_, Care::thorough);
        if (!tables) return false;
        // With weights, losses differ so widely that hardly any state could be pruned.
        if (part.graph.is_weighted()) tables->merge_equivalent_states();
        for (tables->aim_at(Walks::all); !tables->done();) {
            effort_.context().report(bounds_.progress());
            // At first the expectation is far too high.
            const auto spent = static_cast<double>(effort_.spent() - start);
            const double rest = std::min(tables->expected(), spent);
            if (spent + rest > static_cast<double>(budget) ||
                !tables->advance(effort_.spent() + tuning::turn_length, bytes_, effort_))
                return false;
        }
        effort_.count(Technique::wide_elimination);
        return price_by_diagram(part, tables->diagram(), bounds_, effort_).has_value();
    }

    LossBounds& bounds_;
    std::size_t bytes_;
    Effort& effort_;
    Team& team_;
    std::vector<PricedPart> halves_;
};

}  // namespace

std::optional<Weight> price_if_thin(const LabeledGraph& part, LossBounds& bounds, Effort& effort) {
    const auto diagram = eliminate_if_thin(part.graph, effort, Walks::all);
    return diagram ? price_by_diagram(part, *diagram, bounds, effort) : std::nullopt;
}

void price_by_halving(std::vector<PricedPart> parts, LossBounds& bounds, Context& context) {
    struct Task {
        PricedPart part;
        std::vector<PricedPart> halves;
    };
    Effort effort(context);
    Team& team = context.team();
    // The marginals take about twice as much again as the tables.
    const std::size_t bytes = counting_bytes() / 3 / team.size();
    // The newest parts go first, so that few wait at a time.
    while (!parts.empty()) {
        std::vector<Task> tasks;
        for (; !parts.empty() && tasks.size() < tuning::parts_per_thread * team.size();
             parts.pop_back())
            tasks.push_back({std::move(parts.back())});
        effort.share_out(tasks, team, [&](Task& task, Effort& own, Team& helpers) {
            context.report(bounds.progress());
            task.halves = Halver(bounds, bytes, own, helpers).halves_of(task.part);
        });
        for (Task& task : tasks) std::ranges::move(task.halves, std::back_inserter(parts));
    }
}

}  // namespace kecore::detail
