// Bertelè and Brioschi, "Nonserial Dynamic Programming", 1972.

#include "general/elimination/elimination.hpp"

#include <limits>

namespace kecore::detail {
namespace {

constexpr State unreached = UINT32_MAX;

/// Moves the arcs that are kept, which must come in order, to the front of their layer.
class ArcFilter {
public:
    ArcFilter(Layer& layer, std::size_t children) : layer_(layer), children_(children) {}

    [[nodiscard]] Arc kept() const { return kept_; }
    void forget_from(Arc arc) { kept_ = arc; }

    void keep(Arc arc) {
        layer_.choice[kept_] = layer_.choice[arc];
        for (std::size_t place = 0; place < children_; ++place)
            layer_.targets[kept_ * children_ + place] = layer_.targets[arc * children_ + place];
        ++kept_;
    }

    /// `first_arc` has been rewritten for so many `states`.
    void finish(State states) {
        layer_.first_arc.resize(states + 1);
        layer_.first_arc[states] = kept_;
        layer_.choice.resize(kept_);
        layer_.targets.resize(kept_ * children_);
    }

private:
    Layer& layer_;
    std::size_t children_;
    Arc kept_ = 0;
};

/// The better of a `partition` and the dual of the linear program. If both are tight it is their
/// sum, which knows of more cliques from which an optimum must take a vertex.
CliqueCover with_dual(CliqueCover partition, const Graph& graph, Weight alpha, Effort& effort) {
    CliqueCover dual = cover_from_dual(graph, alpha, effort);
    if (partition.bound() > alpha)
        return dual.total() < partition.total() * dual.unit ? dual : partition;
    if (dual.bound() > alpha) return partition;
    for (CliqueCover::Clique& clique : partition.cliques)
        dual.cliques.push_back({std::move(clique.members), clique.weight * dual.unit});
    dual.unit *= 2;
    return dual;
}

}  // namespace

std::optional<Elimination> Elimination::plan(const Graph& graph, Weight reached, bool is_alpha,
                                             Effort& effort, Care care) {
    if (!effort.uses(Technique::wide_elimination)) return std::nullopt;
    CliqueCover cover = partition_into_cliques(graph, effort);
    auto best = EliminationTree::greedy(graph, tuning::most_subsets, effort, care);
    if (effort.uses(Technique::fronts)) {
        // Where an optimum takes one of each clique, a clique is best decided in one step.
        const bool is_tight = cover.bound() == reached;
        const auto cliques = std::span(cover.cliques).first(is_tight ? cover.cliques.size() : 0);
        for (const Order& order : frontal_orders(graph, cliques, effort)) {
            const double most_work = best ? best->work_from[0] : std::numeric_limits<double>::max();
            auto tree = EliminationTree::of(graph, order, most_work, effort);
            effort.count(Technique::fronts, tree.has_value());
            if (tree) best = std::move(tree);
        }
    }
    if (!best) return std::nullopt;
    if (!effort.uses(Technique::pruned_tables)) return Elimination(graph, std::move(*best));

    if (is_alpha && !graph.is_weighted())
        cover = with_dual(std::move(cover), graph, reached, effort);
    effort.count(Technique::pruned_tables);
    const Weight slack = cover.total() - cover.unit * reached;
    return Elimination(graph, std::move(*best), {std::move(cover), slack});
}

Elimination::Elimination(const Graph& graph, EliminationTree tree, Pruning pruning)
    : graph_(graph),
      diagram_{std::move(tree)},
      descent_(Descent::of(graph, diagram_.tree, std::move(pruning))),
      bytes_(diagram_.bytes()),
      best_(diagram_.tree.size()),
      number_(diagram_.tree.size()) {
    diagram_.layers.reserve(diagram_.tree.size());
    number_[0] = {0};
}

Elimination::Elimination(const Graph& graph, Diagram diagram)
    : graph_(graph),
      diagram_(std::move(diagram)),
      turn_(diagram_.tree.size()),
      best_(diagram_.tree.size()),
      number_(diagram_.tree.size()) {
    number_[0] = {0};
}

double Elimination::expected() const {
    const std::size_t size = diagram_.tree.size();
    if (turn_ == 0 || turn_ >= size) return 0;
    const auto last = static_cast<double>(last_work_);
    // The estimate may be too low, and pruning may keep the tables far below it.
    const double correction = std::max(1.0, last / diagram_.tree.work[turn_ - 1]);
    return std::min(correction * diagram_.tree.work_from[turn_],
                    last * static_cast<double>(size - turn_));
}

bool Elimination::advance(Work end, std::size_t bytes, Effort& effort) {
    const std::size_t size = diagram_.tree.size();
    for (; !done() && effort.lasts_until(end); ++turn_) {
        if (turn_ < size) {
            const Work before = effort.spent();
            auto layer = descent_->expand(diagram_.tree, static_cast<Step>(turn_),
                                          bytes - std::min(bytes, bytes_), effort);
            if (!layer) return false;
            bytes_ += diagram_.layers.emplace_back(std::move(*layer)).bytes();
            last_work_ = effort.spent() - before;
            continue;
        }
        descent_.reset();
        const bool goes_up = turn_ < 2 * size;
        const auto step = static_cast<Step>(goes_up ? 2 * size - 1 - turn_ : turn_ - 2 * size);
        const Layer& layer = diagram_.layers[step];
        effort.spend(32 + layer.first_arc.size() + 2 * layer.targets.size());
        goes_up ? keep_best_arcs(step) : keep_reached_states(step);
    }
    return done() || !effort.expired();
}

void Elimination::keep_best_arcs(Step step) {
    Layer& layer = diagram_.layers[step];
    const std::span<const Step> children = diagram_.tree.children[step];
    Array<Weight>& best = best_[step];
    best.assign(layer.size(), dead);
    ArcFilter filter(layer, children.size());
    for (State state = 0; state < best.size(); ++state) {
        const Arc first = std::exchange(layer.first_arc[state], filter.kept());
        for (Arc arc = first; arc < layer.first_arc[state + 1]; ++arc) {
            const Weight value = diagram_.best_behind(step, arc, graph_, best_);
            if (value == dead || value < best[state]) continue;
            if (value > std::exchange(best[state], value))
                filter.forget_from(layer.first_arc[state]);
            filter.keep(arc);
        }
    }
    filter.finish(layer.size());
    for (const Step child : children) best_[child] = Array<Weight>();
}

void Elimination::keep_reached_states(Step step) {
    Layer& layer = diagram_.layers[step];
    const std::span<const Step> children = diagram_.tree.children[step];
    const Array<State> number = std::move(number_[step]);
    ArcFilter filter(layer, children.size());
    State states = 0;
    for (State state = 0; state < number.size(); ++state) {
        if (number[state] == unreached) continue;
        const Arc first = layer.first_arc[state];
        layer.first_arc[states++] = filter.kept();
        for (Arc arc = first; arc < layer.first_arc[state + 1]; ++arc) filter.keep(arc);
    }
    const bool is_mostly_gone = filter.kept() < layer.choice.capacity() / 2;
    filter.finish(states);

    for (std::size_t place = 0; place < children.size(); ++place) {
        Array<State>& renamed = number_[children[place]];
        renamed.assign(diagram_.layers[children[place]].size(), unreached);
        const auto each_target = [&](const auto& visit) {
            for (std::size_t index = place; index < layer.targets.size(); index += children.size())
                visit(layer.targets[index]);
        };
        each_target([&](State target) { renamed[target] = 0; });
        for (State count = 0; State & each : renamed) each = each == unreached ? each : count++;
        each_target([&](State& target) { target = renamed[target]; });
    }
    if (is_mostly_gone && layer.bytes() > tuning::small_layer_bytes) layer = Layer(layer);
}

std::optional<Diagram> eliminate_if_thin(const Graph& graph, Work budget, Effort& effort,
                                         Walks walks) {
    if (!effort.uses(Technique::elimination)) return std::nullopt;
    auto tree = EliminationTree::greedy(graph, static_cast<double>(budget), effort);
    if (!tree) return std::nullopt;
    Elimination elimination(graph, std::move(*tree));
    elimination.aim_at(walks);
    // The estimate can be too low. No work makes more than a few bytes.
    const Work most = tuning::share_ratio * budget + tuning::turn_length;
    if (!elimination.advance(effort.spent() + most, most, effort) || !elimination.done())
        return std::nullopt;
    effort.count(Technique::elimination);
    return std::move(elimination.diagram());
}

std::optional<Diagram> eliminate_if_thin(const Graph& graph, Effort& effort, Walks walks) {
    const Work budget = tuning::long_passes * volume(graph);
    return eliminate_if_thin(graph, std::min(budget, tuning::table_entries), effort, walks);
}

}  // namespace kecore::detail
