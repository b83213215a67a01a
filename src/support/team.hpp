#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace kecore::detail {

/// How many threads the process may use, by its affinity mask and its cgroup's quota.
[[nodiscard]] unsigned available_threads();

/// The threads of one library call. They start with the first loop that is worth sharing and end
/// with the team, so small inputs pay nothing and nothing outlives the call.
class Team {
public:
    /// `threads` counts the caller, and is 0 for all that the process may use.
    explicit Team(unsigned threads);
    ~Team();
    Team(const Team&) = delete;
    Team& operator=(const Team&) = delete;

    [[nodiscard]] unsigned size() const { return size_; }

    /// Whether a loop with these bounds may run on more than one thread.
    [[nodiscard]] bool shares(std::size_t count, std::size_t grain) const {
        return size_ > 1 && count > grain;
    }

    /// Calls `body(begin, end, worker)` for each run of `grain` indices below `count`, handed out
    /// in order and on demand. `worker` is below size(), and is 0 for the caller. An exception
    /// cancels the runs that have not begun, and is rethrown here. Loops do not nest.
    template <class Body>
    void for_chunks(std::size_t count, std::size_t grain, const Body& body) {
        if (shares(count, grain)) return share(count, grain, std::cref(body));
        for (std::size_t begin = 0; begin < count; begin += grain) {
            body(begin, std::min(begin + grain, count), 0U);
        }
    }

    /// Calls `body(index)` for each index below `count`, for bodies of a few instructions.
    template <class Index, class Body>
    void for_each(Index count, const Body& body) {
        for_chunks(count, light_grain, [&](std::size_t begin, std::size_t end, unsigned) {
            for (auto index = static_cast<Index>(begin); index < end; ++index) body(index);
        });
    }

    /// A run of light iterations that repays handing it to another thread.
    static constexpr std::size_t light_grain = std::size_t{1} << 15;

private:
    using Chunk = std::function<void(std::size_t, std::size_t, unsigned)>;

    void share(std::size_t count, std::size_t grain, const Chunk& body);
    void start_helpers(std::size_t wanted);
    void serve(unsigned worker);
    void take_chunks(unsigned worker);

    unsigned size_;
    std::vector<std::thread> helpers_;

    const Chunk* body_ = nullptr;
    std::size_t count_ = 0;
    std::size_t grain_ = 0;
    std::atomic<std::size_t> next_ = 0;

    std::atomic<std::uint32_t> loops_begun_ = 0;
    /// Twice the number of helpers inside the current loop, plus one while more may enter.
    std::atomic<std::uint32_t> gate_ = 0;
    std::atomic<bool> disbanded_ = false;

    std::mutex failure_mutex_;
    std::exception_ptr failure_;
};

/// One value for each worker of a team, on cache lines of its own.
template <class T>
class PerWorker {
public:
    explicit PerWorker(const Team& team) : slots_(team.size()) {}

    [[nodiscard]] T& operator[](unsigned worker) { return slots_[worker].value; }

    template <class Visit>
    void for_each(const Visit& visit) {
        for (Slot& slot : slots_) visit(slot.value);
    }

    /// For lists: moves the items of all workers to the end of `all`.
    template <class List>
    void drain_into(List& all) {
        for_each([&](T& list) {
            all.insert(all.end(), list.begin(), list.end());
            list.clear();
        });
    }

private:
    struct alignas(64) Slot {
        T value{};
    };
    std::vector<Slot> slots_;
};

}  // namespace kecore::detail
