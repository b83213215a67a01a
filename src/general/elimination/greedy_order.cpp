// Tinney and Walker, "Direct solutions of sparse network equations by optimally ordered triangular
// factorization", 1967.

#include <cmath>

#include "general/dense/bit_set.hpp"
#include "general/elimination/orders.hpp"
#include "graph/vertex_lists.hpp"
#include "support/marks.hpp"
#include "support/random_numbers.hpp"
#include "support/simd.hpp"

namespace kecore::detail {
namespace {

/// The vertices that are gone, in turn, and how many subsets further separators may have.
struct Removals {
    const Graph& graph;
    double subsets_left;
    unsigned variant;
    Care care;
    /// Of the effort. A thorough order could otherwise go on for long among hubs.
    Work end;
    Order order;
    Marks marks;

    [[nodiscard]] bool admit(Vertex vertex, std::span<const Vertex> separator, Effort& effort) {
        if (separator.size() > tuning::widest_separator || effort.spent() > end) return false;
        subsets_left -= care == Care::quick ? std::ldexp(1.0, static_cast<int>(separator.size()))
                                            : independent_subsets(graph, separator, marks, effort);
        if (subsets_left >= 0) order.push_back(vertex);
        return subsets_left >= 0;
    }
};

/// Always removes a vertex whose neighbours lack the fewest edges, on a matrix of bits.
class LeastFill {
public:
    /// On the `vertices` of a graph that has these `lists`, where others may occur too.
    LeastFill(VertexSet vertices, const std::vector<std::vector<Vertex>>& lists)
        : vertices_(std::move(vertices)), rows_(vertices_.size(), Row(words_)) {
        std::vector<Vertex> row_of(lists.size(), no_vertex);
        for (Vertex row = 0; row < rows_.size(); ++row) row_of[vertices_[row]] = row;
        for (Vertex row = 0; row < rows_.size(); ++row) {
            for (const Vertex other : lists[vertices_[row]]) {
                if (row_of[other] != no_vertex) rows_[row].insert(row_of[other]);
            }
            rows_[row].erase(row);
        }
    }

    // Only the scores of the neighbours are renewed. Those of others may be a little too high.
    void run(Removals& removals, Effort& effort) {
        std::vector<Work> score(rows_.size());
        std::vector<Vertex> members;
        RandomNumbers random(removals.variant);
        const auto renew = [&](Vertex row) {
            const Work blur = removals.variant == 0 ? 0 : random.below(tuning::blur_percent);
            score[row] = score_of(row, effort) * (100 + blur);
        };
        for (Vertex row = 0; row < rows_.size(); ++row) renew(row);
        for (std::size_t left = rows_.size(); left > 0 && !effort.expired(); --left) {
            const auto best = static_cast<Vertex>(std::ranges::min_element(score) - score.begin());
            const Row& separator = rows_[best];
            members.clear();
            separator.for_each([&](Vertex row) { members.push_back(vertices_[row]); });
            if (!removals.admit(vertices_[best], members, effort)) return;
            score[best] = std::numeric_limits<Work>::max();
            separator.for_each([&](Vertex row) {
                rows_[row] |= separator.words();
                rows_[row].erase(row);
                rows_[row].erase(best);
            });
            separator.for_each(renew);
            effort.spend(rows_.size() / 2);
        }
    }

private:
    using Row = BitSet<any_width>;

    /// The missing edges among its neighbours, and then its degree.
    Work score_of(Vertex row, Effort& effort) const {
        const Work degree = rows_[row].size();
        Work missing = degree * degree - degree;
        rows_[row].for_each(
            [&](Vertex other) { missing -= rows_[other].count_within(rows_[row].words()); });
        effort.spend((1 + degree) * (1 + words_ / 4));
        return missing * rows_.size() + degree;
    }

    VertexSet vertices_;
    std::size_t words_ = vertices_.size() / 64 + 1;
    std::vector<Row> rows_;
};

/// Always removes a vertex of least degree, which takes near-linear time. It hands over to least
/// fill when the choice begins to matter and few enough vertices are left.
class LeastDegree {
public:
    LeastDegree(const Graph& graph, double most_subsets, Effort& effort)
        : effort_(effort),
          lists_(graph.vertex_count()),
          queues_(1 + std::clamp<int>(std::ilogb(most_subsets), 0, tuning::widest_separator)) {
        for (Vertex vertex = 0; vertex < lists_.size(); ++vertex) {
            lists_[vertex].reserve(2 * graph.degree(vertex) + 4);
            lists_[vertex].assign(graph.neighbors(vertex).begin(), graph.neighbors(vertex).end());
            enqueue(vertex);
        }
    }

    void run(Removals& removals) {
        std::vector<std::size_t> heads(queues_.size(), 0);
        while (width_ < queues_.size()) {
            if (heads[width_] == queues_[width_].size()) {
                ++width_;
                continue;
            }
            const Vertex vertex = queues_[width_][heads[width_]++];
            if (is_gone_[vertex] != 0 || width_ != degree_[vertex]) continue;
            if (suits_least_fill(removals)) return finish_by_least_fill(removals);
            const std::vector<Vertex> separator = std::move(lists_[vertex]);
            if (effort_.expired() || !removals.admit(vertex, separator, effort_)) return;
            is_gone_[vertex] = 1;
            for (const Vertex other : separator) join(other, separator);
        }
    }

private:
    [[nodiscard]] bool suits_least_fill(const Removals& removals) const {
        const std::size_t left = lists_.size() - removals.order.size();
        return width_ > tuning::harmless_degree && left > tuning::harmless_order &&
               left <= tuning::matrix_order &&
               static_cast<double>(tuning::short_passes * left * left) <= removals.subsets_left &&
               effort_.uses(Technique::least_fill);
    }

    void finish_by_least_fill(Removals& removals) {
        effort_.count(Technique::least_fill);
        const auto is_left = [&](Vertex vertex) { return is_gone_[vertex] == 0; };
        LeastFill least_fill(vertices_where(lists_.size(), is_left), lists_);
        run_with_bit_instructions([&] { least_fill.run(removals, effort_); });
    }

    void enqueue(Vertex vertex) {
        const auto degree = degree_[vertex] = static_cast<Vertex>(lists_[vertex].size());
        width_ = std::min(width_, degree);
        if (degree < queues_.size()) queues_[degree].push_back(vertex);
    }

    /// Each call takes one neighbour away and adds to the list. A hub's is tidied only when it has
    /// grown by half, or the time would be quadratic.
    void join(Vertex vertex, std::span<const Vertex> others) {
        std::vector<Vertex>& list = lists_[vertex];
        list.insert(list.end(), others.begin(), others.end());
        effort_.spend(16 + others.size());
        if (list.size() + 2 * queues_.size() < degree_[vertex] + degree_[vertex] / 2) return;
        effort_.spend(list.size());
        seen_.reset(lists_.size());
        seen_.insert(vertex);
        std::size_t kept = 0;
        for (const Vertex other : list) {
            list[kept] = other;
            kept += (is_gone_[other] == 0) & !seen_.contains(other);
            seen_.insert(other);
        }
        list.resize(kept);
        if (kept != degree_[vertex]) enqueue(vertex);
    }

    Effort& effort_;
    std::vector<std::vector<Vertex>> lists_;
    std::vector<std::uint8_t> is_gone_ = std::vector<std::uint8_t>(lists_.size(), 0);
    /// For each vertex, its degree when its list was last tidied.
    std::vector<Vertex> degree_ = std::vector<Vertex>(lists_.size());
    /// For each low degree, the vertices that have had it. Those below `width_` are used up.
    std::vector<std::vector<Vertex>> queues_;
    Vertex width_ = 0;
    Marks seen_;
};

}  // namespace

// The k-th member of a clique adds a k-th.
double independent_subsets(const Graph& graph, std::span<const Vertex> vertices, Marks& marks,
                           Effort& effort) {
    constexpr std::size_t too_few_to_matter = 3;
    if (vertices.size() <= too_few_to_matter) return 1 << vertices.size();
    double count = 1;
    marks.reset(graph.vertex_count());
    for (std::size_t index = 0; index < vertices.size(); ++index) {
        const Vertex next = vertices[index];
        const bool is_hub = graph.degree(next) > 8 * index;
        const auto others = is_hub ? vertices.first(index) : graph.neighbors(next);
        const auto met = std::ranges::count_if(others, [&](Vertex other) {
            return is_hub ? graph.has_edge(other, next) : marks.contains(other);
        });
        count += count / static_cast<double>(1 + met);
        marks.insert(next);
        effort.spend(std::min<Work>(graph.degree(next), 8 * index));
    }
    return count;
}

Order greedy_order(const Graph& graph, double most_subsets, unsigned variant, Care care,
                   Effort& effort) {
    const Work end = care == Care::quick ? UINT64_MAX
                                         : effort.spent() + tuning::turn_length +
                                               tuning::long_passes * volume(graph);
    Removals removals{graph, most_subsets, variant, care, end};
    LeastDegree(graph, most_subsets, effort).run(removals);
    std::ranges::reverse(removals.order);
    return std::move(removals.order);
}

}  // namespace kecore::detail
