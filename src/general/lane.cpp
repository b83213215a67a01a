// Akiba and Iwata, "Branch-and-reduce exponential/FPT algorithms in practice: a case study of
// vertex cover", 2016.

#include "general/lane.hpp"

namespace kecore::detail {
namespace {

/// What is still missing of `need`.
std::size_t shortfall(std::size_t need, std::size_t have) {
    return need - std::min(need, have);
}

}  // namespace

Lane::Lane(const Graph& graph, std::size_t need, std::size_t ceiling, std::size_t path_budget)
    : path_budget_(path_budget) {
    open_level(graph, need, ceiling);
}

Lane::Lane(Level level, std::size_t path_budget) : path_budget_(path_budget) {
    levels_.push_back(std::move(level));
}

void Lane::open_level(const Graph& graph, std::size_t need, std::size_t ceiling) {
    // Halved at each level, so that all together keep within twice the budget.
    Level level{Path(graph, path_budget_ >> levels_.size()), need};
    level.waiting.push_back({Part::whole(graph), ceiling});
    level.waiting_ceiling = ceiling;
    levels_.push_back(std::move(level));
}

void Lane::close_level() {
    if (levels_.size() == 1) {
        done_ = true;
        return;
    }
    const std::optional<VertexSet> found = std::move(levels_.back().found);
    levels_.pop_back();
    Level& level = levels_.back();
    if (!found) return level.waiting.clear();
    const Component& solved = level.waiting.back();
    for (const Vertex vertex : *found) level.path.lifting().take(solved.part.label[vertex]);
    level.waiting_ceiling -= solved.ceiling;
    level.waiting.pop_back();
}

void Lane::enter_node(Tools& tools) {
    Level& level = levels_.back();
    auto parts = level.path.advance(level.need, tools.reducer);
    if (tools.reducer.graph().effort().expired()) return;
    if (!parts) return close_level();

    const Lifting& lifting = level.path.lifting();
    if (parts->empty() && lifting.gain() >= level.need) {
        level.found = lifting.lift({});
        level.need = lifting.gain() + 1;
        tools.reducer.graph().effort().spend(lifting.mark().labels);
    }
    level.waiting_ceiling = 0;
    for (Part& part : *parts) {
        const std::size_t need = &part == &parts->back()
                                     ? shortfall(level.need, lifting.gain() + level.waiting_ceiling)
                                     : 0;
        const std::size_t ceiling = tools.bound(part.graph, need);
        level.waiting_ceiling += ceiling;
        level.waiting.push_back({std::move(part), ceiling});
    }
    std::ranges::reverse(level.waiting);
}

void Lane::enter_component() {
    Level& level = levels_.back();
    const std::size_t ceiling = level.path.lifting().gain() + level.waiting_ceiling;
    if (ceiling < level.need) return level.waiting.clear();
    Component& next = level.waiting.back();
    if (level.waiting.size() > 1) {
        const Graph graph = next.part.graph;
        return open_level(graph, shortfall(level.need, ceiling - next.ceiling), next.ceiling);
    }
    const Vertex pivot = choose_pivot(next.part.graph);
    level.path.push(std::move(next.part), {pivot, false}, ceiling);
    level.waiting.clear();
}

void Lane::advance(Work work, Effort& effort) {
    Tools tools{Reducer(effort), CliqueBound(effort)};
    for (const Work end = effort.spent() + work; !done_ && effort.lasts_until(end);) {
        effort.spend(16);
        if (levels_.back().waiting.empty()) {
            enter_node(tools);
        } else {
            enter_component();
        }
    }
}

void Lane::raise_need(std::size_t need) {
    levels_[0].need = std::max(levels_[0].need, need);
}

std::optional<VertexSet> Lane::take_found() {
    return std::exchange(levels_[0].found, std::nullopt);
}

std::optional<Lane> Lane::split() {
    std::optional<Path> path = levels_[0].path.split();
    if (!path) return std::nullopt;
    return Lane(Level{std::move(*path), levels_[0].need}, path_budget_);
}

}  // namespace kecore::detail
