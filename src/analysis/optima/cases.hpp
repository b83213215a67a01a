#pragma once

#include <memory>

#include "analysis/optima/pieces.hpp"

namespace kecore::detail {

/// Splits the optima of a piece into cases, one at a time. Each optimum is in just one case, and no
/// case is empty. The piece must outlive it.
class Cases {
public:
    virtual ~Cases() = default;
    [[nodiscard]] virtual std::optional<Case> next(Effort& effort) = 0;
};

/// Few cases, whose pieces are as thin as can be. They do not depend on `piece.optimum`.
[[nodiscard]] std::unique_ptr<Cases> cases_to_count(const Piece& piece, Effort& effort);

/// Cases that begin with small ones. The first holds `piece.optimum`, as the optima of its pieces.
[[nodiscard]] std::unique_ptr<Cases> cases_to_list(const Piece& piece, Effort& effort);

}  // namespace kecore::detail
