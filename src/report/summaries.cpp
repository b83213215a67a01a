#include <array>

#include "graph/subgraph.hpp"
#include "report/prose.hpp"

namespace kecore::report {
namespace {

/// The forced steps of a walk, with the middle left out where they are many.
std::string describe_walk(const std::vector<Vertex>& walk, const io::Names& names) {
    constexpr std::size_t room = 120;
    std::string text;
    for (std::size_t step = 1; step + 1 < walk.size(); ++step) {
        if (text.size() > room && step + 3 < walk.size()) {
            text += "and after " + grouped(walk.size() - 2 - step) + " more such steps ";
            step = walk.size() - 2;
        }
        text += abridged(names[walk[step]]) + (step % 2 == 0 ? " is in, " : " is out, ");
    }
    return text + "and that is a neighbour of " + abridged(names[walk.back()]) + ".";
}

std::string describe_size(const Input& input) {
    return count_of(input.vertex_count, "vertex") + ", " + count_of(input.edge_count, "edge") + ".";
}

/// The size, and the opening of a sentence about what was solved.
std::string introduce(const Input& input) {
    if (input.looped.empty()) return describe_size(input) + " ";
    return describe_size(input) + " Without its " + count_of(input.looped.size(), "looped vertex") +
           ": ";
}

std::string describe_graph(const Input& input, const Recognition& result) {
    std::string text = introduce(input);
    if (input.is_complement) text += "Its complement: ";
    if (result.bipartite) return paragraph(text + "Bipartite, and so König-Egerváry.");
    return paragraph(
        text + (result.konig_egervary ? "König-Egerváry, not bipartite." : "Not König-Egerváry."));
}

std::string describe_obstruction(const Obstruction& walks, const io::Names& names) {
    std::string text = paragraph(
        "A König-Egerváry graph has an independent set with every unmatched vertex and one end of "
        "each matched edge. Here that fails:");
    const std::string start = abridged(names[walks.front().front()]);
    if (walks.size() == 1) {
        return text + paragraph(start + " is unmatched, so it is in. Then " +
                                    describe_walk(walks[0], names),
                                "  ");
    }
    const std::string mate = abridged(names[walks.back().front()]);
    return text +
           paragraph("If " + start + " is in, then " + describe_walk(walks[0], names), "  ") +
           paragraph("If its mate " + mate + " is in, then " + describe_walk(walks[1], names),
                     "  ");
}

std::string range(std::size_t low, std::size_t high) {
    return low == high ? grouped(low) : grouped(low) + " to " + grouped(high);
}

std::string describe_weight(const Input& input, WeightBounds best) {
    const auto line = [&](const char* heading, Weight low, Weight high) {
        const Terms terms = Terms::of(input);
        return heading + terms.weight(low) + (low == high ? "" : " to " + terms.weight(high)) +
               "\n";
    };
    if (Terms::of(input).of_cliques) return line("  Heaviest clique: ", best.low, best.high);
    std::string text = line("  Heaviest independent set: ", best.low, best.high);
    const auto is_negative = [&](Vertex vertex) { return input.graph.weight(vertex) < 0; };
    // Looped vertices may have no weights, and negative ones no total that fits.
    if (!input.looped.empty() ||
        std::ranges::any_of(detail::all_vertices(input.graph), is_negative))
        return text;
    const Weight total = detail::total_weight(input.graph);
    return text + line("  Lightest vertex cover:    ", total - best.high, total - best.low);
}

/// The size, and which sets the answer is about.
std::string describe_question(const Input& input) {
    if (!input.forced) return describe_size(input) + "\n";
    return describe_size(input) + "\n" + name_line(input.forced->include, "  Included: ") +
           name_line(input.forced->exclude, "  Excluded: ");
}

std::string describe_alpha(const Input& input, const auto& result) {
    if (result.weighted) return describe_weight(input, result.weighted->bounds);
    const Bounds alpha = result.independence_bounds;
    const std::string size = range(alpha.low, alpha.high);
    if (Terms::of(input).of_cliques) return "  Largest clique (ω): " + size + "\n";
    return "  Largest independent set (α): " + size + "\n  Smallest vertex cover:       " +
           range(input.vertex_count - alpha.high, input.vertex_count - alpha.low) + "\n";
}

std::string partial_answer(const std::string& stopper) {
    return "Partial answer: stopped by " + stopper + ".\n";
}

std::string describe_sets(const Input& input, const Analysis& result) {
    std::string text;
    const auto add = [&](const std::string& heading, const VertexSet& set, const char* option,
                         std::size_t looped = 0) {
        text += heading + grouped(set.size() + looped);
        if (looped != 0) text += " (" + grouped(looped) + " looped)";
        text += "\n" + name_line(set, input.names, option);
    };
    const std::vector<Membership> membership = memberships(input.graph, result);
    const auto having = [&](Membership wanted) {
        return detail::vertices_where(membership.size(),
                                      [&](Vertex vertex) { return membership[vertex] == wanted; });
    };
    add("In every " + Terms::of(input).optimum_noun() + " (the core): ", result.core,
        "--list core");
    add("In some but not all (with the core, the corona): ", having(Membership::sometimes),
        "--table");
    add(Terms::of(input).of_cliques ? "In none: "
        : result.weighted           ? "In none, so in every lightest vertex cover: "
                                    : "In none, so in every minimum vertex cover: ",
        having(Membership::never), "--table", input.looped.size());
    if (!result.exact) add("Undecided: ", result.undecided, "--list undecided");
    if (result.critical) {
        add("In every critical independent set (ker): ", result.critical->ker, "--list ker");
        add("In every largest one (nucleus): ", result.critical->nucleus, "--list nucleus");
        add("In some largest one (diadem): ", result.critical->diadem, "--list diadem");
    }
    return text;
}

std::string describe_count(const Input& input, const Analysis& result) {
    std::vector<Share> order = result.share;
    // Equal shares may differ by their rounding.
    const auto rough = [](Share each) { return static_cast<float>(each.fraction); };
    std::ranges::stable_sort(order, std::greater(), rough);
    std::string text = "There are " + rounded_count(*result.count) + " " +
                       Terms::of(input).optimum_noun() +
                       "s.\nOf the vertices that are in some, these have the largest shares:\n" +
                       share_line(order, input.names);
    if (!text.ends_with("--table)\n")) return text;
    std::ranges::stable_sort(order, {}, rough);
    return text + "And these the smallest:\n" + share_line(order, input.names);
}

std::string describe_ties(const Input& input, const Analysis& result) {
    if (!result.unique) return "";
    if (result.count && !*result.unique) return describe_count(input, result);
    const std::string noun = Terms::of(input).optimum_noun();
    return *result.unique ? "The " + noun + " is unique.\n"
                          : "There is more than one " + noun + ".\n";
}

std::string describe_losses(const Input& input, const std::vector<Loss>& losses,
                            const VertexSet& core) {
    std::array<std::vector<Loss>, 2> by_side;
    for (const Loss& loss : losses) {
        if (loss.amount) by_side[std::ranges::binary_search(core, loss.vertex)].push_back(loss);
    }
    std::string text;
    for (const bool is_in : {true, false}) {
        if (by_side[is_in].empty()) continue;
        std::ranges::stable_sort(by_side[is_in], {}, &Loss::amount);
        text += is_in ? "The closest calls in the core, with the loss if each is left out:\n"
                      : "The closest calls among the rejected, with the loss if each is put in:\n";
        text += loss_line(by_side[is_in], input);
    }
    const std::size_t unknown = losses.size() - by_side[0].size() - by_side[1].size();
    return unknown == 0 ? text
                        : text + "No loss is known for " + count_of(unknown, "vertex") + ".\n";
}

}  // namespace

std::string describe(const Input& input, const Analysis& result, const std::string& stopper) {
    const bool has_matching = !result.weighted && input.sets == Sets::independent && !input.forced;
    std::string text = (has_matching ? describe_graph(input, result) : describe_question(input)) +
                       describe_alpha(input, result);
    if (!input.is_complement && has_matching)
        text += "  Largest matching (μ):        " + grouped(result.matching_number) + "\n";
    text += "\n" + describe_sets(input, result) + "\n";
    if (!result.exact) text += partial_answer(stopper);
    text += describe_ties(input, result);
    if (input.breaks_ties && result.ties_broken && result.unique == false) {
        const bool has_clique = input.sets == Sets::cliques && !input.is_complement;
        text += "The preferred one:\n" +
                name_line(result.independent_set, input.names,
                          has_clique ? "--list clique" : "--list independent-set");
    }
    return result.loss ? text + describe_losses(input, *result.loss, result.core) : text;
}

std::string describe(const Input& input, const Optimum& result, const std::string& stopper) {
    const bool is_preferred = input.breaks_ties && result.ties_broken;
    return describe_question(input) + describe_alpha(input, result) + "\n" +
           (result.exact
                ? (is_preferred ? "The preferred " : "One ") + Terms::of(input).optimum_noun()
            : result.weighted ? "The heaviest that was found"
                              : "The largest that was found") +
           ":\n" + name_line(result.independent_set, input.names, "--list independent-set") +
           (result.exact ? "" : partial_answer(stopper));
}

std::string describe(const Input& input, const Recognition& result) {
    const std::string text =
        (result.konig_egervary ? "Yes. " : "No. ") + describe_graph(input, result);
    const std::string matching =
        "The largest matching has μ = " + count_of(result.matching.size(), "edge");
    if (!result.konig_egervary) {
        return text + matching + ".\n" + describe_obstruction(result.obstruction, input.names);
    }
    return text +
           paragraph(matching + " and the largest independent set has α = " +
                     count_of(result.independent_set.size(), "vertex") +
                     ". These add up to the number of vertices. One such set:") +
           name_line(result.independent_set, input.names, "--json");
}

std::string describe(const Input& input, const MatchingStructure& result,
                     const std::string& stopper) {
    std::string text =
        introduce(input) + "Largest matching (μ): " + grouped(result.matching.size()) + ".\n\n";
    const auto add_edges = [&](const char* heading, const std::vector<Edge>& edges) {
        text += heading + grouped(edges.size()) + "\n" +
                edge_line(edges, input.names, " – ", "--table");
    };
    const auto add_vertices = [&](const char* heading, const VertexSet& set) {
        text += heading + grouped(set.size()) + "\n" + name_line(set, input.names, "--json");
    };
    add_edges("Edges in every maximum matching: ", result.always);
    text += "In some but not all: " +
            grouped(input.graph.edge_count() - result.always.size() - result.never.size() -
                    result.undecided.size()) +
            "\n";
    add_edges("In none: ", result.never);
    if (!result.undecided.empty()) add_edges("Undecided: ", result.undecided);
    add_vertices("\nVertices that some maximum matching misses (D): ", result.gallai_edmonds.d);
    add_vertices("Their other neighbours, always matched into D (A): ", result.gallai_edmonds.a);
    add_vertices("The rest, always matched among themselves (C): ", result.gallai_edmonds.c);
    return result.undecided.empty() ? text : text + "\n" + partial_answer(stopper);
}

std::string describe(const io::DirectedNetwork& network, const detail::Control& result) {
    std::string text = "Driver nodes needed: " + grouped(result.drivers.size()) + " of " +
                       grouped(network.node_count) + ". One such set:\n" +
                       name_line(result.drivers, network.names, "--json") + "\n";
    const auto add = [&](const char* heading, const VertexSet& set) {
        text += heading + grouped(set.size()) + "\n" + name_line(set, network.names, "--json");
    };
    add("Always a driver: ", result.always);
    add("Sometimes: ", result.sometimes);
    add("Never: ", result.never);
    if (!result.links) return text;
    const auto add_links = [&](const char* heading, const std::vector<Edge>& arcs) {
        text +=
            heading + grouped(arcs.size()) + "\n" + edge_line(arcs, network.names, " → ", "--json");
    };
    add_links("\nCritical links, in every maximum matching: ", result.links->critical);
    add_links("Ordinary, in some: ", result.links->ordinary);
    add_links("Redundant, in none: ", result.links->redundant);
    return text;
}

std::string describe(const Verification& outcome) {
    if (outcome.failure) return "The result is wrong. " + *outcome.failure + ".\n";
    std::string text = outcome.unproved.empty()
                           ? "The result holds. Proved:\n"
                           : "The result holds as far as it can be checked. Proved:\n";
    for (const std::string& claim : outcome.proved) text += "  " + claim + "\n";
    if (outcome.unproved.empty()) return text;
    text += "Not proved:\n";
    for (const std::string& claim : outcome.unproved) text += "  " + claim + "\n";
    return text;
}

}  // namespace kecore::report
