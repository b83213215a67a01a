#pragma once

// San Segundo, Rodríguez-Losada and Jiménez, "An exact bit-parallel algorithm for the maximum
// clique problem", 2011. Li, Jiang and Manyà, "On minimization of the number of branches in
// branch-and-bound algorithms for the maximum clique problem", 2017. Tavares, Neto, Rodrigues
// and Michelon, "Um algoritmo de branch and bound para o problema da clique máxima ponderada",
// 2015.

#include <algorithm>

#include "general/dense/bit_graph.hpp"
#include "general/tuning.hpp"

namespace kecore::detail {

/// The bound of the bit-set search. It covers as many candidates as it can by cliques that are too
/// few, or too light, to give the set that is wanted. The others are the branches.
template <std::size_t width>
class BranchFinder {
public:
    using Set = BitSet<width>;

    explicit BranchFinder(BitGraph graph)
        : graph_(std::move(graph)),
          uncovered_(graph_.is_weighted() ? graph_.order() : 0),
          listed_(graph_.order()),
          cliques_(graph_.is_weighted() ? 0 : graph_.order(), Set(graph_.width())),
          clique_of_(cliques_.size()),
          unused_(cliques_.size()),
          waiting_(cliques_.size()),
          forcing_(cliques_.size()) {}

    [[nodiscard]] const BitGraph& graph() const { return graph_; }
    [[nodiscard]] const Word* neighbors(Vertex vertex) const {
        return graph_.rows() + vertex * words();
    }

    /// Each independent set of `candidates` that weighs at least `wanted` holds one of these, or is
    /// empty. Adds to `spent`.
    [[nodiscard]] Set branches(const Set& candidates, Weight wanted, Work& spent) {
        if (wanted <= 0) return candidates;
        steps_ = 0;
        Set result = graph_.is_weighted() ? split_weights(candidates, wanted - 1)
                                          : partition(candidates, wanted - 1);
        spent += 16 + steps_ * (4 + words()) / 4;
        return result;
    }

private:
    [[nodiscard]] std::size_t words() const { return width == any_width ? graph_.width() : width; }

    /// What remains of `candidates` once cliques that weigh `spare` in all have covered the others.
    Set split_weights(Set candidates, Weight spare) {
        candidates.for_each([&](Vertex vertex) { uncovered_[vertex] = graph_.weight(vertex); });
        while (spare > 0 && !candidates.empty()) {
            Vertex size = 0;
            Weight share = spare;
            Set(candidates).take_clique(graph_.rows(), [&](Vertex member) {
                listed_[size++] = member;
                share = std::min(share, uncovered_[member]);
            });
            for (const Vertex member : std::span(listed_).first(size)) {
                if ((uncovered_[member] -= share) == 0) candidates.erase(member);
            }
            spare -= share;
            steps_ += 8 + 2 * size;
        }
        return candidates;
    }

    /// What remains of `candidates` beyond a part that has at most `spare` independent vertices.
    Set partition(Set candidates, Weight spare) {
        Set covered = candidates;
        Vertex count = 0;
        for (; count < spare && !candidates.empty(); ++count) {
            cliques_[count] = candidates.take_clique(
                graph_.rows(), [&](Vertex member) { clique_of_[member] = count; });
        }
        covered -= candidates.words();
        steps_ += 4 * count + 2 * covered.size();
        int misses = 0;
        for (Set untried = candidates; !untried.empty() && misses < tuning::fruitless_cliques;) {
            Vertex unused = 0;
            for (Vertex clique = 0; clique < count; ++clique) {
                unused_[unused] = clique;
                unused += cliques_[clique].meets(covered.words());
            }
            // The members of one more clique may share their reasons, as a set has one at most.
            Set reasons(words());
            untried.take_clique(graph_.rows(), [](Vertex) {}).for_each([&](Vertex member) {
                if (refute(member, covered, unused, reasons)) candidates.erase(member);
            });
            misses += reasons.empty();
            covered -= reasons.words();
        }
        return candidates;
    }

    /// Whether choosing `vertex` leaves the first `count` unused cliques, whose members are `open`,
    /// unable to give one vertex each, by unit propagation. Then it adds nothing to the bound, and
    /// the cliques that took part join the `reasons`.
    bool refute(Vertex vertex, Set open, std::size_t count, Set& reasons) {
        Vertex forced = 0;
        open -= neighbors(vertex);
        const Set* const members = cliques_.data();
        Vertex* const waiting = waiting_.data();
        Vertex* const forcing = forcing_.data();
        for (const Vertex* cliques = unused_.data();; cliques = waiting) {
            steps_ += 8 + count;
            std::size_t units = 0;
            // Sorted into two lists without a jump, which the processor could not predict.
            for (const Vertex clique : std::span(cliques, std::exchange(count, 0))) {
                const Vertex left = members[clique].count_within(open.words());
                if (left == 0) return blame(clique, vertex, forced, reasons);
                waiting[count] = forcing[units] = clique;
                count += left != 1;
                units += left == 1;
            }
            if (units == 0) return false;
            for (const Vertex clique : std::span(forcing_).first(units)) {
                if (!cliques_[clique].meets(open.words()))
                    return blame(clique, vertex, forced, reasons);
                listed_[forced] = cliques_[clique].member_within(open.words());
                open -= neighbors(listed_[forced++]);
            }
        }
    }

    /// Adds to `reasons` the clique that was `emptied`, and those of the `forced` vertices that
    /// led from `vertex` to that. Returns true.
    bool blame(Vertex emptied, Vertex vertex, Vertex forced, Set& reasons) {
        Set blamed = cliques_[emptied];
        steps_ += 8 + 4 * forced;
        while (forced-- > 0) {
            if ((blamed - neighbors(vertex)).meets(neighbors(listed_[forced])))
                blamed |= cliques_[clique_of_[listed_[forced]]].words();
        }
        reasons |= blamed.words();
        return true;
    }

    BitGraph graph_;
    Work steps_ = 0;
    std::vector<Weight> uncovered_;
    /// The members of a clique, or the vertices that propagation has forced.
    std::vector<Vertex> listed_;
    std::vector<Set> cliques_;
    std::vector<Vertex> clique_of_;
    /// Numbers of cliques: those that are no reason yet, and of these the ones with several open
    /// members and with one.
    std::vector<Vertex> unused_;
    std::vector<Vertex> waiting_;
    std::vector<Vertex> forcing_;
};

}  // namespace kecore::detail
