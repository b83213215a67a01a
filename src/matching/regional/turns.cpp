// Edmonds' search from all unmatched vertices, as in forest.cpp. But here the trees take turns, and
// each grows for a while in the part of the graph that it has just brought into the cache. Blossoms
// are shrunk and paths augmented at once.
//
// A tree stays in its region until the regions are joined, two by two, and then goes on from where
// it was.

#include <algorithm>

#include "matching/alternating_trees.hpp"
#include "matching/forest_labels.hpp"
#include "matching/regional.hpp"

namespace kecore::detail {
namespace {

/// How many even vertices a tree scans in a turn. Short turns pair the roots that lie close, and
/// long ones make more of the cache, so each round doubles them.
constexpr std::size_t first_turn = 16;
constexpr std::size_t longest_turn = 1 << 14;

/// Even vertices whose edges are to be looked at.
using Buds = std::vector<Vertex>;

/// What is left to do in a region.
struct alignas(64) Agenda {
    Region region;
    std::size_t budget = 0;
    std::size_t work = 0;
    /// The trees with vertices to scan, and some that have died.
    std::vector<Tree> open;
    /// Edges from an even vertex to another tree's odd one, or out of the region.
    Array<Edge> blocked;
    /// Whether one of those may have become free.
    bool stale = false;
    /// Of the tree whose turn it is.
    Buds queue;

    void join(const Agenda& next) {
        region.end = next.region.end;
        budget += next.budget;
        work += next.work;
        open.insert(open.end(), next.open.begin(), next.open.end());
        blocked.insert(blocked.end(), next.blocked.begin(), next.blocked.end());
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
                                    agendas[begin].join(agendas[middle]);
                                search(agendas[begin]);
                            });
        }
        const Agenda& whole = agendas.front();
        context_.count(Technique::matching_steps, whole.work);
        if (!is_finished(whole)) return std::nullopt;
        return trees_.barrier(whole.open.empty() ? nobody : whole.open.front(), team);
    }

private:
    /// A tree between its turns.
    struct Growth {
        /// The root is never listed.
        Buds buds;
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
        for (std::size_t turn = first_turn; agenda.work < agenda.budget;
             turn = std::min(2 * turn, longest_turn)) {
            if (std::exchange(agenda.stale, false)) wake_blocked(agenda);
            std::erase_if(agenda.open, [&](Tree tree) { return trees_.is_dead(tree); });
            if (is_finished(agenda)) return;
            context_.checkpoint({"augmenting the matching"});
            std::erase_if(agenda.open, [&](Tree tree) { return !take_turn(tree, turn, agenda); });
        }
    }

    /// Whether the open trees have none to meet, which spares them the search of what may be the
    /// whole region.
    [[nodiscard]] bool is_finished(const Agenda& agenda) const {
        if (agenda.stale || agenda.open.empty()) return !agenda.stale;
        const Tree first = agenda.open.front();
        if (!task_.color.empty()) {
            return std::ranges::all_of(agenda.open, [&](Tree tree) {
                return trees_.color_of(tree) == trees_.color_of(first);
            });
        }
        if (agenda.open.size() > 1) return false;
        // An odd vertex that blocks another tree may yet become even. A part need not know.
        return agenda.region.size() < graph_.vertex_count() ||
               std::ranges::none_of(agenda.blocked, [&](Edge edge) {
                   return tree_of(trees_.label[edge.second]) == first;
               });
    }

    /// Returns whether the tree is still open.
    bool take_turn(Tree tree, std::size_t turn, Agenda& agenda) {
        if (trees_.is_dead(tree)) return false;
        Buds& waiting = growth_[tree].buds;
        Buds& queue = agenda.queue;
        queue.assign(waiting.begin(), waiting.end());
        if (queue.empty()) queue.push_back(trees_.root_of(tree));
        // So long at least that it pays for the copy.
        turn = std::max(turn, queue.size());
        for (std::size_t next = 0; next < std::min(turn, queue.size()); ++next) {
            prefetch(std::span(queue).subspan(next));
            const Vertex vertex = queue[next];
            agenda.work += 1 + graph_.degree(vertex);
            for (const Vertex neighbor : graph_.neighbors(vertex)) {
                if (!follow({vertex, neighbor}, tree, queue, agenda)) return false;
            }
        }
        const auto rest = std::span(queue).subspan(std::min(turn, queue.size()));
        waiting.assign(rest.begin(), rest.end());
        return !waiting.empty();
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

    void wake_blocked(Agenda& agenda) {
        agenda.work += agenda.blocked.size();
        for (const Edge& edge : std::exchange(agenda.blocked, {})) {
            const Label label = trees_.label[edge.first];
            const Tree tree = tree_of(label);
            if (trees_.is_dead(tree) || !is_even(label)) continue;
            Buds& buds = growth_[tree].buds;
            const bool was_open = !buds.empty();
            follow(edge, tree, buds, agenda);
            if (!was_open && !buds.empty()) agenda.open.push_back(tree);
        }
    }

    /// Takes an edge from an even vertex of `tree`, and returns whether that still lives.
    [[gnu::always_inline]] bool follow(Edge edge, Tree tree, Buds& buds, Agenda& agenda) {
        const auto make_even = [&](Vertex bud) {
            __builtin_prefetch(Adjacency::bounds_of(graph_, bud));
            trees_.label[bud] = even_in(tree);
            buds.push_back(bud);
        };
        const auto [vertex, neighbor] = edge;
        if (!agenda.region.contains(neighbor)) {
            agenda.blocked.push_back(edge);
            return true;
        }
        const Label label = trees_.label[neighbor];
        if ((label == odd_in(tree)) | (label == odd_in(wall))) return true;
        if (label == even_in(tree)) {
            paths_.shrink(vertex, neighbor, make_even);
        } else if (trees_.is_dead(tree_of(label))) {
            trees_.label[neighbor] = odd_in(tree);
            paths_.attach(task_.mate[neighbor], vertex, ++growth_[tree].attached);
            make_even(task_.mate[neighbor]);
        } else if (is_even(label)) {
            augment(edge, agenda);
            return false;
        } else {
            agenda.blocked.push_back(edge);
        }
        return true;
    }

    void augment(Edge bridge, Agenda& agenda) {
        paths_.augment({&bridge, 1});
        for (const Vertex end : {bridge.first, bridge.second}) {
            const Tree tree = tree_of(trees_.label[end]);
            trees_.life[tree] = Life::dead;
            growth_[tree] = Growth();
        }
        agenda.stale = true;
    }

    const Graph& graph_;
    const ForestTask& task_;
    Context& context_;
    ForestLabels trees_;
    AlternatingTrees paths_;
    std::vector<Growth> growth_;
};

}  // namespace

std::optional<Barrier> grow_in_regions(const Graph& graph, const Regions& regions,
                                       const ForestTask& task, Context& context) {
    return Turns(graph, task, context).run(regions);
}

}  // namespace kecore::detail
