#include "support/context.hpp"

namespace kecore::detail {
namespace {

bool is_small(const Graph& graph) {
    return graph.vertex_count() + graph.edge_count() < 250'000;
}

}  // namespace

Context::Context(const Options& options)
    : shared_(std::make_shared<Shared>()), team_(options.threads) {
    shared_->options = options;
}

Context& Context::for_passes_over(const Graph& graph) {
    if (team_.size() == 1 || !is_small(graph)) return *this;
    if (!alone_) alone_.reset(new Context(shared_));  // NOLINT(modernize-make-unique): private
    return *alone_;
}

bool Context::expired() const {
    const auto& limit = options().time_limit;
    const bool is_over = (shared_->polls_left && --*shared_->polls_left < 0) || stop_requested() ||
                         (limit && Clock::now() - shared_->start >= *limit);
    if (is_over) shared_->was_found_expired = true;
    return is_over;
}

void Context::report(const Progress& progress) const {
    if (!options().progress) return;
    const std::unique_lock lock(shared_->report_mutex, std::try_to_lock);
    if (!lock) return;
    const auto now = Clock::now();
    if (now - shared_->last_report < std::chrono::milliseconds(100)) return;
    shared_->last_report = now;
    options().progress(progress);
}

void Context::checkpoint(const Progress& progress) const {
    report(progress);
    if (stop_requested()) throw Interrupted();
    const auto& steps = counts()[static_cast<std::size_t>(Technique::matching_steps)];
    if (steps >= shared_->steps_before_limit && expired()) throw Interrupted();
}

Context::LimitAsStop::LimitAsStop(Context& context, const Graph& graph) : context_(context) {
    const bool has_grace = is_small(graph) && !context.shared_->polls_left;
    context.shared_->steps_before_limit = has_grace ? 1U << 23 : 0;
}

}  // namespace kecore::detail
