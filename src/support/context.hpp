#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>

#include "kecore/graph.hpp"
#include "kecore/options.hpp"
#include "support/peers.hpp"
#include "support/team.hpp"
#include "support/techniques.hpp"

namespace kecore::detail {

/// What one library call hands down to its algorithms: threads, deadline, stop and progress.
/// Any thread may use all of it but the team.
class Context {
public:
    /// The time limit starts now.
    explicit Context(const Options& options = {});

    /// For a task inside a parallel loop: the same deadline, stop and progress, on one thread.
    [[nodiscard]] Context for_one_thread() const { return Context(shared_); }

    /// The same with a team of its own, of the size that the options ask for.
    [[nodiscard]] Context for_all_threads() const { return Context(shared_, options().threads); }

    /// This context, or one without threads if a few passes over `graph` would not repay starting
    /// them.
    [[nodiscard]] Context& for_passes_over(const Graph& graph);

    [[nodiscard]] const Options& options() const { return shared_->options; }
    [[nodiscard]] Team& team() { return team_; }

    [[nodiscard]] bool stop_requested() const { return options().stop.stop_requested(); }

    /// Whether a search must end: the time is up or a stop was requested. Reads the clock.
    [[nodiscard]] bool expired() const;

    /// Whether expired() has said so to anyone. Reads no clock.
    [[nodiscard]] bool was_found_expired() const {
        return shared_->was_found_expired.load(std::memory_order_relaxed);
    }

    /// How much work a search may do between two calls of expired().
    [[nodiscard]] std::uint64_t poll_interval() const { return shared_->polls_left ? 1 : 1U << 16; }

    /// A deadline that falls at the same point of a search every time: after `polls` calls of
    /// expired(), which a search then makes at every step.
    void expire_after(std::int64_t polls) { shared_->polls_left.emplace(polls); }

    /// Passes on the progress, unless the last report was a moment ago.
    void report(const Progress& progress) const;

    /// For work that has no partial answer: reports, and throws Interrupted after a stop.
    void checkpoint(const Progress& progress) const;

    /// While it lives, checkpoint() takes the time limit for a stop. A small `graph` first gets
    /// about a tenth of a second, so that no limit is too short for its flow.
    class LimitAsStop {
    public:
        LimitAsStop(Context& context, const Graph& graph);
        ~LimitAsStop() { context_.shared_->steps_before_limit = UINT64_MAX; }
        LimitAsStop(const LimitAsStop&) = delete;
        LimitAsStop& operator=(const LimitAsStop&) = delete;

    private:
        Context& context_;
    };

    /// While it lives, the time does not count towards the limit. Only while no search runs.
    class Pause {
    public:
        explicit Pause(Context& context) : context_(context) {}
        ~Pause() { context_.shared_->start += std::chrono::steady_clock::now() - start_; }
        Pause(const Pause&) = delete;
        Pause& operator=(const Pause&) = delete;

    private:
        Context& context_;
        std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    };

    /// Before the work begins.
    void switch_off(Technique technique) {
        shared_->off[static_cast<std::size_t>(technique)] = true;
    }
    [[nodiscard]] bool uses(Technique technique) const {
        return !shared_->off[static_cast<std::size_t>(technique)];
    }

    /// Only while no search runs. They must outlive it.
    void join(Peers& peers) { shared_->peers = &peers; }
    void leave_peers() { shared_->peers = nullptr; }
    /// Null if there are none.
    [[nodiscard]] Peers* peers() const { return shared_->peers; }
    [[nodiscard]] unsigned rank() const { return peers() != nullptr ? peers()->rank : 0; }
    /// Whether the task with this number is in the share of this process.
    [[nodiscard]] bool owns(std::size_t task) const {
        return peers() == nullptr || task % peers()->count == peers()->rank;
    }

    /// Keeps the `tasks` of this process, or once none of those is left, all the others.
    template <class Task, class Number>
    void keep_own_share(std::vector<Task>& tasks, const Number& number) const {
        const auto is_foreign = [&](const Task& task) { return !owns(number(task)); };
        if (!std::ranges::all_of(tasks, is_foreign)) std::erase_if(tasks, is_foreign);
    }

    /// All threads meet here, so inner loops keep their own sums.
    void count(Technique technique, std::uint64_t amount) const {
        shared_->counts[static_cast<std::size_t>(technique)] += amount;
    }
    [[nodiscard]] const auto& counts() const { return shared_->counts; }

private:
    using Clock = std::chrono::steady_clock;

    struct Shared {
        Options options;
        Clock::time_point start = Clock::now();
        std::optional<std::atomic<std::int64_t>> polls_left;
        std::atomic<bool> was_found_expired = false;
        std::mutex report_mutex;
        Clock::time_point last_report = start;
        /// Of matching, after which checkpoint() obeys the time limit.
        std::atomic<std::uint64_t> steps_before_limit = UINT64_MAX;
        Peers* peers = nullptr;
        PerTechnique<bool> off{};
        PerTechnique<std::atomic<std::uint64_t>> counts{};
    };

    explicit Context(std::shared_ptr<Shared> shared, unsigned threads = 1)
        : shared_(std::move(shared)), team_(threads) {}

    std::shared_ptr<Shared> shared_;
    Team team_;
    std::unique_ptr<Context> alone_;
};

}  // namespace kecore::detail
