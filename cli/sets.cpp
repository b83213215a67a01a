// `kecore sets`, which writes while it works.

#include <random>

#include "commands.hpp"
#include "report/tables.hpp"

namespace kecore::cli {
namespace {

using detail::Shortage;
using report::count_of;

constexpr std::size_t chunk_bytes = std::size_t{1} << 16;

std::optional<std::uint64_t> seed_for(const Arguments& arguments) {
    if (!arguments.sample || arguments.seed) return arguments.seed;
    std::random_device device;
    return std::uint64_t{device()} << 32 | device();
}

}  // namespace

ExitStatus run_sets(Job& job) {
    const Arguments& arguments = job.arguments();
    const Input input = job.read_graph();
    const std::uint64_t wanted = std::min(arguments.limit, arguments.sample.value_or(UINT64_MAX));
    const report::SetLines lines(input, arguments.json);
    report::OutputFile& out = job.output();
    std::string pending;
    std::uint64_t written = 0;

    const auto pass_on = [&](Context& context) {
        out.require_reader();
        if (pending.empty()) return;
        // A slow reader does not use up the time limit.
        const Context::Pause pause(context);
        (out << pending).flush();
        pending.clear();
    };
    const auto write_all = [&](Context& context) {
        detail::OptimumStream stream(input.graph, input.sets, seed_for(arguments), context);
        for (; written < wanted; ++written) {
            const std::optional<VertexSet> set = stream.next();
            if (!set) break;
            lines.append(pending, *set);
            if (written != 0 && pending.size() < chunk_bytes) continue;
            pass_on(context);
            // Lines on a terminal are their own progress.
            if (!out.is_terminal()) context.report({count_of(written + 1, "set")});
        }
        if (written == 0 && context.stop_requested()) throw Interrupted();
        return stream.shortage();
    };
    const Shortage shortage = job.solve(write_all, pass_on);

    // An older file is worth more than no sets at all.
    if (written != 0 || shortage == Shortage::none)
        job.finish(input.names, {}, [&](report::OutputFile& file) { file << pending; });
    if (shortage == Shortage::none) return answered;
    if (arguments.sample && written == 0) {
        tell("note: fair draws need a count, and " + job.why_no_count());
    } else {
        tell("note: stopped by " + Job::stopper() + " after " + count_of(written, "set"));
    }
    return partial;
}

}  // namespace kecore::cli
