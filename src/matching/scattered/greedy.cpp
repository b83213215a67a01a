// Karp and Sipser, "Maximum matchings in sparse random graphs", 1981: match a leaf whenever there
// is one, which is never a mistake, and otherwise guess. A guess takes a neighbour of least degree.

#include "matching/greedy.hpp"

#include "graph/traversal.hpp"
#include "support/collect.hpp"
#include "support/relaxed.hpp"

namespace kecore::detail {
namespace {

/// How many unmatched neighbours an unmatched vertex has, in one byte so that the cache holds them
/// all. Threads update it without a lock. An update that is lost leaves it too high, which can hide
/// a leaf but never invents one.
using Degree = std::uint8_t;
/// Marks a hub, whose degree is kept apart and exactly: threads meet there too often to lose
/// updates.
constexpr Degree many = 255;

/// Guesses are made many at a time, so that their waits for memory overlap.
constexpr std::size_t guess_batch = 32;

class KarpSipser {
public:
    KarpSipser(const Graph& graph, Context& context)
        : graph_(graph),
          context_(context),
          team_(context.team()),
          mate_(graph.vertex_count()),
          degree_(graph.vertex_count()),
          large_degree_(graph.vertex_count()) {
        team_.for_each(graph.vertex_count(), [&](Vertex vertex) {
            mate_[vertex] = no_vertex;
            degree_[vertex] = static_cast<Degree>(std::min<Vertex>(graph.degree(vertex), many));
            if (degree_[vertex] == many) large_degree_[vertex] = graph.degree(vertex);
        });
    }

    GreedyStart run() && {
        GreedyStart start{.pendants = peel_leaves()};
        start.peeled.resize(graph_.vertex_count());
        team_.for_each(graph_.vertex_count(), [&](Vertex vertex) {
            start.peeled[vertex] = mate_[vertex] != no_vertex;
            if ((degree_[vertex] == 0) & (mate_[vertex] == no_vertex)) {
                start.peeled[vertex] = is_stranded(vertex);
            }
        });
        team_.for_chunks(graph_.vertex_count(), Team::light_grain,
                         [&](std::size_t begin, std::size_t end, unsigned) {
                             context_.checkpoint({"matching greedily", begin, mate_.size()});
                             guess(static_cast<Vertex>(begin), static_cast<Vertex>(end));
                         });
        // Beside the scans, is_stranded() reads each list once at most.
        context_.count(Technique::matching_steps, steps_ + volume(graph_));
        start.mate = std::move(mate_);
        return start;
    }

private:
    /// Level by level, which is what orders the pendants.
    Array<Pendant> peel_leaves() {
        SharedList<Vertex> leaves(team_);
        leaves.all() = collect<Array<Vertex>>(graph_.vertex_count(), team_,
                                              [&](Vertex vertex) { return degree_[vertex] == 1; });
        Array<Pendant> pendants(graph_.vertex_count() / 2);
        std::atomic<std::size_t> count = 0;
        PerWorker<Array<Pendant>> scratch(team_);
        while (!leaves.all().empty()) {
            leaves.consume(team_, [&](std::span<Vertex> level, unsigned worker) {
                Array<Pendant>& matched = scratch[worker];
                const std::size_t steps = match(level, matched);
                std::copy(matched.begin(), matched.end(),
                          pendants.data() + count.fetch_add(matched.size()));
                steps_ += steps + withdraw(matched, &Pendant::support, leaves.part(worker));
            });
        }
        pendants.resize(count);
        return pendants;
    }

    /// A degree of 0 does not prove it, since a match that lost a race leaves one behind too.
    [[nodiscard]] bool is_stranded(Vertex vertex) const {
        const auto neighbors = graph_.neighbors(vertex);
        return std::none_of(neighbors.begin(), neighbors.end(),
                            [&](Vertex neighbor) { return mate_[neighbor] == no_vertex; });
    }

    /// Goes on until no vertex of the range has an unmatched neighbour.
    void guess(Vertex next, Vertex end) {
        Array<Pendant> matched;
        Array<Vertex> leaves;
        Array<Vertex> guessers;
        std::size_t steps = 0;
        while (next < end || !leaves.empty()) {
            steps += match(leaves, matched);
            leaves.clear();
            steps += withdraw(matched, &Pendant::support, leaves);
            if (leaves.size() >= guess_batch) continue;

            guessers.clear();
            for (; next < end && guessers.size() < guess_batch; ++next) {
                if (load(degree_[next]) > 1) guessers.push_back(next);
            }
            steps += match(guessers, matched);
            steps += withdraw(matched, &Pendant::leaf, leaves);
            steps += withdraw(matched, &Pendant::support, leaves);
        }
        steps_ += steps;
    }

    /// Matches each vertex that still can be with a neighbour of least degree. Returns the steps.
    std::size_t match(std::span<Vertex> vertices, Array<Pendant>& matched) {
        const auto unmatched = std::remove_if(vertices.begin(), vertices.end(), [&](Vertex vertex) {
            return load(degree_[vertex]) == 0;
        });
        matched.clear();
        const std::size_t steps =
            scan_neighbors(graph_, std::span(vertices.begin(), unmatched), degree_.data(),
                           [&](Vertex vertex, std::span<const Vertex> neighbors) {
                               if (load(degree_[vertex]) == 0) return;
                               const Vertex choice = least_degree(neighbors);
                               if (choice == no_vertex) return;
                               store(degree_[vertex], 0);
                               store(degree_[choice], 0);
                               __builtin_prefetch(&mate_[vertex]);
                               __builtin_prefetch(&mate_[choice]);
                               matched.push_back({vertex, choice});
                           });
        std::erase_if(matched, [&](Pendant pair) { return !try_match(pair.leaf, pair.support); });
        return steps;
    }

    [[nodiscard]] Vertex least_degree(std::span<const Vertex> neighbors) {
        LeastDegree least;
        for (const Vertex neighbor : neighbors) least.offer(neighbor, load(degree_[neighbor]));
        return least.choice();
    }

    bool try_match(Vertex first, Vertex second) {
        // Two threads that want the same edge then meet at the same end.
        const auto [low, high] = std::minmax(first, second);
        if (!replace(mate_[low], no_vertex, high)) return false;
        if (replace(mate_[high], no_vertex, low)) return true;
        store(mate_[low], no_vertex);
        return false;
    }

    /// Takes one end of each matched edge off its neighbours' degrees, and lists the new leaves.
    std::size_t withdraw(std::span<Pendant> matched, Vertex Pendant::*end, Array<Vertex>& leaves) {
        Degree* const degrees = degree_.data();
        return scan_neighbors(
            graph_, matched, degrees,
            [&](const Pendant&, std::span<const Vertex> neighbors) {
                for (const Vertex neighbor : neighbors) {
                    const Degree old = load(degrees[neighbor]);
                    if (old == many) {
                        if (std::atomic_ref(large_degree_[neighbor])-- == 2)
                            leaves.push_back(neighbor);
                        continue;
                    }
                    store(degrees[neighbor], static_cast<Degree>(old - (old != 0)));
                    if (old == 2) leaves.push_back(neighbor);
                }
            },
            end);
    }

    const Graph& graph_;
    Context& context_;
    Team& team_;
    Mates mate_;
    Array<Degree> degree_;
    Array<Vertex> large_degree_;
    std::atomic<std::size_t> steps_ = 0;
};

}  // namespace

GreedyStart start_scattered(const Graph& graph, Context& context) {
    return KarpSipser(graph, context).run();
}

}  // namespace kecore::detail
