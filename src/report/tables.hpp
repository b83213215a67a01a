#pragma once

// Text that is meant for programs and spreadsheets.

#include "analysis/input.hpp"
#include "analysis/scan/scan.hpp"
#include "kecore/io.hpp"
#include "kecore/structure.hpp"
#include "report/output_file.hpp"

namespace kecore::report {

/// The names in the set that --list calls `name`.
void write_list(OutputFile& out, const io::NamedGraph& input, const Analysis& result,
                const std::string& name);
/// The vertices outside `independent`, looped ones too; under a first line if it is for `pace`.
void write_cover(OutputFile& out, const io::NamedGraph& input, const VertexSet& independent,
                 bool pace = false);
void write_names(OutputFile& out, const io::Names& names, const VertexSet& vertices);
void write_table(OutputFile& out, const detail::Input& input, const Analysis& result,
                 bool with_shares);
void write_table(OutputFile& out, const io::NamedGraph& input, const MatchingStructure& result);
void write_trace_table(OutputFile& out, const io::Names& names, const Analysis& result);
void write_edges(OutputFile& out, const io::Names& names, const Matching& matching);

/// Spells sets as lines: names with tabs between them, or arrays of JSON.
class SetLines {
public:
    SetLines(const io::NamedGraph& input, bool as_json);
    void append(std::string& text, const VertexSet& set) const;

private:
    void spell(std::string& text, Vertex vertex) const;

    io::Names names_;
    bool as_json_;
    /// For each vertex of a small graph, whose names come again and again.
    std::vector<std::string> spelled_;
};

inline constexpr std::string_view scan_header =
    "graph6\tvertices\tedges\tke\tmu\talpha\tunique\tcore\tcorona\n";
void append_scan_row(std::string& text, const detail::ScanRow& row);
void append_scan_json(std::string& text, const detail::ScanRow& row);
[[nodiscard]] std::string fields_header(std::span<const detail::Field> fields);
void append_fields_row(std::string& text, std::string_view line,
                       std::span<const detail::Field> fields, const detail::FieldValues& values);
void append_fields_json(std::string& text, std::string_view line,
                        std::span<const detail::Field> fields, const detail::FieldValues& values);
void write_census_table(OutputFile& out, const detail::Totals& totals);
void write_census_json(OutputFile& out, const detail::Totals& totals);

}  // namespace kecore::report
