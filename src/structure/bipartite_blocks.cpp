// The blocks are the strong components of the digraph in which a column leads to the mates of its
// rows. Most graphs have one giant component, and a depth-first search of it waits for memory at
// each step. So it is taken first, as what a pivot both reaches and is reached from (Fleischer,
// Hendrickson and Pınar 2000): two breadth-first searches, which prefetch and share the work.

#include "structure/bipartite_blocks.hpp"

#include "konig/strong_components.hpp"
#include "support/collect.hpp"

namespace kecore::detail {
namespace {

class BlockFinder {
public:
    BlockFinder(const Graph& graph, const MaximumMatching& matching, Team& team)
        : graph_(graph),
          matching_(matching),
          mate_(matching.mate),
          color_(*matching.coloring),
          team_(team),
          order_(graph.vertex_count()),
          result_{Sides(order_, Side::open), Array<Vertex>(order_)} {}

    BipartiteBlocks run() && {
        Sides& side = result_.side;
        force_without_contradiction(graph_, mate_, unmatched_vertices(mate_, team_), side, team_);
        team_.for_each(order_, [&](Vertex vertex) {
            result_.block[vertex] =
                side[vertex] == Side::in ? BipartiteBlocks::in_d : BipartiteBlocks::in_a;
        });

        // A pendant is on no cycle. Its leaf's other neighbours are in pendants that come earlier.
        const Array<Pendant>& pendants = matching_.pendants;
        Sides rest = side;
        const auto open_leaves = [&](bool columns) {
            return collect<Array<Vertex>>(
                pendants.size(), team_,
                [&](std::size_t index) {
                    const Vertex leaf = pendants[index].leaf;
                    return (side[leaf] == Side::open) & (is_column(leaf) == columns);
                },
                [&](std::size_t index) { return pendants[index].leaf; });
        };
        const Array<Vertex> first = open_leaves(true);
        Array<Vertex> last = open_leaves(false);
        std::ranges::reverse(last);
        team_.for_each(pendants.size(), [&](std::size_t index) {
            rest[pendants[index].leaf] = Side::in;
            rest[pendants[index].support] = Side::out;
        });
        add_singles(first);
        split_at_pivot(rest);
        add_singles(last);
        return std::move(result_);
    }

private:
    [[nodiscard]] bool is_column(Vertex vertex) const { return color_[vertex] != 0; }

    /// Of a few open columns, the one that is likeliest to be in the giant.
    [[nodiscard]] Vertex choose_pivot(std::span<const Vertex> columns) const {
        constexpr std::size_t samples = 64;
        const auto reach = [&](Vertex column) {
            return std::min(graph_.degree(column), graph_.degree(mate_[column]));
        };
        Vertex best = columns.front();
        for (std::size_t index = 0; index < columns.size(); index += columns.size() / samples + 1)
            best = std::max(best, columns[index],
                            [&](Vertex one, Vertex other) { return reach(one) < reach(other); });
        return best;
    }

    void split_at_pivot(const Sides& rest) {
        const auto columns = collect<Array<Vertex>>(order_, team_, [&](Vertex vertex) {
            return (rest[vertex] == Side::open) & is_column(vertex);
        });
        if (columns.empty()) return;
        const Vertex pivot = choose_pivot(columns);
        Sides reached = rest;
        Sides reaching = rest;
        force_without_contradiction(graph_, mate_, {&pivot, 1}, reached, team_);
        force_without_contradiction(graph_, mate_, {&mate_[pivot], 1}, reaching, team_);
        const auto columns_where = [&](const auto& test) {
            return collect<Array<Vertex>>(
                columns.size(), team_,
                [&](std::size_t index) {
                    const Vertex column = columns[index];
                    return test(reached[column] != Side::open, reaching[column] != Side::open);
                },
                [&](std::size_t index) { return columns[index]; });
        };
        add_components(columns_where([](bool from, bool to) { return from & !to; }));
        add_block(columns_where([](bool from, bool to) { return from & to; }));
        add_components(columns_where([](bool from, bool) { return !from; }));
    }

    void add_components(std::span<const Vertex> columns) {
        if (columns.empty()) return;
        Sides rows(order_, Side::open);
        for (const Vertex column : columns) rows[mate_[column]] = Side::in;
        const StrongComponents found =
            find_strong_components(graph_, mate_, rows, Side::in, columns);
        for (std::size_t index = 0; index < found.size(); ++index) add_block(found[index]);
    }

    /// A block for the matched edge at each of them.
    void add_singles(std::span<const Vertex> ends) {
        const auto first = static_cast<Vertex>(result_.sizes.size());
        result_.sizes.resize(first + ends.size(), 1);
        team_.for_each(static_cast<Vertex>(ends.size()), [&](Vertex index) {
            result_.block[ends[index]] = result_.block[mate_[ends[index]]] = first + index;
        });
    }

    void add_block(std::span<const Vertex> columns) {
        const auto block = static_cast<Vertex>(result_.sizes.size());
        result_.sizes.push_back(static_cast<Vertex>(columns.size()));
        team_.for_each(columns.size(), [&](std::size_t index) {
            result_.block[columns[index]] = result_.block[mate_[columns[index]]] = block;
        });
    }

    const Graph& graph_;
    const MaximumMatching& matching_;
    const Mates& mate_;
    const Coloring& color_;
    Team& team_;
    Vertex order_;
    BipartiteBlocks result_;
};

}  // namespace

BipartiteBlocks find_blocks(const Graph& graph, const MaximumMatching& matching, Team& team) {
    return BlockFinder(graph, matching, team).run();
}

}  // namespace kecore::detail
