#include "general/dense/sweep.hpp"

#include "graph/vertex_lists.hpp"

namespace kecore::detail {
namespace {

/// Whether `vertex` is adjacent to all other `members`, of which there are `count`.
bool joins_all(const Graph& graph, Vertex vertex, const std::vector<bool>& members,
               std::ptrdiff_t count) {
    const auto is_member = [&](Vertex other) { return members[other]; };
    return graph.degree(vertex) + 1 >= count &&
           std::ranges::count_if(graph.neighbors(vertex), is_member) + 1 == count;
}

}  // namespace

Sweep::Sweep(const Graph& graph, Goal goal, Topic topic, Context& context)
    : graph_(graph),
      goal_(goal),
      topic_(topic),
      roots_(graph, context),
      ties_(graph),
      is_skipped_(roots_.count()),
      lanes_(1),
      share_(context.rank()),
      closed_(context.peers() != nullptr ? context.peers()->count : 1, 0) {
    ties_.offer(roots_.first_clique());
    start_share();
}

Target Sweep::target() const {
    return goal_ == Goal::statuses ? Target{ties_.weight(), &ties_} : Target{ties_.weight() + 1};
}

void Sweep::start_share() {
    for (Lane& lane : lanes_) lane.search.reset();
    next_root_ = share_;
}

void Sweep::skip(Handled handled) {
    // The colouring may know better.
    Weight bound = 0;
    for (Vertex root = handled.first; root < handled.end; ++root) {
        is_skipped_[root] = true;
        bound = std::max(bound, roots_.bound(root));
    }
    last_handled_ = std::move(handled);
    last_handled_.bound = std::min(last_handled_.bound, bound);
    for (Lane& lane : lanes_) {
        if (lane.search && is_skipped_[lane.root]) lane.search.reset();
    }
}

void Sweep::take_turn(Effort& effort, Team& team) {
    // A brief sweep starts no threads.
    if (spent_ != 0 && lanes_.size() < team.size()) lanes_.resize(team.size());
    if (next_root() >= roots_.count()) fill_idle_lanes();
    spent_ += effort.share_evenly(
        lanes_, team, [&](Lane& lane, Work end, Effort& own) { return work_in(lane, end, own); });
    const auto is_idle = [](const Lane& lane) { return !lane.search; };
    if (next_root() >= roots_.count() && std::ranges::all_of(lanes_, is_idle)) closed_[share_] = 1;

    const Context& context = effort.context();
    // A process whose time ran out early may be sweeping another graph.
    if (context.peers() != nullptr && !context.expired()) trade(*context.peers());
    if (closed_[share_] == 0 || std::ranges::count(closed_, 0) == 0) return;
    while (closed_[share_] != 0) share_ = (share_ + 1) % share_count();
    start_share();
}

void Sweep::fill_idle_lanes() {
    auto giver = lanes_.begin();
    for (Lane& lane : lanes_) {
        for (; !lane.search && giver != lanes_.end(); ++giver) {
            if (giver->search) lane.search = giver->search->split();
            lane.root = giver->root;
        }
    }
}

bool Sweep::work_in(Lane& lane, Work end, Effort& effort) {
    while (effort.lasts_until(end)) {
        if (lane.search) {
            if (auto set = lane.search->advance(target(), end, effort))
                ties_.offer(std::move(*set));
            if (lane.search->done()) lane.search.reset();
        } else if (next_root() < roots_.count()) {
            lane.root = next_root_.fetch_add(share_count());
            if (lane.root < roots_.count() && !is_skipped_[lane.root])
                lane.search = roots_.search(lane.root, target(), offer_, lane.scratch, effort);
        } else {
            return false;
        }
    }
    return true;
}

// A message has a word for each share, the size of the best clique, that clique, and the vertices
// of the ties. What has arrived is told again, which is how rank 0 relays it.
void Sweep::trade(Peers& peers) {
    for (const Words& message : peers.incoming.take(topic_)) {
        const auto size = message.begin() + std::ssize(closed_);
        const auto end = size + 1 + static_cast<std::ptrdiff_t>(*size);
        const VertexSet clique(size + 1, end);
        ties_.offer(clique);
        ties_.see(VertexSet(end, message.end()), weight_of(graph_, clique));
        std::ranges::transform(closed_, message, closed_.begin(), std::bit_or());
    }
    const std::pair known(ties_.weight(), std::ranges::count(closed_, 1));
    if (std::exchange(told_, known) == known) return;
    Words message = closed_;
    message.push_back(ties_.best().size());
    message.insert(message.end(), ties_.best().begin(), ties_.best().end());
    for (Vertex vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
        if (ties_.has_seen(vertex, ties_.weight())) message.push_back(vertex);
    }
    peers.outgoing.post(topic_, std::move(message));
}

double Sweep::estimate(Effort& effort) {
    const Vertex spacing = roots_.count() / tuning::probed_roots + 1;
    RandomNumbers random;
    Roots::Scratch& scratch = lanes_[0].scratch;
    double total = 0;
    for (Vertex back = spacing / 2; back < roots_.count() && !effort.expired(); back += spacing) {
        const Work before = effort.spent();
        const auto search =
            roots_.search(roots_.count() - 1 - back, target(), offer_, scratch, effort);
        auto work = static_cast<double>(effort.spent() - before);
        if (search) work += search->estimate(target().weight, random, effort);
        total += spacing * work;
        if (total > tuning::hopeless_work) break;
    }
    return total;
}

Vertex Sweep::frontier() const {
    Vertex first = std::min(next_root(), roots_.count());
    for (const Lane& lane : lanes_) {
        if (lane.search) first = std::min(first, lane.root);
    }
    return first;
}

VertexSet Sweep::open_roots() const {
    if (done()) return {};
    const Vertex first = share_count() == 1 ? frontier() : 0;
    return vertices_where(roots_.count(), [&](Vertex root) {
        return root >= first && !is_skipped_[root] && roots_.bound(root) >= ties_.weight();
    });
}

WeightBounds Sweep::bounds() const {
    WeightBounds bounds{ties_.weight(), std::max(ties_.weight(), last_handled_.bound)};
    for (const Vertex root : open_roots()) bounds.high = std::max(bounds.high, roots_.bound(root));
    return bounds;
}

// The core follows from the corona: it has the vertices that are adjacent to all the others there.
Array<Status> Sweep::statuses() const {
    const Vertex order = graph_.vertex_count();
    const auto [low, high] = bounds();
    std::vector<bool> possible(order);
    for (Vertex vertex = 0; vertex < order; ++vertex)
        possible[vertex] = ties_.has_seen(vertex, low);
    const std::vector<bool> seen = low == high ? possible : std::vector<bool>(order);
    if (last_handled_.bound >= low) {
        for (const Vertex vertex : last_handled_.possible) possible[vertex] = true;
    }
    for (const Vertex root : open_roots()) {
        possible[roots_.vertex(root)] = true;
        for (const Vertex other : roots_.earlier(root)) possible[roots_.vertex(other)] = true;
    }

    const std::ptrdiff_t possible_count = std::ranges::count(possible, true);
    const std::ptrdiff_t seen_count = std::ranges::count(seen, true);
    const auto status_of = [&](Vertex vertex) {
        if (!possible[vertex]) return Status::never;
        const bool adds_weight = graph_.weight(vertex) > 0;
        if (adds_weight && joins_all(graph_, vertex, possible, possible_count))
            return Status::always;
        if (!seen[vertex]) return Status::undecided;
        return adds_weight && joins_all(graph_, vertex, seen, seen_count) ? Status::in_corona
                                                                          : Status::sometimes;
    };
    Array<Status> status(order);
    for (Vertex vertex = 0; vertex < order; ++vertex) status[vertex] = status_of(vertex);
    return status;
}

}  // namespace kecore::detail
