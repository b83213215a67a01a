#include "general/reduce/reducer.hpp"

#include <bit>

#include "general/reduce/rules.hpp"

namespace kecore::detail {
namespace {

constexpr unsigned bit(Stage stage) {
    return 1U << static_cast<unsigned>(stage);
}

constexpr unsigned hub_bit = 2 * bit(Stage::struction);

}  // namespace

void Reducer::enqueue(Vertex vertex, unsigned stage_bits) {
    if (!graph_.contains(vertex) || graph_.frozen(vertex)) return;
    if (graph_.degree(vertex) > 2) stage_bits &= ~bit(Stage::low_degree);
    unsigned fresh = stage_bits & ~unsigned{queued_[vertex]};
    queued_[vertex] |= static_cast<std::uint8_t>(fresh);
    for (; fresh != 0; fresh &= fresh - 1) {
        queues_[std::countr_zero(fresh)].vertices.push_back(vertex);
    }
}

void Reducer::note_change(Vertex vertex, unsigned stage_bits) {
    if (graph_.degree(vertex) <= tuning::hub_degree) return enqueue(vertex, stage_bits);
    if ((queued_[vertex] & hub_bit) == 0) hubs_.emplace(graph_.degree(vertex), vertex);
    queued_[vertex] |= hub_bit;
}

bool Reducer::wake_hub(unsigned stage_bits) {
    if (hubs_.empty()) return false;
    const Vertex hub = hubs_.top().second;
    hubs_.pop();
    queued_[hub] &= static_cast<std::uint8_t>(~hub_bit);
    enqueue(hub, stage_bits);
    return true;
}

Vertex Reducer::dequeue(Stage stage) {
    Queue& queue = queues_[static_cast<unsigned>(stage)];
    const Vertex vertex = queue.vertices[queue.next++];
    if (queue.next == queue.vertices.size()) queue.clear();
    queued_[vertex] &= static_cast<std::uint8_t>(~bit(stage));
    graph_.effort().spend(4);
    return vertex;
}

void Reducer::apply(Stage stage, Vertex vertex) {
    const auto applies = [&](Technique technique, bool (*rule)(DynamicGraph&, Vertex)) {
        if (!graph_.effort().uses(technique) || !rule(graph_, vertex)) return false;
        graph_.effort().count(technique);
        return true;
    };
    const bool low = stage == Stage::low_degree && graph_.degree(vertex) <= 2;
    if ((low || stage == Stage::domination) && applies(Technique::domination, reduce_domination))
        return;
    if (low || stage == Stage::funnel) applies(Technique::funnel, reduce_funnel);
    if (stage == Stage::unconfined) applies(Technique::unconfined, reduce_unconfined);
    if (stage == Stage::struction) applies(Technique::struction, reduce_struction);
    if (stage == Stage::spread && graph_.degree(vertex) <= tuning::spread_degree) {
        for (const Vertex other : graph_.neighbors(vertex))
            note_change(other, bit(Stage::unconfined));
    }
}

void Reducer::reduce_changed(Stage last) {
    queued_.assign(graph_.capacity(), 0);
    for (Queue& queue : queues_) queue.clear();
    hubs_ = {};
    const unsigned stages = 2 * bit(last) - 1;
    while (!graph_.effort().expired()) {
        queued_.resize(graph_.capacity(), 0);
        for (const Vertex vertex : graph_.changed()) note_change(vertex, stages);
        graph_.changed().clear();

        const auto* queue =
            std::ranges::find_if(queues_, [](const Queue& each) { return !each.vertices.empty(); });
        if (queue == queues_.end()) {
            if (wake_hub(stages)) continue;
            return;
        }
        const auto stage = static_cast<Stage>(queue - queues_.begin());
        const Vertex vertex = dequeue(stage);
        if (graph_.contains(vertex)) apply(stage, vertex);
    }
}

void Reducer::reduce_all(Stage last) {
    for (Vertex vertex = 0; vertex < graph_.capacity(); ++vertex)
        graph_.changed().push_back(vertex);
    reduce_changed(last);
}

}  // namespace kecore::detail
