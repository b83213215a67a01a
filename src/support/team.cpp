#include "support/team.hpp"

#include <chrono>
#include <system_error>
#include <utility>

#ifdef __linux__
#include <pthread.h>
#include <sched.h>
#endif

#include "support/cgroup.hpp"

namespace kecore::detail {
namespace {

constexpr unsigned most_threads = 1024;
constexpr std::uint32_t gate_open = 1;
constexpr std::uint32_t one_helper = 2;

/// Loops follow each other within microseconds, and waking a sleeper takes far longer than that.
void await_change(const std::atomic<std::uint32_t>& value, std::uint32_t old) {
    using Clock = std::chrono::steady_clock;
    const auto patience_ends = Clock::now() + std::chrono::milliseconds(1);
    while (value.load() == old && Clock::now() < patience_ends) std::this_thread::yield();
    value.wait(old);
}

/// Linux may queue a new thread behind its parent, and take 10 ms to find it an idle processor.
void move_aside([[maybe_unused]] std::thread& thread) {
#ifdef __linux__
    cpu_set_t allowed;
    const int own = sched_getcpu();
    if (own < 0 || sched_getaffinity(0, sizeof allowed, &allowed) != 0) return;
    cpu_set_t others = allowed;
    CPU_CLR(own, &others);
    if (pthread_setaffinity_np(thread.native_handle(), sizeof others, &others) == 0)
        pthread_setaffinity_np(thread.native_handle(), sizeof allowed, &allowed);
#endif
}

}  // namespace

unsigned available_threads() {
    // Read once: callers with millions of tiny graphs must not open a file for each.
    static const auto quota =
        static_cast<unsigned>(std::min<std::uint64_t>(cgroup_processors(), most_threads));
#ifdef __linux__
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        return std::min(static_cast<unsigned>(CPU_COUNT(&allowed)), quota);
    }
#endif
    return std::clamp(std::thread::hardware_concurrency(), 1U, quota);
}

Team::Team(unsigned threads)
    : size_(threads == 0 ? available_threads() : std::min(threads, most_threads)) {}

Team::~Team() {
    if (helpers_.empty()) return;
    disbanded_ = true;
    ++loops_begun_;
    loops_begun_.notify_all();
    for (std::thread& helper : helpers_) helper.join();
}

void Team::share(std::size_t count, std::size_t grain, const Chunk& body) {
    start_helpers(std::min<std::size_t>(size_ - 1, (count - 1) / grain));
    body_ = &body;
    count_ = count;
    grain_ = grain;
    next_ = 0;
    gate_ = gate_open;
    ++loops_begun_;
    loops_begun_.notify_all();

    take_chunks(0);

    // Only helpers that entered are waited for, so one that has no processor delays nobody.
    for (std::uint32_t inside = gate_ -= gate_open; inside != 0; inside = gate_) {
        await_change(gate_, inside);
    }
    if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
}

void Team::start_helpers(std::size_t wanted) {
    try {
        while (helpers_.size() < wanted) {
            helpers_.emplace_back(&Team::serve, this, static_cast<unsigned>(helpers_.size() + 1));
            move_aside(helpers_.back());
        }
    } catch (const std::system_error&) {
        // The system has no more threads to give; those at hand do all the work.
    }
}

void Team::serve(unsigned worker) {
    for (std::uint32_t seen = loops_begun_; !disbanded_; seen = loops_begun_) {
        std::uint32_t gate = gate_;
        while ((gate & gate_open) != 0 && !gate_.compare_exchange_weak(gate, gate + one_helper)) {
        }
        if ((gate & gate_open) != 0) {
            take_chunks(worker);
            if ((gate_ -= one_helper) == 0) gate_.notify_one();
        }
        await_change(loops_begun_, seen);
    }
}

void Team::take_chunks(unsigned worker) {
    try {
        for (std::size_t begin = 0; (begin = next_.fetch_add(grain_)) < count_;) {
            (*body_)(begin, std::min(begin + grain_, count_), worker);
        }
    } catch (...) {
        next_ = count_;
        const std::lock_guard lock(failure_mutex_);
        if (!failure_) failure_ = std::current_exception();
    }
}

}  // namespace kecore::detail
