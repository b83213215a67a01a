#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "graph/vertex_lists.hpp"

namespace kecore::detail {

/// The way back from an independent set of a reduced graph to one of the original graph.
///
/// It speaks of labels: the original vertices are their own, and those that reductions create get
/// the following numbers.
class Lifting {
public:
    enum class When : std::uint8_t { any, none };

    /// A moment to return to.
    struct Mark {
        std::size_t rules = 0;
        std::size_t conditions = 0;
        Weight gain = 0;
        Vertex labels = 0;
    };

    explicit Lifting(Vertex order) : order_(order), labels_(order) {}

    /// What a set gains when it is lifted. One that is not maximal may gain more.
    [[nodiscard]] Weight gain() const { return gain_; }
    void add_gain(Weight weight) { gain_ += weight; }

    [[nodiscard]] Vertex new_label() { return labels_++; }

    /// `label` joins the set when any, or none, of the conditions that follow is in it.
    void add_rule(Vertex label, When when) { rules_.push_back({conditions_.size(), label, when}); }
    void add_condition(Vertex label) { conditions_.push_back(label); }

    /// `label` always joins the set.
    void take(Vertex label, Weight weight) {
        add_rule(label, When::none);
        add_gain(weight);
    }

    [[nodiscard]] Mark mark() const { return {rules_.size(), conditions_.size(), gain_, labels_}; }
    void rewind(const Mark& mark);

    /// The original vertices that the labels of an independent set stand for.
    [[nodiscard]] VertexSet lift(std::span<const Vertex> labels) const {
        return lift_partly(labels, {}).chosen;
    }

    /// What lift() gives whichever of the `open` labels are chosen besides, where that is certain.
    struct Partial {
        VertexSet chosen;
        VertexSet open;
    };
    [[nodiscard]] Partial lift_partly(std::span<const Vertex> labels,
                                      std::span<const Vertex> open) const;

private:
    struct Rule {
        std::size_t first_condition;
        Vertex label;
        When when;
    };

    std::vector<Rule> rules_;
    std::vector<Vertex> conditions_;
    Weight gain_ = 0;
    Vertex order_;
    Vertex labels_;
};

}  // namespace kecore::detail
