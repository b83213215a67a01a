#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "arguments.hpp"
#include "io/memory.hpp"
#include "kecore/analysis.hpp"
#include "scan/totals.hpp"

namespace kecore::cli {

/// What some consecutive lines add to the output and to the totals.
struct Answers {
    std::string text;
    Totals totals;
};

/// The first line of the output, if its form has one.
[[nodiscard]] std::string_view scan_header(const Arguments& arguments);

/// Answers one graph after another on one thread, and keeps its buffers between them.
class LineSolver {
public:
    /// `arguments` must outlive it.
    LineSolver(const Arguments& arguments, std::stop_token stop);

    /// Throws io::Malformed for a line that is no graph6 or sparse6, or whose graph is too large.
    void answer(std::string_view line, Answers& answers);

private:
    void answer_small(std::string_view line, Vertex order, Answers& answers);
    void answer_large(std::string_view line, Vertex order, Answers& answers);
    /// Does all that needs only the facts. Returns whether the whole answer must still be written.
    bool tally(std::string_view line, const Facts& facts, Answers& answers) const;
    void write(std::string_view line, Vertex order, std::size_t edge_count, Answers& answers) const;

    const Arguments& arguments_;
    Options options_;
    io::MemoryBudget memory_;
    std::vector<Edge> edges_;
    Analysis result_;
};

}  // namespace kecore::cli
