// GEXF and JSON, and the attributes and namespaces of all formats that declare nodes.

#include "reading.hpp"

namespace kecore::io {
namespace {

std::string gexf(std::string_view content) {
    return "<gexf xmlns='urn:g' xmlns:viz='urn:v'><graph>" + std::string(content) +
           "</graph></gexf>";
}

TEST(Gexf, PrefersLabelsThatAreCompleteAndDistinct) {
    expect_readings({
        {gexf("<node id='1' label='a'><viz:node id='9'/><nodes><node id='2' "
              "label='b'/></nodes></node>"
              "<node id='3' label='c'/><edge source='1' target='2' label='e'/>"),
         "a~b c"},
        {gexf("<node id='1' label='a'/><node id='2' label='a'/>"), "1 2", "repeated"},
        {gexf("<node id='1' label='a'/><edge source='a' target='b'/>"), "1 a~b",
         "!none that is declared"},
    });
    expect_refusals({{gexf("\n<edge source='1'/>"), "input:2: the edge has no target"},
                     {"<gexf><graph><node id='1'/>", "truncated"},
                     {"<gexf/>", "no <graph>"}});
}

TEST(Json, ReadsNodeLinkAndCytoscape) {
    for (
        const std::string_view text : {
            R"({"graph": {"edges": 7}, "nodes": [{"id": "a", "w": NaN}, {"id": "b"}, {"id": "c"}],
                 "links": [{"source": "a", "target": "b", "w": [-Infinity, {"id": 1}]}]})",
            R"({"edges": [{"from": 0, "to": 1}], "nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}]})",
            R"({"nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}], "links": [{"source": 0, "target": 1}]})",
            R"({"nodes": ["a", "b", "c"], "links": [{"source": {"id": "a"}, "target": {"id": "b"}}]})",
            R"({"graph": {"nodes": {"a": {}, "b": {}, "c": {}}, "edges": [["a", "b", 0.5]]}})",
            R"({"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}, {"data": {"id": "c"}}],
                              "edges": [{"data": {"id": "e", "source": "a", "target": "b"}}]}})",
            R"([{"data": {"id": "a"}}, {"data": {"id": "b"}}, {"data": {"id": "c"}},
                 {"data": {"source": "a", "target": "b"}}])",
        }) {
        expect_readings({{text, "a~b c"}});
    }
    expect_readings({
        {R"({"nodes": [{"id": 1}, {"id": 0}, {"id": 2}], "links": [{"source": 0, "target": 2.0}]})",
         "1 0~2"},
        {R"({"nodes": [{"id": 1}, {"id": 2}, {"id": 3}], "links": [{"source": 0, "target": 2}]})",
         "1~3 2", "!positions"},
        {R"({"nodes": [{"id": [0, 1]}], "links": [{"source": [0, 1], "target": "NaN"}]})",
         "[0, 1]~NaN", "no node declares"},
        {R"([[18446744073709551616, 18446744073709551617]])",
         "18446744073709551616~18446744073709551617"},
        {R"({"nodes": [{"name": "a"}, {"name": "a"}], "links": [{"source": 0, "target": 1}]})",
         "0~1"},
    });
    expect_readings({{R"([{"u": "a", "v": "b"}])", "a~b"}}, {.columns = {"u", "v"}});
    expect_refusals({
        {R"({"nodes": [{"id": 1}], "adjacency": [[{"id": 1}]]})", "node-link"},
        {"{\"links\": [\n{\"u\": 1, \"v\": 2}]}", "input:2: the edge has no source"},
        {R"({"links": [{"source": null, "target": 1}]})", "null"},
        {R"({"nodes": [{"id": 1}, {"id": 1}], "links": []})", "same id"},
        {R"([[0, 1, 0], [1, 0, 1]])", "pair"},
        {R"({"links": [["a", "b"])", "truncated"},
        {"{\"links\": []}\n{\"links\": []}", "input:2: text follows"},
        {"{\"a\": " + std::string(300, '['), "limit of 256"},
    });
}

TEST(NodeAttributes, NameTheVerticesOnRequest) {
    const std::string with_titles = gexf(
        "<attributes class='node'><attribute id='0' title='name'/></attributes>"
        "<node id='1'><attvalue for='0' value='b'/></node><node id='2'><attvalue for='0' "
        "value='a'/></node>"
        "<edge source='1' target='2'><attvalue for='0' value='e'/></edge>");
    for (
        const std::string_view text : std::initializer_list<std::string_view>{
            R"(graph [ node [ name "b" id 1 ] node [ id 2 name "a" ] edge [ source 1 target 2 ] ])",
            "<graphml><key id='k' for='node' attr.name='name'/><graph><node id='1'><data "
            "key='k'>b</data></node>"
            "<node id='2'><data key='k'>&#97;</data></node><edge source='1' "
            "target='2'/></graph></graphml>",
            with_titles,
            R"({"nodes": [{"id": 1, "name": "b"}, {"id": 2, "name": "a"}], "links": [[1, 2]]})",
        }) {
        expect_readings({{text, "1~2", "--names name"}});
        expect_readings({{text, "b~a"}}, {.names = "name"});
        expect_readings({{text, "1~2"}}, {.names = "id"});
        expect_refusals({{text, "the nodes have \"name\""}}, {.names = "title"});
    }
    expect_readings({{"1 2", "1~2", "--names does not apply"}}, {.names = "name"});
    expect_refusals({{R"(graph [ node [ id 1 name "a" ] node [ id 2 name "a" ] ])", "repeated"},
                     {R"(graph [ node [ id 1 name "a" ] node [ id 2 ] ])", "\"2\" has no name"}},
                    {.names = "name"});
}

TEST(NodeAttributes, AreNotTakenForPartsOfTheGraph) {
    expect_readings({
        {"graph [ node [ id 1 edge [ w 1 ] weight 3 ] ]", "1", "have weights"},
        {"<graphml xmlns='urn:g'><graph><node xmlns:v='urn:v' v:id='7' id='a'/>"
         "<node xmlns='urn:v' id='no'/><y:edge source='a' target='no'/></graph></graphml>",
         "a"},
    });
}

}  // namespace
}  // namespace kecore::io
