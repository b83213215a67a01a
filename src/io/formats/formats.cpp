#include "io/formats/formats.hpp"

#include <array>

#include "io/names/mix.hpp"

namespace kecore::io {
namespace {

constexpr std::string_view row_options = "--columns --header --missing --where";

constexpr std::array formats{
    Format{"edgelist", "edge-list edges el ncol snap", read_edge_list, row_options},
    Format{"csv", "", read_csv, row_options},
    Format{"tsv", "tab", read_tsv, row_options},
    Format{"konect", "", read_konect, row_options},
    Format{"dimacs", "pace col clq mis gr", read_dimacs},
    Format{"metis", "graph mgraph chaco", read_metis},
    Format{"mtx", "matrix-market matrixmarket mm", read_matrix_market, "--drop-zeros --where"},
    Format{"graph6", "sparse6 g6 s6", read_graph6},
    Format{"graphml", "", read_graphml, "--names"},
    Format{"gml", "", read_gml, "--names"},
    Format{"pajek", "net paj", read_pajek, "--names"},
    Format{"dot", "gv", read_dot},
    Format{"sif", "", read_sif},
    Format{"adjlist", "adjacency-list", read_adjacency_lists, "--header --missing"},
    Format{"matrix", "", read_matrix, "--header --where"},
    Format{"xlsx", "xlsm", read_workbook, row_options},
    Format{"gexf", "", read_gexf, "--names"},
    Format{"json", "cyjs", read_json, "--names --columns"},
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

void Oddity::report(Remarks& remarks) const {
    if (count_ == 0) return;
    const std::string first = "line " + std::to_string(first_line_);
    const std::string lines =
        count_ == 1 ? first : count_of(count_, "line") + ", from " + first + ',';
    remarks.settle(likeness_, {lines + ' ' + std::string(what_), std::string(remedy_)});
}

bool is_symmetric(Collector& graph) {
    std::uint64_t balance = 0;
    graph.for_each_edge([&](const Edge& edge) {
        balance += mix_bits(std::uint64_t{edge.first} << 32 | edge.second) -
                   mix_bits(std::uint64_t{edge.second} << 32 | edge.first);
    });
    return balance == 0;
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
