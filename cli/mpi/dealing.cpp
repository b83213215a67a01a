// A rank asks for a chunk by sending the result of its last one, or nothing at first. The root's
// main thread only answers such requests, so nobody waits while the root does a chunk of its own.

#include "mpi/dealing.hpp"

#include <algorithm>
#include <future>
#include <mutex>
#include <thread>

namespace kecore::cli::mpi {
namespace {

/// Empty where no task is left.
struct Chunk {
    std::size_t begin = 0;
    std::size_t end = 0;

    [[nodiscard]] bool empty() const { return begin == end; }
};

}  // namespace

void deal(std::size_t count, std::size_t largest_chunk, const Work& work,
          const std::function<void(const Words&)>& collect) {
    const auto ranks = static_cast<std::size_t>(rank_count());
    std::mutex mutex;
    std::size_t dealt = 0;
    const auto exchange = [&](const Words& result) {
        const std::lock_guard lock(mutex);
        if (!result.empty()) collect(result);
        // Chunks shrink towards the end, so that all ranks finish together.
        const std::size_t left = count - dealt;
        const std::size_t size = std::min({left, 1 + left / (4 * ranks), largest_chunk});
        dealt += size;
        return Chunk{dealt - size, dealt};
    };

    std::packaged_task<void(std::stop_token)> own_share([&](const std::stop_token& stop) {
        for (Chunk chunk = exchange({}); !chunk.empty() && !stop.stop_requested();) {
            chunk = exchange(work(chunk.begin, chunk.end, stop));
        }
    });
    const std::shared_future<void> own_outcome = own_share.get_future();
    const std::jthread own_thread(std::move(own_share));

    // A failure of the root's own share must not wait for the next request.
    const auto rethrow_own_failure = [&] {
        if (own_outcome.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
            own_outcome.get();
        }
    };
    for (std::size_t busy = ranks - 1; busy > 0;) {
        const Message request = receive(rethrow_own_failure);
        const Chunk chunk = exchange(request.words);
        send(request.sender, {chunk.begin, chunk.end});
        if (chunk.empty()) --busy;
    }
    own_outcome.get();
}

void serve(const Work& work) {
    for (Words result;;) {
        send(root, result);
        const Words reply = receive().words;
        const Chunk chunk{reply.at(0), reply.at(1)};
        if (chunk.empty()) return;
        result = work(chunk.begin, chunk.end, {});
    }
}

}  // namespace kecore::cli::mpi
