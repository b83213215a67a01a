#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>

#include "arguments.hpp"
#include "io/output/output_file.hpp"

namespace kecore::cli {

/// What `--count` and `--only` ask about a graph. A partial answer may leave some of it open.
struct Facts {
    Vertex order = 0;
    bool konig_egervary = false;
    std::optional<bool> unique;
    std::optional<bool> empty_core;
    std::size_t core_size = 0;
};

/// The sums of a scan, or of a part of one.
struct Totals {
    static constexpr std::array columns{
        "graphs",        "ke",         "ke_empty_core", "ke_unique",
        "ke_core_total", "empty_core", "unique",        "core_total"};
    using Row = std::array<std::uint64_t, columns.size()>;

    /// A row for each order that occurred.
    std::map<Vertex, Row> census;
    std::uint64_t partial_answers = 0;
    /// Loops and repeated edges, which sparse6 allows.
    std::uint64_t ignored_edges = 0;

    /// Counts only what is proved.
    void add(const Facts& facts);
    void add(const Totals& other);
};

/// Writes the census if it was asked for, commits the output, and tells the notes.
ExitStatus report_totals(const Totals& totals, const Arguments& arguments, io::OutputFile& out);

}  // namespace kecore::cli
