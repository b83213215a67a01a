#include "analysis/optima/tally.hpp"

#include <cmath>

#include "analysis/optima/pieces.hpp"

namespace kecore::detail {
namespace {

/// A count to the precision of a double, but of any size.
class Magnitude {
public:
    Magnitude() = default;
    explicit Magnitude(double value) : value_(value) {}

    void operator*=(Magnitude other) {
        value_ *= other.value_;
        scale_ += other.scale_;
        normalize();
    }
    void operator+=(Magnitude other) {
        if (other.scale_ > scale_) std::swap(*this, other);
        value_ += other.value_at(scale_);
        normalize();
    }
    [[nodiscard]] double operator/(Magnitude greater) const {
        return value_at(greater.scale_) / greater.value_;
    }
    [[nodiscard]] bool operator<(Magnitude other) const {
        return std::pair(scale_, value_) < std::pair(other.scale_, other.value_);
    }

    /// Enough to hold the exact count.
    [[nodiscard]] std::size_t limbs() const {
        constexpr double margin = 1e-3;
        const double digits = (std::log2(value_) + unit_bits * scale_) * std::log10(2.0);
        return 1 + static_cast<std::size_t>((digits + margin) / limb_digits);
    }

private:
    static constexpr int unit_bits = 256;
    static constexpr double unit = 0x1p256;

    [[nodiscard]] double value_at(int scale) const {
        constexpr int vanished = -8;
        if (scale == scale_) return value_;
        return std::ldexp(value_, unit_bits * std::max(scale_ - scale, vanished));
    }
    void normalize() {
        if (value_ < unit) return;
        value_ /= unit;
        ++scale_;
    }

    /// It stands for value_ × unit ^ scale_, and value_ is below the unit.
    double value_ = 0;
    int scale_ = 0;
};

/// The counts of all states roughly. They tell how long the exact ones are, and give the shares.
class Magnitudes {
public:
    explicit Magnitudes(const Diagram& diagram) : diagram_(diagram), of_(diagram.tree.size()) {}

    /// For each step, from the last. Returns its largest count.
    Magnitude fill(Step step) {
        of_[step].resize(diagram_.layers[step].size());
        const std::span<const Step> children = diagram_.tree.children[step];
        for (State state = 0; state < of_[step].size(); ++state) {
            for (Arc arc = diagram_.first_arc(step, state); arc < diagram_.end_arc(step, state);
                 ++arc)
                of_[step][state] += behind(children, diagram_.targets(step, arc));
        }
        return *std::max_element(of_[step].begin(), of_[step].end());
    }

    /// Passes down, for each state, the fraction of all walks that go through it.
    [[nodiscard]] std::vector<double> shares(Effort& effort) {
        std::vector<double> share(diagram_.tree.members.total(), 0);
        std::vector<Array<double>> through(of_.size());
        through[0] = {1};
        for (Step step = 0; step < of_.size(); ++step) {
            const std::span<const Step> children = diagram_.tree.children[step];
            for (const Step child : children) through[child].assign(of_[child].size(), 0);
            for (State state = 0; state < of_[step].size(); ++state) {
                for (Arc arc = diagram_.first_arc(step, state); arc < diagram_.end_arc(step, state);
                     ++arc) {
                    const std::span<const State> targets = diagram_.targets(step, arc);
                    const double part =
                        through[step][state] * (behind(children, targets) / of_[step][state]);
                    for (std::size_t place = 0; place < children.size(); ++place)
                        through[children[place]][targets[place]] += part;
                    const Vertex taken = diagram_.taken(step, arc);
                    if (taken != no_vertex) share[taken] += part;
                }
            }
            through[step] = Array<double>();
            effort.spend(32 + 4 * diagram_.layers[step].targets.size());
            throw_if_expired(effort);
        }
        return share;
    }

private:
    [[nodiscard]] Magnitude behind(std::span<const Step> children,
                                   std::span<const State> targets) const {
        Magnitude product(1);
        for (std::size_t place = 0; place < children.size(); ++place)
            product *= of_[children[place]][targets[place]];
        return product;
    }

    const Diagram& diagram_;
    std::vector<Array<Magnitude>> of_;
};

}  // namespace

std::optional<Tally> Tally::of(Diagram diagram, bool for_drawing, std::size_t bytes,
                               Effort& effort) {
    Tally tally(std::move(diagram));
    Magnitudes magnitudes(tally.diagram_);
    std::size_t rough_bytes = 0;
    const auto bytes_of = [&](Step step) {
        return sizeof(Limb) * tally.tables_[step].length * tally.diagram_.layers[step].size();
    };
    for (Step step = tally.diagram_.tree.size(); step-- > 0;) {
        effort.context().report({"counting"});
        tally.tables_[step].length = magnitudes.fill(step).limbs();
        rough_bytes += sizeof(Magnitude) * tally.diagram_.layers[step].size();
        tally.bytes_ += bytes_of(step);
        if (tally.bytes_ + rough_bytes > bytes) return std::nullopt;
        tally.fill_table(step, effort);
        if (for_drawing) continue;
        for (const Step child : tally.diagram_.tree.children[step]) {
            tally.bytes_ -= bytes_of(child);
            tally.tables_[child] = Table();
        }
    }
    tally.shares_ = magnitudes.shares(effort);
    return tally;
}

Limbs Tally::count_behind(Step step, Arc arc) {
    const std::span<const Step> children = diagram_.tree.children[step];
    const std::span<const State> targets = diagram_.targets(step, arc);
    if (children.size() == 1) return count_of(children[0], targets[0]);
    for (std::size_t place = 0; place < children.size(); ++place)
        product_.multiply(count_of(children[place], targets[place]));
    return product_.take();
}

void Tally::fill_table(Step step, Effort& effort) {
    Table& table = tables_[step];
    const Layer& layer = diagram_.layers[step];
    table.limbs.assign(table.length * layer.size(), 0);
    const Work arc_cost = 4 + table.length * diagram_.tree.children[step].size();
    for (State state = 0; state < layer.size(); ++state) {
        const std::span sum(table.limbs.data() + state * table.length, table.length);
        for (Arc arc = diagram_.first_arc(step, state); arc < diagram_.end_arc(step, state);
             ++arc) {
            add_within(sum, count_behind(step, arc));
            effort.spend(arc_cost);
        }
        throw_if_expired(effort);
    }
}

std::vector<Vertex> Tally::draw(RandomBits& random) {
    Natural drawn;
    Natural passed;
    const auto choose = [&](Step step, State state) {
        const Arc first = diagram_.first_arc(step, state);
        if (first + 1 == diagram_.end_arc(step, state)) return first;
        draw_below(count_of(step, state), random, drawn);
        passed.assign(drawn.size(), 0);
        for (Arc arc = first;; ++arc) {
            add_within(passed, count_behind(step, arc));
            if (is_less(drawn, passed)) return arc;
        }
    };
    return Walk(diagram_, choose).optimum();
}

}  // namespace kecore::detail
