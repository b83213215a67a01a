#include "report/json.hpp"
#include "report/tables.hpp"

namespace kecore::report {
namespace {

void append_set(std::string& row, const VertexSet& set, bool complete) {
    row += '\t';
    for (const Vertex vertex : set) row.append(std::to_string(vertex)) += ',';
    if (!complete) {
        row += '?';
    } else if (set.empty()) {
        row += '-';
    } else {
        row.pop_back();
    }
}

}  // namespace

using detail::Totals;

void append_scan_row(std::string& text, const detail::ScanRow& row) {
    const Analysis& result = row.result;
    text += row.line;
    using Cell = std::optional<std::size_t>;
    for (const Cell& cell :
         {Cell(row.order), Cell(row.edge_count), Cell(result.konig_egervary),
          Cell(result.matching_number), result.independence_number, Cell(result.unique)}) {
        (text += '\t') += cell ? std::to_string(*cell) : "?";
    }
    append_set(text, result.core, result.exact);
    append_set(text, result.corona, result.exact);
    text += '\n';
}

void append_scan_json(std::string& text, const detail::ScanRow& row) {
    JsonObject json([&](std::string_view piece) { text += piece; },
                    [](Vertex vertex) { return std::to_string(vertex); });
    json.add("graph6", row.line);
    json.add("vertices", std::size_t{row.order});
    json.add("edges", row.edge_count);
    write_analysis(json, row.result);
    json.finish();
}

std::string fields_header(std::span<const detail::Field> fields) {
    std::string header = "graph6";
    for (const detail::Field field : fields)
        (header += '\t') += detail::field_names[static_cast<std::size_t>(field)];
    return header + '\n';
}

void append_fields_row(std::string& text, std::string_view line,
                       std::span<const detail::Field> fields, const detail::FieldValues& values) {
    text += line;
    for (const detail::Field field : fields)
        (text += '\t') += values[field].empty() ? "?" : values[field];
    text += '\n';
}

void append_fields_json(std::string& text, std::string_view line,
                        std::span<const detail::Field> fields, const detail::FieldValues& values) {
    append_json_string(text += "{\"graph6\": ", line);
    for (const detail::Field field : fields) {
        text.append(", \"").append(detail::field_names[static_cast<std::size_t>(field)]) += "\": ";
        text += values[field].empty() ? "null" : values[field];
    }
    text += "}\n";
}

void write_census_table(OutputFile& out, const Totals& totals) {
    out << "vertices";
    for (const char* column : Totals::columns) out << "\t" << column;
    out << "\n";
    for (const auto& [order, row] : totals.census) {
        out << std::to_string(order);
        for (const std::uint64_t sum : row) out << "\t" << std::to_string(sum);
        out << "\n";
    }
}

void write_census_json(OutputFile& out, const Totals& totals) {
    for (const auto& [order, row] : totals.census) {
        JsonObject json([&](std::string_view text) { out << text; }, {});
        json.add("vertices", std::size_t{order});
        for (std::size_t column = 0; column < row.size(); ++column) {
            json.add(Totals::columns[column], row[column]);
        }
        json.finish();
    }
}

}  // namespace kecore::report
