// Bertelè and Brioschi, "Nonserial Dynamic Programming", 1972. Dechter, "Bucket elimination: a
// unifying framework for reasoning", 1999, for the second pass.

#include "general/search/elimination.hpp"

#include <array>

#include "graph/vertex_lists.hpp"
#include "support/marks.hpp"

namespace kecore::detail {
namespace {

/// A subset of a separator, with a bit for each member.
using Subset = std::uint32_t;

/// The ways to treat a vertex, as bits.
constexpr std::uint8_t leave_out = 1;
constexpr std::uint8_t put_in = 2;
/// Set if some optimum chooses the subset.
constexpr std::uint8_t reached = 4;

/// A node of the tree. Its separator cuts its vertex, and those of its descendants, off the rest.
struct Bucket {
    std::vector<Vertex> separator;
    Vertex first_child = no_vertex;
    Vertex next_sibling = no_vertex;
    /// For each chosen subset of the separator, the most that can be chosen behind it.
    std::vector<Weight> best;
    /// Where its subsets begin in the table of ways.
    std::size_t first_way = 0;
    /// The subset that the one optimum chooses.
    Subset chosen = 0;
};

class Elimination {
public:
    Elimination(const Graph& graph, Effort& effort)
        : graph_(graph), effort_(effort), buckets_(graph.vertex_count()) {}

    /// Always takes a vertex with the fewest neighbours, and joins those to each other.
    [[nodiscard]] bool find_order() {
        for (Vertex vertex = 0; vertex < buckets_.size(); ++vertex) {
            std::vector<Vertex>& list = buckets_[vertex].separator;
            list.reserve(2 * graph_.degree(vertex) + 4);
            list.assign(graph_.neighbors(vertex).begin(), graph_.neighbors(vertex).end());
            enqueue(vertex);
        }
        const Work budget = std::min(tuning::long_passes * volume(graph_), tuning::table_entries);
        std::array<std::size_t, tuning::widest_separator + 1> heads{};
        while (width_ < queues_.size()) {
            if (heads[width_] == queues_[width_].size()) {
                ++width_;
                continue;
            }
            const Vertex vertex = queues_[width_][heads[width_]++];
            if (place_[vertex] != no_vertex || width_ != degree_[vertex]) continue;
            buckets_[vertex].first_way = std::exchange(entries_, entries_ + (Work{1} << width_));
            if (entries_ > budget || effort_.expired()) return false;
            place_[vertex] = static_cast<Vertex>(order_.size());
            order_.push_back(vertex);
            for (const Vertex other : buckets_[vertex].separator)
                join(other, buckets_[vertex].separator);
        }
        return order_.size() == buckets_.size() && link_tree() <= 2 * budget;
    }

    [[nodiscard]] std::optional<Eliminated> solve() {
        ways_.resize(entries_);
        for (const Vertex vertex : order_) {
            if (effort_.expired()) return std::nullopt;
            fill_tables(vertex);
            if (buckets_[vertex].separator.empty()) ways_[buckets_[vertex].first_way] |= reached;
        }
        Eliminated result{.status = std::vector<Status>(order_.size())};
        std::ranges::reverse(order_);
        for (const Vertex vertex : order_) pass_down(vertex, result);
        std::ranges::sort(result.optimum);
        return result;
    }

private:
    /// A bucket's parent is the first of its separator to be eliminated. Returns the cost of the
    /// links, each of which is read for every subset of the parent.
    Work link_tree() {
        Work cost = 0;
        for (const Vertex vertex : order_) {
            Bucket& bucket = buckets_[vertex];
            if (bucket.separator.empty()) continue;
            Bucket& parent = buckets_[std::ranges::min(bucket.separator, {},
                                                       [&](Vertex each) { return place_[each]; })];
            bucket.next_sibling = std::exchange(parent.first_child, vertex);
            cost += Work{1} << parent.separator.size();
        }
        return cost;
    }

    void enqueue(Vertex vertex) {
        const auto degree = degree_[vertex] =
            static_cast<Vertex>(buckets_[vertex].separator.size());
        width_ = std::min(width_, degree);
        if (degree < queues_.size()) queues_[degree].push_back(vertex);
    }

    /// Each call takes one neighbour away and adds to the list. A hub's is tidied only when it has
    /// grown by half, or the time would be quadratic.
    void join(Vertex vertex, std::span<const Vertex> others) {
        std::vector<Vertex>& list = buckets_[vertex].separator;
        list.insert(list.end(), others.begin(), others.end());
        effort_.spend(16 + others.size());
        if (list.size() + 2 * tuning::widest_separator < degree_[vertex] + degree_[vertex] / 2)
            return;
        effort_.spend(list.size());
        seen_.reset(buckets_.size());
        seen_.insert(vertex);
        std::size_t kept = 0;
        for (const Vertex other : list) {
            list[kept] = other;
            kept += (place_[other] == no_vertex) & !seen_.contains(other);
            seen_.insert(other);
        }
        list.resize(kept);
        if (kept != degree_[vertex]) enqueue(vertex);
    }

    /// The bit of `vertex` in the subsets of `bucket`, or none.
    static Subset bit_of(Vertex vertex, const Bucket& bucket) {
        const auto found = std::ranges::find(bucket.separator, vertex);
        return found == bucket.separator.end() ? 0 : 1U << (found - bucket.separator.begin());
    }

    /// Fills `seen_by_child_` with the part of each subset of `bucket` that `child` has too.
    void project(const Bucket& bucket, const Bucket& child) {
        seen_by_child_.resize(std::size_t{1} << bucket.separator.size());
        for (Subset filled = 1; const Vertex member : bucket.separator) {
            const Subset bit = bit_of(member, child);
            for (Subset low = 0; low < filled; ++low)
                seen_by_child_[filled + low] = seen_by_child_[low] | bit;
            filled *= 2;
        }
        effort_.spend(32 + seen_by_child_.size());
    }

    void fill_tables(Vertex vertex) {
        Bucket& bucket = buckets_[vertex];
        const Subset count = 1U << bucket.separator.size();
        bucket.best.assign(count, 0);
        with_.assign(count, graph_.weight(vertex));
        for (Vertex index = bucket.first_child; index != no_vertex;
             index = buckets_[index].next_sibling) {
            project(bucket, buckets_[index]);
            const std::vector<Weight> behind = std::move(buckets_[index].best);
            const Subset own = bit_of(vertex, buckets_[index]);
            for (Subset subset = 0; subset < count; ++subset) {
                bucket.best[subset] += behind[seen_by_child_[subset]];
                with_[subset] += behind[seen_by_child_[subset] | own];
            }
        }
        Subset blockers = 0;
        for (const Vertex other : graph_.neighbors(vertex)) blockers |= bit_of(other, bucket);
        for (Subset subset = 0; subset < count; ++subset) {
            const Weight without = bucket.best[subset];
            // A vertex with a chosen neighbour cannot be taken, even at weight 0.
            const Weight with = (subset & blockers) == 0 ? with_[subset] : -1;
            ways_[bucket.first_way + subset] =
                (with <= without ? leave_out : 0) | (with >= without ? put_in : 0);
            bucket.best[subset] = std::max(with, without);
        }
        effort_.spend(32 + count);
    }

    /// Gives `vertex` its status, and tells its children which of their subsets optima choose.
    void pass_down(Vertex vertex, Eliminated& result) {
        const Bucket& bucket = buckets_[vertex];
        const auto ways = std::span(ways_).subspan(bucket.first_way, 1U << bucket.separator.size());
        std::uint8_t taken = 0;
        optimal_.clear();
        for (Subset subset = 0; subset < ways.size(); ++subset) {
            if ((ways[subset] & reached) == 0) continue;
            optimal_.push_back(subset);
            taken |= ways[subset];
        }
        result.status[vertex] = (taken & leave_out) == 0 ? Status::always
                                : (taken & put_in) == 0  ? Status::never
                                                         : Status::sometimes;
        const bool is_chosen = (ways[bucket.chosen] & leave_out) == 0;
        if (is_chosen) result.optimum.push_back(vertex);

        for (Vertex index = bucket.first_child; index != no_vertex;
             index = buckets_[index].next_sibling) {
            Bucket& child = buckets_[index];
            project(bucket, child);
            const Subset own = bit_of(vertex, child);
            child.chosen = seen_by_child_[bucket.chosen] | (is_chosen ? own : 0);
            for (const Subset subset : optimal_) {
                const std::size_t way = child.first_way + seen_by_child_[subset];
                if ((ways[subset] & leave_out) != 0) ways_[way] |= reached;
                if ((ways[subset] & put_in) != 0) ways_[way + own] |= reached;
            }
        }
    }

    const Graph& graph_;
    Effort& effort_;
    std::vector<Bucket> buckets_;
    std::vector<Vertex> order_;
    /// For each vertex, its place in that order, and its degree when its list was last tidied.
    std::vector<Vertex> place_ = std::vector(buckets_.size(), no_vertex);
    std::vector<Vertex> degree_ = std::vector<Vertex>(buckets_.size());
    /// For each low degree, the vertices that have had it. Those below `width_` are used up.
    std::array<std::vector<Vertex>, tuning::widest_separator + 1> queues_;
    Vertex width_ = 0;
    Marks seen_;
    Work entries_ = 0;
    /// For each subset of each separator, how to get the best behind it.
    std::vector<std::uint8_t> ways_;
    std::vector<Subset> optimal_;
    std::vector<Subset> seen_by_child_;
    std::vector<Weight> with_;
};

}  // namespace

std::optional<Eliminated> solve_by_elimination(const Graph& graph, Effort& effort) {
    if (!effort.uses(Technique::elimination)) return std::nullopt;
    Elimination elimination(graph, effort);
    if (!elimination.find_order()) return std::nullopt;
    effort.count(Technique::elimination);
    return elimination.solve();
}

}  // namespace kecore::detail
