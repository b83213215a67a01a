// Each rank searches on a thread of its own, while its main thread carries the messages. An empty
// message is the last: from the root it means that the search is over, and from another rank that
// it knows.

#include "mpi/searching.hpp"

#include <future>

namespace kecore::cli::mpi {
namespace {

using detail::Context;
using detail::Peers;

constexpr std::chrono::milliseconds poll_interval(2);

bool has_ended(const std::future<Analysis>& search) {
    return search.wait_for(poll_interval) == std::future_status::ready;
}

void send_to_others(const Words& words) {
    for (int rank = root + 1; rank < rank_count(); ++rank) send(rank, words);
}

std::future<Analysis> start_search(const Graph& graph, Sets sets, Context& context, Peers& peers) {
    peers.rank = own_rank();
    peers.count = rank_count();
    if (peers.count > 1) context.join(peers);
    return std::async(std::launch::async,
                      [&, sets] { return analyze(graph, context, detail::Goal::statuses, sets); });
}

}  // namespace

Analysis lead_search(const Graph& graph, Sets sets, Context& context) {
    Peers peers;
    std::future<Analysis> search = start_search(graph, sets, context, peers);
    while (!has_ended(search)) {
        for (const Words& message : peers.outgoing.take_all()) send_to_others(message);
        while (auto message = try_receive()) peers.incoming.post(std::move(message->words));
    }
    Analysis result = search.get();
    context.leave_peers();
    send_to_others({});
    for (int waiting = rank_count() - 1; waiting > 0;) waiting -= receive().words.empty();
    return result;
}

void join_search(const Graph& graph, Sets sets, Options options,
                 std::span<const detail::Technique> without) {
    std::stop_source over;
    options.stop = over.get_token();
    options.time_limit.reset();
    Context context(options);
    for (const detail::Technique technique : without) context.switch_off(technique);
    Peers peers;
    std::future<Analysis> search = start_search(graph, sets, context, peers);
    const auto meanwhile = [&] {
        // A failure ends the whole job at once.
        if (search.valid() && has_ended(search)) std::ignore = search.get();
        for (Words& message : peers.outgoing.take_all()) send(root, std::move(message));
    };
    for (Words message; !(message = receive(meanwhile).words).empty();)
        peers.incoming.post(std::move(message));
    over.request_stop();
    send(root, {});
}

}  // namespace kecore::cli::mpi
