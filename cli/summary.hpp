#pragma once

#include <string>

#include "kecore/analysis.hpp"
#include "kecore/io.hpp"

namespace kecore::cli {

/// One screen, whatever the size of the graph.
[[nodiscard]] std::string summarize(const io::NamedGraph& input, const Analysis& result);

}  // namespace kecore::cli
