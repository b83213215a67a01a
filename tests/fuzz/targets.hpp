#pragma once

#include <string>
#include <string_view>

namespace kecore::testing {

/// Lowers the memory that the readers think they may use, so that declared sizes stay small.
void limit_memory_for_fuzzing();

/// Feeds `bytes` to a target: a format, "detect" or "packed" for any file, "weights" or "vertices"
/// for such a table, "where" for an expression, "parallel" for a long file, or "result" for a saved
/// result. Returns whether they were accepted. Throws std::logic_error at a broken promise.
bool run_target(const std::string& target, std::string_view bytes);

}  // namespace kecore::testing
