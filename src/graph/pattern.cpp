#include "graph/pattern.hpp"

#include <stdexcept>
#include <string>

#include "graph/builder.hpp"

namespace kecore::detail {

Pattern::Pattern(std::size_t rows, std::size_t columns)
    : rows_(static_cast<Vertex>(rows)), columns_(static_cast<Vertex>(columns)) {
    if (std::max({rows, columns, rows + columns}) > max_vertices) {
        throw std::length_error("there may be at most " + std::to_string(max_vertices) +
                                " rows and columns together");
    }
}

Pattern::Pattern(const Graph& graph, Vertex rows)
    : rows_(rows), columns_(graph.vertex_count() - rows), graph_(graph) {
    owned_.offsets = {0};
    starts_ = rows == 0 ? owned_.offsets.data() : Adjacency::bounds_of(graph, 0);
    indices_ = rows == 0 ? nullptr : graph.neighbors(0).data();
}

void Pattern::refuse_entry(std::uint64_t row, std::uint64_t column) const {
    const auto text = [](std::uint64_t index) {
        return std::to_string(static_cast<std::int64_t>(index));
    };
    throw std::out_of_range("the pair " + text(row) + ", " + text(column) + " is outside " +
                            text(rows_) + " rows and " + text(columns_) + " columns");
}

template <class Index>
Pattern Pattern::of_rows(std::span<const Index> starts, std::span<const Index> indices,
                         std::size_t columns) {
    // No loop here leaves early, so that each becomes vector code.
    unsigned faults = starts.empty() || starts.front() != 0 || starts.back() > std::ssize(indices);
    for (std::size_t row = 1; row < starts.size(); ++row) faults |= starts[row] < starts[row - 1];
    if (faults != 0) throw std::invalid_argument("the matrix has damaged row pointers");
    Pattern pattern(starts.size() - 1, columns);
    indices = indices.first(starts.back());
    using Unsigned = std::make_unsigned_t<Index>;
    for (const Index column : indices) faults |= static_cast<Unsigned>(column) >= pattern.columns_;
    if (faults != 0) throw std::out_of_range("the matrix has an index outside its shape");

    pattern.owned_.offsets.assign(starts.begin(), starts.end());
    pattern.starts_ = pattern.owned_.offsets.data();
    if constexpr (std::is_same_v<Unsigned, Vertex>) {
        pattern.indices_ = reinterpret_cast<const Vertex*>(indices.data());
    } else {
        pattern.owned_.targets.assign(indices.begin(), indices.end());
        pattern.indices_ = pattern.owned_.targets.data();
    }
    return pattern;
}

template Pattern Pattern::of_rows(std::span<const std::int32_t>, std::span<const std::int32_t>,
                                  std::size_t);
template Pattern Pattern::of_rows(std::span<const std::int64_t>, std::span<const std::int64_t>,
                                  std::size_t);

std::size_t Pattern::count_distinct() const {
    if (graph_) return size();
    // Mostly the indices rise, but where a row begins.
    std::uint32_t falls = 0;
    for (std::size_t index = 1; index < size(); ++index)
        falls += indices_[index] <= indices_[index - 1];
    for (Vertex row = 1; row < rows_; ++row) {
        const std::size_t start = starts_[row];
        if (start != 0 && start != starts_[row + 1])
            falls -= indices_[start] <= indices_[start - 1];
    }
    if (falls == 0 && size() <= UINT32_MAX) return size();

    Array<Vertex> last_row(columns_, no_vertex);
    std::size_t count = 0;
    for (Vertex row = 0; row < rows_; ++row) {
        for (const Vertex column : (*this)[row])
            count += std::exchange(last_row[column], row) != row;
    }
    return count;
}

Graph Pattern::graph(Team& team) const {
    if (graph_) return *graph_;
    Array<Edge> edges(size());
    team.for_each(rows_, [&](Vertex row) {
        for (std::size_t index = starts_[row]; index < starts_[row + 1]; ++index)
            edges[index] = {row, rows_ + indices_[index]};
    });
    const std::span<const Edge> block = edges;
    return build_graph(std::size_t{rows_} + columns_, {&block, 1}, team);
}

}  // namespace kecore::detail
