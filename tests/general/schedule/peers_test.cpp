// Several searches that trade their findings, as the ranks of kecore-mpi do.

#include <deque>
#include <future>

#include "general/answers.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

/// Checks the answer of each, and gives the count of `technique` in all.
std::uint64_t solve_together(const Graph& graph, const Truth& truth,
                             const std::vector<Technique>& without, Technique technique) {
    constexpr unsigned count = 3;
    std::deque<Peers> peers;
    std::deque<Context> contexts;
    std::vector<std::future<Solution>> solutions;
    for (unsigned rank = 0; rank < count; ++rank) {
        Peers& own = peers.emplace_back();
        own.rank = rank;
        own.count = count;
        Context& context = contexts.emplace_back(Options{.threads = 1});
        context.join(own);
        for (const Technique each : without) context.switch_off(each);
        solutions.push_back(std::async(std::launch::async, [&] {
            return solve_general(graph, detail::Goal::statuses, context);
        }));
    }
    std::uint64_t uses = 0;
    for (unsigned rank = 0; rank < count; ++rank) {
        while (solutions[rank].wait_for(std::chrono::microseconds(100)) !=
               std::future_status::ready) {
            for (const Words& message : peers[0].outgoing.take_all()) {
                for (unsigned other = 1; other < count; ++other)
                    peers[other].incoming.post(message);
            }
            for (unsigned other = 1; other < count; ++other) {
                for (Words& message : peers[other].outgoing.take_all())
                    peers[0].incoming.post(std::move(message));
            }
        }
        expect_exact(graph, solutions[rank].get(), truth);
        uses += contexts[rank].counts()[static_cast<std::size_t>(technique)];
    }
    return uses;
}

TEST(PeersThreads, AgreeWithHighs) {
    for (const auto& [graph, truth] : solved_by_highs("structured"))
        solve_together(graph, truth,
                       {Technique::branching, Technique::sweep, Technique::transversals},
                       Technique::max_sat);
    for (const auto& [graph, truth] : solved_by_highs("dense"))
        EXPECT_GT(solve_together(graph, truth, {Technique::branching, Technique::max_sat},
                                 Technique::sweep),
                  0);
    if (sanitized) return;
    // Slowed down so far that the search is dealt out.
    const auto [graph, truth] = solved_by_highs("threads")[0];
    std::vector without{Technique::max_sat, Technique::linear_bound, Technique::bit_sets,
                        Technique::transversals};
    EXPECT_GT(solve_together(graph, truth, without, Technique::cubes), 0);
    without.push_back(Technique::cubes);
    EXPECT_EQ(solve_together(graph, truth, without, Technique::cubes), 0);
}

TEST(Peers, DealOutComponents) {
    Random random(1);
    for (int round = 0; round < (sanitized ? 5 : 50); ++round) {
        std::vector<Graph> parts;
        Truth truth{};
        std::vector<Weight> weights;
        for (int count = 0; count < 8; ++count) {
            const Graph& part =
                parts.emplace_back(with_sample_weights(sample_graph(20, random), random));
            for (Vertex vertex = 0; vertex < part.vertex_count(); ++vertex)
                weights.push_back(part.weight(vertex) % 1000);
            const Truth own = by_enumeration(
                part.with_weights({weights.end() - part.vertex_count(), weights.end()}));
            truth.alpha += own.alpha;
            truth.status.insert(truth.status.end(), own.status.begin(), own.status.end());
        }
        solve_together(side_by_side(parts, 0, random).with_weights(weights), truth, {},
                       Technique::cubes);
    }
}

}  // namespace
}  // namespace kecore::testing
