// Each thread in turn reads a batch of lines, answers them, and hands the batch in. Whichever hands
// in the oldest batch also delivers those that waited behind it. So reading, solving and writing
// overlap, and no thread is set aside for any of them.

#include "analysis/scan/scan.hpp"

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <map>
#include <mutex>

#include "analysis/scan/line_solver.hpp"
#include "io/bytes/text.hpp"
#include "io/formats/graph6.hpp"

namespace kecore::detail {
namespace {

constexpr std::size_t most_batch_lines = 4096;
constexpr std::size_t most_batch_bytes = std::size_t{1} << 16;
/// Long enough to hide the locks, short enough to spread slow graphs over the threads.
constexpr std::chrono::milliseconds batch_time(1);
/// How far the others may run ahead of a thread that is held up by a slow graph.
constexpr std::size_t waiting_batches_per_thread = 16;

struct Batch {
    std::size_t number = 0;
    std::size_t first_line = 0;
    /// Each with its line feed.
    std::string lines;
    std::size_t graphs = 0;
    Answers answers;
    /// What ended the stream after these answers.
    std::exception_ptr failure;
};

class Stream {
public:
    Stream(const std::string& path, const ScanRequest& request, std::stop_source stop,
           const AnswerSink& sink, unsigned threads, const io::ReadFunction& bytes)
        : request_(request),
          name_(io::display_name(path)),
          stop_(std::move(stop)),
          text_(bytes ? bytes : io::open_file(path, stop_.get_token()), name_,
                {.member = request.member}),
          sink_(sink),
          window_(waiting_batches_per_thread * threads) {
        text_.allow_long_lines();
    }

    void work() {
        LineSolver solver(request_, stop_.get_token());
        for (std::size_t line_count = 1;;) {
            Batch batch;
            if (!read(batch, line_count)) return;
            const auto start = std::chrono::steady_clock::now();
            solve(batch, solver);
            const bool quick = std::chrono::steady_clock::now() - start < batch_time;
            line_count = std::clamp<std::size_t>(quick ? 2 * line_count : line_count / 2, 1,
                                                 most_batch_lines);
            hand_in(std::move(batch));
        }
    }

private:
    bool read(Batch& batch, std::size_t line_count) {
        const std::lock_guard lock(reading_);
        if (input_ended_) return false;
        batch.number = batches_read_++;
        batch.first_line = text_.line_number() + 1;
        try {
            if (stop_.stop_requested()) throw Interrupted();
            for (; line_count > 0 && batch.lines.size() < most_batch_bytes; --line_count) {
                const auto line = text_.next_line();
                input_ended_ = !line;
                if (input_ended_) break;
                batch.lines.append(*line) += '\n';
            }
        } catch (...) {
            batch.failure = std::current_exception();
            input_ended_ = true;
        }
        return true;
    }

    void solve(Batch& batch, LineSolver& solver) const {
        std::size_t line_number = batch.first_line;
        try {
            std::string_view rest = batch.lines;
            for (std::size_t end = 0; (end = rest.find('\n')) != rest.npos; ++line_number) {
                const std::string_view payload = io::graph6_payload(rest.substr(0, end));
                rest.remove_prefix(end + 1);
                if (payload.empty()) continue;
                solver.answer(payload, batch.answers);
                ++batch.graphs;
            }
        } catch (const io::Malformed& cause) {
            batch.failure = std::make_exception_ptr(io::error_at(name_, line_number, cause.what()));
        } catch (...) {
            batch.failure = std::current_exception();
        }
    }

    void hand_in(Batch batch) {
        std::unique_lock lock(writing_);
        delivery_.wait(lock,
                       [&] { return failed_ || batch.number < batches_delivered_ + window_; });
        if (failed_) return;
        // The waiting threads wake only when the lock is released.
        delivery_.notify_all();
        try {
            const std::size_t number = batch.number;
            waiting_.emplace(number, std::move(batch));
            while (const auto next = waiting_.extract(batches_delivered_)) {
                sink_(next.mapped().answers, next.mapped().graphs);
                if (next.mapped().failure) std::rethrow_exception(next.mapped().failure);
                ++batches_delivered_;
            }
        } catch (...) {
            failed_ = true;
            stop_.request_stop();
            throw;
        }
    }

    const ScanRequest& request_;
    const std::string name_;
    std::stop_source stop_;

    std::mutex reading_;
    io::Text text_;
    std::size_t batches_read_ = 0;
    bool input_ended_ = false;

    std::mutex writing_;
    std::condition_variable delivery_;
    const AnswerSink& sink_;
    const std::size_t window_;
    std::map<std::size_t, Batch> waiting_;
    std::size_t batches_delivered_ = 0;
    bool failed_ = false;
};

}  // namespace

std::optional<io::Expression> field_filter(const std::string& text) try {
    if (text.empty()) return std::nullopt;
    const io::Expression filter(text, "--where");
    // `ke == 'true'` would pass no graph, and so look like a conjecture that holds.
    if (filter.has_text())
        throw io::InputError("--where has text in quotes, but every field is a number");
    return filter.bound_to({field_names.begin(), field_names.end()});
} catch (const io::Malformed& cause) {
    throw io::InputError(cause.what());
}

void scan_file(const std::string& path, const ScanRequest& request, Team& team,
               const std::stop_source& stop, const AnswerSink& sink, const io::ReadFunction& read) {
    Stream stream(path, request, stop, sink, team.size(), read);
    team.for_chunks(team.size(), 1, [&](std::size_t, std::size_t, unsigned) { stream.work(); });
}

}  // namespace kecore::detail
