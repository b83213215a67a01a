// A matched vertex is in the core exactly when choosing its mate instead leads, by unit
// propagation, back to choosing the vertex. This probes for that, 64 vertices at a time, on the
// strong components of all the implications (Kosaraju and Sharir).

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>

#include "proof/findings.hpp"

namespace kecore::proof {
namespace {

/// Choosing a vertex chooses the mates of its neighbours. Numbers the strong components of that
/// relation on the `open` vertices, so that each comes before those that it chooses.
class Condensation {
public:
    Condensation(const Graph& graph, const std::vector<Vertex>& mate, const std::vector<bool>& open)
        : component_(graph.vertex_count(), nobody) {
        std::vector<Vertex> members;
        std::vector<std::size_t> ends;
        for (const Vertex root : by_latest_finish(graph, mate, open)) {
            if (component_[root] != nobody) continue;
            component_[root] = static_cast<Vertex>(ends.size());
            members.push_back(root);
            for (std::size_t head = members.size() - 1; head < members.size(); ++head) {
                for (const Vertex chooser : graph.neighbors(mate[members[head]])) {
                    if (!open[chooser] || component_[chooser] != nobody) continue;
                    component_[chooser] = component_[root];
                    members.push_back(chooser);
                }
            }
            ends.push_back(members.size());
        }
        for (std::size_t index = 0; const std::size_t end : ends) {
            representative_.push_back(members[index]);
            for (; index < end; ++index) {
                for (const Vertex neighbor : graph.neighbors(members[index])) {
                    if (!open[neighbor]) continue;
                    const Vertex next = component_[mate[neighbor]];
                    if (next != component_[members[index]]) chosen_next_.push_back(next);
                }
            }
            first_.push_back(chosen_next_.size());
        }
    }

    [[nodiscard]] Vertex count() const { return static_cast<Vertex>(representative_.size()); }
    [[nodiscard]] Vertex component(Vertex vertex) const { return component_[vertex]; }
    [[nodiscard]] Vertex representative(Vertex index) const { return representative_[index]; }
    [[nodiscard]] std::span<const Vertex> chosen_by(Vertex index) const {
        return std::span(chosen_next_).subspan(first_[index], first_[index + 1] - first_[index]);
    }

private:
    static std::vector<Vertex> by_latest_finish(const Graph& graph, const std::vector<Vertex>& mate,
                                                std::vector<bool> unseen) {
        const std::vector<bool> open = unseen;
        std::vector<Vertex> finished;
        std::vector<std::pair<Vertex, Vertex>> path;
        for (Vertex root = 0; root < graph.vertex_count(); ++root) {
            if (unseen[root]) path.emplace_back(root, 0);
            while (!path.empty()) {
                auto& [vertex, next] = path.back();
                unseen[vertex] = false;
                if (next == graph.degree(vertex)) {
                    finished.push_back(vertex);
                    path.pop_back();
                } else if (const Vertex neighbor = graph.neighbors(vertex)[next++];
                           open[neighbor] && unseen[mate[neighbor]]) {
                    path.emplace_back(mate[neighbor], 0);
                }
            }
        }
        std::reverse(finished.begin(), finished.end());
        return finished;
    }

    std::vector<Vertex> component_;
    std::vector<Vertex> representative_;
    std::vector<std::size_t> first_{0};
    std::vector<Vertex> chosen_next_;
};

class Prober {
public:
    Prober(const Condensation& condensation, const std::vector<Vertex>& mate)
        : condensation_(condensation),
          mate_(mate),
          reached_by_(condensation.count()),
          waiting_(condensation.count() / 64 + 1),
          possible_(condensation.count()) {}

    /// Bit i says whether choosing the mate of vertices[i] contradicts itself.
    std::uint64_t refuted(std::span<const Vertex> vertices) {
        for (std::size_t lane = 0; lane < vertices.size(); ++lane) {
            reach(condensation_.component(mate_[vertices[lane]]), std::uint64_t{1} << lane);
        }
        std::vector<Vertex> visited;
        std::uint64_t failed = 0;
        for (std::size_t word = 0; word < waiting_.size(); ++word) {
            for (; waiting_[word] != 0; waiting_[word] &= waiting_[word] - 1) {
                const auto index =
                    static_cast<Vertex>(64 * word + std::countr_zero(waiting_[word]));
                visited.push_back(index);
                const Vertex opposite = mate_[condensation_.representative(index)];
                failed |= reached_by_[index] & reached_by_[condensation_.component(opposite)];
                const std::uint64_t lanes = reached_by_[index] & ~failed;
                if (lanes == 0) continue;
                for (const Vertex next : condensation_.chosen_by(index)) reach(next, lanes);
            }
        }
        for (const Vertex index : visited) {
            if ((reached_by_[index] & ~failed) != 0) possible_[index] = true;
            reached_by_[index] = 0;
        }
        return failed;
    }

    /// Whether a probe has chosen `vertex` without a contradiction.
    [[nodiscard]] bool is_possible(Vertex vertex) const {
        return possible_[condensation_.component(vertex)];
    }

private:
    void reach(Vertex index, std::uint64_t lanes) {
        reached_by_[index] |= lanes;
        waiting_[index / 64] |= std::uint64_t{1} << (index % 64);
    }

    const Condensation& condensation_;
    const std::vector<Vertex>& mate_;
    std::vector<std::uint64_t> reached_by_;
    std::vector<std::uint64_t> waiting_;
    std::vector<bool> possible_;
};

void add_with_consequences(const Graph& graph, const std::vector<Vertex>& mate, Vertex vertex,
                           std::vector<bool>& core) {
    for (std::vector<Vertex> pending{vertex}; !pending.empty();) {
        vertex = pending.back();
        pending.pop_back();
        if (core[vertex]) continue;
        core[vertex] = true;
        for (const Vertex neighbor : graph.neighbors(vertex)) pending.push_back(mate[neighbor]);
    }
}

}  // namespace

std::vector<bool> tight_core(const Graph& graph, const std::vector<Vertex>& mate,
                             const std::vector<bool>& chosen, const std::vector<bool>& tight,
                             const Checkpoint& checkpoint) {
    std::vector<bool> core(graph.vertex_count());
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        if (tight[vertex] && mate[vertex] == nobody)
            add_with_consequences(graph, mate, vertex, core);
    }
    std::vector<bool> open(graph.vertex_count());
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        open[vertex] = tight[vertex] && !core[vertex] && !core[mate[vertex]];
    }

    const Condensation condensation(graph, mate, open);
    Prober prober(condensation, mate);
    // From both ends: a failure settles later components, and a success earlier ones.
    for (Vertex low = 0, high = condensation.count(); low < high;) {
        checkpoint();
        std::vector<Vertex> batch;
        while (low < high && batch.size() < 64) {
            const Vertex vertex = condensation.representative(batch.size() < 32 ? low++ : --high);
            if (chosen[vertex] && !core[vertex] && !prober.is_possible(mate[vertex])) {
                batch.push_back(vertex);
            }
        }
        for (std::uint64_t lanes = prober.refuted(batch); lanes != 0; lanes &= lanes - 1) {
            add_with_consequences(graph, mate, batch[std::countr_zero(lanes)], core);
        }
    }
    return core;
}

}  // namespace kecore::proof
