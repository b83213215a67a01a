// Tarjan's search (1972), in Pearce's form with one number for each vertex (2016).

#include "konig/strong_components.hpp"

namespace kecore::detail {
namespace {

class ComponentSearch {
public:
    ComponentSearch(const Graph& graph, const Mates& mate, const Sides& side, Side through,
                    StrongComponents& members, const Context* context)
        : graph_(graph),
          mate_(mate),
          side_(side),
          through_(through),
          members_(members),
          context_(context),
          low_(mate.size(), unseen) {}

    void start_at(Vertex root) {
        if (low_[root] == unseen) enter(root);
        while (!path_.empty()) {
            Frame& frame = path_.back();
            const auto neighbors = graph_.neighbors(frame.vertex);
            if (frame.next == neighbors.size()) {
                leave();
            } else if (side_[neighbors[frame.next]] != through_) {
                ++frame.next;
            } else if (const Vertex parent = mate_[neighbors[frame.next]]; low_[parent] == unseen) {
                enter(parent);
            } else {
                low_[frame.vertex] = std::min(low_[frame.vertex], low_[parent]);
                ++frame.next;
            }
        }
    }

private:
    static constexpr Vertex unseen = 0;
    static constexpr Vertex finished = no_vertex;

    struct Frame {
        Vertex vertex;
        Vertex height;  ///< Of the stack, with this vertex on top.
        Vertex next;
    };

    void enter(Vertex vertex) {
        if (++entered_ % Team::light_grain == 0 && context_ != nullptr)
            context_->checkpoint({"finding strong components"});
        stack_.push_back(vertex);
        low_[vertex] = static_cast<Vertex>(stack_.size());
        path_.push_back({vertex, low_[vertex], 0});
        for (const Vertex neighbor : graph_.neighbors(vertex)) __builtin_prefetch(&mate_[neighbor]);
    }

    void leave() {
        const Frame frame = path_.back();
        path_.pop_back();
        if (low_[frame.vertex] != frame.height) return;
        for (; stack_.size() >= frame.height; stack_.pop_back()) {
            low_[stack_.back()] = finished;
            members_.vertices.push_back(stack_.back());
        }
        members_.first.push_back(static_cast<Vertex>(members_.vertices.size()));
    }

    const Graph& graph_;
    const Mates& mate_;
    const Sides& side_;
    Side through_;
    StrongComponents& members_;
    const Context* context_;
    std::size_t entered_ = 0;
    Array<Vertex> low_;
    Array<Vertex> stack_;
    Array<Frame> path_;
};

}  // namespace

StrongComponents find_strong_components(const Graph& graph, const Mates& mate, const Sides& side,
                                        Side through, std::span<const Vertex> roots,
                                        const Context* context) {
    StrongComponents components;
    if (roots.empty()) return components;
    ComponentSearch search(graph, mate, side, through, components, context);
    for (const Vertex root : roots) search.start_at(root);
    return components;
}

}  // namespace kecore::detail
