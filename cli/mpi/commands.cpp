#include "mpi/commands.hpp"

#include <algorithm>
#include <cstring>

#include "analysis/deletion.hpp"
#include "mpi/dealing.hpp"
#include "mpi/searching.hpp"

namespace kecore::cli::mpi {
namespace {

using detail::Premise;
using detail::Totals;

/// Keeps the progress moving, and the slowest chunk short.
constexpr std::size_t chunks_per_rank = 64;

static_assert(std::is_trivially_copyable_v<TraceRow> &&
              sizeof(TraceRow) % sizeof(Words::value_type) == 0);

/// Rows travel as their bytes.
template <class To, class From>
To recast(const From& from) {
    const auto bytes = std::as_bytes(std::span(from));
    To to(bytes.size() / sizeof(typename To::value_type));
    std::ranges::copy(bytes, std::as_writable_bytes(std::span(to)).begin());
    return to;
}

/// What the scan of one file gives.
struct ScannedFile {
    std::size_t number = 0;
    detail::Answers answers;
};

/// Five counts, then each order with its row, and then the text.
Words pack(const ScannedFile& file) {
    const auto& [text, totals] = file.answers;
    Words words{file.number, totals.partial_answers, totals.ignored_edges, totals.census.size(),
                text.size()};
    for (const auto& [order, row] : totals.census) {
        words.push_back(order);
        words.insert(words.end(), row.begin(), row.end());
    }
    const std::size_t start = words.size();
    words.resize(start + text.size() / sizeof(words[0]) + 1);
    std::memcpy(&words[start], text.data(), text.size());
    return words;
}

ScannedFile unpack(const Words& words) {
    Totals totals{.partial_answers = words.at(1), .ignored_edges = words.at(2)};
    std::size_t index = 5;
    while (totals.census.size() < words.at(3)) {
        Totals::Row& row = totals.census[static_cast<Vertex>(words[index++])];
        for (std::uint64_t& sum : row) sum = words[index++];
    }
    std::string text(words.at(4), ' ');
    std::memcpy(text.data(), &words.at(index), text.size());
    return {words[0], {std::move(text), std::move(totals)}};
}

template <class Value>
Value from_root(const Value& value) {
    return detail::share(value, [](auto& list) { broadcast(list); });
}

/// What the root says, on every rank.
template <class Plain>
Plain as_root_says(Plain value = {}) {
    broadcast_bytes(std::as_writable_bytes(std::span(&value, 1)));
    return value;
}

Options with_forced_of_root(Options options) {
    broadcast(options.include);
    broadcast(options.exclude);
    return options;
}

Work deciding(const Premise& premise, unsigned threads) {
    return [premise, threads](std::size_t begin, std::size_t end, const std::stop_token& stop) {
        detail::Context context({.threads = threads, .stop = stop});
        return recast<Words>(detail::decide_vertices(premise, static_cast<Vertex>(begin),
                                                     static_cast<Vertex>(end), context));
    };
}

std::vector<TraceRow> decide_on_all_ranks(const Premise& premise, Context& context) {
    const std::size_t order = premise.graph.vertex_count();
    const std::size_t largest_chunk =
        std::max<std::size_t>(order / (chunks_per_rank * rank_count()), 16 * context.team().size());
    std::vector<TraceRow> trace;
    deal(order, largest_chunk, deciding(from_root(premise), context.options().threads),
         [&](const Words& words) {
             std::ranges::copy(recast<std::vector<TraceRow>>(words), std::back_inserter(trace));
             context.checkpoint({"deleting each vertex", trace.size(), order});
         });
    return trace;
}

}  // namespace

ExitStatus run_core_on_ranks(const Arguments& arguments) {
    const bool is_automatic = arguments.solving.algorithm == Algorithm::automatic;
    const Algorithm algorithm = is_automatic ? Algorithm::a : arguments.solving.algorithm;
    if (own_rank() != root) {
        if (const auto sets = as_root_says<std::optional<Sets>>()) {
            const Options options = with_forced_of_root(arguments.solving);
            join_search(from_root(Graph()), *sets, options, arguments.without);
        } else {
            serve(deciding(from_root(Premise{algorithm}), arguments.solving.threads));
        }
        return answered;
    }
    Job job(arguments);
    const Input input = job.read_graph();
    const auto analyze_on_ranks = [&](Context& context) {
        const Graph& graph = input.graph;
        const bool searches =
            input.sets == Sets::cliques ||
            (is_automatic && (graph.is_weighted() || detail::forces_any(context.options()) ||
                              !recognize(graph, context).konig_egervary));
        if (as_root_says(searches ? std::optional(input.sets) : std::nullopt)) {
            with_forced_of_root(context.options());
            return lead_search(from_root(graph), input.sets, context);
        }
        return analyze_by_deletion(graph, algorithm, context, [&](const Premise& premise) {
            return decide_on_all_ranks(premise, context);
        });
    };
    return report_core(job, input, job.solve([&](Context& context) {
        Analysis result = analyze_on_ranks(context);
        follow_up(input.graph, input.sets, result, context);
        return result;
    }));
}

ExitStatus run_scan_on_ranks(const Arguments& arguments) {
    Context context(arguments.solving);
    const Work count = [&](std::size_t file, std::size_t, const std::stop_token& job_failed) {
        std::stop_source stop;
        const std::stop_callback forward(job_failed, [&] { stop.request_stop(); });
        ScannedFile whole{file};
        scan_file(arguments.files[file], scan_request(arguments), context.team(), stop,
                  [&](const detail::Answers& answers, std::size_t) {
                      whole.answers.text += answers.text;
                      whole.answers.totals.add(answers.totals);
                  });
        return pack(whole);
    };
    if (own_rank() != root) {
        serve(count);
        return answered;
    }
    Job job(arguments);
    Totals totals;
    std::string header = scan_header(scan_request(arguments));
    // The rows of a file wait for those of all before it.
    std::map<std::size_t, std::string> waiting;
    std::size_t written = 0;
    deal(arguments.files.size(), 1, count, [&](const Words& words) {
        auto [number, answers] = unpack(words);
        totals.add(answers.totals);
        waiting[number] = std::move(answers.text);
        for (; const auto next = waiting.extract(written); ++written)
            job.output() << std::exchange(header, "") << next.mapped();
    });
    return report_totals(job, totals);
}

}  // namespace kecore::cli::mpi
