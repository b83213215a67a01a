// A first line of "n", "n m" or "rows columns entries" passes for a row of an edge list. That it
// gives sizes shows only when the rest has been read and counted.

#include <utility>

#include "io/formats/tables.hpp"

namespace kecore::io {
namespace {

/// The ids at the ends of the edges below the first line.
struct Ids {
    std::vector<std::uint64_t> of_vertex;
    std::array<std::uint64_t, 2> largest{};
    bool has_zero = false;
    /// Whether the first line's first number is among them.
    bool has_first = false;

    [[nodiscard]] bool fit(std::uint64_t first, std::uint64_t second) const {
        return largest[0] + has_zero <= first && largest[1] + has_zero <= second;
    }
};

/// Nothing unless all names are plain numbers.
std::optional<Ids> gather_ids(Collector& graph, bool skip_first) {
    const NameStore& names = *graph.names();
    if (names.has_text()) return std::nullopt;
    Ids ids;
    for (Vertex vertex = 0; vertex < names.size(); ++vertex)
        ids.of_vertex.push_back(leading_digits(without_side(names.name(vertex))).value);
    graph.for_each_edge([&](const Edge& edge) {
        if (std::exchange(skip_first, false)) return;
        const std::array ends{ids.of_vertex[edge.first], ids.of_vertex[edge.second]};
        ids.largest = {std::max(ids.largest[0], ends[0]), std::max(ids.largest[1], ends[1])};
        ids.has_zero |= ends[0] == 0 || ends[1] == 0;
        ids.has_first |= ends[0] == ids.of_vertex[0] || ends[1] == ids.of_vertex[0];
    });
    return ids;
}

struct Verdict {
    Likeness likeness = Likeness::none;
    std::uint64_t rows = 0;
    std::uint64_t columns = rows;
};

Verdict weigh_order(std::uint64_t order, const Ids& ids, std::uint64_t edges) {
    const std::size_t named = ids.of_vertex.size();
    if (edges < 3) return {};
    if (!ids.fit(order, order) || (named == order && !ids.has_zero))
        return {order == edges && !ids.has_first ? Likeness::possible : Likeness::none};
    return {edges > 3 && 3 * named > 2 * order ? Likeness::likely : Likeness::possible, order};
}

Verdict weigh_sizes(std::span<const std::uint64_t> sizes, const Ids& ids, std::uint64_t edges) {
    const bool of_matrix = sizes.size() == 3 && sizes[2] == edges && ids.fit(sizes[0], sizes[1]) &&
                           (!ids.has_zero || sizes[0] == sizes[1]);
    const bool of_graph = sizes[1] == edges && ids.fit(sizes[0], sizes[0]);
    if (edges >= 3 && (of_matrix || of_graph) && std::max(sizes[0], sizes[1]) <= 10 * edges) {
        // As an edge, it would be a coincidence; and a greater one if its second end is no vertex.
        const bool sure = edges >= 20 || edges > sizes[0] || (of_matrix && sizes[0] == sizes[1]) ||
                          (edges >= 5 && edges > std::ranges::max(ids.largest));
        return {sure ? Likeness::certain : Likeness::likely, sizes[0], sizes[of_matrix ? 1 : 0]};
    }
    // The count may be wrong, or of both directions, or the numbers in another order.
    const std::uint64_t least_order =
        std::min<std::uint64_t>(std::ranges::max(ids.largest), ids.of_vertex.size() - 1);
    const bool counts = edges >= 3 && std::ranges::count(sizes, edges) != 0 &&
                        (sizes.size() == 3 || sizes[sizes[0] == edges ? 1 : 0] + 1 >= least_order);
    // A question about the graph may follow its edges.
    const bool nearly = edges >= 5 && ids.fit(sizes[0], sizes[0]) && sizes[1] + 1 == edges;
    const bool stands_out = edges >= 2 && ids.fit(sizes[0], sizes[0]) && sizes[1] > sizes[0] + 1 &&
                            sizes[0] <= 2 * ids.of_vertex.size();
    return {counts || nearly || stands_out || (of_graph && edges == 2 && !ids.has_first)
                ? Likeness::possible
                : Likeness::none};
}

}  // namespace

void settle_count_line(Collector& graph, std::span<const std::uint64_t> sizes,
                       std::size_t edge_rows) {
    const bool was_edge = sizes.size() > 1;
    const auto ids = graph.stored_count() == 0 || graph.names()->size() == 0
                         ? std::nullopt
                         : gather_ids(graph, was_edge);
    if (!ids) return;
    const Verdict verdict =
        was_edge ? weigh_sizes(sizes, *ids, edge_rows - 1) : weigh_order(sizes[0], *ids, edge_rows);
    if (!graph.prefer(verdict.likeness, "the first row", {"the size of the graph", "--header"},
                      {was_edge ? "an edge" : "a vertex", "--no-header"}))
        return;
    if (was_edge) graph.drop_first_edge();
    const Vertex first = ids->has_zero ? 0 : 1;
    const bool square = verdict.rows == verdict.columns;
    square ? graph.declare(verdict.rows, first)
           : graph.declare_sides(verdict.rows, verdict.columns);
    graph.for_each_edge([&](Edge& edge) {
        edge = {
            static_cast<Vertex>(ids->of_vertex[edge.first] - first),
            static_cast<Vertex>(ids->of_vertex[edge.second] - first + (square ? 0 : verdict.rows))};
    });
}

}  // namespace kecore::io
