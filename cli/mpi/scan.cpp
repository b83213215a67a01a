#include <algorithm>

#include "job.hpp"
#include "mpi/dealing.hpp"
#include "mpi/rank_commands.hpp"
#include "scan/stream.hpp"

namespace kecore::cli::mpi {
namespace {

/// The two counts of the notes, then each order with its row.
Words pack(const Totals& totals) {
    Words words{totals.partial_answers, totals.ignored_edges};
    for (const auto& [order, row] : totals.census) {
        words.push_back(order);
        words.insert(words.end(), row.begin(), row.end());
    }
    return words;
}

Totals unpack(const Words& words) {
    Totals totals{.partial_answers = words.at(0), .ignored_edges = words.at(1)};
    for (std::size_t index = 2; index < words.size();) {
        Totals::Row& row = totals.census[static_cast<Vertex>(words[index++])];
        for (std::uint64_t& sum : row) sum = words[index++];
    }
    return totals;
}

}  // namespace

ExitStatus run_scan_on_ranks(const Arguments& arguments) {
    detail::Team team(arguments.solving.threads);
    const Work count = [&](std::size_t file, std::size_t, const std::stop_token& job_failed) {
        std::stop_source stop;
        const std::stop_callback forward(job_failed, [&] { stop.request_stop(); });
        Totals totals;
        scan_file(arguments.files[file], arguments, team, stop,
                  [&](const Answers& answers, std::size_t) { totals.add(answers.totals); });
        return pack(totals);
    };
    if (own_rank() != root) {
        serve(count);
        return answered;
    }
    Job job(arguments);
    Totals totals;
    deal(arguments.files.size(), 1, count, [&](const Words& words) { totals.add(unpack(words)); });
    return report_totals(totals, arguments, job.output());
}

}  // namespace kecore::cli::mpi
