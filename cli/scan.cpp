#include "commands.hpp"
#include "report/prose.hpp"
#include "report/tables.hpp"

namespace kecore::cli {

using report::count_of;

detail::ScanRequest scan_request(const Arguments& arguments) {
    detail::ScanRequest request{arguments.solving, arguments.reading.member, arguments.only,
                                arguments.count};
    request.where = detail::field_filter(arguments.reading.where);
    request.fields = detail::fields_named(arguments.fields);
    request.write_fields = arguments.json ? report::append_fields_json : report::append_fields_row;
    if (arguments.count || !request.fields.empty()) return request;
    if (arguments.only == Property::any && !request.where) request.write = report::append_scan_row;
    if (arguments.json) request.write = report::append_scan_json;
    request.proofs = arguments.json;
    return request;
}

std::string scan_header(const detail::ScanRequest& request) {
    if (request.write == report::append_scan_row) return std::string(report::scan_header);
    const bool has_table =
        !request.fields.empty() && request.write_fields == report::append_fields_row;
    return has_table ? report::fields_header(request.fields) : "";
}

ExitStatus report_totals(Job& job, const detail::Totals& totals) {
    const auto write_census =
        job.arguments().json ? report::write_census_json : report::write_census_table;
    if (job.arguments().count) write_census(job.output(), totals);
    job.output().commit();
    if (totals.ignored_edges != 0)
        tell("note: ignored " + count_of(totals.ignored_edges, "looped or repeated edge"));
    if (totals.partial_answers == 0) return answered;
    tell("note: the search was cut short on " + count_of(totals.partial_answers, "graph") +
         ", and only what is proved was written; see --time-limit");
    return partial;
}

ExitStatus run_scan(Job& job) {
    const Arguments& arguments = job.arguments();
    const detail::ScanRequest request = scan_request(arguments);
    report::OutputFile& out = job.output();
    detail::Totals totals;
    std::size_t graphs_done = 0;
    // Rows on a terminal are their own progress.
    const bool shows_progress = arguments.count || !out.is_terminal();

    const bool finished = job.solve([&](Context& context) {
        std::stop_source stop;
        const std::stop_callback forward(context.options().stop, [&] { stop.request_stop(); });
        std::string header = scan_header(request);
        const auto deliver = [&](const detail::Answers& answers, std::size_t graphs) {
            if (graphs != 0) out << std::exchange(header, "") << answers.text;
            out.flush();
            totals.add(answers.totals);
            graphs_done += graphs;
            if (shows_progress) context.report({count_of(graphs_done, "graph")});
        };
        try {
            for (const std::string& path : arguments.files) {
                scan_file(path, request, context.team(), stop, deliver);
            }
        } catch (const Interrupted&) {
            if (graphs_done == 0) throw;
            return false;
        }
        out << header;
        return true;
    });

    const ExitStatus status = report_totals(job, totals);
    if (finished) return status;
    tell("note: interrupted; this covers only the first " + count_of(graphs_done, "graph"));
    return partial;
}

}  // namespace kecore::cli
