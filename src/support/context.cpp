#include "support/context.hpp"

namespace kecore::detail {

Context::Context(const Options& options)
    : shared_(std::make_shared<Shared>()), team_(options.threads) {
    shared_->options = options;
}

Context& Context::for_passes_over(const Graph& graph) {
    const std::size_t size = graph.vertex_count() + graph.edge_count();
    constexpr std::size_t smallest_shared = 250'000;
    if (team_.size() == 1 || size >= smallest_shared) return *this;
    if (!alone_) alone_.reset(new Context(shared_));  // NOLINT(modernize-make-unique): private
    return *alone_;
}

bool Context::expired() const {
    if (shared_->polls_left && --*shared_->polls_left < 0) return true;
    const auto& limit = options().time_limit;
    return stop_requested() || (limit && Clock::now() - shared_->start >= *limit);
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
}

}  // namespace kecore::detail
