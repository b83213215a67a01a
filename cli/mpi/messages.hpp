#pragma once

// All that kecore-mpi needs of MPI. Only the main thread may call it. Values travel as their bytes,
// so all ranks must run the same build.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "analysis/calls.hpp"

namespace kecore::cli::mpi {

/// The rank that reads the graph, deals out the work and writes the result.
inline constexpr int root = 0;

/// MPI runs while it lives.
class Session {
public:
    Session();
    ~Session();
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;
};

[[nodiscard]] int own_rank();
[[nodiscard]] int rank_count();

/// Ends every rank.
void abort_job(int status);

/// From the root to all. Every rank gives the same size.
void broadcast_bytes(std::span<std::byte> bytes);

/// From the root to all, whose lists are replaced.
template <class List>
void broadcast(List& list) {
    std::size_t size = list.size();
    broadcast_bytes(std::as_writable_bytes(std::span(&size, 1)));
    list.resize(size);
    broadcast_bytes(std::as_writable_bytes(std::span(list)));
}

using detail::Words;

struct Message {
    int sender = 0;
    Words words;
};

/// Returns at once, so two ranks may send to each other. The messages to one rank stay in order.
void send(int receiver, Words words);

/// The next message from any rank, if one has come.
[[nodiscard]] std::optional<Message> try_receive();

/// The next message from any rank. Calls `meanwhile` at least once, and often while it waits.
[[nodiscard]] Message receive(const std::function<void()>& meanwhile = [] {});

}  // namespace kecore::cli::mpi
