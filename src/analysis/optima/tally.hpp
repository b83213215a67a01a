#pragma once

#include "general/elimination/diagram.hpp"
#include "support/natural.hpp"

namespace kecore::detail {

/// The number of walks from each state of a diagram: sums up the tree, and a pass down for shares.
class Tally {
public:
    /// Nothing if it would take more than `bytes`, with the diagram. Unless it is `for_drawing`, it
    /// drops the exact counts of a step as soon as its parent has read them.
    [[nodiscard]] static std::optional<Tally> of(Diagram diagram, bool for_drawing,
                                                 std::size_t bytes, Effort& effort);

    [[nodiscard]] Limbs count() const { return count_of(0, 0); }
    /// For each vertex, the fraction of the optima that hold it.
    [[nodiscard]] const std::vector<double>& shares() const { return shares_; }
    [[nodiscard]] std::size_t bytes() const { return bytes_; }

    /// An exactly uniform optimum, in no order.
    [[nodiscard]] std::vector<Vertex> draw(RandomBits& random);

private:
    /// The counts of the states of one step, each `length` limbs long.
    struct Table {
        std::size_t length = 0;
        Array<Limb> limbs;
    };

    explicit Tally(Diagram diagram) : diagram_(std::move(diagram)), bytes_(diagram_.bytes()) {}

    [[nodiscard]] Limbs count_of(Step step, State state) const {
        const Table& table = tables_[step];
        return {table.limbs.data() + state * table.length, table.length};
    }
    /// Valid until the next call.
    [[nodiscard]] Limbs count_behind(Step step, Arc arc);
    void fill_table(Step step, Effort& effort);

    Diagram diagram_;
    std::size_t bytes_;
    std::vector<Table> tables_ = std::vector<Table>(diagram_.tree.size());
    std::vector<double> shares_;
    Product product_;
};

}  // namespace kecore::detail
