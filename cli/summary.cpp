#include "summary.hpp"

#include "io/output/explanation_writer.hpp"
#include "io/output/prose.hpp"

namespace kecore::cli {
namespace {

using io::grouped;

VertexSet having(Membership wanted, const std::vector<Membership>& membership) {
    VertexSet set;
    for (Vertex vertex = 0; vertex < membership.size(); ++vertex) {
        if (membership[vertex] == wanted) set.push_back(vertex);
    }
    return set;
}

std::string range(std::size_t low, std::size_t high) {
    return low == high ? grouped(low) : grouped(low) + " to " + grouped(high);
}

std::string describe_numbers(const io::NamedGraph& input, const Analysis& result) {
    const std::size_t order = input.graph.vertex_count() + input.looped.size();
    const auto [low, high] = result.independence_bounds;
    return "  Largest independent set (α): " + range(low, high) + "\n" +
           "  Smallest vertex cover:       " + range(order - high, order - low) + "\n" +
           "  Largest matching (μ):        " + grouped(result.matching_number) + "\n";
}

std::string describe_sets(const io::NamedGraph& input, const Analysis& result) {
    std::string text;
    const auto add = [&](const char* heading, const VertexSet& set, const char* option,
                         std::size_t looped = 0) {
        text += heading + grouped(set.size() + looped);
        if (looped != 0) text += " (" + grouped(looped) + " looped)";
        text += "\n" + io::name_line(set, input.names, option);
    };
    const std::vector<Membership> membership = io::memberships(input.graph, result);
    add("In every maximum independent set (the core): ", result.core, "--list core");
    add("In some but not all (with the core, the corona): ",
        having(Membership::sometimes, membership), "--table");
    add("In none, so in every minimum vertex cover: ", having(Membership::never, membership),
        "--table", input.looped.size());
    if (!result.exact) add("Undecided: ", result.undecided, "--list undecided");
    if (result.critical) {
        add("In every critical independent set (ker): ", result.critical->ker, "--list ker");
        add("In every largest one (nucleus): ", result.critical->nucleus, "--list nucleus");
        add("In some largest one (diadem): ", result.critical->diadem, "--list diadem");
    }
    return text;
}

}  // namespace

std::string summarize(const io::NamedGraph& input, const Analysis& result) {
    std::string text = io::describe_graph(input, result) + describe_numbers(input, result) + "\n" +
                       describe_sets(input, result) + "\n";
    if (!result.exact) text += "Partial answer: stopped by Ctrl-C or by --time-limit.\n";
    if (result.unique) {
        text += *result.unique ? "The maximum independent set is unique.\n"
                               : "There is more than one maximum independent set.\n";
    }
    if (!result.konig_egervary) text += io::describe_obstruction(result.obstruction, input.names);
    return text + "This core is not the k-core, which is about degrees.\n";
}

}  // namespace kecore::cli
