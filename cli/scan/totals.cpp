#include "scan/totals.hpp"

#include <string>

#include "io/output/json_object.hpp"
#include "io/output/prose.hpp"
#include "terminal.hpp"

namespace kecore::cli {
namespace {

void add_row(Totals::Row& sum, const Totals::Row& row) {
    for (std::size_t column = 0; column < sum.size(); ++column) sum[column] += row[column];
}

void write_census_table(io::OutputFile& out, const Totals& totals) {
    out << "vertices";
    for (const char* column : Totals::columns) out << "\t" << column;
    out << "\n";
    for (const auto& [order, row] : totals.census) {
        out << std::to_string(order);
        for (const std::uint64_t sum : row) out << "\t" << std::to_string(sum);
        out << "\n";
    }
}

void write_census_json(io::OutputFile& out, const Totals& totals) {
    for (const auto& [order, row] : totals.census) {
        io::JsonObject json([&](std::string_view text) { out << text; }, {});
        json.number("vertices", order);
        for (std::size_t column = 0; column < row.size(); ++column) {
            json.number(Totals::columns[column], row[column]);
        }
        json.finish();
    }
}

}  // namespace

void Totals::add(const Facts& facts) {
    const std::uint64_t ke = facts.konig_egervary;
    const std::uint64_t empty = facts.empty_core.value_or(false);
    const std::uint64_t unique = facts.unique.value_or(false);
    const std::uint64_t size = facts.core_size;
    add_row(census[facts.order], {1, ke, ke * empty, ke * unique, ke * size, empty, unique, size});
}

void Totals::add(const Totals& other) {
    for (const auto& [order, row] : other.census) add_row(census[order], row);
    partial_answers += other.partial_answers;
    ignored_edges += other.ignored_edges;
}

ExitStatus report_totals(const Totals& totals, const Arguments& arguments, io::OutputFile& out) {
    if (arguments.count) (arguments.json ? write_census_json : write_census_table)(out, totals);
    out.commit();
    if (totals.ignored_edges != 0) {
        tell("note: ignored " +
             io::counted(totals.ignored_edges, "loop or repeated edge", "loops or repeated edges"));
    }
    if (totals.partial_answers == 0) return answered;
    tell("note: the search was cut short on " +
         io::counted(totals.partial_answers, "graph", "graphs") +
         ", and only what is proved was written; see --time-limit");
    return partial;
}

}  // namespace kecore::cli
