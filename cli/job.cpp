#include "job.hpp"

#include <filesystem>

#include "report/prose.hpp"

namespace kecore::cli {
namespace {

std::string checked_output(const Arguments& arguments, const std::string& option,
                           const std::string& path) {
    std::error_code absent;
    for (const std::string& input : arguments.inputs()) {
        if (std::filesystem::equivalent(input, path, absent)) {
            throw std::invalid_argument(option + " would overwrite the input " +
                                        report::printable(input));
        }
    }
    return path;
}

/// Whether the answer about the complement tells of its matchings.
bool needs_matching(const Arguments& arguments, const Input& input) {
    if (arguments.command == "explain") {
        const auto vertex = input.names.find(arguments.vertex.value_or(""));
        return vertex && detail::may_have_chain(input.graph, *vertex);
    }
    return (arguments.command == "core" && !input.graph.is_weighted()) ||
           arguments.solving.critical || arguments.solving.algorithm != Algorithm::automatic;
}

}  // namespace

std::string ending_of(const std::string& path) {
    std::string ending = std::filesystem::path(path).extension();
    std::ranges::transform(ending, ending.begin(),
                           [](unsigned char letter) { return std::tolower(letter); });
    return ending;
}

Job::Job(const Arguments& arguments)
    : arguments_(arguments), output_(checked_output(arguments, "-o", arguments.output)) {
    if (arguments.plot.empty()) return;
    if (ending_of(arguments.plot) != ".svg")
        throw std::invalid_argument("the name after --plot must end in .svg");
    if (!arguments.output.empty() &&
        std::filesystem::weakly_canonical(std::filesystem::absolute(arguments.plot)) ==
            std::filesystem::weakly_canonical(std::filesystem::absolute(arguments.output)))
        throw std::invalid_argument("--plot and -o name the same file");
    plot_.emplace(checked_output(arguments, "--plot", arguments.plot));
}

Input Job::read_file() {
    return read([&](const auto& path, const auto& options) {
        Input input(io::read_graph(path, options));
        if (!arguments_.include.empty() || !arguments_.exclude.empty()) {
            input.forced = {detail::names_listed(arguments_.include, input),
                            detail::names_listed(arguments_.exclude, input)};
        }
        return input;
    });
}

Input Job::read_graph() {
    Input input = read_file();
    if (arguments_.command == "cliques") input.sets = Sets::cliques;
    if (input.forced)
        force_vertices(*input.forced, input, arguments_.complement ? Sets::cliques : input.sets,
                       solving_);
    solving_.prefer = std::move(input.preferences);
    solving_.name_of = detail::name_in(input.names);
    input.breaks_ties = solving_.canonical || !solving_.prefer.empty();
    if (!arguments_.complement) return input;
    input.take_complement(!detail::forces_any(solving_) && needs_matching(arguments_, input),
                          Context({.threads = 1, .progress = progress_.callback()}));
    return input;
}

std::string Job::stopper() {
    return InterruptGuard::token().stop_requested() ? "Ctrl-C" : "--time-limit";
}

std::string Job::why_no_count() const {
    return has_expired_ ? "counting was stopped by " + stopper()
                        : "counting needs more than its quarter of the memory";
}

void Job::finish(const io::Names& names, const AsJson& as_json, const AsText& as_text,
                 std::size_t version, int weight_exponent) {
    if (arguments_.json && as_json) {
        report::JsonObject json([this](std::string_view text) { output_ << text; },
                                detail::name_in(names), version, weight_exponent);
        as_json(json);
        if (arguments_.stats) {
            json.add("seconds", [&] {
                json.add("read", read_seconds_);
                json.add("solve", solve_seconds_);
            });
            json.add("search", [&] { write_counts(json, counts_); });
        }
        json.finish();
        return output_.commit();
    }
    as_text(output_);
    output_.commit();
    if (!arguments_.stats) return;
    tell("read " + std::to_string(read_seconds_) + " s, solve " + std::to_string(solve_seconds_) +
         " s");
    for (std::size_t index = 0; index < counts_.size(); ++index) {
        if (counts_[index] != 0)
            tell(std::string(detail::technique_names[index]) + " " +
                 std::to_string(counts_[index]));
    }
}

void Job::finish(const Input& input, const AsJson& as_json, const AsText& as_text) {
    const auto with_size = [&](report::JsonObject& json) {
        write_size(json, input);
        as_json(json);
    };
    finish(input.names, with_size, as_text, format_version_for(input), input.weight_exponent);
}

}  // namespace kecore::cli
