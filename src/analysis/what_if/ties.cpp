// The pieces vary independently, so each has its ties broken alone. A thin piece keeps the best
// walks of its diagram for one preference after the other. A wide one is solved again with one
// preference folded into its weights, and the next starts from the pieces that this leaves.

#include "analysis/what_if/ties.hpp"

#include "analysis/fast_path.hpp"
#include "analysis/optima/listing.hpp"
#include "analysis/pipeline.hpp"
#include "analysis/what_if/losses.hpp"
#include "general/elimination/elimination.hpp"
#include "general/elimination/queries.hpp"

namespace kecore::detail {
namespace {

/// If a matching or a flow proves the optimum, the optima are the sets with one end of each of its
/// edges. Where every vertex is `sometimes`, a choice that is still open then never fails.
std::optional<VertexSet> first_by_propagation(const Graph& graph, std::span<const Vertex> order,
                                              Context& context) {
    const FastPath known =
        graph.is_weighted() ? by_flow(graph, context) : by_matching(graph, Goal::optimum, context);
    if (known.needs_search || context.expired()) return std::nullopt;
    std::vector<Edge> tight = known.solution.recognition.matching;
    for (const FlowEdge& edge : known.solution.flow) tight.emplace_back(edge.from, edge.to);
    const Graph partners = Graph::from_edges(graph.vertex_count(), tight, 1);

    Sides side(graph.vertex_count(), Side::open);
    std::vector<Vertex> set;
    const auto take = [&](Vertex vertex) {
        if (side[vertex] != Side::open) return;
        side[vertex] = Side::in;
        set.push_back(vertex);
    };
    for (std::size_t next = 0; const Vertex first : order) {
        for (take(first); next < set.size(); ++next) {
            for (const Vertex other : graph.neighbors(set[next])) {
                if (std::exchange(side[other], Side::out) == Side::open)
                    std::ranges::for_each(partners.neighbors(other), take);
            }
        }
    }
    return set;
}

/// Up to `size` vertices of `order`, each the first that goes with those before it.
std::vector<Vertex> greedy_prefix(const Piece& piece, std::span<const Vertex> order,
                                  std::size_t size) {
    std::vector<Vertex> prefix;
    std::vector<Vertex> adjacent(order.size(), 0);
    for (const Vertex vertex : order) {
        if (adjacent[vertex] != (piece.sets == Sets::cliques ? prefix.size() : 0)) continue;
        prefix.push_back(vertex);
        if (prefix.size() == size) break;
        for (const Vertex other : piece.graph.neighbors(vertex)) ++adjacent[other];
    }
    return prefix;
}

class TieBreaker {
public:
    TieBreaker(const Piece& whole, Context& context)
        : context_(context), is_chosen_(whole.label.size(), false) {
        choose(whole, whole.optimum);
    }

    /// The set is an optimum at all times, also if this throws Interrupted.
    void run(const Piece& whole, std::span<const Status> status) {
        add_pieces(whole, status, 0);
        for (std::size_t done = 0; !tasks_.empty(); ++done) {
            const Task task = std::move(tasks_.back());
            tasks_.pop_back();
            effort_.spend(64);
            throw_if_expired(effort_);
            context_.report({"breaking ties", done, done + 1 + tasks_.size()});
            work_on(task);
        }
        if (options_.canonical) drop_idle_ending(whole, status);
    }

    [[nodiscard]] VertexSet set() const {
        return vertices_where(is_chosen_.size(), [&](Vertex vertex) { return is_chosen_[vertex]; });
    }

private:
    struct Task {
        /// Its optima are those that are best by the preferences before `level`.
        Piece piece;
        std::size_t level = 0;
        /// How many of the first vertices to try at once.
        std::size_t stride = 1;
    };

    void choose(const Piece& piece, std::span<const Vertex> set) {
        for (const Vertex label : piece.label) is_chosen_[label] = false;
        for (const Vertex vertex : set) is_chosen_[piece.label[vertex]] = true;
    }

    void add_pieces(const Piece& whole, std::span<const Status> status, std::size_t level,
                    std::size_t stride = 1) {
        for (Piece& piece : take_apart(whole, status, effort_).pieces)
            tasks_.push_back({std::move(piece), level, stride});
    }

    /// Goes on with the optima that `graph`, in the place of that of `piece`, has if so `assumed`.
    void narrow(const Piece& piece, const Graph& graph, Assumptions assumed, std::size_t level,
                std::size_t stride = 1) {
        const bool is_last = level == levels_ && !options_.canonical;
        const Solution found = solve_fully(graph, is_last ? Goal::optimum : Goal::statuses,
                                           context_, std::move(assumed), piece.sets);
        const Piece solved{{graph, piece.label}, piece.sets, found.set()};
        choose(solved, solved.optimum);
        if (!is_last) add_pieces(solved, found.status, level, stride);
    }

    /// The places in `labels`, by name.
    [[nodiscard]] std::vector<Vertex> name_order(std::span<const Vertex> labels) const {
        std::vector<Vertex> order(labels.size());
        std::iota(order.begin(), order.end(), 0);
        if (!options_.canonical || !options_.name_of) return order;
        std::vector<std::string> names;
        for (const Vertex label : labels) names.push_back(options_.name_of(label));
        std::ranges::stable_sort(
            order, {}, [&](Vertex place) -> auto& { return names[place]; });
        return order;
    }

    [[nodiscard]] Graph preferences_in(const Piece& piece, std::size_t level) const {
        return weighed(piece.graph,
                       [&](Vertex vertex) { return options_.prefer[level][piece.label[vertex]]; });
    }

    /// Of a set of labels, for each preference.
    [[nodiscard]] std::vector<Weight> sums_of(std::span<const Vertex> labels) const {
        std::vector<Weight> sums(levels_, 0);
        for (std::size_t level = 0; level < levels_; ++level) {
            for (const Vertex label : labels) sums[level] += options_.prefer[level][label];
        }
        return sums;
    }

    void work_on(const Task& task) {
        const Piece& piece = task.piece;
        if (piece.sets == Sets::independent && (pick_one_of_clique(piece) || pick_if_thin(task)))
            return;
        task.level < levels_ ? fold_preference(task) : pick_first(task);
    }

    /// By far the most common piece is a single edge.
    bool pick_one_of_clique(const Piece& piece) {
        const std::size_t order = piece.label.size();
        if (volume(piece.graph) != order * order || piece.alpha() == 0) return false;
        const Vertex best = std::ranges::max(name_order(piece.label), {}, [&](Vertex vertex) {
            return sums_of({&piece.label[vertex], 1});
        });
        choose(piece, {&best, 1});
        return true;
    }

    bool pick_if_thin(const Task& task) {
        const Piece& piece = task.piece;
        const Work budget = tuning::turn_length + tuning::long_passes * volume(piece.graph);
        std::optional<Diagram> diagram =
            eliminate_if_thin(piece.graph, std::min(budget, tuning::table_entries), effort_);
        if (!diagram) return false;
        for (std::size_t level = task.level; level < levels_; ++level) {
            Elimination best(preferences_in(piece, level), std::move(*diagram));
            if (!best.advance(UINT64_MAX, SIZE_MAX, effort_)) throw Interrupted();
            diagram = std::move(best.diagram());
        }
        const auto set = options_.canonical
                             ? first_optimum(*diagram, name_order(piece.label), effort_)
                             : Walk(*diagram).optimum();
        if (!set) throw Interrupted();
        choose(piece, *set);
        return true;
    }

    /// One unit of weight is made worth more than all preferences together.
    void fold_preference(const Task& task) {
        const Piece& piece = task.piece;
        const Graph weights = LowestTerms(piece.graph).graph;
        const Graph liking = LowestTerms(preferences_in(piece, task.level)).graph;
        Weight range = 0;
        for (const Vertex vertex : all_vertices(liking)) range += std::abs(liking.weight(vertex));
        if (range == 0) return tasks_.push_back({piece, task.level + 1});
        const Weight room = max_total_weight / (total_weight(weights) + 1) - 1;
        if (room <= 0) return pick_by_listing(piece);
        const Weight grain = (range - 1) / room + 1;
        const Graph folded = weighed(weights, [&](Vertex vertex) {
            return weights.weight(vertex) * (range / grain + 1) + liking.weight(vertex) / grain;
        });
        grain == 1 ? narrow(piece, folded, {}, task.level + 1) : narrow_roughly(task, folded);
    }

    /// For preferences that were rounded to fit, each by less than 1. A vertex whose loss exceeds
    /// all those errors together is on the right side.
    void narrow_roughly(const Task& task, const Graph& folded) {
        const Piece& piece = task.piece;
        const Solution rough = solve_fully(folded, Goal::statuses, context_, {}, piece.sets);
        Assumptions sure{.optimum = rough.set()};
        choose(piece, *sure.optimum);
        const Weight errors = folded.vertex_count();
        const auto loss = find_losses({{folded, piece.label}, piece.sets, *sure.optimum},
                                      rough.status, context_, errors);
        for (Vertex vertex = 0; vertex < loss.size(); ++vertex) {
            if (loss[vertex] >= errors)
                (rough.side[vertex] == Side::in ? sure.in : sure.out).push_back(vertex);
        }
        if (sure.in.empty() && sure.out.empty()) return pick_by_listing(piece);
        narrow(piece, piece.graph, std::move(sure), task.level);
    }

    /// The last resort, where the numbers are too long to fold.
    void pick_by_listing(const Piece& piece) {
        const std::vector<Vertex> order = name_order(piece.label);
        Listing listing(
            Case{.pieces = {{LabeledGraph::whole(piece.graph), piece.sets, piece.optimum}}});
        std::optional<std::pair<std::vector<Weight>, std::vector<bool>>> best;
        for (bool has_set = true; has_set; has_set = listing.advance(effort_)) {
            std::vector<Vertex> set = listing.optimum();
            std::ranges::sort(set);
            std::pair merit(sums_of(piece.labels_of(set)), std::vector<bool>());
            for (const Vertex vertex : order)
                merit.second.push_back(std::ranges::binary_search(set, vertex));
            if (best < merit) {
                best = std::move(merit);
                choose(piece, set);
            }
            effort_.spend(8 * order.size());
            throw_if_expired(effort_);
            context_.report({"breaking ties"});
        }
    }

    /// Some optimum holds the first vertex. Often one holds many of the first.
    void pick_first(const Task& task) {
        const Piece& piece = task.piece;
        const std::vector<Vertex> order = name_order(piece.label);
        if (piece.sets == Sets::independent) {
            if (const auto set = first_by_propagation(piece.graph, order, context_))
                return choose(piece, *set);
        }
        for (std::size_t stride = task.stride;; stride /= 2) {
            Assumptions assumed{.in = greedy_prefix(piece, order, stride)};
            const Solution found =
                solve_fully(piece.graph, Goal::optimum, context_, assumed, piece.sets);
            if (found.bounds.low < piece.alpha()) continue;
            assumed.optimum = found.set();
            return narrow(piece, piece.graph, std::move(assumed), levels_, 2 * stride);
        }
    }

    /// A list comes before a longer one that begins with it.
    void drop_idle_ending(const Piece& whole, std::span<const Status> status) {
        if (!has_zero_weight(whole.graph)) return;
        const VertexSet members = set();
        for (std::vector<Vertex> order = name_order(members); !order.empty(); order.pop_back()) {
            const Vertex last = members[order.back()];
            if (status[last] == Status::always || whole.graph.weight(last) != 0 ||
                sums_of({&last, 1}) != sums_of({}))
                return;
            is_chosen_[last] = false;
        }
    }

    Context& context_;
    const Options& options_ = context_.options();
    std::size_t levels_ = options_.prefer.size();
    Effort effort_{context_};
    std::vector<bool> is_chosen_;
    std::vector<Task> tasks_;
};

}  // namespace

void check_preferences(const Options& options, const Graph& graph) {
    for (const std::vector<Weight>& list : options.prefer) {
        if (list.size() != graph.vertex_count())
            throw std::invalid_argument("a preference needs one number for each vertex");
        Weight room = max_total_weight;
        for (const Weight number : list) {
            if (number > room || number < -room)
                throw std::overflow_error("the numbers of a preference add up to more than 10^18");
            room -= std::abs(number);
        }
    }
}

bool break_ties(Piece& whole, std::span<const Status> status, Context& context) {
    TieBreaker breaker(whole, context);
    bool is_done = true;
    try {
        breaker.run(whole, status);
    } catch (const Interrupted&) {
        is_done = false;
    }
    whole.optimum = breaker.set();
    return is_done;
}

}  // namespace kecore::detail
