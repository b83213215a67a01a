#pragma once

#include "analysis/scan/scan.hpp"
#include "io/memory.hpp"

namespace kecore::detail {

/// What the census and the property ask about a graph. A partial answer may leave some of it open.
struct Facts {
    Vertex order = 0;
    bool konig_egervary = false;
    std::optional<bool> unique;
    std::optional<bool> empty_core;
    std::size_t core_size = 0;
};

/// Answers one graph after another on one thread, and keeps its buffers between them.
class LineSolver {
public:
    /// `request` must outlive it.
    LineSolver(const ScanRequest& request, std::stop_token stop);

    /// Throws io::Malformed for a line that is no graph6 or sparse6, or whose graph is too large.
    void answer(std::string_view line, Answers& answers);

private:
    /// The graph is a SmallGraph or a Graph.
    void filter_and_answer(std::string_view line, const auto& graph, Answers& answers);
    void measure(const small::SmallGraph& graph, FieldSet wanted) {
        values_.measure(graph, wanted);
    }
    void measure(const Graph& graph, FieldSet wanted) { values_.measure(graph, wanted, options_); }

    void answer_whole(std::string_view line, const small::SmallGraph& graph, Answers& answers);
    void answer_whole(std::string_view line, const Graph& graph, Answers& answers);
    /// Does all that needs only the facts. Returns whether the whole answer must still be written.
    bool tally(std::string_view line, const Facts& facts, Answers& answers) const;

    const ScanRequest& request_;
    Options options_;
    io::MemoryBudget memory_;
    std::vector<Edge> edges_;
    Analysis result_;
    /// The fields that are tested, and those that are written.
    FieldSet tested_;
    FieldSet written_;
    FieldValues values_;
};

}  // namespace kecore::detail
