// Edmonds' search ("Paths, trees, and flowers", 1965), breadth first from all unmatched vertices.
//
// Two trees that meet are augmented and die, and other trees may take their vertices at once. No
// living tree is ever grown again from its root, as in Azad, Buluç and Pothen's tree grafting.
// Threads share the growth. Blossoms are shrunk by one thread, and only when growth has stalled,
// since most augmenting paths need none.
//
// Every scan is counted, and the scans pay for the rest: shrinking and augmenting in a tree cost no
// more than growing it did.

#include "matching/forest.hpp"

#include "graph/traversal.hpp"
#include "matching/alternating_trees.hpp"
#include "matching/forest_labels.hpp"

namespace kecore::detail {
namespace {

/// An even vertex whose edges are to be looked at.
struct Bud {
    Vertex vertex;
    Tree tree;
};

/// A bud may be listed once for each of its edges. Above this degree the repeats are dropped.
constexpr std::size_t hub_degree = 16;

constexpr std::size_t steps_per_review = 512;

/// An edge from a bud to a vertex that its tree has taken as odd, or to another tree's even vertex.
struct Shoot {
    Bud bud;
    Vertex tip;
};

class Forest {
public:
    Forest(const Graph& graph, const ForestTask& task, Context& context)
        : graph_(graph),
          mate_(task.mate),
          context_(context),
          team_(context.team()),
          trees_(task, team_),
          paths_(task.mate),
          last_scan_(graph.vertex_count()) {
        team_.for_each(graph.vertex_count(), [&](Vertex vertex) {
            if (graph.degree(vertex) > hub_degree) last_scan_[vertex] = 0;
        });
        for (Tree tree = first_tree; const Vertex root : trees_.roots) {
            paths_.attach(root, no_vertex, 0);
            buds_.all().push_back({root, tree++});
        }
    }

    [[nodiscard]] std::size_t work() const { return work_; }

    std::optional<Barrier> run(std::size_t budget) {
        for (std::size_t next_review = 0;; ++level_) {
            if (buds_.all().empty()) resume_growth();
            if (buds_.all().empty()) return trees_.barrier(nobody, team_);
            if (work_ >= budget || level_ == max_vertices) return std::nullopt;
            if (work_ >= next_review) {
                context_.checkpoint({"augmenting the matching", deaths_, trees_.roots.size()});
                if (const Tree last = last_open_tree(); last != nobody)
                    return trees_.barrier(last, team_);
                if (only_one_color_grows()) return trees_.barrier(buds_.all().front().tree, team_);
                next_review =
                    work_ + steps_per_review + blocked_.all().size() + knots_.all().size();
            }
            buds_.consume(team_, [&](std::span<Bud> buds, unsigned worker) { grow(buds, worker); });
            augment();
            shoots_.consume(team_, [&](std::span<Shoot> shoots, unsigned worker) {
                settle(shoots, buds_.part(worker));
            });
        }
    }

private:
    [[nodiscard]] bool is_repeat(Vertex hub) {
        return std::atomic_ref(last_scan_[hub]).exchange(level_, std::memory_order_relaxed) ==
               level_;
    }

    void grow(std::span<Bud> buds, unsigned worker) {
        Array<Shoot>& shoots = shoots_.part(worker);
        std::size_t work = buds.size();
        scan_neighbors(
            graph_, buds, trees_.label.data(),
            [&](Bud bud, std::span<const Vertex> neighbors) {
                if (load(trees_.life[bud.tree]) == Life::growing) {
                    if (neighbors.size() > hub_degree && is_repeat(bud.vertex)) return;
                    work += neighbors.size();
                    if (sprout(bud, neighbors, shoots, worker)) return;
                }
                // Kept in case the other tree is augmented with a third.
                paused_.part(worker).push_back(bud);
            },
            &Bud::vertex);
        work_.fetch_add(work, std::memory_order_relaxed);
    }

    /// Looks at the edges of a bud, but returns false as soon as one meets another tree.
    bool sprout(Bud bud, std::span<const Vertex> neighbors, Array<Shoot>& shoots, unsigned worker) {
        bool blocked = false;
        bool knotted = false;
        for (const Vertex neighbor : neighbors) {
            const Label label = load(trees_.label[neighbor]);
            const Tree owner = tree_of(label);
            if (trees_.is_dead(owner)) {
                if (replace(trees_.label[neighbor], label, odd_in(bud.tree))) {
                    shoots.push_back({bud, neighbor});
                } else {
                    blocked = true;
                }
            } else if (is_even(label) && owner != bud.tree) {
                store(trees_.life[bud.tree], Life::met_another);
                meetings_.part(worker).push_back({bud, neighbor});
                return false;
            } else {
                knotted |= is_even(label);
                blocked |= (owner != bud.tree) & (owner != wall);
            }
        }
        if (blocked) blocked_.part(worker).push_back(bud);
        if (knotted) knots_.part(worker).push_back(bud);
        return true;
    }

    /// Pairs off the trees that met, and augments between their roots.
    void augment() {
        if (meetings_.all().empty()) return;
        for (const auto& [bud, tip] : meetings_.all()) {
            const Tree other = tree_of(trees_.label[tip]);
            if (trees_.is_dead(bud.tree)) continue;
            trees_.life[bud.tree] = Life::growing;
            if (trees_.is_dead(other)) continue;
            trees_.life[bud.tree] = trees_.life[other] = Life::dead;
            deaths_ += 2;
            bridges_.all().emplace_back(bud.vertex, tip);
        }
        meetings_.all().clear();
        bridges_.consume(team_,
                         [&](std::span<Edge> bridges, unsigned) { paths_.augment(bridges); });
        wake(paused_);
    }

    /// Makes the mate of each new odd vertex an even one.
    void settle(std::span<Shoot> shoots, Array<Bud>& buds) {
        const auto living = std::remove_if(shoots.begin(), shoots.end(), [&](Shoot shoot) {
            return trees_.is_dead(shoot.bud.tree);
        });
        pipeline(
            std::span(shoots.begin(), living),
            [&](Shoot shoot) { __builtin_prefetch(&mate_[shoot.tip]); },
            [&](Shoot shoot) {
                __builtin_prefetch(&trees_.label[mate_[shoot.tip]]);
                paths_.prefetch(mate_[shoot.tip]);
            },
            [&](Shoot shoot) {
                const Vertex mate = mate_[shoot.tip];
                // Where both ends of a matched edge were taken as odd, the lower one stays so. If
                // that is another tree's, the bud is now beside an even vertex, and looks again.
                if (const Tree owner = tree_of(load(trees_.label[mate]));
                    (mate < shoot.tip) & !trees_.is_dead(owner)) {
                    if (owner != shoot.bud.tree) buds.push_back(shoot.bud);
                    return;
                }
                store(trees_.label[mate], even_in(shoot.bud.tree));
                paths_.attach(mate, shoot.bud.vertex, level_);
                buds.push_back({mate, shoot.bud.tree});
            });
    }

    /// Finds new buds when there are none, unless the matching is maximum.
    void resume_growth() {
        shrink_blossoms();
        if (buds_.all().empty()) wake_blocked();
    }

    void wake_blocked() {
        if (std::exchange(deaths_when_woken_, deaths_) != deaths_) wake(blocked_);
    }

    using Closing = std::pair<Bud, Vertex>;
    static constexpr std::size_t closing_batch = 1024;

    void shrink_blossoms() {
        std::vector<Closing> closing;
        Array<Bud>& knots = knots_.all();
        std::erase_if(knots, [&](Bud knot) { return trees_.is_dead(knot.tree); });
        work_ += scan_neighbors(
            graph_, std::span(knots), trees_.label.data(),
            [&](Bud knot, std::span<const Vertex> neighbors) {
                for (const Vertex neighbor : neighbors) {
                    if (trees_.label[neighbor] == even_in(knot.tree))
                        closing.emplace_back(knot, neighbor);
                }
                if (closing.size() >= closing_batch) shrink(closing);
            },
            &Bud::vertex);
        shrink(closing);
        knots.clear();
    }

    /// Uses up edges between even vertices of one tree. Their waits for memory overlap.
    void shrink(std::vector<Closing>& closing) {
        pipeline(
            std::span(closing),
            [&](const Closing& edge) {
                for (const Vertex end : {edge.first.vertex, edge.second}) {
                    paths_.prefetch(end);
                    __builtin_prefetch(&mate_[end]);
                }
            },
            [&](const Closing& edge) {
                for (const Vertex end : {edge.first.vertex, edge.second}) {
                    if (mate_[end] != no_vertex) paths_.prefetch(mate_[end]);
                }
            },
            [&](const Closing& edge) {
                const Bud knot = edge.first;
                paths_.shrink(knot.vertex, edge.second, [&](Vertex vertex) {
                    trees_.label[vertex] = even_in(knot.tree);
                    buds_.all().push_back({vertex, knot.tree});
                });
            });
        closing.clear();
    }

    void wake(SharedList<Bud>& sleepers) {
        std::copy_if(sleepers.all().begin(), sleepers.all().end(), std::back_inserter(buds_.all()),
                     [&](Bud bud) { return !trees_.is_dead(bud.tree); });
        sleepers.all().clear();
    }

    /// The one tree that can still grow, if all the others are complete and lean on no other tree.
    /// It has no root left to meet, so the search of what may be the whole graph is spared.
    [[nodiscard]] Tree last_open_tree() {
        const Tree tree = buds_.all().front().tree;
        for (SharedList<Bud>* list : {&buds_, &knots_, &blocked_}) {
            for (const Bud bud : list->all()) {
                if (bud.tree != tree && !trees_.is_dead(bud.tree)) return nobody;
            }
        }
        return tree;
    }

    /// In a bipartite graph a tree meets only trees of the other colour. Once those are complete,
    /// the search of what may be the whole graph is spared.
    [[nodiscard]] bool only_one_color_grows() {
        const auto one_color = [&] {
            const Array<Bud>& buds = buds_.all();
            return std::all_of(buds.begin(), buds.end(), [&](Bud bud) {
                return trees_.color[bud.vertex] == trees_.color[buds.front().vertex];
            });
        };
        if (trees_.color.empty() || !one_color()) return false;
        wake_blocked();
        return one_color();
    }

    const Graph& graph_;
    Mates& mate_;
    Context& context_;
    Team& team_;
    ForestLabels trees_;
    AlternatingTrees paths_;
    /// For a hub, the level in which its edges were last looked at.
    Array<Vertex> last_scan_;
    Vertex level_ = 1;
    std::size_t deaths_ = 0;
    std::size_t deaths_when_woken_ = 0;

    SharedList<Bud> buds_{team_};
    SharedList<Shoot> shoots_{team_};
    SharedList<Shoot> meetings_{team_};
    SharedList<Edge> bridges_{team_};
    /// Buds of trees that met another in this level.
    SharedList<Bud> paused_{team_};
    /// Buds beside an odd vertex of another tree, which is free again if that tree dies.
    SharedList<Bud> blocked_{team_};
    /// Buds beside an even vertex of their own tree.
    SharedList<Bud> knots_{team_};
    std::atomic<std::size_t> work_ = 0;
};

}  // namespace

std::optional<Barrier> grow_scattered(const Graph& graph, const ForestTask& task,
                                      Context& context) {
    Forest forest(graph, task, context);
    auto barrier = forest.run(task.budget);
    context.count(Technique::matching_steps, forest.work());
    return barrier;
}

}  // namespace kecore::detail
