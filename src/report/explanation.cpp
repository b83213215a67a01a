#include <algorithm>
#include <array>

#include "report/prose.hpp"

namespace kecore::report {
namespace {

std::string describe_chain(const std::vector<Vertex>& chain, const NameOf& name) {
    if (chain.size() == 1) return "  " + name(chain[0]) + " is unmatched.\n";

    constexpr std::size_t shown_at_each_end = 8;
    std::string text = "  Suppose that " + name(chain[0]) + " is out.\n";
    for (std::size_t step = 1; step < chain.size(); ++step) {
        if (step == shown_at_each_end && chain.size() > 2 * shown_at_each_end + 1) {
            step = chain.size() - shown_at_each_end;
            text += "  (" + grouped(step - shown_at_each_end) + " more such steps.)\n";
        }
        text += "  Then " + name(chain[step]) +
                (step % 2 == 0 ? " is out, as a neighbour of " : " is in, as the mate of ") +
                name(chain[step - 1]) + ".\n";
    }
    const bool seen_before = std::count(chain.begin(), chain.end(), chain.back()) > 1;
    return text + "  But " + name(chain.back()) +
           (seen_before ? " cannot be both in and out.\n" : " is unmatched, so it is in.\n");
}

std::string list_of(const VertexSet& set, const NameOf& name) {
    constexpr std::size_t shown = 12;
    std::string text;
    for (const Vertex vertex : std::span(set).first(std::min(shown, set.size()))) {
        text += (text.empty() ? "" : ", ") + name(vertex);
    }
    return set.size() > shown ? text + " and " + grouped(set.size() - shown) + " more" : text;
}

std::string list_difference(const VertexSet& set, const VertexSet& other, const NameOf& name) {
    VertexSet only;
    std::ranges::set_difference(set, other, std::back_inserter(only));
    return list_of(only, name);
}

std::string describe_replaceable(const detail::Reasons& reasons, const NameOf& name) {
    constexpr std::size_t shown = 6;
    const std::span all = reasons.replaceable;
    if (all.empty()) return "";
    std::string text = paragraph(
        "A set grows if two vertices can take the place of one. So these are in no maximum "
        "independent set, each once others like it are ruled out:");
    for (const auto& [vertex, pair] : all.first(std::min(shown, all.size()))) {
        text += "  " + name(vertex) + " can give way to " + name(pair.first) + " and " +
                name(pair.second) + ".\n";
    }
    return all.size() > shown ? text + "  (" + grouped(all.size() - shown) + " more.)\n" : text;
}

std::string describe_crown(const detail::Reasons& reasons, const NameOf& name) {
    if (reasons.crown.empty()) return "";
    if (reasons.head.empty()) return name(reasons.vertex) + " has no other neighbour.\n";
    return paragraph(
               "The independent set {" + list_of(reasons.crown, name) +
               "} has no neighbours left but {" + list_of(reasons.head, name) +
               "}, which can be matched into it. So a maximum independent set has each of its "
               "unmatched vertices and one end of each matched edge, or it would gain by taking "
               "that set instead.") +
           describe_chain(reasons.crown_chain, name);
}

std::string describe_exchange(const VertexSet& from, const VertexSet& to, const NameOf& name) {
    const auto step = [&](const char* verb, const std::string& names) {
        return names.empty() ? "" : paragraph(verb + names, "  ");
    };
    return step("take out ", list_difference(from, to, name)) +
           step("put in ", list_difference(to, from, name));
}

std::string describe_blocker(const detail::Reasons& reasons, const NameOf& name) {
    if (!reasons.blocker) return "";
    return paragraph(reasons.of_cliques
                         ? name(*reasons.blocker) + " is in all of them, and is no neighbour of it."
                         : "Its neighbour " + name(*reasons.blocker) + " is in all of them.");
}

std::string give_weighted_reason(const detail::Reasons& reasons, const NameOf& name) {
    if (!reasons.with.empty()) {
        return "One exchange turns a set with it into a set of the same weight without it:\n" +
               describe_exchange(reasons.with, reasons.without, name);
    }
    if (reasons.membership == Membership::undecided)
        return "The search was stopped before it could tell.\n";
    const std::string text =
        reasons.is_negative ? "Its weight is negative.\n" : describe_blocker(reasons, name);
    return !text.empty() || reasons.loss
               ? text
               : "That is proved, but the time ran out before there was an example.\n";
}

std::string describe_loss(const detail::Reasons& reasons, const Analysis& result,
                          const NameOf& name, Terms terms) {
    if (!reasons.loss) return "";
    const Weight best =
        result.weighted ? result.weighted->bounds.low : std::ssize(result.independent_set);
    return paragraph(std::string(reasons.membership == Membership::always ? "Without" : "With") +
                     " it the best " + (result.weighted ? "total" : "size") + " is " +
                     terms.weight(best - *reasons.loss) + ", which is " +
                     terms.weight(*reasons.loss) + " less than " + terms.weight(best) + ':') +
           describe_exchange(result.independent_set, reasons.alternative, name);
}

std::string give_reason(const detail::Reasons& reasons, const NameOf& name) {
    if (!reasons.chain.empty()) {
        return paragraph(
                   "Take a maximum matching. Here every maximum independent set has each unmatched "
                   "vertex and "
                   "one end of each matched edge.") +
               describe_chain(reasons.chain, name);
    }
    if (!reasons.replaceable.empty() || !reasons.crown.empty()) {
        return describe_replaceable(reasons, name) + describe_crown(reasons, name);
    }
    if (reasons.blocker) return describe_blocker(reasons, name);
    if (!reasons.with.empty()) {
        return "One exchange turns a set with it into a set of the same size without it:\n" +
               describe_exchange(reasons.with, reasons.without, name);
    }
    if (reasons.was_stopped)
        return "That is proved, but it was stopped before it found the reason.\n";
    if (reasons.of_cliques && reasons.membership == Membership::always)
        return "It is a neighbour of every other vertex that is in one of them.\n";
    if (reasons.of_cliques && reasons.membership == Membership::never)
        return "A search proved that every clique with it is smaller.\n";
    constexpr std::array by_search{
        "A search, or a line graph's root, proved that every independent set without it is "
        "smaller.",
        "That is proved, but the time ran out before there was an example.",
        "A search, or a line graph's root, proved that every independent set with it is smaller.",
        "The search was stopped before it could tell."};
    return paragraph(by_search[static_cast<std::size_t>(reasons.membership)]);
}

}  // namespace

std::string describe_reasons(const detail::Reasons& reasons, const Analysis& result,
                             const NameOf& name_of, Terms terms) {
    const std::string noun = terms.optimum_noun();
    const std::array<std::string, 4> verdict{
        "in every " + noun, "in some " + noun + "s, but not in all", "in no " + noun, "undecided"};
    const NameOf name = [&](Vertex vertex) { return abridged(name_of(vertex)); };
    const std::string opening = name(reasons.vertex) + " is " +
                                verdict[static_cast<std::size_t>(reasons.membership)] + ".\n";
    if (reasons.is_listed)
        return opening + (reasons.membership == Membership::always ? "It is included.\n"
                                                                   : "It is excluded.\n");
    return opening +
           (terms.of_cliques && !reasons.of_cliques
                ? "In the complement graph, where the cliques are the independent sets:\n"
                : "") +
           (result.weighted ? give_weighted_reason(reasons, name) : give_reason(reasons, name)) +
           describe_loss(reasons, result, name, terms);
}

}  // namespace kecore::report
