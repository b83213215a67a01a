#pragma once

#include <variant>

#include "analysis/optima/pieces.hpp"
#include "analysis/optima/tally.hpp"

namespace kecore::detail {

/// The optima of a graph and of its pieces, counted. Each entry comes after those that it refers
/// to, and the last is for the whole graph.
class Census {
public:
    using Entry = std::size_t;

    /// A case, whose pieces have been counted.
    struct Branch {
        /// By the vertices of the whole graph.
        std::vector<Vertex> taken;
        std::vector<Entry> parts;
    };

    /// The optima of a piece that were met one by one.
    struct Enumerated {
        Limb count = 0;
        /// For each vertex of the piece, how many of them hold it.
        std::vector<Limb> hits;
        /// Only for drawing.
        Lists sets;
    };

    /// Unless it is `for_drawing`, it keeps no more of a piece than its count and its shares.
    explicit Census(bool for_drawing) : for_drawing_(for_drawing) {}

    [[nodiscard]] bool is_for_drawing() const { return for_drawing_; }
    [[nodiscard]] std::size_t bytes() const { return bytes_; }

    void note(std::span<const Vertex> optimum, const Piece& piece, Enumerated& all) const;
    Entry add(const Piece& piece, Enumerated all);
    Entry add(const Piece& piece, Tally tally);
    Entry add(std::vector<Branch> branches);

    [[nodiscard]] const Natural& count() const { return records_.back().count; }
    /// For each vertex below `order`, the fraction of the optima that hold it.
    [[nodiscard]] std::vector<double> shares(Vertex order) const;
    /// An exactly uniform optimum, in no order.
    [[nodiscard]] std::vector<Vertex> draw(RandomBits& random);

private:
    struct Split {
        std::vector<Branch> branches;
        /// For each branch, its own count, and that of all up to it.
        std::vector<Natural> counts;
        std::vector<Natural> counts_so_far;
    };

    struct Record {
        Natural count;
        /// These two are for a piece that was not split.
        std::vector<Vertex> label;
        std::vector<double> share;
        std::variant<Lists, std::unique_ptr<Tally>, Split> optima;
        std::size_t bytes = 0;
    };

    Entry add(Record record);

    bool for_drawing_;
    std::vector<Record> records_;
    std::size_t bytes_ = 0;
};

}  // namespace kecore::detail
