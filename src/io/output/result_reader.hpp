#pragma once

#include <string_view>

#include "kecore/io.hpp"
#include "kecore/verify.hpp"

namespace kecore::io {

/// Reads the text of a `core --json` result and checks it against the graph. Throws InputError for
/// text that is no such result; one that names other vertices is a result that fails.
[[nodiscard]] Verification verify_saved_result(const NamedGraph& input, std::string_view json);

}  // namespace kecore::io
