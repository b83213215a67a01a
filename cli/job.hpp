#pragma once

#include <chrono>
#include <string>

#include "arguments.hpp"
#include "report/json.hpp"
#include "report/output_file.hpp"
#include "terminal.hpp"

namespace kecore::cli {

using detail::Context;
using detail::Input;

/// In lower case, with its full stop.
[[nodiscard]] std::string ending_of(const std::string& path);

/// The steps that every command on one graph takes: open the output, read, solve, write.
class Job {
public:
    /// Opens the output first, so that a bad path costs no work.
    explicit Job(const Arguments& arguments);

    [[nodiscard]] const Arguments& arguments() const { return arguments_; }
    [[nodiscard]] report::OutputFile& output() { return output_; }
    /// That of --plot.
    [[nodiscard]] std::optional<report::OutputFile>& plot() { return plot_; }

    /// Calls `reader(file, options)`, timed and with progress, and tells the remarks of its result.
    template <class Reader>
    [[nodiscard]] auto read(const Reader& reader) {
        io::ReadOptions options = arguments_.reading;
        options.progress = progress_.callback();
        auto input = timed(read_seconds_, [&] { return reader(arguments_.file, options); });
        for (const std::string& note : input.notes) tell("note: " + note);
        for (const std::string& warning : input.warnings) tell("warning: " + warning);
        return input;
    }

    /// The graph of the file, and the names of the forced vertices.
    [[nodiscard]] Input read_file();
    /// The same, turned to the question that the command asks.
    [[nodiscard]] Input read_graph();

    /// For graphs that were not read by those.
    void name_by_numbers() {
        solving_.name_of = [](Vertex vertex) { return std::to_string(vertex); };
    }

    /// Calls `solver(context)`, timed, with progress, and with Ctrl-C as a stop. It calls
    /// `meanwhile(context)` with each report of progress, even if none is shown.
    template <class Solver>
    [[nodiscard]] auto solve(const Solver& solver,
                             const std::function<void(Context&)>& meanwhile = {}) {
        const InterruptGuard guard;
        Options options = solving_;
        options.stop = InterruptGuard::token();
        options.progress = progress_.callback();
        std::optional<Context> context;
        if (meanwhile) {
            options.progress = [&, show = options.progress](const Progress& progress) {
                meanwhile(*context);
                if (show) show(progress);
            };
        }
        context.emplace(options);
        for (const detail::Technique technique : arguments_.without) context->switch_off(technique);
        auto result = timed(solve_seconds_, [&] { return solver(*context); });
        std::ranges::copy(context->counts(), counts_.begin());
        has_expired_ = context->expired();
        return result;
    }

    /// What has ended a solver early.
    [[nodiscard]] static std::string stopper();
    /// The end of a sentence, after a solver that should have counted and has not.
    [[nodiscard]] std::string why_no_count() const;

    using AsJson = std::function<void(report::JsonObject&)>;
    using AsText = std::function<void(report::OutputFile&)>;

    /// Writes the answer in the form that was asked for, adds --stats, and commits the output.
    /// Without `as_json` it is always text.
    void finish(const io::Names& names, const AsJson& as_json, const AsText& as_text,
                std::size_t version = detail::format_version, int weight_exponent = 0);
    /// The same, with the size of the graph at the head of the JSON.
    void finish(const Input& input, const AsJson& as_json, const AsText& as_text);

private:
    template <class Work>
    auto timed(double& seconds, const Work& work) {
        const auto start = std::chrono::steady_clock::now();
        auto result = work();
        seconds += std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        progress_.clear();
        return result;
    }

    const Arguments& arguments_;
    /// With what only the file can tell: the forced vertices, the preferences and the names.
    Options solving_ = arguments_.solving;
    report::OutputFile output_;
    std::optional<report::OutputFile> plot_;
    ProgressLine progress_;
    double read_seconds_ = 0;
    double solve_seconds_ = 0;
    bool has_expired_ = false;
    detail::PerTechnique<std::uint64_t> counts_{};
};

}  // namespace kecore::cli
