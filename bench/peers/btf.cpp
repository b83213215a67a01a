#include <btf.h>

#include <array>

#include "peers.hpp"

namespace kecore::bench {

Task btf_matcher(const Graph& graph, std::span<const std::uint8_t> color) {
    std::array<int, 2> count{};
    std::vector<int> index;
    for (const std::uint8_t side : color) index.push_back(count[side]++);
    std::vector<int> starts{0};
    std::vector<int> rows;
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        if (color[vertex] == 0) continue;
        for (const Vertex neighbor : graph.neighbors(vertex)) rows.push_back(index[neighbor]);
        starts.push_back(static_cast<int>(rows.size()));
    }
    return [count, starts, rows]() mutable {
        std::vector<int> match(count[0]);
        std::vector<int> workspace(5 * std::size_t(count[1]));
        double work = 0;
        return static_cast<std::size_t>(btf_maxtrans(count[0], count[1], starts.data(), rows.data(),
                                                     0, &work, match.data(), workspace.data()));
    };
}

}  // namespace kecore::bench
