// Karp and Sipser, "Maximum matchings in sparse random graphs", 1981: match a leaf whenever there
// is one, which is never a mistake, and otherwise guess. A guess takes a neighbour of least degree.

#include "matching/greedy.hpp"

#include <numeric>

#include "graph/traversal.hpp"
#include "support/collect.hpp"
#include "support/relaxed.hpp"

namespace kecore::detail {
namespace {

/// The number of a vertex's unmatched neighbours, and their sum, which names the last one without
/// a look at the list. Threads update a tally without a lock. An update that is lost leaves a
/// matched neighbour counted, which can hide a leaf but never invents one.
struct alignas(8) Tally {
    Vertex degree;
    Vertex sum;
};

/// Guesses are made this many at a time, so that their waits for memory overlap.
constexpr std::size_t guess_batch = 32;

class KarpSipser {
public:
    KarpSipser(const Graph& graph, Context& context)
        : graph_(graph),
          context_(context),
          team_(context.team()),
          mate_(graph.vertex_count()),
          tally_(graph.vertex_count()) {
        team_.for_each(graph.vertex_count(), [&](Vertex vertex) {
            const auto neighbors = graph.neighbors(vertex);
            mate_[vertex] = no_vertex;
            tally_[vertex] = {graph.degree(vertex),
                              std::accumulate(neighbors.begin(), neighbors.end(), Vertex{0})};
        });
    }

    GreedyStart run() && {
        GreedyStart start{.pendants = peel_leaves()};
        start.peeled.resize(graph_.vertex_count());
        team_.for_each(graph_.vertex_count(), [&](Vertex vertex) {
            start.peeled[vertex] = (mate_[vertex] != no_vertex) | (tally_[vertex].degree == 0);
        });
        team_.for_chunks(graph_.vertex_count(), Team::light_grain,
                         [&](std::size_t begin, std::size_t end, unsigned) {
                             context_.checkpoint({"matching greedily", begin, mate_.size()});
                             guess(static_cast<Vertex>(begin), static_cast<Vertex>(end));
                         });
        start.mate = std::move(mate_);
        return start;
    }

private:
    /// Level by level, which is what orders the pendants.
    Array<Pendant> peel_leaves() {
        SharedList<Pendant> leaves(team_);
        leaves.all() = collect<Array<Pendant>>(
            graph_.vertex_count(), team_, [&](Vertex vertex) { return tally_[vertex].degree == 1; },
            [&](Vertex vertex) {
                return Pendant{vertex, tally_[vertex].sum};
            });
        Array<Pendant> pendants(graph_.vertex_count() / 2);
        std::atomic<std::size_t> count = 0;
        while (!leaves.all().empty()) {
            leaves.consume(team_, [&](std::span<Pendant> offers, unsigned worker) {
                const auto matched = match(offers);
                std::copy(matched.begin(), matched.end(),
                          pendants.data() + count.fetch_add(matched.size()));
                withdraw(matched, &Pendant::support, leaves.part(worker));
            });
        }
        pendants.resize(count);
        return pendants;
    }

    /// Goes on until no vertex of the range has an unmatched neighbour.
    void guess(Vertex next, Vertex end) {
        Array<Pendant> offers;
        Array<Pendant> leaves;
        Array<Vertex> guessers;
        while (next < end || !leaves.empty()) {
            offers.swap(leaves);
            leaves.clear();
            withdraw(match(offers), &Pendant::support, leaves);
            if (leaves.size() >= guess_batch) continue;

            guessers.clear();
            for (; next < end && guessers.size() < guess_batch; ++next) {
                if (load(tally_[next]).degree > 1) guessers.push_back(next);
            }
            offers.clear();
            scan_neighbors(graph_, std::span(guessers), tally_.data(),
                           [&](Vertex vertex, std::span<const Vertex> neighbors) {
                               const Vertex choice = least_degree(neighbors);
                               if (choice != no_vertex && try_match(vertex, choice)) {
                                   offers.push_back({vertex, choice});
                               }
                           });
            withdraw(offers, &Pendant::leaf, leaves);
            withdraw(offers, &Pendant::support, leaves);
        }
    }

    [[nodiscard]] Vertex least_degree(std::span<const Vertex> neighbors) {
        // The degree 0 of a matched vertex wraps around to the greatest key.
        std::uint64_t least = UINT64_MAX;
        for (const Vertex neighbor : neighbors) {
            const Vertex key = load(tally_[neighbor]).degree - 1;
            least = std::min(least, std::uint64_t{key} << 32 | neighbor);
        }
        return least >> 32 == no_vertex ? no_vertex : static_cast<Vertex>(least);
    }

    /// Moves to the front, and returns, the offers whose ends were both still unmatched.
    std::span<Pendant> match(std::span<Pendant> offers) {
        std::size_t matched = 0;
        pipeline(
            offers,
            [&](Pendant offer) {
                __builtin_prefetch(&mate_[offer.leaf]);
                __builtin_prefetch(&mate_[offer.support]);
                __builtin_prefetch(&tally_[offer.support]);
            },
            [&](Pendant offer) {
                if (try_match(offer.leaf, offer.support)) offers[matched++] = offer;
            });
        return offers.first(matched);
    }

    bool try_match(Vertex first, Vertex second) {
        // Two threads that want the same edge then meet at the same end.
        const auto [low, high] = std::minmax(first, second);
        if (load(mate_[high]) != no_vertex || !replace(mate_[low], no_vertex, high)) return false;
        if (!replace(mate_[high], no_vertex, low)) {
            store(mate_[low], no_vertex);
            return false;
        }
        store(tally_[low], {});
        store(tally_[high], {});
        return true;
    }

    /// Takes one end of each matched edge off its neighbours' tallies, and lists the new leaves.
    void withdraw(std::span<Pendant> matched, Vertex Pendant::*end, Array<Pendant>& leaves) {
        Tally* const tallies = tally_.data();
        scan_neighbors(
            graph_, matched, tallies,
            [&](const Pendant& edge, std::span<const Vertex> neighbors) {
                const Vertex gone = edge.*end;
                for (const Vertex neighbor : neighbors) {
                    const Tally old = load(tallies[neighbor]);
                    store(tallies[neighbor], {old.degree - (old.degree != 0), old.sum - gone});
                    if (old.degree == 2) leaves.push_back({neighbor, old.sum - gone});
                }
            },
            end);
    }

    const Graph& graph_;
    Context& context_;
    Team& team_;
    Mates mate_;
    Array<Tally> tally_;
};

}  // namespace

GreedyStart match_greedily(const Graph& graph, Context& context) {
    return KarpSipser(graph, context).run();
}

}  // namespace kecore::detail
