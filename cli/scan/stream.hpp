#pragma once

#include <functional>
#include <stop_token>
#include <string>

#include "scan/line_solver.hpp"
#include "support/team.hpp"

namespace kecore::cli {

/// Gets the answers in input order, with the number of graphs that they cover. Any thread may call
/// it, but never two at once.
using AnswerSink = std::function<void(const Answers&, std::size_t graphs)>;

/// Answers each graph of a file, in memory that does not grow with their number.
///
/// At the first bad line, failure of `sink` or stop, it throws, after delivering all that came
/// before. It then requests `stop` itself, to end the other threads' searches and reads.
void scan_file(const std::string& path, const Arguments& arguments, detail::Team& team,
               const std::stop_source& stop, const AnswerSink& sink);

}  // namespace kecore::cli
