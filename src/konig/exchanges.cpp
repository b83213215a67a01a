// A node's exchange extends that of its parent, so walking down from the parent with the most
// ancestors pays only for the others. Heule, Järvisalo and Biere, "Revisiting hyper binary
// resolution", 2013, use this in SAT solving as tree-based look-ahead.

#include "konig/exchanges.hpp"

#include "graph/traversal.hpp"

namespace kecore::detail {
namespace {

constexpr Node no_node = no_vertex;

/// Each node hangs from its heaviest parent.
struct SpanningForest {
    struct Family {
        Node first_child;
        Node next_sibling;
    };
    Array<Family> family;
    Array<Node> roots;
};

/// A weight counts an ancestor once for each path to it, up to a ceiling.
Array<Node> heaviest_parents(const Implications& implications) {
    constexpr std::size_t lookahead = 32;
    const Array<Link>& links = implications.links;
    Array<Node> parent(implications.node_count());
    Array<std::uint32_t> weight(implications.node_count(), 0);
    for (Node node = 0; node < implications.node_count(); ++node) {
        std::uint64_t total = 1;
        std::uint64_t heaviest = no_node;
        for (const Link& link : implications.links_of(node)) {
            const std::size_t ahead = &link - links.data() + lookahead;
            if (ahead < links.size()) __builtin_prefetch(&weight[links[ahead].node()]);
            const std::uint64_t share = std::uint64_t{weight[link.node()]} * !link.is_rival();
            total += share;
            heaviest = std::max(heaviest, share << 32 | link.node());
        }
        weight[node] = static_cast<std::uint32_t>(std::min<std::uint64_t>(total, UINT32_MAX));
        parent[node] = static_cast<Node>(heaviest);
    }
    return parent;
}

SpanningForest hang_from_heaviest(const Implications& implications) {
    const Node count = implications.node_count();
    SpanningForest forest{.family = Array<SpanningForest::Family>(count)};
    const Array<Node> parent = heaviest_parents(implications);
    for (Node node = 0; node < count; ++node) {
        forest.family[node] = {no_node, no_node};
        if (parent[node] == no_node) {
            forest.roots.push_back(node);
        } else {
            forest.family[node].next_sibling =
                std::exchange(forest.family[parent[node]].first_child, node);
        }
    }
    return forest;
}

/// A set of exchanged nodes that grows and shrinks like a stack.
class Exchange {
public:
    explicit Exchange(const Implications& implications)
        : implications_(implications),
          is_member_(implications.node_count(), 0),
          members_(implications.node_count() + 1) {}

    [[nodiscard]] Node size() const { return size_; }

    void shrink_to(Node size) {
        while (size_ > size) is_member_[members_[--size_]] = 0;
    }

    /// Adds a node and its ancestors, and says whether no two members are rivals. If some are, it
    /// stops early and the set must be shrunk back.
    [[nodiscard]] bool extend(Node node, std::size_t& work) {
        std::uint8_t* const is_member = is_member_.data();
        Node* const members = members_.data();
        Node size = size_;
        members[size++] = node;
        is_member[node] = 1;
        unsigned clash = 0;
        for (Node head = size_; head < size && clash == 0; ++head) {
            const auto links = implications_.links_of(members[head]);
            work += 1 + links.size();
            // Without branches, since the kind of a link cannot be predicted.
            for (const Link link : links) {
                const unsigned known = is_member[link.node()];
                const unsigned rival = link.is_rival() ? 1 : 0;
                clash |= known & rival;
                is_member[link.node()] = static_cast<std::uint8_t>(known | (rival ^ 1));
                members[size] = link.node();
                size += (known | rival) ^ 1;
            }
        }
        size_ = size;
        return clash == 0;
    }

private:
    const Implications& implications_;
    Array<std::uint8_t> is_member_;
    Array<Node> members_;
    Node size_ = 0;
};

/// Judges the trees of `roots` until about `budget` links have been looked at. Returns how many.
std::size_t walk_down(const SpanningForest& forest, std::span<const Node> roots, std::size_t budget,
                      Exchange& exchange, Verdicts& verdicts) {
    struct Visit {
        Node node;
        Node size_at_parent;
    };
    std::vector<Visit> pending;
    for (const Node root : roots) pending.push_back({root, 0});
    std::size_t work = 0;
    while (!pending.empty() && work < budget) {
        const auto [node, size_at_parent] = pending.back();
        pending.pop_back();
        const auto [first_child, next_sibling] = forest.family[node];
        if (next_sibling != no_node) pending.push_back({next_sibling, size_at_parent});
        exchange.shrink_to(size_at_parent);
        const bool possible = exchange.extend(node, work);
        verdicts[node] = possible ? Verdict::exchangeable : Verdict::core;
        if (possible && first_child != no_node) pending.push_back({first_child, exchange.size()});
    }
    return work;
}

void inherit_core(const Implications& implications, Verdicts& verdicts) {
    for (Node node = 0; node < implications.node_count(); ++node) {
        if (verdicts[node] != Verdict::open) continue;
        for (const Link link : implications.links_of(node)) {
            if (!link.is_rival() && verdicts[link.node()] == Verdict::core)
                verdicts[node] = Verdict::core;
        }
    }
}

}  // namespace

void try_exchanges(const Implications& implications, std::size_t budget, Verdicts& verdicts,
                   Context& context) {
    const SpanningForest forest = hang_from_heaviest(implications);
    const std::span<const Node> roots = forest.roots;
    PerWorker<std::optional<Exchange>> exchanges(context.team());
    std::atomic<std::size_t> spent = 0;
    context.team().for_chunks(
        roots.size(), 4 * search_grain, [&](auto begin, auto end, unsigned worker) {
            context.checkpoint({"trying exchanges", begin, roots.size()});
            std::optional<Exchange>& exchange = exchanges[worker];
            spent += walk_down(forest, roots.subspan(begin, end - begin),
                               budget - std::min<std::size_t>(spent, budget),
                               exchange ? *exchange : exchange.emplace(implications), verdicts);
        });
    context.count(Technique::backbone_steps, spent);
    inherit_core(implications, verdicts);
}

}  // namespace kecore::detail
