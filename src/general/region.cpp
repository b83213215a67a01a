#include "general/region.hpp"

#include "general/critical.hpp"
#include "graph/adjacency.hpp"

namespace kecore::detail {
namespace {

std::vector<Vertex> breadth_first_order(const Graph& graph, Vertex root) {
    std::vector<bool> reached(graph.vertex_count(), false);
    std::vector<Vertex> order{root};
    reached[root] = true;
    for (std::size_t next = 0; next < order.size(); ++next) {
        for (const Vertex neighbor : graph.neighbors(order[next])) {
            if (!reached[neighbor]) order.push_back(neighbor);
            reached[neighbor] = true;
        }
    }
    return order;
}

}  // namespace

Shrunk shrink(const Region& region, std::span<Status> status, Stage last, Effort& effort) {
    const Vertex order = region.part.graph.vertex_count();
    const std::vector<Vertex>& origin = region.part.label;
    const auto open = [&](Vertex subject) { return is_open(status[origin[subject]]); };
    if (std::ranges::none_of(region.subjects, open)) return {};

    Lifting lifting(order);
    Reducer reducer(effort);
    Reducible& graph = reducer.graph();
    graph.load(Part::whole(region.part.graph), lifting);
    for (const Vertex vertex : region.certain) graph.take(vertex);
    for (Vertex vertex = 0; vertex < order; ++vertex) {
        if (origin[vertex] == no_vertex || !graph.contains(vertex)) continue;
        if (status[origin[vertex]] == Status::always) graph.take(vertex);
        if (status[origin[vertex]] == Status::never) graph.remove(vertex);
    }
    for (const Vertex subject : region.subjects) {
        if (!open(subject)) continue;
        if (graph.contains(subject)) {
            graph.freeze(subject);
        } else {
            status[origin[subject]] = Status::never;
        }
    }
    reducer.reduce_all(last);

    Shrunk shrunk{.gain = lifting.gain()};
    for (Part& part : graph.components()) {
        Region& next = shrunk.regions.emplace_back(Region{std::move(part)});
        for (Vertex vertex = 0; vertex < next.part.label.size(); ++vertex) {
            Vertex& label = next.part.label[vertex];
            label = label < order && graph.frozen(label) ? origin[label] : no_vertex;
            if (label != no_vertex) next.subjects.push_back(vertex);
        }
    }
    std::ranges::stable_sort(shrunk.regions, std::greater(), [](const Region& each) {
        return each.part.label.size() - each.subjects.size();
    });
    return shrunk;
}

bool settle_critical(Region& region, std::span<Status> status, Effort& effort) {
    const Graph& graph = region.part.graph;
    const auto found = effort.attempt(24 * volume(graph), [&](Context& context) {
        return critical_statuses(graph, solve_relaxation(graph, context), context);
    });
    if (!found) return false;
    for (const Vertex subject : region.subjects) {
        Status& known = status[region.part.label[subject]];
        const Status news = (*found)[subject];
        if (!is_open(news)) known = news;
        // An undecided subject has been seen outside an optimum.
        if (news == Status::in_corona && known == Status::undecided) known = Status::sometimes;
    }
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        if ((*found)[vertex] == Status::always) region.certain.push_back(vertex);
    }
    return !region.certain.empty();
}

std::vector<Vertex> nearby_half(const Region& region, Effort& effort) {
    const Graph& graph = region.part.graph;
    const Vertex far_end = breadth_first_order(graph, region.subjects.front()).back();
    std::vector<Vertex> order = breadth_first_order(graph, far_end);
    std::erase_if(order, [&](Vertex vertex) { return region.part.label[vertex] == no_vertex; });
    assert(order.size() == region.subjects.size());
    effort.spend(4 * volume(graph));
    order.resize(order.size() / 2);
    return order;
}

}  // namespace kecore::detail
