// α and the statuses, where a few large cliques hold each vertex once and an optimum may take a
// vertex from each. Graphs that were made from constraint problems are like that.

#include "general/bound/clique_cover.hpp"
#include "general/dense/forward_checking.hpp"
#include "general/methods/method.hpp"
#include "graph/complement.hpp"

namespace kecore::detail {
namespace {

class TransversalMethod final : public Method {
public:
    [[nodiscard]] Bid bid(const Findings& findings) const override {
        const Graph& graph = findings.graph();
        const auto [low, high] = findings.bounds();
        if (graph.is_weighted() || !has_density(graph, tuning::dense_percent))
            return {Promise::over};
        if (!has_begun_) {
            const bool may_be_tight = tuning::tight_bound_one_in * (high - low - 1) <= low;
            return {may_be_tight ? Promise::high : Promise::not_yet, start_cost(graph)};
        }
        if (searches_.empty() || high < count_) return {Promise::over};
        // Small cliques give short clauses, from which a formula learns more.
        if (graph.vertex_count() < tuning::large_clique * count_) return {Promise::fair};
        double left = 0;
        for (const Lane& lane : searches_) left += lane.search.share_left();
        // The first solution may come long before the end, so it never expects more than this.
        const double done = std::max(1 - left, 1.0 / tuning::share_ratio);
        return {Promise::sure, spent_ / done - spent_};
    }

    void take_turn(const Turn& turn) override {
        if (!std::exchange(has_begun_, true)) return start(turn);
        Findings& findings = turn.findings;
        for (std::size_t giver = 0; giver < searches_.size() && searches_.size() < turn.team.size();
             ++giver) {
            if (auto half = searches_[giver].search.split())
                searches_.push_back({std::move(*half)});
        }
        for (Vertex vertex = 0; vertex < findings.graph().vertex_count(); ++vertex) {
            if (!findings.has_alpha() || findings.is_unknown(vertex, Side::in)) continue;
            for (Lane& lane : searches_) lane.search.dismiss(vertex);
        }
        const auto work = [&](Lane& lane, Work end, Effort& own) {
            if (auto set = lane.search.advance(end, own)) lane.found.push_back(std::move(*set));
            return !lane.search.done() && (lane.found.empty() || turn.goal == Goal::statuses);
        };
        spent_ += static_cast<double>(turn.effort.share_evenly(searches_, turn.team, work));
        for (Lane& lane : searches_) {
            for (const VertexSet& set : std::exchange(lane.found, {})) {
                findings.offer(set);
                for (const Vertex vertex : set) findings.see_member(vertex);
            }
        }
        std::erase_if(searches_, [](const Lane& lane) { return lane.search.done(); });
        if (!searches_.empty()) return;
        if (findings.bounds().low < count_) return findings.bound(count_ - 1);
        findings.close_corona();
    }

private:
    /// What one thread works on.
    struct Lane {
        ForwardChecking search;
        std::vector<VertexSet> found;
    };

    void start(const Turn& turn) {
        const Graph& graph = turn.findings.graph();
        std::vector<VertexSet> cliques =
            regrouped(graph, partition_into_cliques(graph, turn.effort), turn.effort);
        turn.findings.bound(count_ = std::ssize(cliques));
        const auto fits = [](const VertexSet& clique) {
            return clique.size() <= ForwardChecking::largest_clique;
        };
        if (turn.findings.bounds().high < count_ || !std::ranges::all_of(cliques, fits) ||
            cliques.size() * graph.vertex_count() > tuning::table_entries)
            return;
        turn.effort.count(Technique::transversals);
        searches_.push_back({ForwardChecking(graph, std::move(cliques), turn.effort)});
    }

    bool has_begun_ = false;
    Weight count_ = 0;
    std::vector<Lane> searches_;
    double spent_ = 0;
};

}  // namespace

std::unique_ptr<Method> by_transversals() {
    return std::make_unique<TransversalMethod>();
}

}  // namespace kecore::detail
