#pragma once

#include <cstdint>
#include <mutex>
#include <utility>
#include <vector>

namespace kecore::detail {

using Words = std::vector<std::uint64_t>;

/// Messages in order, from one thread to another.
class Mailbox {
public:
    void post(Words message) {
        const std::lock_guard lock(mutex_);
        messages_.push_back(std::move(message));
    }
    [[nodiscard]] std::vector<Words> take_all() {
        const std::lock_guard lock(mutex_);
        return std::exchange(messages_, {});
    }

private:
    std::mutex mutex_;
    std::vector<Words> messages_;
};

/// Other processes that search the same graph. Each does its own share of the work first, and
/// tells what it has proved. None ever waits for another, so a late message costs only time.
struct Peers {
    unsigned rank = 0;
    unsigned count = 1;
    /// The messages of rank 0 must reach all others, and theirs must reach rank 0.
    Mailbox outgoing;
    Mailbox incoming;
};

}  // namespace kecore::detail
