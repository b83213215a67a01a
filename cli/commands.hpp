#pragma once

#include "job.hpp"

namespace kecore::cli {

/// Runs the command that the arguments name.
ExitStatus run_command(const Arguments& arguments);
ExitStatus run_scan(Job& job);
ExitStatus run_sets(Job& job);

// What kecore-mpi shares with `core` and `scan`.

/// Writes the result in the form that the arguments ask for.
ExitStatus report_core(Job& job, const Input& input, const Analysis& result);

[[nodiscard]] detail::ScanRequest scan_request(const Arguments& arguments);
/// Writes the census if it was asked for, commits the output, and tells the notes.
ExitStatus report_totals(Job& job, const detail::Totals& totals);

}  // namespace kecore::cli
