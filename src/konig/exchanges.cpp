#include "konig/exchanges.hpp"

#include "graph/traversal.hpp"
#include "support/relaxed.hpp"

namespace kecore::detail {
namespace {

struct Scratch {
    Array<std::uint8_t> is_ancestor;
    Array<Node> ancestors;
};

/// Settles one node, unless that takes more than `budget` links. Returns how many it took.
std::size_t try_exchange(const Implications& implications, Node start, std::size_t budget,
                         Verdicts& verdicts, Scratch& scratch) {
    std::uint8_t* const is_ancestor = scratch.is_ancestor.data();
    Node* const ancestors = scratch.ancestors.data();
    std::size_t found = 0;
    ancestors[found++] = start;
    is_ancestor[start] = 1;

    std::size_t work = 0;
    std::size_t head = 0;
    unsigned clash = 0;
    for (; head < found && clash == 0 && work < budget; ++head) {
        const auto links = implications.links_of(ancestors[head]);
        work += 1 + links.size();
        // Without branches, since the kind of a link cannot be predicted.
        for (const Link link : links) {
            const unsigned known = is_ancestor[link.node()];
            const unsigned rival = link.is_rival() ? 1 : 0;
            clash |= known & rival;
            is_ancestor[link.node()] = static_cast<std::uint8_t>(known | (rival ^ 1));
            ancestors[found] = link.node();
            found += (known | rival) ^ 1;
        }
    }
    const bool exchangeable = clash == 0 && head == found;
    if (clash != 0) store(verdicts[start], Verdict::core);
    for (const Node ancestor : std::span(ancestors, found)) {
        is_ancestor[ancestor] = 0;
        if (exchangeable) store(verdicts[ancestor], Verdict::exchangeable);
    }
    return work;
}

}  // namespace

void try_exchanges(const Implications& implications, std::size_t budget, Verdicts& verdicts,
                   Context& context) {
    const Node count = implications.node_count();
    PerWorker<Scratch> scratches(context.team());
    std::atomic<std::size_t> spent = 0;
    // From the last node back, since the later ones have more ancestors to clear.
    context.team().for_chunks(count, search_grain, [&](auto begin, auto end, unsigned worker) {
        const std::size_t allowed = budget - std::min<std::size_t>(spent, budget);
        if (allowed == 0) return;
        context.checkpoint({"trying exchanges", begin, count});
        Scratch& scratch = scratches[worker];
        scratch.is_ancestor.resize(count, 0);
        scratch.ancestors.resize(count + 1);
        std::size_t work = 0;
        for (auto back = begin; back < end && work < allowed; ++back) {
            const auto node = static_cast<Node>(count - 1 - back);
            if (load(verdicts[node]) != Verdict::open) continue;
            work += try_exchange(implications, node, allowed - work, verdicts, scratch);
        }
        spent += work;
    });
}

}  // namespace kecore::detail
