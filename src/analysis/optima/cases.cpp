#include "analysis/optima/cases.hpp"

#include "analysis/fast_path.hpp"
#include "analysis/optima/pivot.hpp"
#include "analysis/pipeline.hpp"
#include "general/dense/roots.hpp"

namespace kecore::detail {
namespace {

/// The whole answer, on one thread so that it takes the same course every time.
Solution solve_case(const Graph& graph, Assumptions assumed, Effort& effort) {
    Context context = effort.context().for_one_thread();
    context.report({"splitting into cases"});
    throw_if_expired(effort);
    const auto& steps = context.counts()[static_cast<std::size_t>(Technique::search_steps)];
    const Work before = steps;
    Solution solution = solve(graph, Goal::statuses, context, std::move(assumed));
    effort.spend_counted(steps - before);
    effort.spend(tuning::case_cost + tuning::short_passes * volume(graph));
    effort.count(Technique::cases);
    if (!solution.meets(Goal::statuses)) throw Interrupted();
    return solution;
}

/// The sets of `part` that agree with what is `assumed`, if they reach `alpha`.
std::optional<Case> case_of(const LabeledGraph& part, const Assumptions& assumed, Weight alpha,
                            Effort& effort) {
    const Solution solution = solve_case(part.graph, assumed, effort);
    if (solution.bounds.low < alpha) return std::nullopt;
    Team alone(1);
    VertexSet optimum = assumed.optimum ? *assumed.optimum : chosen_vertices(solution.side, alone);
    return take_apart({part, Sets::independent, std::move(optimum)}, solution.status, effort);
}

/// One vertex is in, or it is out.
class PivotCases final : public Cases {
public:
    PivotCases(const Piece& piece, Effort& effort) : piece_(piece) {
        const Vertex pivot = choose_pivot_to_count(piece, effort);
        sides_ = {{.out = {pivot}}, {.in = {pivot}}};
    }

    std::optional<Case> next(Effort& effort) override {
        if (sides_.empty()) return std::nullopt;
        std::optional<Case> found = case_of(piece_, sides_.back(), piece_.alpha(), effort);
        sides_.pop_back();
        return found;
    }

private:
    const Piece& piece_;
    std::vector<Assumptions> sides_;
};

/// An optimum agrees with the known one on the first half of an order of the vertices, or has a
/// first vertex there at which it differs (Lawler 1972). Halving finds the places where that can
/// be. So a König-Egerváry piece takes polynomial time for each set.
class DeviationCases final : public Cases {
public:
    explicit DeviationCases(const Piece& piece)
        : piece_(piece), order_(breadth_first(piece.graph, 0)), is_chosen_(order_.size(), false) {
        for (const Vertex vertex : piece.optimum) is_chosen_[vertex] = true;
    }

    std::optional<Case> next(Effort& effort) override {
        if (!std::exchange(has_begun_, true)) {
            const auto half = static_cast<Vertex>((order_.size() + 1) / 2);
            ranges_.push_back({0, half});
            return case_of(piece_, agreeing_before(half), piece_.alpha(), effort);
        }
        while (!ranges_.empty() && !ranges_.back().is_deviation) halve_last_range(effort);
        if (ranges_.empty()) return std::nullopt;
        const Vertex vertex = order_[ranges_.back().first];
        Assumptions assumed = agreeing_before(ranges_.back().first);
        ranges_.pop_back();
        (is_chosen_[vertex] ? assumed.out : assumed.in).push_back(vertex);
        assumed.optimum.reset();
        return case_of(piece_, assumed, piece_.alpha(), effort);
    }

private:
    /// Places in the order. It may be one place, at which an optimum is known to differ first.
    struct Range {
        Vertex first = 0;
        Vertex end = 0;
        bool is_deviation = false;
    };

    [[nodiscard]] Assumptions agreeing_before(Vertex place) const {
        Assumptions assumed{.optimum = piece_.optimum};
        for (const Vertex vertex : std::span(order_).first(place))
            (is_chosen_[vertex] ? assumed.in : assumed.out).push_back(vertex);
        return assumed;
    }

    void halve_last_range(Effort& effort) {
        const Range range = ranges_.back();
        ranges_.pop_back();
        const Solution solution = solve_case(piece_.graph, agreeing_before(range.first), effort);
        std::vector<Vertex> free;
        for (Vertex place = range.first; place < range.end; ++place) {
            if (solution.status[order_[place]] == Status::sometimes) free.push_back(place);
        }
        if (free.empty()) return;
        ranges_.push_back({free[0], free[0] + 1, true});
        const std::size_t middle = (free.size() + 1) / 2;
        if (middle > 1) ranges_.push_back({free[1], free[middle - 1] + 1});
        if (middle < free.size()) ranges_.push_back({free[middle], free.back() + 1});
    }

    const Piece& piece_;
    std::vector<Vertex> order_;
    std::vector<bool> is_chosen_;
    bool has_begun_ = false;
    /// Those that are still to be looked at, the latest places at the back.
    std::vector<Range> ranges_;
};

/// The cliques of a sparse graph, by their roots. Where the bit sets soon have all those of a root,
/// each is a case of its own.
class RootCases final : public Cases {
public:
    RootCases(const Piece& piece, bool begins_with_optimum, const Context& context)
        : piece_(piece),
          alone_(context.for_one_thread()),
          roots_(piece.graph, alone_),
          alpha_(piece.alpha()),
          is_enumerable_(context.uses(Technique::enumeration) && !has_zero_weight(piece.graph)) {
        if (!begins_with_optimum) return;
        // The empty clique, which is an optimum if all weights are zero, has the root after the
        // last.
        first_root_ = roots_.count();
        for (Vertex root = 0; root < roots_.count(); ++root) {
            if (std::ranges::binary_search(piece.optimum, roots_.vertex(root))) first_root_ = root;
        }
    }

    std::optional<Case> next(Effort& effort) override {
        if (first_root_ && !std::exchange(has_begun_, true))
            return solve_root(*first_root_, true, effort);
        while (next_set_ == sets_.size()) {
            throw_if_expired(effort);
            if (next_root_ > roots_.count()) return std::nullopt;
            const Vertex root = next_root_++;
            if (root == first_root_ || enumerate(root, effort)) continue;
            if (auto found = solve_root(root, false, effort)) return found;
        }
        const std::span<const Vertex> set = sets_[next_set_++];
        return Case{{set.begin(), set.end()}};
    }

private:
    /// Returns whether `sets_` has all optima with this root.
    bool enumerate(Vertex root, Effort& effort) {
        if (!is_enumerable_ || root == roots_.count()) return false;
        Lists small;
        const auto offer = [&](const std::vector<Vertex>& clique) { small.push_back(clique); };
        auto search = roots_.search(root, {alpha_}, offer, scratch_, effort);
        auto found = search
                         ? enumerate_within(std::move(*search), alpha_, tuning::turn_length, effort)
                         : Lists();
        if (!found) return false;
        for (std::size_t index = 0; index < small.size(); ++index) found->push_back(small[index]);
        sets_ = std::move(*found);
        next_set_ = 0;
        return true;
    }

    std::optional<Case> solve_root(Vertex root, bool holds_optimum, Effort& effort) const {
        if (root == roots_.count()) return alpha_ == 0 ? std::optional(Case()) : std::nullopt;
        if (roots_.bound(root) < alpha_) return std::nullopt;
        VertexSet members{roots_.vertex(root)};
        for (const Vertex other : roots_.earlier(root)) members.push_back(roots_.vertex(other));
        std::ranges::sort(members);
        const auto place_of = [&](Vertex vertex) {
            return static_cast<Vertex>(std::ranges::lower_bound(members, vertex) - members.begin());
        };
        Assumptions assumed{.in = {place_of(roots_.vertex(root))}};
        if (holds_optimum) {
            assumed.optimum = piece_.optimum;
            for (Vertex& vertex : *assumed.optimum) vertex = place_of(vertex);
        }
        const LabeledGraph part{complement_on(piece_.graph, members), piece_.labels_of(members)};
        std::optional<Case> found = case_of(part, assumed, alpha_, effort);
        if (!found) return found;
        for (Vertex& vertex : found->taken) vertex = members[vertex];
        return found;
    }

    /// Without a pass over the whole graph.
    static Graph complement_on(const Graph& graph, const VertexSet& members) {
        Adjacency lists{.offsets = {0}};
        for (const Vertex member : members) {
            for (Vertex place = 0; place < members.size(); ++place) {
                if (members[place] != member && !graph.has_edge(members[place], member))
                    lists.targets.push_back(place);
            }
            lists.offsets.push_back(lists.targets.size());
        }
        return weighed_as(graph, std::move(lists).into_graph(),
                          [&](Vertex place) { return members[place]; });
    }

    const Piece& piece_;
    Context alone_;
    Roots roots_;
    Roots::Scratch scratch_;
    Weight alpha_;
    bool is_enumerable_;
    /// The root of the known optimum, if that goes first.
    std::optional<Vertex> first_root_;
    bool has_begun_ = false;
    Vertex next_root_ = 0;
    Lists sets_;
    std::size_t next_set_ = 0;
};

}  // namespace

std::unique_ptr<Cases> cases_to_count(const Piece& piece, Effort& effort) {
    if (piece.sets == Sets::independent) return std::make_unique<PivotCases>(piece, effort);
    return std::make_unique<RootCases>(piece, false, effort.context());
}

std::unique_ptr<Cases> cases_to_list(const Piece& piece, Effort& effort) {
    if (piece.sets == Sets::independent) return std::make_unique<DeviationCases>(piece);
    return std::make_unique<RootCases>(piece, true, effort.context());
}

}  // namespace kecore::detail
