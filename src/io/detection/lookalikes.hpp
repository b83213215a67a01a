#pragma once

// Formats without a signature, whose files would also pass for edge lists.

#include "io/bytes/text.hpp"

namespace kecore::io {

enum class Likeness {
    none,
    doubtful,  ///< It fits neither this format nor an edge list well.
    likely,    ///< It fits this format, and an edge list less well.
    certain,
};

[[nodiscard]] Likeness likeness_to_metis(const Sample& sample);
[[nodiscard]] Likeness likeness_to_graph6(const Sample& sample);
[[nodiscard]] Likeness likeness_to_sif(const Sample& sample);

}  // namespace kecore::io
