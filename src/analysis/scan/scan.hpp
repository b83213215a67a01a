#pragma once

#include <array>
#include <map>
#include <string>

#include "analysis/scan/fields.hpp"
#include "io/bytes/source.hpp"
#include "io/expression/expression.hpp"
#include "io/formats/graph6.hpp"
#include "kecore/analysis.hpp"
#include "support/team.hpp"

namespace kecore::detail {

enum class Property { any, ke, not_ke, unique, empty_core };

/// One graph of a stream, and its answer.
struct ScanRow {
    std::string_view line;
    Vertex order;
    std::size_t edge_count;
    const Analysis& result;
};

struct ScanRequest {
    Options solving;
    /// Which file of an archive.
    std::string member;
    Property only = Property::any;
    /// Whether to take a census. Otherwise the graphs with the property become text:
    bool count = false;
    /// by this, which any thread may call, or else as their own lines.
    void (*write)(std::string& text, const ScanRow& row) = nullptr;
    /// Whether `write` needs the matching and the other proofs.
    bool proofs = false;
    /// What a graph must pass besides. See field_filter().
    std::optional<io::Expression> where;
    /// If there are any, the text is these numbers, by `write_fields`.
    std::vector<Field> fields;
    void (*write_fields)(std::string& text, std::string_view line, std::span<const Field> fields,
                         const FieldValues& values) = nullptr;
};

/// The expression of --where over the fields, or nothing for no text. Throws InputError for a
/// mistake in it.
[[nodiscard]] std::optional<io::Expression> field_filter(const std::string& text);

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

    void add(Vertex order, const Row& row) {
        Row& sum = census[order];
        std::ranges::transform(sum, row, sum.begin(), std::plus());
    }

    void add(const Totals& other) {
        for (const auto& [order, row] : other.census) add(order, row);
        partial_answers += other.partial_answers;
        ignored_edges += other.ignored_edges;
    }
};

/// What some consecutive lines add to the output and to the totals.
struct Answers {
    std::string text;
    Totals totals;
};

/// Gets the answers in input order, with the number of graphs that they cover. Any thread may call
/// it, but never two at once.
using AnswerSink = std::function<void(const Answers&, std::size_t graphs)>;

/// Answers each graph of a file, in memory that does not grow with their number.
///
/// At the first bad line, failure of `sink` or stop, it throws, after delivering all that came
/// before. It then requests `stop` itself, to end the other threads' searches and reads. If `read`
/// is given, the bytes come from that, and `path` only names them.
void scan_file(const std::string& path, const ScanRequest& request, Team& team,
               const std::stop_source& stop, const AnswerSink& sink,
               const io::ReadFunction& read = {});

}  // namespace kecore::detail
