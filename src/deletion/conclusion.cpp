#include <algorithm>
#include <utility>

#include "deletion/algorithms.hpp"
#include "deletion/uniqueness.hpp"
#include "graph/status.hpp"

namespace kecore::detail {
namespace {

/// The corona of a König-Egerváry graph is V - N(core).
Array<Status> statuses_from_core(const Graph& graph, const VertexSet& core, Status others) {
    Array<Status> status(graph.vertex_count(), others);
    for (const Vertex vertex : core) {
        status[vertex] = Status::always;
        for (const Vertex neighbor : graph.neighbors(vertex)) status[neighbor] = Status::never;
    }
    return status;
}

/// Every maximum independent set holds one end of each matched edge. So where a vertex of one such
/// set is outside the core, both it and its mate are in some sets and not in others.
Array<Status> partial_statuses(const Graph& graph, const Analysis& result) {
    Array<Status> status = statuses_from_core(graph, result.core, Status::undecided);
    for (const Vertex vertex : result.independent_set) {
        if (status[vertex] == Status::undecided) status[vertex] = Status::in_corona;
    }
    for (const TraceRow& row : result.trace) {
        if (status[row.vertex] == Status::in_corona) status[row.vertex] = Status::sometimes;
    }
    for (const auto& [first, second] : result.matching) {
        if (status[first] == Status::sometimes || status[second] == Status::sometimes) {
            status[first] = status[second] = Status::sometimes;
        }
    }
    return status;
}

}  // namespace

Analysis conclude(const Graph& graph, Recognition recognition, std::vector<TraceRow> trace,
                  Team& team) {
    Analysis result;
    static_cast<Recognition&>(result) = std::move(recognition);
    result.matching_number = result.matching.size();
    const std::size_t alpha = graph.vertex_count() - result.matching_number;
    result.independence_number = alpha;
    result.independence_bounds = {alpha, alpha};

    std::ranges::sort(trace, {}, &TraceRow::vertex);
    result.trace = std::move(trace);
    result.exact = result.trace.size() == graph.vertex_count();
    for (const TraceRow& row : result.trace) {
        if (row.c) result.core.push_back(row.vertex);
    }

    const Array<Status> status = result.exact
                                     ? statuses_from_core(graph, result.core, Status::sometimes)
                                     : partial_statuses(graph, result);
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        const Status own = status[vertex];
        if (own != Status::never && own != Status::undecided) result.corona.push_back(vertex);
        if (own == Status::undecided || own == Status::in_corona) {
            result.undecided.push_back(vertex);
        }
    }

    if (result.exact) {
        result.unique = is_maximal_independent_set(graph, result.core, team);
    } else if (result.corona.size() > alpha) {
        result.unique = false;
    }
    return result;
}

}  // namespace kecore::detail
