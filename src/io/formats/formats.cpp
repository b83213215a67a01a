#include "io/formats/formats.hpp"

#include <array>

namespace kecore::io {
namespace {

constexpr std::array formats{
    Format{"edgelist", "edge-list edges el ncol snap", read_edge_list, true},
    Format{"csv", "", read_csv, true},
    Format{"tsv", "tab", read_tsv, true},
    Format{"konect", "", read_konect, true},
    Format{"dimacs", "pace col clq mis gr", read_dimacs},
    Format{"metis", "graph mgraph chaco", read_metis},
    Format{"mtx", "matrix-market matrixmarket mm", read_matrix_market},
    Format{"graph6", "sparse6 g6 s6", read_graph6},
    Format{"graphml", "", read_graphml},
    Format{"gml", "", read_gml},
    Format{"pajek", "net paj", read_pajek},
    Format{"dot", "gv", read_dot},
    Format{"sif", "", read_sif},
};

}  // namespace

const Format* find_format(std::string_view name) {
    for (const Format& format : formats) {
        if (name == format.name || is_one_of(name, format.aliases)) return &format;
    }
    return nullptr;
}

std::string format_names() {
    std::string names;
    for (const Format& format : formats)
        names.append(names.empty() ? "" : ", ").append(format.name);
    return names;
}

void check_nesting(std::size_t depth) {
    if (depth > deepest_nesting) {
        throw Malformed("nested deeper than the limit of " + std::to_string(deepest_nesting));
    }
}

void throw_out_of_range(std::uint64_t id, std::uint64_t count) {
    throw Malformed("vertex " + std::to_string(id) + " is outside the declared range of 1 to " +
                    std::to_string(count));
}

void Oddity::report(Collector& graph) const {
    if (count_ == 0) return;
    const std::string first = std::to_string(first_line_);
    graph.note(
        (count_ == 1 ? "Line " + first : count_of(count_, "line") + ", from line " + first + ',') +
        ' ' + std::string(what_));
}

void check_count(Collector& graph, std::uint64_t declared, std::uint64_t found,
                 std::uint64_t both_ways, std::string_view noun) {
    if (found == declared) return;
    const std::string counts = " header declares " + count_of(declared, noun) +
                               ", but the file has " + std::to_string(found);
    if (found > declared) return graph.note("The" + counts + "; all were read.");
    if (declared != both_ways) throw Malformed("the" + counts + "; it seems to be truncated");
    graph.note("The" + counts + "; it was taken to count both directions.");
}

}  // namespace kecore::io
