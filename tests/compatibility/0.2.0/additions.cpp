// Uses all that this release added to kecore and kecore::io. Runs in graphs/.

#include <algorithm>
#include <cstdint>
#include <kecore/io.hpp>
#include <kecore/kecore.hpp>
#include <kecore/structure.hpp>

#include "../0.1.0/check.hpp"

namespace {

namespace io = kecore::io;
using kecore::Analysis, kecore::Bounds, kecore::Edge, kecore::Flow, kecore::Graph, kecore::Optimum;
using kecore::Vertex, kecore::VertexSet, kecore::Weight, kecore::WeightBounds;
using kecore::WeightedOptimum;
using std::optional, std::size_t, std::string, std::vector;
using Edges = vector<Edge>;

static_assert(std::same_as<Weight, std::int64_t>);
static_assert(std::same_as<Flow, vector<kecore::FlowEdge>>);
static_assert(std::same_as<decltype(Analysis::weighted), optional<WeightedOptimum>>);
static_assert(std::same_as<decltype(Optimum::weighted), optional<WeightedOptimum>>);
static_assert(kecore::max_total_weight >= 1'000'000'000'000'000'000);

Graph path() {
    return Graph::from_edges(3, Edges{{0, 1}, {1, 2}});
}

Graph ring() {
    return Graph::from_edges(5, Edges{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}});
}

WeightedOptimum weighted(const auto& result) {
    return result.weighted.value_or(WeightedOptimum{});
}

void graphs() {
    const Graph graph = path().with_weights(vector<Weight>{2, 0, -1});
    CHECK(is<bool>(graph.is_weighted(), true) && is<Weight>(graph.weight(2), -1));
    CHECK(!path().is_weighted() && path().weight(2) == 1);
    CHECK_THROWS(std::invalid_argument, path().with_weights({1, 1}));
    CHECK_THROWS(std::overflow_error, path().with_weights({kecore::max_total_weight, 1, 0}));

    const Graph other = kecore::complement(graph);
    CHECK(other.edge_count() == 1 && other.has_edge(0, 2) && other.weight(0) == 2);
}

void weights() {
    const Graph graph = path().with_weights({2, 5, 2});
    Analysis result = kecore::analyze(graph);
    CHECK(result.core == VertexSet{1} && !result.independence_number && result.matching.empty());
    const WeightedOptimum best = weighted(result);
    CHECK(is<optional<Weight>>(best.weight, 5) && is<WeightBounds>(best.bounds, {5, 5}));
    CHECK(std::ranges::is_permutation(best.flow, Flow{{0, 1, 2}, {2, 1, 2}}));
    CHECK(!kecore::analyze(path()).weighted);
    CHECK_THROWS(std::domain_error, kecore::analyze(graph, {.algorithm = kecore::Algorithm::a}));
    CHECK_THROWS(std::domain_error, kecore::analyze(graph, {.critical = true}));

    const kecore::Explanation why = kecore::explain(graph, result, 1);
    CHECK(is<optional<Weight>>(why.loss, 1) && is<VertexSet>(why.alternative, {0, 2}));

    CHECK(is<bool>(kecore::verify(graph, result).complete(), true));
    result.weighted = WeightedOptimum{6, {6, 6}, best.flow};
    CHECK(kecore::verify(graph, result).failure && !kecore::verify(graph, result).complete());
    CHECK(!kecore::Verification{.unproved = {"a claim"}}.complete());
}

void optima() {
    const Optimum plain = kecore::find_optimum(path());
    CHECK(is<bool>(plain.exact, true) && is<optional<size_t>>(plain.independence_number, 2));
    CHECK(is<Bounds>(plain.independence_bounds, {2, 2}) && !plain.weighted);
    CHECK(is<VertexSet>(plain.independent_set, {0, 2}));

    const Graph graph = ring().with_weights({4, 1, 3, 2, 1});
    const Optimum heavy = kecore::find_optimum(graph, {.threads = 1, .critical = true});
    CHECK(heavy.independent_set == VertexSet{0, 2} && weighted(heavy).weight == 7);
    CHECK(kecore::verify(graph, kecore::analyze(graph)).complete());
}

void partitions() {
    const Graph triangle = kecore::complement(Graph::from_edges(3, Edges{}));
    Analysis result = kecore::analyze(triangle);
    result.clique_partition = {{0, 1, 2}};
    CHECK(kecore::verify(triangle, result).complete());
    result.clique_partition = {{0, 1}};
    CHECK(kecore::verify(triangle, result).failure.has_value());
}

void matchings() {
    // A triangle with a pendant edge, and a path.
    const Graph graph = Graph::from_edges(7, Edges{{0, 1}, {1, 2}, {1, 3}, {2, 3}, {4, 5}, {5, 6}});
    const kecore::MatchingStructure found = kecore::matching_structure(graph);
    const kecore::GallaiEdmonds& sets = found.gallai_edmonds;
    CHECK(is<VertexSet>(sets.d, {4, 6}) && is<VertexSet>(sets.a, {5}));
    CHECK(is<VertexSet>(sets.c, {0, 1, 2, 3}) && found.matching.size() == 3);
    CHECK(is<Edges>(found.always, {{0, 1}, {2, 3}}) && is<Edges>(found.never, {{1, 2}, {1, 3}}));
    CHECK(is<Edges>(kecore::matching_structure(graph, {.threads = 1}).undecided, {}));
}

void blocks() {
    // Row 3 has two columns to itself, row 2 has one, and rows 0 and 1 share one.
    const Edges entries{{0, 0}, {1, 0}, {2, 0}, {2, 1}, {3, 1}, {3, 2}, {3, 3}, {3, 3}};
    kecore::DulmageMendelsohn found = kecore::dulmage_mendelsohn(4, 4, entries);
    CHECK(is<size_t>(found.entries, 7) && is<size_t>(found.structural_rank, 3));
    CHECK(is<vector<Vertex>>(found.row_starts, {0, 1, 2, 4}));
    CHECK(is<vector<Vertex>>(found.column_starts, {0, 2, 3, 4}));
    // The order within a part is one choice.
    std::sort(found.row_order.begin() + 2, found.row_order.end());
    std::sort(found.column_order.begin(), found.column_order.begin() + 2);
    CHECK(is<vector<Vertex>>(found.row_order, {3, 2, 0, 1}));
    CHECK(is<vector<Vertex>>(found.column_order, {2, 3, 1, 0}));
    CHECK_THROWS(std::out_of_range, kecore::dulmage_mendelsohn(4, 3, entries, {.threads = 1}));
    CHECK_THROWS(std::length_error, kecore::dulmage_mendelsohn(kecore::max_vertices + 1, 1, {}));
}

/// The reader may choose any unit in which the weights are whole.
bool weighs(const io::NamedGraph& input, Vertex vertex, Weight tenths) {
    Weight found = input.graph.weight(vertex);
    for (int power = input.weight_exponent; power < -1; ++power) tenths *= 10;
    for (int power = input.weight_exponent; power > -1; --power) found *= 10;
    return input.graph.is_weighted() && found == tenths;
}

void reading() {
    CHECK(weighs(io::read_graph("line.col", {.weighted = true}), 1, 25));
    CHECK(weighs(io::read_graph("line.gml", {.weight_attribute = "cost"}), 0, 20));
    CHECK(weighs(io::read_graph("line.txt", {.weights = "weights.csv"}), 1, 25));
    CHECK(!io::read_graph("line.col").graph.is_weighted());
    CHECK_THROWS(io::InputError, io::read_graph("line.txt", {.weights = "tie.csv"}));
    CHECK(io::read_graph("line.json", {.names = "title"}).names[0] == "x");
    CHECK(io::read_graph("greek.txt", {.encoding = "ISO-8859-7"}).names[0] == "α");
    CHECK(!io::read_graph("greek.txt").warnings.empty());
    CHECK(io::read_graph("words.csv", {.missing = {"nobody", "vacant"}}).graph.edge_count() == 2);
    CHECK(io::read_graph("gaps.csv", {.literal = true}).graph.edge_count() == 4);
}

void defaults() {
    CHECK(is<Weight>(WeightBounds().low, 0) && is<Weight>(WeightBounds().high, 0));
    const kecore::FlowEdge edge;
    CHECK(is<Vertex>(edge.from, 0) && is<Vertex>(edge.to, 0) && is<Weight>(edge.amount, 0));
    CHECK(!WeightedOptimum().weight && is<Flow>(WeightedOptimum().flow, {}));
    CHECK(Optimum().exact && !Optimum().independence_number && !kecore::Explanation().loss);
    CHECK(is<vector<VertexSet>>(Optimum().clique_partition, {}));
    CHECK(is<vector<VertexSet>>(Analysis().clique_partition, {}));
    const kecore::DulmageMendelsohn form;
    CHECK(form.entries == 0 && form.structural_rank == 0);

    const io::ReadOptions usual;
    CHECK(is<string>(usual.encoding, "") && is<string>(usual.names, ""));
    CHECK(is<vector<string>>(usual.missing, {}) && is<bool>(usual.literal, false));
    CHECK(is<bool>(usual.weighted, false) && is<string>(usual.weight_attribute, ""));
    CHECK(is<string>(usual.weights, "") && is<int>(io::NamedGraph().weight_exponent, 0));
    CHECK(is<vector<string>>(io::NamedGraph().warnings, {}));
}

void order_of_members() {
    const WeightedOptimum best{1, {2, 3}, {{4, 5, 6}}};
    CHECK(best.weight == 1 && best.bounds == WeightBounds{.low = 2, .high = 3});
    CHECK(best.flow == Flow{{.from = 4, .to = 5, .amount = 6}});

    const Optimum optimum{false, 1, {2, 3}, {4}, {{5}}, best};
    CHECK(!optimum.exact && optimum.independence_number == 1u && weighted(optimum).weight == 1);
    CHECK(optimum.independence_bounds.low == 2 && optimum.independent_set == VertexSet{4});
    CHECK(optimum.clique_partition.at(0) == VertexSet{5});

    const Analysis analysis{{}, true, 0, {}, {}, {}, {}, {}, {}, {}, {}, {{1}}, best};
    CHECK(analysis.clique_partition.at(0) == VertexSet{1} && weighted(analysis).weight == 1);

    const kecore::Explanation why{0, kecore::Membership::never, {}, {}, {}, {}, {1}, 2};
    CHECK(why.alternative == VertexSet{1} && why.loss == 2);

    const kecore::MatchingStructure all{{{0, 1}}, {{2}, {3}, {4}}, {{0, 5}}, {{0, 6}}, {{0, 7}}};
    CHECK(is<Edges>(all.matching, {{0, 1}}) && all.gallai_edmonds.d == VertexSet{2});
    CHECK(all.gallai_edmonds.a == VertexSet{3} && all.gallai_edmonds.c == VertexSet{4});
    CHECK(all.always.at(0).second == 5 && all.never.at(0).second == 6);
    CHECK(all.undecided.at(0).second == 7);

    const kecore::DulmageMendelsohn form{1, 2, {3}, {4}, {5}, {6}};
    CHECK(form.entries == 1 && form.structural_rank == 2 && form.row_order.at(0) == 3);
    CHECK(form.column_order.at(0) == 4 && form.row_starts.at(0) == 5);
    CHECK(form.column_starts.at(0) == 6);

    const io::ReadOptions reading{"",  "",  {},    {},   io::Loops::drop, false, false, 0, {}, {},
                                  "a", "b", {"c"}, true, false,           "d",   "e"};
    CHECK(reading.encoding == "a" && reading.names == "b" && reading.missing.at(0) == "c");
    CHECK(reading.literal && !reading.weighted && reading.weight_attribute == "d");
    CHECK(reading.weights == "e");

    const io::NamedGraph input{{}, {}, {}, {}, 0, {"a"}, -2};
    CHECK(input.warnings.at(0) == "a" && input.weight_exponent == -2);
}

}  // namespace

int main() {
    return run({graphs, weights, optima, partitions, matchings, blocks, reading, defaults,
                order_of_members});
}
