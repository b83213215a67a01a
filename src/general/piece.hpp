#pragma once

#include <memory>

#include "general/prober.hpp"

namespace kecore::detail {

/// A component of what the polynomial part leaves, on its way first to α and then to its statuses.
class Piece {
public:
    /// The labels of `part` index `status`. `start` is a maximal independent set, `ceiling` ≥ α.
    Piece(Part part, VertexSet start, std::size_t ceiling, std::span<Status> status)
        : part_(std::move(part)), best_(std::move(start)), ceiling_(ceiling), status_(status) {}

    [[nodiscard]] bool done() const { return done_; }
    [[nodiscard]] std::size_t order() const { return part_.label.size(); }
    [[nodiscard]] std::span<const Vertex> vertices() const { return part_.label; }
    [[nodiscard]] std::size_t open_count() const;

    /// Goes on for about `work`, with the threads of `team`.
    void advance(Work work, const Context& context, Team& team);

    /// The labels of the largest independent set so far, which is maximal.
    [[nodiscard]] std::vector<Vertex> best() const;
    /// At least α.
    [[nodiscard]] std::size_t ceiling() const { return ceiling_; }

private:
    void take_turn(Effort& effort, Team& team);

    Part part_;
    VertexSet best_;
    std::size_t ceiling_;
    std::span<Status> status_;
    // Behind pointers, as there may be millions of pieces of which few are under way.
    std::unique_ptr<Optimizer> optimizer_;
    std::unique_ptr<Prober> prober_;
    bool done_ = false;
};

}  // namespace kecore::detail
