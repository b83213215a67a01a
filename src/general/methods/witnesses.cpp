// The statuses one by one. A witness for an open vertex is an optimum that has it on its unknown
// side, and a search either finds one or refutes that side.
//
// An easy search costs no more than reading the graph, but that is too much for each vertex. So the
// candidates are halved again and again, and the graph is reduced around each half. A hard kernel
// would survive that, and be solved in every search. Its own vertices therefore go first, by
// descending degree, and it falls apart as they are decided.

#include "general/methods/method.hpp"
#include "general/methods/plateau.hpp"
#include "general/search/optimum_search.hpp"

namespace kecore::detail {
namespace {

constexpr Work forever = std::numeric_limits<Work>::max();

/// The rules cost too much in a very dense graph. Struction can spoil a chordal one, whose
/// witnesses need no branching.
Stage choose_last_stage(const Graph& graph, Effort& effort) {
    if (is_very_dense(graph)) return Stage::low_degree;
    if (graph.is_weighted()) return Stage::struction;
    Lifting lifting(graph.vertex_count());
    Reducer reducer(effort);
    reducer.graph().load(LabeledGraph::whole(graph), lifting);
    reducer.reduce_all(Stage::domination);
    return reducer.graph().vertex_count() == 0 ? Stage::unconfined : Stage::struction;
}

/// Half of the candidates of a connected problem, which lie near each other.
std::vector<Vertex> nearby_half(const Subproblem& problem, const Turn& turn) {
    const Vertex far_end = breadth_first(problem.graph, 0).back();
    auto half = candidates_among(breadth_first(problem.graph, far_end), problem, turn.findings);
    half.resize(half.size() / 2);
    turn.effort.spend(4 * volume(problem.graph));
    turn.effort.count(Technique::halving);
    return half;
}

class WitnessMethod final : public Method {
public:
    [[nodiscard]] Bid bid(const Findings& findings) const override {
        return {findings.has_alpha() ? Promise::fair : Promise::not_yet};
    }

    void take_turn(const Turn& turn) override {
        if (jobs_.empty()) {
            last_stage_ = choose_last_stage(turn.findings.graph(), turn.effort);
            jobs_.push_back(
                {LabeledGraph::whole(turn.findings.graph()), turn.findings.bounds().low});
        }
        if (!agenda_.empty() || !searches_.empty()) return seek_witnesses(turn);
        if (!jobs_.back().alpha) return find_alpha(turn);
        std::exchange(jobs_.back().is_shrunk, false) ? attack(turn) : shrink_job(turn);
    }

private:
    /// It stays on the stack, to be shrunk and attacked in turn, until it has no candidates.
    struct Job {
        Subproblem problem;
        /// When a problem falls apart, its main component gets the α of all. The others lie above
        /// it on the stack. Each finds its own, and subtracts that from the job at `main`.
        std::optional<Weight> alpha;
        std::optional<std::size_t> main;
        bool is_shrunk = false;
    };

    struct Witness {
        /// A vertex of the component, and the side that is sought.
        Vertex vertex;
        Side side;
        OptimumSearch search;
    };

    void shrink_job(const Turn& turn) {
        const Job job = std::move(jobs_.back());
        jobs_.pop_back();
        if (candidates_of(job.problem, turn.findings).empty()) return;
        Shrunk shrunk = shrink(job.problem, turn.findings, last_stage_, turn.effort);
        std::optional<std::size_t> main;
        for (Subproblem& problem : shrunk.problems) {
            // The α of one without candidates matters only to a main one that has some.
            if (!main && candidates_of(problem, turn.findings).empty()) continue;
            const bool is_main = &problem == shrunk.problems.data();
            jobs_.push_back({std::move(problem), std::nullopt, main, true});
            if (!is_main) continue;
            main = jobs_.size() - 1;
            jobs_.back().alpha = *job.alpha - shrunk.gain;
        }
    }

    void find_alpha(const Turn& turn) {
        Job& job = jobs_.back();
        if (!alpha_search_) job.alpha = settle_if_thin(job.problem, turn.findings, turn.effort);
        if (!job.alpha) {
            if (!alpha_search_)
                alpha_search_.emplace(job.problem.graph, Question(), turn.kernels, turn.effort);
            alpha_search_->advance(turn.end, turn.effort, turn.team);
            if (!alpha_search_->done()) return;
            job.alpha = alpha_search_->bounds().low;
            explore_plateau(job.problem, alpha_search_->best(), alpha_search_->spent_searching(),
                            turn.findings, turn.effort);
            alpha_search_.reset();
        }
        job.is_shrunk = false;
        if (job.main) *jobs_[*job.main].alpha -= *job.alpha;
    }

    /// Elimination, or else a short search for one witness, which shows what is hard.
    void attack(const Turn& turn) {
        const Subproblem& problem = jobs_.back().problem;
        Effort& effort = turn.effort;
        const Work before = effort.spent();
        if (settle_if_thin(problem, turn.findings, effort)) return;
        std::vector<Vertex> open = candidates_of(problem, turn.findings);
        if (open.size() <= 1 || is_very_dense(problem.graph))
            return work_through(open, forever, turn);

        // A high degree makes a vertex worth deciding, but a very high one can hide a kernel.
        const std::vector<Vertex> own = own_share(open, turn);
        const bool takes_top = problem.graph.degree(own.back()) <= tuning::probe_degree;
        start_search(takes_top ? own.back() : own.front(), turn);
        OptimumSearch& probe = searches_[0].search;
        const Work budget = tuning::short_passes * volume(problem.graph);
        probe.advance(effort.spent() + std::min(budget, tuning::round_length), effort, turn.team);
        std::vector<Vertex> hard;
        bool is_mostly_hard = false;
        if (const LabeledGraph& kernel = probe.hardest_kernel();
            !kernel.label.empty() && effort.uses(Technique::hard_first)) {
            effort.count(Technique::hard_first);
            hard = candidates_among(kernel.labels_of(by_ascending_degree(kernel.graph)), problem,
                                    turn.findings);
            // Where an unsolved kernel is most of the problem, no half would be any easier.
            const bool fills = !probe.done() && 2 * kernel.label.size() >= problem.label.size();
            if (fills && hard.empty()) hard = open;
            is_mostly_hard = fills || 2 * hard.size() >= open.size();
        }
        report_finished(turn);
        if (!is_mostly_hard || !takes_top) searches_.clear();

        if (is_mostly_hard) {
            // For as long as this planning took, and then the problem is shrunk again.
            work_through(std::move(hard), effort.spent() - before, turn);
        } else if (!hard.empty() || effort.uses(Technique::halving)) {
            jobs_.push_back({narrowed(problem, hard.empty() ? nearby_half(problem, turn) : hard),
                             jobs_.back().alpha});
        } else {
            work_through(std::move(open), forever, turn);
        }
    }

    [[nodiscard]] std::vector<Vertex> own_share(std::vector<Vertex> candidates,
                                                const Turn& turn) const {
        turn.effort.context().keep_own_share(
            candidates, [&](Vertex vertex) { return jobs_.back().problem.label[vertex]; });
        return candidates;
    }

    void work_through(std::vector<Vertex> candidates, Work allowance, const Turn& turn) {
        agenda_ = own_share(std::move(candidates), turn);
        allowance_ = allowance;
    }

    void start_search(Vertex candidate, const Turn& turn) {
        const Job& job = jobs_.back();
        const Vertex vertex = job.problem.label[candidate];
        const Side side = turn.findings.unknown_side(vertex);
        Question question{turn.findings.fixed_in(job.problem),
                          WeightBounds{*job.alpha, *job.alpha}};
        (side == Side::in ? question.assumed.in : question.assumed.out).push_back(candidate);
        searches_.push_back(
            {vertex, side, OptimumSearch(job.problem.graph, question, turn.kernels, turn.effort)});
        turn.effort.count(Technique::witness_searches);
    }

    void seek_witnesses(const Turn& turn) {
        const Work before = turn.effort.spent();
        for (; !agenda_.empty() && searches_.size() < turn.team.size(); agenda_.pop_back()) {
            if (turn.findings.is_open(jobs_.back().problem.label[agenda_.back()]))
                start_search(agenda_.back(), turn);
        }
        if (searches_.empty()) return;
        const Vertex oldest = searches_[0].vertex;
        turn.effort.share_out(searches_, turn.team, [](Witness& each, Effort& own, Team& helpers) {
            each.search.advance(own.spent() + tuning::turn_length, own, helpers);
        });
        report_finished(turn);
        allowance_ -= std::min(allowance_, turn.effort.spent() - before);
        // While the oldest search lasts, the other threads need work.
        if (allowance_ == 0 && !turn.findings.is_open(oldest)) agenda_.clear();
    }

    void report_finished(const Turn& turn) {
        const Job& job = jobs_.back();
        for (const auto& [vertex, side, search] : searches_) {
            if (!search.done()) continue;
            if (search.bounds().low < *job.alpha) {
                turn.findings.refute(vertex, side);
            } else {
                explore_plateau(job.problem, search.best(), search.spent_searching(), turn.findings,
                                turn.effort);
            }
        }
        std::erase_if(searches_,
                      [&](const Witness& each) { return !turn.findings.is_open(each.vertex); });
    }

    Stage last_stage_ = Stage::struction;
    std::vector<Job> jobs_;
    /// These are at work for the last job.
    std::optional<OptimumSearch> alpha_search_;
    std::vector<Witness> searches_;
    /// The candidates to seek witnesses for next, from the back, until the allowance is spent.
    std::vector<Vertex> agenda_;
    Work allowance_ = 0;
};

}  // namespace

std::unique_ptr<Method> by_witnesses() {
    return std::make_unique<WitnessMethod>();
}

}  // namespace kecore::detail
