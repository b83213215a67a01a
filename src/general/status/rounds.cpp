#include "general/status/rounds.hpp"

#include "general/local/initial_set.hpp"
#include "support/memory.hpp"

namespace kecore::detail {
namespace {

/// For all formulas together.
double formula_bytes() {
    static const std::uint64_t bytes =
        std::min(tuning::formula_bytes, usable_memory() / tuning::formula_memory_one_in);
    return static_cast<double>(bytes);
}

Weight weight_of_halves(const LabeledGraph& part, const Array<LpValue>& value) {
    return weight_where(part.graph,
                        [&](Vertex vertex) { return value[part.label[vertex]] == LpValue::half; });
}

/// Learns first, so that rank 0 passes on what the others tell it.
void trade_news(std::vector<Component>& components, std::span<Component* const> unfinished,
                Peers& peers, const Context& context) {
    Effort effort(context);
    for (const Words& message : peers.incoming.take_all()) {
        for (std::span<const std::uint64_t> news = message; !news.empty();) {
            Component& component = components.at(news.front());
            news = news.subspan(1);
            component.learn(news, effort);
        }
    }
    Words news;
    for (Component* component : unfinished) component->tell(component - components.data(), news);
    if (!news.empty()) peers.outgoing.post(std::move(news));
}

/// Those of this process, or once they are done all the others.
std::vector<Component*> own_share(const std::vector<Component>& components,
                                  std::vector<Component*> unfinished, const Context& context) {
    const auto is_foreign = [&](const Component* component) {
        return !context.owns(component - components.data());
    };
    if (!std::ranges::all_of(unfinished, is_foreign)) std::erase_if(unfinished, is_foreign);
    return unfinished;
}

}  // namespace

std::vector<LabeledGraph> open_parts(const Graph& graph, const Array<LpValue>& value,
                                     std::span<const Status> status, Effort& effort) {
    const LabeledGraph rest = LabeledGraph::induced(graph, [&](Vertex vertex) {
        return status[vertex] != Status::always && status[vertex] != Status::never;
    });
    Lifting lifting(graph.vertex_count());
    DynamicGraph splitter(effort);
    splitter.load(rest, lifting);

    std::vector<LabeledGraph> parts = splitter.components();
    std::erase_if(parts,
                  [&](const LabeledGraph& part) { return weight_of_halves(part, value) == 0; });
    return parts;
}

std::vector<Component> prepare_search(std::vector<LabeledGraph> parts, const Array<LpValue>& value,
                                      Goal goal, std::span<Status> status) {
    std::vector<Component> components;
    for (LabeledGraph& part : parts) {
        VertexSet ones = vertices_where(
            part.label.size(), [&](Vertex vertex) { return is_one(value[part.label[vertex]]); });
        // An independent set with half of the halves would be critical.
        const Weight upper_bound =
            weight_of(part.graph, ones) + (weight_of_halves(part, value) - 1) / 2;
        VertexSet start = extend_greedily(part.graph, std::move(ones));
        components.emplace_back(std::move(part), std::move(start), upper_bound, goal, status);
    }
    return components;
}

bool advance_in_rounds(std::vector<Component>& components, Work budget, std::size_t order,
                       Context& context) {
    std::vector<Component*> unfinished;
    unfinished.reserve(components.size());
    for (Component& component : components) unfinished.push_back(&component);
    Team& team = context.team();
    for (std::atomic<Work> spent = 0;;) {
        // One that ran out of time may have other components than its peers.
        if (context.peers() != nullptr && !context.expired())
            trade_news(components, unfinished, *context.peers(), context);
        std::erase_if(unfinished, [](const Component* component) { return component->done(); });
        if (unfinished.empty() || spent >= budget || context.expired()) return unfinished.empty();
        std::size_t open = 0;
        double total_volume = 0;
        for (const Component* component : unfinished) {
            open += component->open_count();
            total_volume += static_cast<double>(volume(component->part().graph));
        }
        const auto advance = [&](Component& component, Team& helpers) {
            context.report({"searching", order - open, order});
            const double share = static_cast<double>(volume(component.part().graph)) / total_volume;
            Effort effort(context);
            while (!component.done() && effort.lasts_until(tuning::round_length)) {
                effort.spend(1);
                component.take_turn(static_cast<std::size_t>(share * formula_bytes()), effort,
                                    helpers);
            }
            spent += effort.spent();
        };
        const std::vector<Component*> own = own_share(components, unfinished, context);
        if (own.size() < team.size() || open < tuning::least_shared_order) {
            for (Component* component : own) advance(*component, team);
        } else {
            team.for_chunks(own.size(), 1, [&](std::size_t index, std::size_t, unsigned) {
                Team alone(1);
                advance(*own[index], alone);
            });
        }
    }
}

}  // namespace kecore::detail
