// The fields of each graph of a stream, as columns.

#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <charconv>

#include "calls.hpp"
#include "report/tables.hpp"

namespace kecore::python {
namespace {

using namespace nb::literals;

struct Table {
    /// Each with its line feed.
    std::string lines;
    std::vector<std::vector<std::int64_t>> columns;
    /// The counts that fit no column, by their rows.
    std::map<std::size_t, std::string> long_counts;
    std::uint64_t partial_answers = 0;

    /// As append_fields_row() writes them.
    void add_rows(std::string_view text) {
        while (!text.empty()) {
            const auto take_cell = [&] {
                const std::string_view cell = text.substr(0, text.find_first_of("\t\n"));
                text.remove_prefix(cell.size() + 1);
                return cell;
            };
            lines.append(take_cell()) += '\n';
            for (std::vector<std::int64_t>& column : columns) {
                const std::string_view cell = take_cell();
                const auto read = std::from_chars(cell.begin(), cell.end(), column.emplace_back());
                if (read.ec == std::errc::result_out_of_range)
                    long_counts[column.size() - 1] = cell;
            }
        }
    }
};

nb::tuple scan(const nb::bytes& path, nb::handle stream, const std::vector<std::string>& fields,
               const std::string& where, const Options& options) {
    const detail::ScanRequest request{.solving = options,
                                      .where = detail::field_filter(where),
                                      .fields = detail::fields_named(fields),
                                      .write_fields = report::append_fields_row};
    const std::string name(path.c_str(), path.size());
    const io::ReadFunction read = stream.is_none() ? nullptr : reading_from(stream);
    const Table table = interruptibly(false, [&](const std::stop_token& interrupt) {
        std::stop_source stop;
        const std::stop_callback forward(interrupt, [&] { stop.request_stop(); });
        Table all;
        all.columns.resize(fields.size());
        detail::Context context(options);
        scan_file(
            name, request, context.team(), stop,
            [&](const detail::Answers& answers, std::size_t) {
                all.add_rows(answers.text);
                all.partial_answers += answers.totals.partial_answers;
            },
            read);
        return all;
    });
    nb::list columns;
    for (const std::vector<std::int64_t>& column : table.columns)
        columns.append(nb::bytes(column.data(), column.size() * sizeof(std::int64_t)));
    nb::dict long_counts;
    for (const auto& [row, digits] : table.long_counts) long_counts[nb::int_(row)] = digits;
    return nb::make_tuple(table.lines, columns, long_counts, table.partial_answers);
}

}  // namespace

void bind_scan(nb::module_& module) {
    module.def("scan", scan, "path"_a, "stream"_a.none(), "fields"_a, "where"_a, "options"_a);
}

}  // namespace kecore::python
