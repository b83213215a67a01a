// Bertelè and Brioschi, "Nonserial Dynamic Programming", 1972. Dechter, "Bucket elimination: a
// unifying framework for reasoning", 1999, for the second pass.

#include "general/search/elimination.hpp"

#include <queue>

#include "graph/vertex_lists.hpp"
#include "support/marks.hpp"

namespace kecore::detail {
namespace {

/// A subset of a separator, with a bit for each member.
using Subset = std::uint32_t;

/// The ways to treat a vertex, as bits.
constexpr std::uint8_t leave_out = 1;
constexpr std::uint8_t put_in = 2;
constexpr std::uint8_t reached = 4;

/// A node of the tree. Its separator cuts its vertex, and those of its descendants, off the rest.
struct Bucket {
    std::vector<Vertex> separator;
    std::vector<Vertex> children;
    /// For each chosen subset of the separator: the most that can be chosen behind it, and how.
    std::vector<Weight> best;
    std::vector<std::uint8_t> ways;
    /// The subsets that some optimum chooses.
    std::vector<Subset> optimal;
};

class Elimination {
public:
    Elimination(const Graph& graph, Effort& effort)
        : graph_(graph), effort_(effort), buckets_(graph.vertex_count()) {}

    /// Always takes a vertex with the fewest neighbours, and joins those to each other.
    [[nodiscard]] bool find_order() {
        std::priority_queue<Edge, std::vector<Edge>, std::greater<>> queue;
        std::vector<Vertex> degree(buckets_.size());
        for (Vertex vertex = 0; vertex < buckets_.size(); ++vertex) {
            const auto around = graph_.neighbors(vertex);
            buckets_[vertex].separator.assign(around.begin(), around.end());
            degree[vertex] = graph_.degree(vertex);
            queue.emplace(degree[vertex], vertex);
        }
        const Work budget =
            std::min(tuning::elimination_passes * volume(graph_), tuning::table_entries);
        std::vector<Vertex> place(buckets_.size(), no_vertex);
        // A long list is tidied only when half of it is gone, or a hub would cost quadratic time.
        std::vector<Vertex> gone(buckets_.size(), 0);
        Marks seen;
        for (Work cost = 0; !queue.empty();) {
            const Vertex width = queue.top().first;
            const Vertex vertex = queue.top().second;
            queue.pop();
            if (place[vertex] != no_vertex || width != degree[vertex]) continue;
            if (width > tuning::widest_separator || effort_.expired()) return false;
            cost += Work{1} << width;
            if (cost > budget) return false;
            place[vertex] = static_cast<Vertex>(order_.size());
            order_.push_back(vertex);
            const std::vector<Vertex>& around = buckets_[vertex].separator;
            for (const Vertex other : around) {
                std::vector<Vertex>& list = buckets_[other].separator;
                list.insert(list.end(), around.begin(), around.end());
                effort_.spend(32 + width);
                if (++gone[other] + tuning::widest_separator < degree[other] / 2) continue;
                cost += list.size();
                effort_.spend(list.size());
                seen.reset(buckets_.size());
                seen.insert(other);
                std::erase_if(list, [&](Vertex each) {
                    return place[each] != no_vertex || !seen.admit(each);
                });
                if (list.size() != degree[other]) queue.emplace(list.size(), other);
                degree[other] = static_cast<Vertex>(list.size());
                gone[other] = 0;
            }
        }
        for (const Vertex vertex : order_) {
            const std::vector<Vertex>& around = buckets_[vertex].separator;
            if (around.empty()) continue;
            const Vertex parent = std::ranges::min(around, {}, [&](Vertex v) { return place[v]; });
            buckets_[parent].children.push_back(vertex);
        }
        return true;
    }

    [[nodiscard]] std::optional<Eliminated> solve() {
        for (const Vertex vertex : order_) {
            if (effort_.expired()) return std::nullopt;
            fill_tables(vertex);
        }
        Eliminated result{.status = std::vector<Status>(order_.size())};
        std::ranges::reverse(order_);
        for (const Vertex vertex : order_) {
            Bucket& bucket = buckets_[vertex];
            if (bucket.separator.empty()) bucket.optimal = {0};
            // The first subset of each bucket, with its first way, all belong to one optimum.
            if ((bucket.ways[bucket.optimal[0]] & leave_out) == 0) result.optimum.push_back(vertex);
            const std::uint8_t ways = pass_down(vertex);
            result.status[vertex] = ways == put_in      ? Status::always
                                    : ways == leave_out ? Status::never
                                                        : Status::sometimes;
        }
        std::ranges::sort(result.optimum);
        return result;
    }

private:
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
        for (const Vertex index : bucket.children) {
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
        bucket.ways.resize(count);
        for (Subset subset = 0; subset < count; ++subset) {
            const Weight without = bucket.best[subset];
            // Where it is blocked, it loses even to nothing.
            const Weight with = (subset & blockers) == 0 ? with_[subset] : -1;
            bucket.ways[subset] =
                (with <= without ? leave_out : 0) | (with >= without ? put_in : 0);
            bucket.best[subset] = std::max(with, without);
        }
        effort_.spend(32 + count);
    }

    /// Tells the children their optimal subsets. Returns the ways that some optimum takes.
    std::uint8_t pass_down(Vertex vertex) {
        const Bucket bucket = std::move(buckets_[vertex]);
        for (const Vertex index : bucket.children) {
            Bucket& child = buckets_[index];
            project(bucket, child);
            const auto reach = [&](Subset subset) {
                if ((child.ways[subset] & reached) == 0) child.optimal.push_back(subset);
                child.ways[subset] |= reached;
            };
            const Subset own = bit_of(vertex, child);
            for (const Subset subset : bucket.optimal) {
                if ((bucket.ways[subset] & leave_out) != 0) reach(seen_by_child_[subset]);
                if ((bucket.ways[subset] & put_in) != 0) reach(seen_by_child_[subset] | own);
            }
        }
        std::uint8_t ways = 0;
        for (const Subset subset : bucket.optimal) ways |= bucket.ways[subset];
        return ways & (leave_out | put_in);
    }

    const Graph& graph_;
    Effort& effort_;
    std::vector<Bucket> buckets_;
    std::vector<Vertex> order_;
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
