#pragma once

#include <cstdint>
#include <mutex>
#include <utility>
#include <vector>

namespace kecore::detail {

using Words = std::vector<std::uint64_t>;

/// Tells apart the messages of searches that go on at the same time. It is their last word.
using Topic = std::uint64_t;
inline constexpr Topic findings_topic = 0;
inline constexpr Topic cliques_topic = 1;
/// Each further one is for a component.
inline constexpr Topic first_component_topic = 2;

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

    void post(Topic topic, Words message) {
        message.push_back(topic);
        post(std::move(message));
    }
    /// Those on `topic`, without it.
    [[nodiscard]] std::vector<Words> take(Topic topic) {
        const std::lock_guard lock(mutex_);
        std::vector<Words> taken;
        for (Words& message : std::exchange(messages_, {}))
            (message.back() == topic ? taken : messages_).push_back(std::move(message));
        for (Words& message : taken) message.pop_back();
        return taken;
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
