// The commands on one graph. Each reads, makes one call, and reports.

#include "commands.hpp"

#include <map>

#include "analysis/saved_result.hpp"
#include "report/blocks.hpp"
#include "report/tables.hpp"

namespace kecore::cli {
namespace {

using namespace report;
using detail::Goal;
using detail::name_in;

void tell_of_open_ties() {
    tell("note: the set is an optimum, but " + Job::stopper() + " stopped the breaking of ties");
}

ExitStatus run_core(Job& job) {
    const Input input = job.read_graph();
    return report_core(job, input, analyze_in_full(job, input));
}

ExitStatus run_optimum(Job& job) {
    const Arguments& arguments = job.arguments();
    const Input input = job.read_graph();
    const Optimum result =
        job.solve([&](Context& context) { return find_optimum(input.graph, context, input.sets); });
    const auto as_text = [&](OutputFile& out) {
        if (arguments.pace || arguments.list == "cover")
            return write_cover(out, input, result.independent_set, arguments.pace);
        if (!arguments.list.empty()) return write_names(out, input.names, result.independent_set);
        out << describe(input, result, Job::stopper());
    };
    job.finish(
        input, [&](JsonObject& json) { write_optimum(json, result, !input.forced); }, as_text);
    if (!result.exact && (arguments.pace || !arguments.list.empty()))
        tell("note: this is the best that was found, and is not proved optimal; see --time-limit");
    if (result.exact && !result.ties_broken) tell_of_open_ties();
    return result.exact && result.ties_broken ? answered : partial;
}

ExitStatus run_test(Job& job) {
    const Input input = job.read_graph();
    const Recognition result =
        job.solve([&](Context& context) { return recognize(input.graph, context); });
    job.finish(
        input, [&](JsonObject& json) { write_recognition(json, result); },
        [&](OutputFile& out) { out << describe(input, result); });
    return result.konig_egervary ? answered : denied;
}

ExitStatus run_structure(Job& job) {
    const Input input = job.read_graph();
    const MatchingStructure result =
        job.solve([&](Context& context) { return matching_structure(input.graph, context); });
    job.finish(
        input, [&](JsonObject& json) { write_structure(json, result); },
        [&](OutputFile& out) {
            if (job.arguments().table) return write_table(out, input, result);
            out << describe(input, result, Job::stopper());
        });
    return result.undecided.empty() ? answered : partial;
}

ExitStatus run_blocks(Job& job) {
    const io::NamedMatrix matrix = job.read([](const auto& path, const auto& options) {
        return io::read_entries(io::file_source(path), options);
    });
    const DulmageMendelsohn result = job.solve([&](Context& context) {
        return dulmage_mendelsohn(detail::Pattern{matrix.graph, matrix.rows}, context);
    });
    const Blocks blocks(matrix, result);
    if (auto& plot = job.plot()) (*plot << blocks.plot()).commit();
    job.finish(
        matrix.row_names, [&](JsonObject& json) { blocks.write(json); },
        [&](OutputFile& out) { out << blocks.summary(); });
    return answered;
}

ExitStatus run_matching(Job& job) {
    if (job.arguments().structure || job.arguments().table) return run_structure(job);
    const Input input = job.read_graph();
    const Matching matching =
        job.solve([&](Context& context) { return maximum_matching(input.graph, context); });
    job.finish(
        input, [&](JsonObject& json) { write_matching(json, matching); },
        [&](OutputFile& out) { write_edges(out, input.names, matching); });
    return answered;
}

ExitStatus run_verify(Job& job) {
    const std::string& path = job.arguments().saved_result;
    const std::string saved = detail::read_saved_result(path);
    Input input = job.read_file();
    const bool complement = job.arguments().complement;
    const Verification outcome = job.solve([&](Context& context) {
        return verify_saved_result(input, complement, saved, path, context);
    });
    input.is_complement = complement;
    input.forced.reset();
    job.finish(
        input, [&](JsonObject& json) { write_verification(json, outcome); },
        [&](OutputFile& out) { out << describe(outcome); });
    if (outcome.failure) return denied;
    return job.arguments().strict && !outcome.complete() ? partial : answered;
}

ExitStatus run_explain(Job& job) {
    const Input input = job.read_graph();
    const std::string name = job.arguments().vertex.value_or("");
    if (detail::is_looped(input, name)) {
        const auto as_json = [&](JsonObject& json) {
            json.add("vertex", name);
            json.add("status", to_word(Membership::never));
        };
        job.finish(input, as_json, [&](OutputFile& out) {
            out << abridged(name) << " has a loop, so it is in no independent set.\n";
        });
        return answered;
    }
    const Vertex vertex = detail::vertex_named(input, name);
    Analysis result;
    const detail::Reasons reasons = job.solve([&](Context& context) {
        result = analyze(input.graph, context, Goal::statuses, input.sets);
        return explain(input.graph, result, vertex, context, input.sets);
    });
    job.finish(
        input, [&](JsonObject& json) { write_explanation(json, reasons, result.matching); },
        [&](OutputFile& out) {
            out << describe_reasons(reasons, result, name_in(input.names), Terms::of(input));
        });
    return reasons.membership == Membership::undecided ? partial : answered;
}

ExitStatus run_drivers(Job& job) {
    const io::DirectedNetwork network = job.read([](const auto& path, const auto& options) {
        return io::read_directed(io::file_source(path), options);
    });
    const detail::Control result = job.solve([&](Context& context) {
        return find_drivers(network.node_count, network.arcs, job.arguments().links, context);
    });
    job.finish(
        network.names, [&](JsonObject& json) { write_drivers(json, network.node_count, result); },
        [&](OutputFile& out) { out << describe(network, result); });
    return answered;
}

}  // namespace

Analysis analyze_in_full(Job& job, const Input& input) {
    return job.solve([&](Context& context) {
        Analysis result = analyze(input.graph, context, Goal::statuses, input.sets);
        follow_up(input.graph, input.sets, result, context);
        return result;
    });
}

ExitStatus status_of(const Job& job, const Input& input, const Analysis& result) {
    if (!result.exact) return partial;
    const bool lacks_loss = detail::lacks_a_loss(input.graph, result);
    const bool lacks_count = !result.count && job.arguments().solving.count;
    if (!result.ties_broken) tell_of_open_ties();
    if (lacks_loss)
        tell("note: the statuses are exact, but " + Job::stopper() +
             " stopped the search for losses");
    if (lacks_count) tell("note: the statuses are exact, but " + job.why_no_count());
    return !result.ties_broken || lacks_loss || lacks_count ? partial : answered;
}

ExitStatus report_core(Job& job, const Input& input, const Analysis& result) {
    const Arguments& arguments = job.arguments();
    const auto as_json = [&](JsonObject& json) {
        arguments.command == "cliques" ? write_cliques(json, result)
                                       : write_analysis(json, result, !input.forced);
        if (arguments.trace) json.add("trace", result.trace);
        if (arguments.solving.count) write_count(json, result);
    };
    job.finish(input, as_json, [&](OutputFile& out) {
        if (arguments.table) return write_table(out, input, result, arguments.solving.count);
        if (!arguments.list.empty()) return write_list(out, input, result, arguments.list);
        out << describe(input, result, Job::stopper());
        if (arguments.trace) write_trace_table(out, input.names, result);
    });
    const ExitStatus status =
        is_critical_set(arguments.list) ? answered : status_of(job, input, result);
    if (status == partial && !result.exact && !arguments.list.empty())
        tell("note: the answer is partial, since " + Job::stopper() +
             " stopped the search; see --list undecided");
    return status;
}

ExitStatus run_command(const Arguments& arguments) {
    const std::map<std::string, ExitStatus (*)(Job&)> commands{
        {"core", run_core},       {"draw", run_draw},         {"drivers", run_drivers},
        {"explain", run_explain}, {"matching", run_matching}, {"test", run_test},
        {"scan", run_scan},       {"verify", run_verify},     {"optimum", run_optimum},
        {"blocks", run_blocks},   {"cliques", run_core},      {"sets", run_sets}};
    Job job(arguments);
    const ExitStatus status = commands.at(arguments.command)(job);
    const std::string missing(detail::missing_from_search());
    const bool searches = arguments.command != "verify" && arguments.command != "matching";
    if (status == partial && searches && !missing.empty()) tell("note: " + missing);
    return status;
}

}  // namespace kecore::cli
