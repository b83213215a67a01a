// An edge at D is in some maximum matching, and any other edge at A is in none. Within C an
// unmatched edge is in one exactly when it is on an alternating cycle. Three methods look for
// those, each where the last left off, and only the last can take more than a few passes.

#include "structure/alternating_cycles.hpp"

#include "graph/vertex_lists.hpp"
#include "konig/strong_components.hpp"
#include "support/random_numbers.hpp"

namespace kecore::detail {
namespace {

/// A sample is followed by another if it decided one edge for so many vertices and edges.
constexpr std::size_t steps_for_an_edge = 128;
/// For each step of a failed search, how many may go into finding the edges within its barrier.
constexpr std::size_t barrier_steps = 4;

class CycleFinder {
public:
    CycleFinder(const Graph& graph, Mates mate, EdgeUses& uses, Context& context)
        : graph_(graph),
          mate_(std::move(mate)),
          uses_(uses),
          context_(context),
          component_(mate_.size()),
          search_(graph, mate_, uses) {}

    /// Each vertex leads to the mates of its neighbours, and a cycle stays in a strong component.
    /// One that holds just one end of its matched edges is bipartite, so all its edges are on
    /// cycles.
    void separate_components(const Sides& side) {
        number_components(side, Side::open, vertices_where(side.size(), [&](Vertex vertex) {
                              return side[vertex] == Side::open;
                          }));
        const auto use_of = [&](Vertex first, Vertex second) {
            if (side[first] == Side::in || side[second] == Side::in) return Use::some;
            if (side[first] == Side::out || side[second] == Side::out) return Use::none;
            if (component_[first] != component_[mate_[second]]) return Use::none;
            const bool bipartite = component_[first] != component_[mate_[first]];
            return bipartite || mate_[first] == second ? Use::some : Use::open;
        };
        for (Vertex vertex = 0; vertex < side.size(); ++vertex) {
            for (const Vertex& neighbor : graph_.neighbors(vertex))
                uses_.at(neighbor) = use_of(vertex, neighbor);
            if (has_open_edge(vertex)) unsettled_.push_back(vertex);
            if (side[vertex] == Side::open && component_[vertex] == component_[mate_[vertex]])
                knotted_.push_back(vertex);
        }
    }

    /// Tosses a coin for each matched edge, to tell its left end from its right. Half of the other
    /// edges then join left and right, and in that bipartite graph strong components find cycles.
    void sample_bipartite_subgraphs() {
        Sides side(mate_.size(), Side::open);
        std::vector<Vertex> left;
        RandomNumbers random;
        for (bool pays = true; pays && !unsettled_.empty() && !context_.expired();) {
            left.clear();
            std::size_t steps = 0;
            for (const Vertex vertex : knotted_) {
                steps += 1 + graph_.degree(vertex);
                if (vertex > mate_[vertex]) continue;
                left.push_back(random.below(2) == 0 ? vertex : mate_[vertex]);
                side[left.back()] = Side::out;
                side[mate_[left.back()]] = Side::in;
            }
            number_components(side, Side::in, left);
            for (const Vertex vertex : left) component_[mate_[vertex]] = component_[vertex];
            pays = steps_for_an_edge * admit_edges_across(side) > 2 * steps;
            work_ += steps;
        }
    }

    /// A search for each edge. Those at a vertex get the work of one pass, and then a single search
    /// decides all that are left there.
    void search_cycles() {
        previous_ = mate_;
        // Only a hub's turn can settle all its edges at once.
        std::ranges::stable_sort(unsettled_, std::greater(),
                                 [&](Vertex vertex) { return graph_.degree(vertex); });
        std::size_t next_poll = 0;
        for (std::size_t index = 0; index < unsettled_.size(); ++index) {
            const Vertex vertex = unsettled_[index];
            const std::size_t limit = work_ + volume(graph_);
            for (const Vertex& neighbor : graph_.neighbors(vertex)) {
                if (uses_.at(neighbor) != Use::open) continue;
                if (work_ >= next_poll) {
                    context_.report({"deciding the edges", index, unsettled_.size()});
                    if (context_.expired()) return;
                    next_poll = work_ + context_.poll_interval();
                }
                work_ < limit ? decide_edge(vertex, neighbor) : decide_edges_at(vertex);
            }
        }
    }

    [[nodiscard]] std::size_t work() const { return work_; }

private:
    [[nodiscard]] bool has_open_edge(Vertex vertex) const {
        return std::ranges::any_of(graph_.neighbors(vertex), [&](const Vertex& other) {
            return uses_.at(other) == Use::open;
        });
    }

    void number_components(const Sides& side, Side through, std::span<const Vertex> roots) {
        const StrongComponents found = find_strong_components(graph_, mate_, side, through, roots);
        for (Vertex index = 0; index < found.size(); ++index) {
            for (const Vertex vertex : found[index]) component_[vertex] = index;
        }
    }

    /// Returns the number of their ends.
    std::size_t admit_edges_across(const Sides& side) {
        std::size_t ends = 0;
        for (const Vertex vertex : unsettled_) {
            for (const Vertex& neighbor : graph_.neighbors(vertex)) {
                if (uses_.at(neighbor) == Use::open && side[vertex] != side[neighbor] &&
                    component_[vertex] == component_[neighbor]) {
                    uses_.at(neighbor) = Use::some;
                    ++ends;
                }
            }
        }
        std::erase_if(unsettled_, [&](Vertex vertex) { return !has_open_edge(vertex); });
        return ends;
    }

    /// Puts the edge into the matching, and looks for a path between the two mates that it frees.
    /// From both at once they meet early, and the smaller tree suffices to show that there is none.
    void decide_edge(Vertex first, Vertex second) {
        const std::array roots{mate_[first], mate_[second]};
        for (const Vertex root : roots) mate_[root] = no_vertex;
        std::array<std::size_t, 2> handicap{};
        while (true) {
            search_.clear();
            for (const Vertex end : {first, second}) search_.exclude(end);
            for (const int tree : {0, 1}) search_.add_root(roots[tree], tree);
            std::optional<Edge> bridge;
            while (!bridge && search_.can_grow(0) && search_.can_grow(1)) {
                const auto cost = [&](int tree) {
                    return search_.work_after_growing(tree) + handicap[tree];
                };
                bridge = search_.grow(cost(0) <= cost(1) ? 0 : 1);
            }
            const std::size_t work = search_.work(0) + search_.work(1);
            work_ += work;
            if (bridge) return exchange(first, second, *bridge);

            const int complete = search_.can_grow(0) ? 1 : 0;
            if (!search_.leans(complete)) {
                mate_[roots[0]] = first;
                mate_[roots[1]] = second;
                uses_.set(first, second, Use::none);
                return reject_edges_within_barrier(complete);
            }
            // The other tree was in the way, so it now starts later.
            handicap[1 - complete] = 2 * (work + std::max(handicap[0], handicap[1]));
            handicap[complete] = 0;
        }
    }

    /// Switches the matching along the cycle. All edges that enter it are thereby shown to be of
    /// use.
    void exchange(Vertex first, Vertex second, Edge bridge) {
        search_.augment(bridge);
        mate_[mate_[first] = second] = first;
        for (const Vertex vertex : search_.reached()) {
            const Vertex mate = mate_[vertex];
            if (std::exchange(previous_[vertex], mate) != mate && vertex < mate)
                uses_.set(vertex, mate, Use::some);
        }
    }

    void decide_edges_at(Vertex vertex) {
        const Vertex root = mate_[vertex];
        mate_[root] = no_vertex;
        search_.clear();
        search_.exclude(vertex);
        search_.add_root(root, 0);
        search_.complete(0);
        mate_[root] = vertex;
        work_ += search_.work(0);
        for (const Vertex& neighbor : graph_.neighbors(vertex)) {
            if (uses_.at(neighbor) == Use::open)
                uses_.set(vertex, neighbor, search_.is_even(neighbor, 0) ? Use::some : Use::none);
        }
        reject_edges_within_barrier(0);
    }

    /// Each of its vertices is needed for an odd component.
    void reject_edges_within_barrier(int tree) {
        std::size_t budget = barrier_steps * search_.work(tree);
        for (const Vertex vertex : search_.reached()) {
            if (!search_.is_barred(vertex, tree) || graph_.degree(vertex) > budget) continue;
            budget -= graph_.degree(vertex);
            for (const Vertex& neighbor : graph_.neighbors(vertex)) {
                if (uses_.at(neighbor) == Use::open && search_.is_barred(neighbor, tree))
                    uses_.set(vertex, neighbor, Use::none);
            }
        }
    }

    const Graph& graph_;
    Mates mate_;
    /// As it was before the last exchange.
    Mates previous_;
    EdgeUses& uses_;
    Context& context_;
    Array<Vertex> component_;
    /// The vertices of the strong components that hold both ends of their matched edges.
    Array<Vertex> knotted_;
    /// Those that may have an open edge.
    Array<Vertex> unsettled_;
    BlossomSearch search_;
    std::size_t work_ = 0;
};

}  // namespace

void decide_uses(const Graph& graph, Mates mate, const Sides& side, EdgeUses& uses,
                 Context& context) {
    CycleFinder finder(graph, std::move(mate), uses, context);
    finder.separate_components(side);
    finder.sample_bipartite_subgraphs();
    finder.search_cycles();
    context.count(Technique::cycle_steps, finder.work());
}

}  // namespace kecore::detail
