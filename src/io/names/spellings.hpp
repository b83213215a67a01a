#pragma once

// Names that differ in their bytes, yet may mean one vertex.

#include <vector>

#include "io/names/name_store.hpp"
#include "io/remarks.hpp"

namespace kecore::io {

/// Each pair is a vertex, and another whose name spells the same thing and is first in no pair.
using Respellings = std::vector<Edge>;

/// As "1e+05" from R, or "100000.0" from pandas, beside "100000".
[[nodiscard]] Respellings respelled_numbers(const NameStore& names);

/// Of those, of names that differ in case, and of names that are equal under Unicode's NFKC, which
/// covers accents and width. A build without utf8proc misses the last kind.
void warn_of_respellings(const NameStore& names, Remarks& remarks);

}  // namespace kecore::io
