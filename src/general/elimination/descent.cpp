#include "general/elimination/descent.hpp"

#include "general/dense/bit_set.hpp"

namespace kecore::detail {
namespace {

constexpr std::size_t most_slots = 256;

/// For each step, the vertices of its subtree that are adjacent to its separator. Nothing if those
/// and the further neighbours of its members are ever more than there are slots.
std::optional<Lists> blockable_vertices(const Graph& graph, const EliminationTree& tree) {
    const std::vector<Step> step_of = tree.steps_of_vertices();
    std::vector<std::vector<Vertex>> waiting(tree.size());
    std::vector<bool> is_met(graph.vertex_count(), false);
    Lists blockable;
    for (Step step = 0; step < tree.size(); ++step) {
        std::vector<Vertex> live = std::move(waiting[step]);
        blockable.push_back(live);
        for (const Vertex member : tree.members[step]) {
            for (const Vertex other : graph.neighbors(member)) {
                if (step_of[other] > step && !is_met[other]) live.push_back(other);
                is_met[other] = true;
            }
        }
        if (live.size() > most_slots) return std::nullopt;
        for (const Vertex vertex : live) {
            // In preorder, a subtree ends where the next begins.
            Step owner = step;
            for (const Step child : tree.children[step])
                owner = child <= step_of[vertex] ? std::max(owner, child) : owner;
            if (owner != step) waiting[owner].push_back(vertex);
        }
    }
    return blockable;
}

/// A subset of a separator has a bit for each member, its slot. A vertex keeps its slot all the way
/// down, so the part of a subset that a child sees is found by a mask. With `blockable`, the bits
/// stand for the later vertices that the subset blocks.
template <std::size_t width>
class DescentOfWidth final : public Descent {
public:
    DescentOfWidth(const Graph& graph, const EliminationTree& tree, Pruning pruning,
                   std::optional<Lists> blockable = {})
        : graph_(graph),
          blockable_(std::move(blockable)),
          slack_(pruning.slack),
          slot_(graph.vertex_count()),
          step_of_(tree.steps_of_vertices()),
          cliques_(std::move(pruning.cover.cliques)) {
        fronts_.push_back({Partial{Subset(width)}});
        if (cliques_.empty()) return;
        for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex)
            surplus_.push_back(-pruning.cover.unit * graph.weight(vertex));
        for (const CliqueCover::Clique& clique : cliques_) {
            for (const Vertex member : clique.members) surplus_[member] += clique.weight;
        }
        std::ranges::sort(cliques_, std::greater(),
                          [&](const CliqueCover::Clique& each) { return last_step(each); });
    }

    std::optional<Layer> expand(const EliminationTree& tree, Step step, std::size_t bytes,
                                Effort& effort) override {
        Front front = std::move(fronts_.back());
        fronts_.pop_back();
        blockable_ ? prepare_blocking(tree, step, effort) : prepare(tree, step, effort);
        const Lists& seen = blockable_ ? *blockable_ : tree.separator;
        const std::span<const Step> children = tree.children[step];
        // Each arc may take its place in the lists, in the table, and in the front of each child.
        const std::size_t arc_bytes = (2 + children.size()) * (sizeof(Partial) + 2 * sizeof(State));
        const std::size_t most_arcs =
            std::min<std::size_t>((bytes - std::min(bytes, waiting_)) / arc_bytes, no_state / 4);
        Layer layer;
        if (!find_arcs(front, most_arcs, layer, effort)) return std::nullopt;
        waiting_ -= step == 0 ? 0 : sizeof(Partial) * front.capacity();
        layer.targets.resize(source_.size() * children.size());
        for (std::size_t place = 0; place < children.size() && !effort.expired(); ++place) {
            fronts_.push_back(merge(front, seen[children[place]], place, layer));
            waiting_ += sizeof(Partial) * fronts_.back().capacity();
            effort.spend(32 + tuning::link_cost * source_.size() * width);
        }
        if (front.capacity() > merged_.capacity()) merged_ = std::move(front);
        if (effort.expired()) return std::nullopt;
        return layer;
    }

private:
    using Subset = BitSet<width>;
    static constexpr State no_state = UINT32_MAX;

    /// What was taken of a separator, and the least waste with which that can be done.
    struct Partial {
        Subset taken = Subset(width);
        Weight waste = 0;
    };
    /// The states of a step.
    using Front = Array<Partial>;

    struct Choice {
        Subset taken = Subset(width);
        Subset blockers = Subset(width);
        Weight surplus = 0;
    };
    /// A clique whose last member is in this step.
    struct Closing {
        Subset members;
        Weight weight;
    };

    [[nodiscard]] Step last_step(const CliqueCover::Clique& clique) const {
        Step last = 0;
        for (const Vertex member : clique.members) last = std::max(last, step_of_[member]);
        return last;
    }

    [[nodiscard]] Subset slots_of(std::span<const Vertex> vertices) const {
        Subset slots(width);
        for (const Vertex vertex : vertices) slots.insert(slot_[vertex]);
        return slots;
    }

    void prepare(const EliminationTree& tree, Step step, Effort& effort) {
        const Subset used = slots_of(tree.separator[step]);
        choices_.assign(1, Choice());
        for (Vertex slot = 0; const Vertex member : tree.members[step]) {
            while (used.contains(slot)) ++slot;
            slot_[member] = static_cast<std::uint8_t>(slot);
            Choice& choice = choices_.emplace_back();
            choice.taken.insert(slot++);
            choice.surplus = surplus_.empty() ? 0 : surplus_[member];
            for (const Vertex other : graph_.neighbors(member)) {
                if (step_of_[other] < step) choice.blockers.insert(slot_[other]);
            }
            effort.spend(graph_.degree(member));
        }
        closing_.clear();
        for (; !cliques_.empty() && last_step(cliques_.back()) == step; cliques_.pop_back())
            closing_.push_back({slots_of(cliques_.back().members), cliques_.back().weight});
    }

    void prepare_blocking(const EliminationTree& tree, Step step, Effort& effort) {
        const Subset used = slots_of((*blockable_)[step]);
        choices_.assign(1, Choice());
        for (Vertex slot = 0; const Vertex member : tree.members[step]) {
            Choice& choice = choices_.emplace_back();
            if (has_slot_[member]) choice.blockers.insert(slot_[member]);
            for (const Vertex other : graph_.neighbors(member)) {
                if (step_of_[other] <= step) continue;
                if (!has_slot_[other]) {
                    while (used.contains(slot)) ++slot;
                    slot_[other] = static_cast<std::uint8_t>(slot++);
                    has_slot_[other] = true;
                }
                choice.taken.insert(slot_[other]);
            }
            effort.spend(graph_.degree(member));
        }
    }

    /// Fills `source_` and `waste_` too.
    bool find_arcs(const Front& front, std::size_t most_arcs, Layer& layer, Effort& effort) {
        source_.clear();
        waste_.clear();
        chosen_.clear();
        layer.first_arc.resize(front.size() + 1);
        layer.first_arc[0] = 0;
        for (std::size_t state = 0; state < front.size(); ++state) {
            for (std::size_t index = 0; index < choices_.size(); ++index) {
                const Choice& choice = choices_[index];
                if (front[state].taken.meets(choice.blockers.words())) continue;
                Partial next = front[state];
                next.taken |= choice.taken.words();
                next.waste += choice.surplus;
                for (const Closing& clique : closing_)
                    next.waste += next.taken.meets(clique.members.words()) ? 0 : clique.weight;
                if (next.waste > slack_) continue;
                source_.push_back(static_cast<State>(state));
                if (!surplus_.empty()) waste_.push_back(next.waste);
                chosen_.push_back(static_cast<std::uint8_t>(index));
            }
            layer.first_arc[state + 1] = static_cast<Arc>(source_.size());
            effort.spend(choices_.size() * (1 + closing_.size()));
            if (source_.size() > most_arcs || effort.expired()) return false;
        }
        layer.choice = chosen_;
        effort.spend(64);
        return true;
    }

    /// The states of the child at this `place`. Arcs that agree on its `separator` share one.
    Front merge(const Front& before, std::span<const Vertex> separator, std::size_t place,
                Layer& layer) {
        const Subset mask = slots_of(separator);
        const std::size_t most =
            std::min(source_.size(), std::size_t{1} << std::min<std::size_t>(separator.size(), 32));
        const auto bits = std::bit_width(most + most / 2) + 1;
        table_.assign(std::size_t{1} << bits, no_state);
        const auto after = [&](std::size_t arc) {
            Subset taken = before[source_[arc]].taken;
            taken |= choices_[chosen_[arc]].taken.words();
            taken &= mask.words();
            return taken;
        };
        const auto home = [&](const Subset& taken) {
            Word hash = 0;
            for (std::size_t index = 0; index < width; ++index) {
                hash = (hash ^ taken.words()[index]) * golden;
                hash ^= hash >> 32;
            }
            return (hash * golden) >> (64 - bits);
        };
        Front& front = merged_;
        front.clear();
        front.reserve(most);
        const std::size_t stride = source_.empty() ? 0 : layer.targets.size() / source_.size();
        for (std::size_t arc = 0; arc < source_.size(); ++arc) {
            if (arc + lead < source_.size()) __builtin_prefetch(&table_[home(after(arc + lead))]);
            const Partial next{after(arc), waste_.empty() ? 0 : waste_[arc]};
            std::size_t cell = home(next.taken);
            while (table_[cell] != no_state && front[table_[cell]].taken != next.taken)
                cell = (cell + 1) & (table_.size() - 1);
            if (table_[cell] == no_state) {
                table_[cell] = static_cast<State>(front.size());
                front.push_back(next);
            }
            Weight& waste = front[table_[cell]].waste;
            waste = std::min(waste, next.waste);
            layer.targets[arc * stride + place] = table_[cell];
        }
        // Fresh pages cost as much as the work on them, so a large front passes its own on.
        return 4 * front.size() >= front.capacity() ? std::move(front) : Front(front);
    }

    static constexpr Word golden = 0x9E3779B97F4A7C15U;
    /// How many arcs ahead the table is prefetched.
    static constexpr std::size_t lead = 16;

    Graph graph_;
    std::optional<Lists> blockable_;
    std::vector<bool> has_slot_ = std::vector<bool>(blockable_ ? graph_.vertex_count() : 0);
    Weight slack_;
    std::vector<std::uint8_t> slot_;
    std::vector<Step> step_of_;
    /// Those that are still open, the next to close at the back.
    std::vector<CliqueCover::Clique> cliques_;
    std::vector<Weight> surplus_;
    /// Of the steps whose parents are done, the next at the back; and their bytes.
    std::vector<Front> fronts_;
    std::size_t waiting_ = 0;

    // For the present step.
    std::vector<Choice> choices_;
    std::vector<Closing> closing_;
    /// For each arc: its state, its choice, and with cliques its waste.
    Array<State> source_;
    Array<std::uint8_t> chosen_;
    Array<Weight> waste_;
    Front merged_;
    Array<State> table_;
};

}  // namespace

std::unique_ptr<Descent> Descent::of(const Graph& graph, const EliminationTree& tree,
                                     Pruning pruning) {
    static_assert(tuning::widest_separator < UINT8_MAX);
    if (tree.width <= 64)
        return std::make_unique<DescentOfWidth<1>>(graph, tree, std::move(pruning));
    if (tree.width <= 128)
        return std::make_unique<DescentOfWidth<2>>(graph, tree, std::move(pruning));
    return std::make_unique<DescentOfWidth<4>>(graph, tree, std::move(pruning));
}

std::unique_ptr<Descent> Descent::by_blocked(const Graph& graph, const EliminationTree& tree) {
    std::optional<Lists> blockable = blockable_vertices(graph, tree);
    if (!blockable) return nullptr;
    return std::make_unique<DescentOfWidth<most_slots / 64>>(graph, tree, Pruning(),
                                                             std::move(blockable));
}

}  // namespace kecore::detail
