#include "mpi/messages.hpp"

#include <mpi.h>

#include <algorithm>
#include <chrono>
#include <climits>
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

}  // namespace

Session::Session() {
    int provided = 0;
    MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
    if (provided < MPI_THREAD_FUNNELED) throw std::runtime_error("this MPI does not allow threads");
}

Session::~Session() {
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

void send(int receiver, const Words& words) {
    if (words.size() > INT_MAX) throw std::length_error("a message is too long for MPI");
    MPI_Send(words.data(), static_cast<int>(words.size()), MPI_UINT64_T, receiver, tag,
             MPI_COMM_WORLD);
}

Message receive(const std::function<void()>& meanwhile) {
    MPI_Status status;
    sleep_until([&] {
        meanwhile();
        int arrived = 0;
        MPI_Iprobe(MPI_ANY_SOURCE, tag, MPI_COMM_WORLD, &arrived, &status);
        return arrived != 0;
    });
    int count = 0;
    MPI_Get_count(&status, MPI_UINT64_T, &count);
    Message message{status.MPI_SOURCE, Words(count)};
    MPI_Recv(message.words.data(), count, MPI_UINT64_T, message.sender, tag, MPI_COMM_WORLD,
             MPI_STATUS_IGNORE);
    return message;
}

}  // namespace kecore::cli::mpi
