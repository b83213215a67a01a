#include "mpi/messages.hpp"

#include <mpi.h>

#include <algorithm>
#include <chrono>
#include <climits>
#include <list>
#include <stdexcept>
#include <thread>

namespace kecore::cli::mpi {
namespace {

constexpr int tag = 0;

/// MPI's blocking calls spin, and would take a processor from the threads that do the work.
template <class Test>
void sleep_until(const Test& done) {
    constexpr std::chrono::microseconds longest_pause(1000);
    for (std::chrono::microseconds pause(10); !done(); pause = std::min(2 * pause, longest_pause)) {
        std::this_thread::sleep_for(pause);
    }
}

struct Sending {
    Words words;
    MPI_Request request = MPI_REQUEST_NULL;
};

std::list<Sending> sendings;

/// Forgets the messages that have left, and says whether all have.
bool finish_sendings() {
    sendings.remove_if([](Sending& sending) {
        int gone = 0;
        MPI_Test(&sending.request, &gone, MPI_STATUS_IGNORE);
        return gone != 0;
    });
    return sendings.empty();
}

}  // namespace

Session::Session() {
    int provided = 0;
    MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
    if (provided < MPI_THREAD_FUNNELED) throw std::runtime_error("this MPI does not allow threads");
}

Session::~Session() {
    sleep_until(finish_sendings);
    MPI_Finalize();
}

int own_rank() {
    int rank = 0;
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    return rank;
}

int rank_count() {
    int count = 0;
    MPI_Comm_size(MPI_COMM_WORLD, &count);
    return count;
}

void abort_job(int status) {
    MPI_Abort(MPI_COMM_WORLD, status);
}

void broadcast_bytes(std::span<std::byte> bytes) {
    // The root may still be reading the graph.
    MPI_Request arrival = MPI_REQUEST_NULL;
    MPI_Ibarrier(MPI_COMM_WORLD, &arrival);
    sleep_until([&] {
        int all_here = 0;
        MPI_Test(&arrival, &all_here, MPI_STATUS_IGNORE);
        return all_here != 0;
    });
    while (!bytes.empty()) {
        const std::size_t piece = std::min<std::size_t>(bytes.size(), INT_MAX);
        MPI_Bcast(bytes.data(), static_cast<int>(piece), MPI_BYTE, root, MPI_COMM_WORLD);
        bytes = bytes.subspan(piece);
    }
}

void send(int receiver, Words words) {
    if (words.size() > INT_MAX) throw std::length_error("a message is too long for MPI");
    Sending& sending = sendings.emplace_back(Sending{std::move(words)});
    MPI_Isend(sending.words.data(), static_cast<int>(sending.words.size()), MPI_UINT64_T, receiver,
              tag, MPI_COMM_WORLD, &sending.request);
    finish_sendings();
}

std::optional<Message> try_receive() {
    MPI_Status status;
    int arrived = 0;
    MPI_Iprobe(MPI_ANY_SOURCE, tag, MPI_COMM_WORLD, &arrived, &status);
    if (arrived == 0) return std::nullopt;
    int count = 0;
    MPI_Get_count(&status, MPI_UINT64_T, &count);
    Message message{status.MPI_SOURCE, Words(count)};
    MPI_Recv(message.words.data(), count, MPI_UINT64_T, message.sender, tag, MPI_COMM_WORLD,
             MPI_STATUS_IGNORE);
    return message;
}

Message receive(const std::function<void()>& meanwhile) {
    std::optional<Message> message;
    sleep_until([&] {
        meanwhile();
        return (message = try_receive()).has_value();
    });
    return std::move(message).value_or(Message());
}

}  // namespace kecore::cli::mpi
