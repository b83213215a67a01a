// The formats other than rows. Each is told by its content, unless a name is given.

#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <thread>

#include <graphviz/cgraph.h>

#include "io/read.hpp"
#include "oracles/graphs.hpp"
#include "reading.hpp"

namespace kecore::io {
namespace {

std::string repeated(std::string_view text, int count) {
    std::string all;
    while (count-- > 0) all += text;
    return all;
}

TEST(Konect, SeparatesTheSidesOfABipartiteNetwork) {
    expect_readings({
        {"% bip unweighted\n% 2 9 9\n1 1 \n1 2 \n", "L:1~R:1 L:1~R:2"},
        {"% bip\tunweighted\n1\t7\n", "L:1~R:7"},
        {"% sym positive\n% 5 9 9\n1 2 .8\n", "1~2", "size line"},
    });
}

TEST(Dimacs, HasTheDeclaredVertices) {
    expect_readings({
        {"c x\nc\np edge 4 2  \nn 1 9\ne 1 2\ne 2 3", "1~2 2~3 4", "have weights"},
        {"p td 3 1\nc x\n1 3\n", "1~3 2"},
        {"p col 2 1\ne 1 2\ne 2 1\n", "1~2", "all were read"},
        {"p edge 2 2\ne 1 2\n", "1~2", "both directions"},
        {"p edge 0 0\n", "", "no vertices"},
    });
    expect_readings({{"p edge 2 1\ne 1 2\n", "L:1~R:2 L:2 R:1", "both sides"}},
                    {.bipartite = true});
    expect_refusals({
        {"p edge 3 3\ne 1 2\n", "truncated"},
        {"p edge 3 1\ne 0 2\n", "input:2: vertex 0 is outside"},
        {"p edge 3 1\ne 1\n", "the line ends"},
        {"p edge 3 1\ne 1 2x\n", "\"2x\""},
        {"p edge 3 1\ne 1 2\np edge 1 0\n", "second"},
        {"p cnf 3 1\n1 2 0\n", "formula"},
        {"p edge 2147483647 0\n", "limit of 2147483646"},
        {"p edge 99999999999999999999 0\n", "too large"},
    });
}

TEST(Metis, ReadsEveryVariant) {
    expect_readings(
        {
            {"% x\n4 2\n2\n% y\n1 4\n\n2\n\n\n", "1~2 2~4 3"},
            {"3 2 1\n2 7\n1 7 3 8\n2 8\n", "1~2 2~3"},
            {"3 2 010 2\n5 5 2\n5 5 1 3\n5 5 2\n", "1~2 2~3", "have weights"},
            {"2 1 111\n9 5 2 7\n9 5 1 7\n", "1~2", "have weights"},
            {"3 2\n\n2\n\n1 3\n\n2\n", "1~2 2~3"},
            {"3 1\n2\n1\n", "1~2 3", "last vertex"},
            {"3 2\n2 3\n1\n\n", "1~2 1~3", "reverse"},
        },
        {}, "x.graph");
    expect_refusals(
        {
            {"4 3\n2\n1 3\n", "truncated"},
            {"4 4\n2 4\n1 3\n2 4\n1", "truncated"},
            {"2 1\n2\n1\n1\n", "x.graph:4: more lines"},
            {"2 1 1\n2\n1 5\n", "edge weight"},
        },
        {}, "x.graph");
}

TEST(Metis, IsToldFromAnEdgeListWithoutAName) {
    std::string cycle = "50000 50000\n";
    for (int row = 0; row < 50000; ++row) {
        cycle += std::to_string((row + 1) % 50000 + 1) + ' ' +
                 std::to_string((row + 49999) % 50000 + 1) + '\n';
    }
    EXPECT_EQ(read_text(cycle).graph.degree(0), 2U);
    EXPECT_EQ(read_text(cycle).names[0], "1");
    std::string descending;
    for (int id = 900000; id > 850000; --id)
        descending += std::to_string(id) + ' ' + std::to_string(id - 1) + '\n';
    EXPECT_EQ(read_text(descending).graph.vertex_count(), 50001U);
    expect_refusals({{"3 2\n2 3\n1\n\n", "--format metis"},
                     {cycle.substr(0, cycle.size() / 2), "truncated"},
                     {"4 4\n2 3 4\n3\n\n\n", "--format metis"}});
    expect_readings({
        {"4 3\n2 3 4\n1\n1\n1\n", "1~2 1~3 1~4", "*"},
        {"3 3\n2 3\n1 3\n1 2\n", "1~2 1~3 2~3", "!--format edgelist"},
        {"3 1\n1 2\n2 3\n", "3~1 3~2 1~2"},
        {"1 0\n", "1~0"},
        {"7 5\n5 4\n6 5\n6 7\n5 3\n1\n2\n", "7~5 7~6 5~4 5~6 5~3 1 2", "empty end"},
        {"2 1\n1 2\n", "2~1", "repeated"},
        {"2 1 1\n1 3 1\n", "2~1 1~3"},
    });
}

TEST(MatrixMarket, ReadsEveryLayoutAndSymmetry) {
    const auto file = [](const char* rest) { return std::string("%%MatrixMarket matrix ") + rest; };
    const std::string zeros =
        file("coordinate real symmetric\n% x\n2 2 2\n1 1 1e-400\n2 1 -0.0e5\n");
    expect_readings({
        {file("coordinate pattern general\n3 3 1\n1 2\n"), "1~2 3", "--bipartite"},
        {file("COORDINATE integer general\n1 2 1\n1 2 -4\n"), "L:1~R:2 R:1"},
        {file("array real general\n2 1\n0\n.5\n"), "L:1 L:2~R:1"},
        {file("array complex hermitian\n2 2\n0 0\n0 1\n0 0\n"), "1~2"},
        {file("array real skew-symmetric\n3 3\n0\n1\n0\n"), "1~3 2"},
        {zeros, "1~2", "--drop-zeros"},
    });
    expect_readings({{zeros, "L:1~R:1 L:1~R:2 L:2~R:1", "*"}}, {.bipartite = true});
    expect_readings({{zeros, "L:1~R:1 L:2 R:2", "Dropped 1"}},
                    {.bipartite = true, .drop_zeros = true});
    expect_refusals({
        {file("coordinate pattern general\n3 3 2\n1 2\n"), "truncated"},
        {file("coordinate real general\n3 3 1\n1 2"), "a value"},
        {file("coordinate pattern general\n1 2 1\n2 1\n"), "outside"},
        {file("array real general\n2 2\n1\n"), "truncated"},
        {file("array real symmetric\n2 3\n"), "square"},
    });
}

TEST(MatrixMarket, IsReadWithAFaultyHead) {
    const auto file = [](const char* rest) {
        return std::string("%%MatrixMarket matrix coordinate ") + rest;
    };
    expect_readings({
        {file("pattern general\n% 4 4 2\n2 1\n3 1\n"), "1~2 1~3 4", "from a comment"},
        {file("integer general\n% 4 4 2\n2 1 1\n3 1 7\n"), "1~2 1~3 4", "from a comment"},
        {file("pattern general\n% 1 2 3\n4 4 1\n2 1\n"), "1~2 3 4", "--bipartite"},
    });
    expect_readings(
        {{"% x\n2 3 1\n1 3 .5\n", "L:1~R:3 L:2 R:1 R:2", "banner"}, {"1 2\n2 7\n", "1~2 2~7"}}, {},
        "x.mtx");
    expect_refusals({{"3 3 5\n1 2\n", "truncated"}}, {}, "x.mtx");
    expect_refusals({{file("pattern general\n% 4 4 3\n4 4 3\n2 1\n"), "truncated"}});
}

// The first two are the examples of nauty's formats.txt.
TEST(Graph6, ReadsOneGraph) {
    expect_readings({
        {"DQc\n", "0~2 0~4 1~3 3~4", "!--format edgelist"},
        {":Fa@x^\n", "0~1 0~2 1~2 3 4 5~6", "graph6"},
        {">>graph6<<A_", "0~1", "graph6"},
        {"?\n", "", "no vertices"},
        {":@\n", "0", "graph6"},
    });
    EXPECT_EQ(read_text("[[" + std::string(62, '?')).graph.vertex_count(), 28U);
    expect_readings({{"DQc\n", "DQc", "*"}}, {.format = "edgelist"});
    expect_refusals({{"A_\nA?\n", "scan"},
                     {"IheA@GU\n", "needs 8 characters"},
                     {":~~~~~~~~\n", "limit"},
                     {"&B?_\n", "digraph6"}});
}

TEST(Graphml, ReadsNodesAndEdgesButNotData) {
    expect_readings({
        {"\n<?xml version='1.0' encoding='ISO-8859-1'?><g:graphml xmlns:g='u'><g:key "
         "id='k'/><g:key id='k'/><g:graph>"
         "<g:edge source='\xe9' target='&lt;&#98;'/><g:node id='\xe9'><g:data><node "
         "id='no'/></g:data>"
         "<g:graph><g:node id='c'/></g:graph></g:node><g:node id='&lt;b'/></g:graph></g:graphml>",
         "é~<b c"},
        {"<graphml><graph><node id='a'/><edge source='a' target='b'/></graph></graphml>", "a~b",
         "no node declares"},
    });
    expect_refusals({
        {"<graphml><graph>\n<node id='a'/>", "truncated"},
        {"<graphml><graph>\n<node/></graph></graphml>", "input:2: the node has no id"},
        {"<graphml><graph><node id='a'/><node id='a'/></graph></graphml>", "second node"},
        {"<graphml><graph/><graph/></graphml>", "second graph"},
        {"<graphml><graph><hyperedge/></graph></graphml>", "hyperedges"},
        {"<!DOCTYPE graphml [<!ENTITY e SYSTEM 'other.xml'>]><graphml><graph>&e;</graph></graphml>",
         "external"},
        {"<graphml>" + repeated("<data>", 256), "limit of 256"},
    });
}

TEST(Gml, PrefersLabelsThatAreCompleteAndDistinct) {
    expect_readings({
        {"Creator \"a [ b\"\ngraph\n[\n# x\nnode [ id 5 label \"&eacute;&#38;&x\" source 9 "
         "graphics [ id 1 ] ]\n"
         "node [ id 0 label \"b\" ] edge [ target 0 source 5 ] edge [ source 0 target 5 ] ]",
         "é&&x~b", "repeated"},
        {"graph[node[id 1 label\"a\"]node[id 2 label \"a\"]]", "1 2", "repeated"},
        {"graph [ node [ id 1 label \"a\" ] node [ id 2 ] ]", "1 2", "no label"},
    });
    expect_refusals({
        {"graph [ node [ id 1 ]", "truncated"},
        {"graph [\nnode [ label \"a ]\n]\n", "input:2: the quote"},
        {"graph [ node [ id 1 ] edge [ source 1 ] ]", "target"},
        {"graph [ node [ id 1 ] ] node [ id 2 ]", "bracket"},
        {"graph [ node [ id 1 node [ id 2 ] ] ]", "bracket"},
        {"graph [" + repeated(" a [", 256), "limit of 256"},
    });
}

TEST(Pajek, ReadsEverySection) {
    expect_readings({
        {"*Network x\r\n% y\r\n*Vertices 3\r\n1 \"a b\" 0.1\r\n3 c\r\n2 "
         "\"d\"\r\n*Arcs\r\n*EDGES\r\n1 3 0\r\n"
         "*Partition p\r\n*Vertices 3\r\n1\r\n2\r\n1\r\n",
         "a b~c d"},
        {"*vertices 4\n*Edgeslist\n1 2 3\n*Arcs :2 \"r\"\n3 4\n", "1~2 1~3 3~4"},
        {"*Vertices 3 1\n*Matrix\n0 2.5\n", "1~3 2"},
        {"*Vertices 2\n*Matrix\n0 1\n0 0\n*Network b\n*Vertices 9\n", "1~2", "first network"},
    });
    expect_refusals({
        {"*Vertices 3\n1 a\n2 b\n", "truncated"},
        {"*Vertices 2\n*Matrix\n0 1\n", "truncated"},
        {"*Vertices 2\n*Edges\n1 3\n", "input:3: vertex 3"},
        {"My network\n*Vertices 2\n", "input:1:"},
        {"*Edges\n1 2\n", "*Vertices"},
    });
}

TEST(Pajek, ReadsWhatPublishedCollectionsHave) {
    expect_readings({
        {"*Vertices 3\n*Arcs\n1 2\n0 1\n", "0~1 1~2", "from 0"},
        {"*Vertices 3\n0 a\n1 b\n2 c\n*Matrix\n0 1 0\n0 0 0\n0 0 0\n", "a~b c", "from 0"},
        {"*Description of\nthis network\n*Vertices 3\n*Arcslist\n1 -2 3\n", "1~2 1~3"},
        {"*Vertices 4 2\n*Edges\n1 2\n1 3\n", "1~2 1~3 4", "!two modes"},
    });
    expect_readings({{"*Vertices 2\n1 a\n2 b\n*Edges\n1 2", "1~2"}}, {.names = "id"});
    expect_refusals({{"*Vertices 2\n*Edges\n0 1\n1 2\n", "input:4: both 0 and 2"}});
}

TEST(Dot, MeansWhatItMeansToGraphviz) {
    expect_readings({
        {"/* x */ strict Graph \"g h\" {\n node [label=\"]\"]; size=3\n a:p -- {b \"c\" + \"d\"} "
         "// y\n subgraph s { e } }",
         "a~b a~cd e"},
        {"digraph{\"a\\\"b\"-><c>;007->7}", "a\"b~c 007~7"},
        {"graph { \"%a\" -- \"%1\"; \"%a\" -- b }", "%a~%1 %a~b"},
        {"graph { 1a }", "1 a", "Graphviz warns"},
    });
    expect_refusals({
        {"graph { a -- \"b }", "never closed"},
        {"graph { a -- b", "truncated"},
        {"graph {\n\n a -> b }", "input:3:"},
        {"graph { a } graph { b }", "holds one"},
        {"graph " + repeated("{", 257), "limit of 256"},
    });
    // The parser is shared, and a failure must leave nothing in it.
    expect_refusals({{"graph {\n a -- ; }", "input:2:"}});
    expect_readings({{"graph { a -- b }", "a~b"}});
    const std::string longest(std::size_t{64} << 10, 'x');
    EXPECT_EQ(read_text("graph { \"" + longest + "\" }").names[0], longest);
}

TEST(Dot, CountsLinesAnewAfterTheProgramUsedGraphviz) {
    std::string other = "graph {\n\n\n a }";
    FILE* const file = fmemopen(other.data(), other.size(), "r");
    agclose(agread(file, nullptr));
    std::fclose(file);
    expect_refusals({{"graph {\n a -- ; }", "input:2:"}});
}

TEST(Dot, IsReadInAChildThatWasForkedWhileAnotherThreadReadIt) {
    if (testing::sanitized) GTEST_SKIP() << "a sanitizer's own locks would not survive the fork";
    std::string text = "graph { 0";
    for (int vertex = 1; vertex < 3000; ++vertex) text += "; 0 -- " + std::to_string(vertex);
    text += " }";
    std::atomic<int> reads = 0;
    const std::jthread reader([&](const std::stop_token& stop) {
        for (; !stop.stop_requested(); ++reads) read_text(text, {.format = "dot"});
    });
    for (int round = 0; round < 10 && !HasFailure(); ++round) {
        while (reads <= round) std::this_thread::yield();
        std::this_thread::sleep_for(std::chrono::microseconds(300 * round));
        const pid_t child = fork();
        if (child == 0) {
            alarm(20);
            _exit(outline(read_text("graph { a -- b }")) == "a~b" ? 0 : 1);
        }
        int status = -1;
        waitpid(child, &status, 0);
        EXPECT_EQ(status, 0);
    }
}

TEST(Dot, IsTheSameGraphWhenParsedInPieces) {
    std::string statements;
    for (int index = 0; index < 2000; ++index) {
        for (const char byte : std::string_view(
                 R"(a#:p -> {b c#} [x=y] k = v subgraph s# { d } -> -# "e" + "#", f; node [] g)")) {
            statements += byte == '#' ? std::to_string(index) : std::string(1, byte);
        }
        statements += '\n';
    }
    // A subgraph that is opened twice keeps the file in one piece.
    const std::string twice = "subgraph t { g } " + statements + "subgraph t {} -> h }";
    const NamedGraph pieces = read_text("digraph { g " + statements + "g -> h }");
    EXPECT_EQ(pieces.graph.edge_count(), 6001U);
    EXPECT_TRUE(outline(pieces) == outline(read_text("digraph { " + twice)));
    expect_refusals({{"digraph { " + statements + "a -- b }", "input:2001:"}});
}

TEST(Sif, HasSeveralTargetsOnALine) {
    expect_readings(
        {
            {"a pp b c\nd\n", "a~b a~c d", "SIF"},
            {"a b\tlikes\t\"c,d\"\t\te\ne\tlikes\tf\n", "a b~\"c,d\" a b~e e~f", "!SIF"},
        },
        {}, "input");
    expect_readings({{"a\tx\tb c\n\tx\tg\n", "a~b c g", "empty end"}}, {}, "x.sif");
    expect_refusals({{"a pp b\nb pp\n", "x.sif:2:"}}, {}, "x.sif");
}

TEST(Directions, CountBothWaysWhereTheFormatSaysUndirected) {
    const auto arcs = [](std::string_view text) {
        std::vector<Edge> found = read_directed(file_source("input", open_memory(text)), {}).arcs;
        std::sort(found.begin(), found.end());
        return found;
    };
    for (const char* text :
         {"1 1\n1 2\n", "digraph { a -> a -> b }", "*Vertices 2\n*Arcs\n1 2\n1 1",
          "Source,Target,Type\n1,1,Directed\n1,2,Directed\n", "a: a b\n",
          "p sp 2 2\na 1 2 5\na 1 1 5",
          "graph [ edge [ source 1 target 2 ] edge [ source 1 target 1 ] directed 1 ]"}) {
        EXPECT_EQ(arcs(text), (std::vector<Edge>{{0, 0}, {0, 1}})) << text;
    }
    for (const char* text :
         {"% sym\n1 2\n", "graph { a -- b }", "*Vertices 2\n*Edges\n1 2", "p edge 2 1\ne 1 2",
          "from,to,Type\na,b,Undirected\n",
          "<gexf><graph><edge source='a' target='b'/></graph></gexf>",
          R"({"links": [[1, 2]], "directed": false})", "2 1\n2\n1\n", "A_",
          "graph [ edge [ source 1 target 2 ] ]",
          "%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1",
          "<graphml><graph><edge source='a' target='b' directed='0'/></graph></graphml>"}) {
        EXPECT_EQ(arcs(text), (std::vector<Edge>{{0, 1}, {1, 0}})) << text;
    }
}

}  // namespace
}  // namespace kecore::io
