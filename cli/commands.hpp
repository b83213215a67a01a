#pragma once

#include "job.hpp"

namespace kecore::cli {

/// Runs the command that the arguments name.
ExitStatus run_command(const Arguments& arguments);
ExitStatus run_draw(Job& job);
ExitStatus run_scan(Job& job);
ExitStatus run_sets(Job& job);

/// The statuses, and all else that the arguments ask for.
[[nodiscard]] Analysis analyze_in_full(Job& job, const Input& input);
/// Also tells why something that was asked for is missing from an exact answer.
[[nodiscard]] ExitStatus status_of(const Job& job, const Input& input, const Analysis& result);

// What kecore-mpi shares with `core` and `scan`.

/// Writes the result in the form that the arguments ask for.
ExitStatus report_core(Job& job, const Input& input, const Analysis& result);

[[nodiscard]] detail::ScanRequest scan_request(const Arguments& arguments);
/// Empty unless the answers make a table.
[[nodiscard]] std::string scan_header(const detail::ScanRequest& request);
/// Writes the census if it was asked for, commits the output, and tells the notes.
ExitStatus report_totals(Job& job, const detail::Totals& totals);

}  // namespace kecore::cli
