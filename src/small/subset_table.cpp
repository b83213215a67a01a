// One bit for each subset of the vertices says whether it is independent. The first six vertices
// of the subset, its low part, choose the bit within a word, and the others choose the word.

#include <algorithm>

#include "small/solve.hpp"

namespace kecore::detail::small {
namespace {

/// A set of low parts: bit s stands for the subset s of the first six vertices.
using Family = std::uint64_t;

constexpr Vertex low_order = 6;
constexpr Word low_parts = only(low_order);
constexpr Word most_high_parts = only(max_table_order - low_order);

/// Entry i is the low parts for which `belongs(part, i)` holds.
template <std::size_t count, class Predicate>
constexpr std::array<Family, count> families(Predicate belongs) {
    std::array<Family, count> result{};
    for (Vertex index = 0; index < count; ++index) {
        for (Vertex part = 0; part < low_parts; ++part) {
            if (belongs(part, index)) result[index] |= only(part);
        }
    }
    return result;
}

constexpr auto disjoint_from =
    families<low_parts>([](Word part, Word set) { return (part & set) == 0; });

/// Entry max_table_order + k is the low parts of k vertices. The padding lets k be negative.
constexpr auto of_size = families<2 * max_table_order + 1>(
    [](Word part, Vertex index) { return max_table_order + size_of(part) == index; });

constexpr auto high_size = [] {
    std::array<std::uint8_t, most_high_parts> sizes{};
    for (Word part = 0; part < most_high_parts; ++part) {
        sizes[part] = static_cast<std::uint8_t>(size_of(part));
    }
    return sizes;
}();

using Table = std::array<Family, most_high_parts>;

/// Each vertex doubles the table: it joins the independent sets that avoid its neighbours.
void fill(Table& table, const SmallGraph& graph) {
    Family low = 1;
    for (Vertex vertex = 0; vertex < std::min(graph.order(), low_order); ++vertex) {
        low |= (low & disjoint_from[graph.neighbors(vertex) % low_parts]) << only(vertex);
    }
    table[0] = low;
    for (Vertex vertex = low_order; vertex < graph.order(); ++vertex) {
        const Family allowed = disjoint_from[graph.neighbors(vertex) % low_parts];
        const Word high_neighbors = graph.neighbors(vertex) >> low_order;
        const Word half = only(vertex - low_order);
        for (Word part = 0; part < half; ++part) {
            table[half + part] = table[part] & allowed & -Family{(part & high_neighbors) == 0};
        }
    }
}

Vertex largest_size(const Table& table, Vertex high_order) {
    std::array<Family, max_table_order - low_order + 1> by_high_size{};
    for (Word part = 0; part < only(high_order); ++part) {
        by_high_size[high_size[part]] |= table[part];
    }
    // Subsets of independent sets are independent, so the sizes that occur are 0 to α.
    for (Vertex size = 1;; ++size) {
        Family found = 0;
        for (Vertex high = 0; high <= high_order; ++high) {
            found |= by_high_size[high] & of_size[max_table_order + size - high];
        }
        if (found == 0) return size - 1;
        if (size == max_table_order) return size;
    }
}

}  // namespace

Solution solve_by_table(const SmallGraph& graph) {
    assert(graph.order() <= max_table_order);
    const Vertex high_order = std::max(graph.order(), low_order) - low_order;
    Table table;
    fill(table, graph);
    const Vertex alpha = largest_size(table, high_order);

    Family lows = 0;
    Word high_core = ~Word{0};
    Word high_corona = 0;
    Word some_high = 0;
    const auto maximum_sets = [&](Word part) {
        return table[part] & of_size[max_table_order + alpha - high_size[part]];
    };
    for (Word part = 0; part < only(high_order); ++part) {
        const Family maximum = maximum_sets(part);
        const Word occurs = -Word{maximum != 0};
        lows |= maximum;
        high_core &= part | ~occurs;
        high_corona |= part & occurs;
        some_high = std::max(some_high, part & occurs);
    }

    Solution solution{alpha, high_core << low_order, high_corona << low_order,
                      some_high << low_order | first_of(maximum_sets(some_high))};
    for (Vertex vertex = 0; vertex < low_order; ++vertex) {
        const Family without = disjoint_from[only(vertex)];
        solution.core |= Word{(lows & without) == 0} << vertex;
        solution.corona |= Word{(lows & ~without) != 0} << vertex;
    }
    return solution;
}

std::uint64_t count_by_table(const SmallGraph& graph, Vertex size) {
    Table table;
    fill(table, graph);
    std::uint64_t count = 0;
    for (Word part = 0; part < only(std::max(graph.order(), low_order) - low_order); ++part)
        count += size_of(table[part] & of_size[max_table_order + size - high_size[part]]);
    return count;
}

}  // namespace kecore::detail::small
