#include "io/output/explanation_writer.hpp"

#include <algorithm>
#include <array>

#include "io/output/escape.hpp"
#include "io/output/prose.hpp"

namespace kecore::io {
namespace {

std::string describe_chain(const std::vector<Vertex>& chain, const NameOf& name) {
    const std::string rule = paragraph(
        "Take a maximum matching. Here every maximum independent set has each unmatched vertex and "
        "one end of each matched edge.");
    if (chain.size() == 1) return rule + "  " + name(chain[0]) + " is unmatched.\n";

    constexpr std::size_t shown_at_each_end = 8;
    std::string text = rule + "  Suppose that " + name(chain[0]) + " is out.\n";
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

std::string list_difference(const VertexSet& set, const VertexSet& other, const NameOf& name) {
    constexpr std::size_t shown = 12;
    VertexSet only;
    std::set_difference(set.begin(), set.end(), other.begin(), other.end(),
                        std::back_inserter(only));
    std::string text;
    for (const Vertex vertex : std::span(only).first(std::min(shown, only.size()))) {
        text += (text.empty() ? "" : ", ") + name(vertex);
    }
    return only.size() > shown ? text + " and " + grouped(only.size() - shown) + " more" : text;
}

std::string give_reason(const Explanation& explanation, const NameOf& name) {
    if (!explanation.chain.empty()) return describe_chain(explanation.chain, name);
    if (explanation.blocker) {
        return paragraph("Its neighbour " + name(*explanation.blocker) + " is in all of them.");
    }
    if (!explanation.with.empty()) {
        return "One exchange turns a set with it into a set of the same size without it:\n" +
               paragraph("take out " + list_difference(explanation.with, explanation.without, name),
                         "  ") +
               paragraph("put in " + list_difference(explanation.without, explanation.with, name),
                         "  ");
    }
    constexpr std::array by_search{
        "The search proved that every independent set without it is smaller.",
        "The search proved that it is, but ran out of time for an example.",
        "The search proved that every independent set with it is smaller.",
        "The search was stopped before it could tell."};
    return paragraph(by_search[static_cast<std::size_t>(explanation.membership)]);
}

}  // namespace

const char* to_word(Membership membership) {
    return std::array{"always", "sometimes", "never",
                      "undecided"}[static_cast<std::size_t>(membership)];
}

std::vector<Membership> memberships(const Graph& graph, const Analysis& result) {
    std::vector<Membership> membership(graph.vertex_count(), Membership::never);
    for (const Vertex vertex : result.corona) membership[vertex] = Membership::sometimes;
    for (const Vertex vertex : result.core) membership[vertex] = Membership::always;
    for (const Vertex vertex : result.undecided) membership[vertex] = Membership::undecided;
    return membership;
}

std::string describe_explanation(const Explanation& explanation, const NameOf& name_of) {
    constexpr std::array verdict{" is in every maximum independent set.",
                                 " is in some maximum independent sets, but not in all.",
                                 " is in no maximum independent set.", " is undecided."};
    const NameOf name = [&](Vertex vertex) { return abridged(name_of(vertex)); };
    return name(explanation.vertex) + verdict[static_cast<std::size_t>(explanation.membership)] +
           "\n" + give_reason(explanation, name);
}

void write_explanation(JsonObject& json, const Explanation& explanation, const Matching& matching) {
    json.vertex("vertex", explanation.vertex);
    json.text("status", to_word(explanation.membership));
    if (!explanation.chain.empty()) {
        json.vertices("chain", explanation.chain);
        json.edges("matching", matching);
    }
    if (explanation.blocker) json.vertex("blocker", *explanation.blocker);
    if (!explanation.with.empty()) {
        json.vertices("with", explanation.with);
        json.vertices("without", explanation.without);
    }
}

}  // namespace kecore::io
