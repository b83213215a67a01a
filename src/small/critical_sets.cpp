// The double cover joins the first copy of each vertex to the second copies of its neighbours.
// Given a maximum matching of it, a set is critical just if it holds the unmatched first copies,
// and the mate of each of its neighbours. The least such set is ker.

#include <utility>

#include "small/solve.hpp"

namespace kecore::detail::small {

CriticalWords::CriticalWords(const SmallGraph& graph) : graph_(graph) {
    // What a failed search has reached keeps its mates ever after.
    for (Vertex root = 0; root < graph.order(); ++root) ker_ |= augment(root);
}

Word CriticalWords::augment(Vertex root) {
    std::array<std::uint8_t, max_order> reached_from;
    Word reached = only(root);
    Word seen = 0;
    for (Word waiting = reached; waiting != 0;) {
        Vertex first = take_first(waiting);
        if (const Word ends = graph_.neighbors(first) & unmatched_; ends != 0) {
            unmatched_ &= ~only(first_of(ends));
            for (Vertex second = first_of(ends);; first = reached_from[second]) {
                second_mate_[second] = static_cast<std::uint8_t>(first);
                second = std::exchange(first_mate_[first], static_cast<std::uint8_t>(second));
                if (first == root) return 0;
            }
        }
        for (Word fresh = graph_.neighbors(first) & ~seen; fresh != 0;) {
            const Vertex second = take_first(fresh);
            reached_from[second] = static_cast<std::uint8_t>(first);
            waiting |= only(second_mate_[second]);
        }
        seen |= graph_.neighbors(first);
        reached |= waiting;
    }
    return reached;
}

// Each critical independent set is part of a largest one (Larson 2007).
Word CriticalWords::diadem() const {
    const Word around_ker = graph_.neighbors_of(ker_);
    Word diadem = ker_;
    for (Word open = graph_.vertices() & ~ker_ & ~around_ker; open != 0; open &= ~diadem) {
        const Vertex vertex = take_first(open);
        Word set = only(vertex);
        Word around = around_ker | graph_.neighbors(vertex);
        for (Word done = around_ker; around != done && (set & around) == 0;) {
            const Vertex second = first_of(around & ~done);
            done |= only(second);
            set |= only(second_mate_[second]);
            around |= graph_.neighbors(second_mate_[second]);
        }
        if ((set & around) == 0) diadem |= set;
    }
    return diadem;
}

}  // namespace kecore::detail::small
