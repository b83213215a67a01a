// Edmonds' search from all unmatched vertices, as in scattered/forest.cpp. But here the trees take
// turns, and each grows for a while in the part of the graph that it has just brought into the
// cache. Blossoms are shrunk and paths augmented at once.
//
// A tree stays in its region until the regions are joined, two by two, and then goes on from where
// it was.

#include <algorithm>

#include "matching/alternating_trees.hpp"
#include "matching/forest_labels.hpp"

namespace kecore::detail {
namespace {

/// The steps of a turn. Short turns pair the roots that lie close, and long ones make more of the
/// cache, so each round doubles them.
constexpr std::size_t shortest_turn = 1 << 6;
constexpr std::size_t longest_turn = 1 << 15;

/// An even vertex beside odd ones that its tree may yet take.
struct Blocked {
    Vertex vertex;
    Tree tree;
    /// Their tree; the wall if they or their mates are outside the region; nobody if they have
    /// several owners.
    Tree blocker;
};

/// What is left to do in a region.
struct alignas(64) Agenda {
    Region region;
    std::size_t budget = 0;
    std::size_t work = 0;
    /// The trees with vertices to scan, and some that have died.
    std::vector<Tree> open;
    std::vector<Blocked> blocked;
    /// Whether one of those may have become free.
    bool stale = false;
    /// The even vertices of the tree whose turn it is.
    std::vector<Vertex> queue;

    void join(Agenda next) {
        region.end = next.region.end;
        budget += next.budget;
        work += next.work;
        open.insert(open.end(), next.open.begin(), next.open.end());
        blocked.insert(blocked.end(), next.blocked.begin(), next.blocked.end());
        for (Blocked& bud : blocked) bud.blocker = bud.blocker == wall ? nobody : bud.blocker;
        stale = true;
    }
};

class Turns {
public:
    Turns(const Graph& graph, const ForestTask& task, Context& context)
        : graph_(graph),
          task_(task),
          context_(context),
          trees_(task, context.team()),
          paths_(task.mate),
          growth_(trees_.life.size()) {}

    std::optional<Barrier> run(const Regions& regions) {
        Team& team = context_.team();
        std::vector<Agenda> agendas = plant(regions);
        for (std::size_t width = 1; width < 2 * regions.size(); width *= 2) {
            team.for_chunks(regions.size(), width,
                            [&](std::size_t begin, std::size_t end, unsigned) {
                                const std::size_t middle = begin + width / 2;
                                if (begin < middle && middle < end)
                                    agendas[begin].join(std::move(agendas[middle]));
                                search(agendas[begin]);
                            });
        }
        Agenda& whole = agendas.front();
        context_.count(Technique::matching_steps, whole.work);
        if (!is_finished(whole)) return std::nullopt;
        return trees_.barrier(whole.open.empty() ? nobody : whole.open.front(), team);
    }

private:
    /// A tree between its turns.
    struct Growth {
        /// The even vertices that it has yet to scan, once it has had a turn.
        std::vector<Vertex> buds;
        std::size_t work = 0;
        Vertex attached = 0;
    };

    std::vector<Agenda> plant(const Regions& regions) {
        std::vector<Agenda> agendas;
        for (const Region region : regions)
            agendas.push_back({region, task_.budget / regions.size()});
        auto agenda = agendas.begin();
        for (Tree tree = first_tree; const Vertex root : trees_.roots) {
            while (!agenda->region.contains(root)) ++agenda;
            paths_.attach(root, no_vertex, 0);
            agenda->open.push_back(tree++);
        }
        return agendas;
    }

    void search(Agenda& agenda) {
        for (std::size_t turn = shortest_turn; agenda.work < agenda.budget;
             turn = std::min(2 * turn, longest_turn)) {
            if (std::exchange(agenda.stale, false)) wake_blocked(agenda);
            if (is_finished(agenda)) return;
            std::erase_if(agenda.open, [&](Tree tree) {
                return agenda.work < agenda.budget && !take_turn(tree, turn, agenda);
            });
        }
    }

    void wake_blocked(Agenda& agenda) {
        agenda.work += agenda.blocked.size();
        std::erase_if(agenda.open, [&](Tree tree) { return trees_.is_dead(tree); });
        std::erase_if(agenda.blocked, [&](Blocked bud) {
            if (trees_.is_dead(bud.tree)) return true;
            if (!trees_.is_dead(bud.blocker)) return false;
            if (growth_[bud.tree].buds.empty()) agenda.open.push_back(bud.tree);
            growth_[bud.tree].buds.push_back(bud.vertex);
            return true;
        });
    }

    /// Whether the open trees have none to meet, which spares them the search of what may be the
    /// whole region.
    [[nodiscard]] bool is_finished(Agenda& agenda) const {
        if (agenda.stale || agenda.open.empty()) return !agenda.stale;
        const Tree first = agenda.open.front();
        if (!task_.color.empty()) {
            return std::ranges::all_of(agenda.open, [&](Tree tree) {
                return trees_.color_of(tree) == trees_.color_of(first);
            });
        }
        if (agenda.open.size() > 1) return false;
        // A region that is not the whole graph will be searched again.
        if (agenda.region.size() < graph_.vertex_count()) return true;
        // An odd vertex that blocks another tree may yet become even.
        const auto is_in_first = [&](Vertex vertex) {
            return tree_of(trees_.label[vertex]) == first;
        };
        return std::ranges::none_of(agenda.blocked, [&](Blocked bud) {
            agenda.work += 1 + graph_.degree(bud.vertex);
            return bud.tree != first &&
                   std::ranges::any_of(graph_.neighbors(bud.vertex), is_in_first);
        });
    }

    /// Scans the vertices that were waiting, and then new ones while the turn lasts. A hub that
    /// would double the tree's work must wait, so that trees that die do not all scan it in one
    /// round. Returns whether the tree is still open.
    bool take_turn(Tree tree, std::size_t turn, Agenda& agenda) {
        if (trees_.is_dead(tree)) return false;
        context_.checkpoint({"augmenting the matching", deaths_, trees_.roots.size()});
        Growth& growth = growth_[tree];
        std::vector<Vertex>& queue = agenda.queue;
        queue.assign(growth.buds.begin(), growth.buds.end());
        growth.buds.clear();
        if (growth.work == 0) queue.push_back(trees_.root_of(tree));
        const std::size_t waiting = queue.size();
        const std::size_t hub_degree = shortest_turn + growth.work;
        const std::size_t start = agenda.work;
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const Vertex vertex = queue[next];
            if (next >= waiting &&
                (agenda.work >= start + turn || graph_.degree(vertex) > hub_degree)) {
                growth.buds.push_back(vertex);
                continue;
            }
            prefetch(std::span(queue).subspan(next));
            if (!scan(vertex, tree, agenda)) return false;
        }
        growth.work += agenda.work - start;
        return !growth.buds.empty();
    }

    /// The lowest and highest neighbours are the ones that may lie far off.
    [[gnu::always_inline]] void prefetch(std::span<const Vertex> coming) const {
        const auto list = [&](std::size_t ahead) {
            return graph_.neighbors(coming[std::min(ahead, coming.size() - 1)]);
        };
        __builtin_prefetch(list(3).data());
        if (list(1).empty()) return;
        for (const Vertex neighbor : {list(1).front(), list(1).back()}) {
            __builtin_prefetch(&trees_.label[neighbor]);
            __builtin_prefetch(&task_.mate[neighbor]);
        }
    }

    /// Looks at the edges of an even vertex, and returns whether its tree still lives.
    [[gnu::always_inline]] bool scan(Vertex vertex, Tree tree, Agenda& agenda) {
        const auto make_even = [&](Vertex bud) {
            __builtin_prefetch(Adjacency::bounds_of(graph_, bud));
            trees_.label[bud] = even_in(tree);
            agenda.queue.push_back(bud);
        };
        std::optional<Tree> blocker;
        const auto block = [&](Tree owner) {
            blocker = blocker.value_or(owner) == owner ? owner : nobody;
        };
        agenda.work += 1 + graph_.degree(vertex);
        for (const Region region = agenda.region;
             const Vertex neighbor : graph_.neighbors(vertex)) {
            if (!region.contains(neighbor)) {
                block(wall);
                continue;
            }
            const Label label = trees_.label[neighbor];
            if ((label == odd_in(tree)) | (label == odd_in(wall))) continue;
            if (label == even_in(tree)) {
                paths_.shrink(vertex, neighbor, make_even);
            } else if (trees_.is_dead(tree_of(label))) {
                if (!region.contains(task_.mate[neighbor])) {
                    block(wall);
                    continue;
                }
                trees_.label[neighbor] = odd_in(tree);
                paths_.attach(task_.mate[neighbor], vertex, ++growth_[tree].attached);
                make_even(task_.mate[neighbor]);
            } else if (is_even(label)) {
                augment({vertex, neighbor}, agenda);
                return false;
            } else {
                block(tree_of(label));
            }
        }
        if (blocker) agenda.blocked.push_back({vertex, tree, *blocker});
        return true;
    }

    void augment(Edge bridge, Agenda& agenda) {
        paths_.augment({&bridge, 1});
        for (const Vertex end : {bridge.first, bridge.second}) {
            const Tree tree = tree_of(trees_.label[end]);
            trees_.life[tree] = Life::dead;
            growth_[tree] = Growth();
        }
        deaths_ += 2;
        agenda.stale = true;
        // Living trees list a vertex once at most.
        if (agenda.blocked.size() / 2 > agenda.region.size())
            std::erase_if(agenda.blocked, [&](Blocked bud) { return trees_.is_dead(bud.tree); });
    }

    const Graph& graph_;
    const ForestTask& task_;
    Context& context_;
    ForestLabels trees_;
    AlternatingTrees paths_;
    std::vector<Growth> growth_;
    alignas(64) std::atomic<std::size_t> deaths_ = 0;
};

}  // namespace

std::optional<Barrier> grow_local(const Graph& graph, const Regions& regions,
                                  const ForestTask& task, Context& context) {
    return Turns(graph, task, context).run(regions);
}

}  // namespace kecore::detail
