// Encodings, names, edge lists and tables.

#include <map>
#include <random>

#include "io/read.hpp"
#include "reading.hpp"

namespace kecore::io {
namespace {

using namespace std::string_view_literals;

TEST(Encodings, GiveTheSameNames) {
    expect_readings({
        {"\xef\xbb\xbfé b\r\nb c\rc d", "é~b b~c c~d"},
        {"a b\n\xef\xbb\xbf"
         "b c\n\x1a",
         "a~b b~c"},
        {"\xe9 \x80\n\x80 é\n", "é~€", "!--encoding"},
        {"\xff\xfe"
         "a\0 \0\x3d\xd8\x00\xde\r\0\n\0"sv,
         "a~😀"},
        {"\xfe\xff\0a\0 \0\xe9"sv, "a~é"},
        {"a\0 \0b\0\n\0"sv, "a~b"},
        {"\xff\xfe\0\0a\0\0\0 \0\0\0b\0\0\0"sv, "a~b"},
        {"", "", "no vertices"},
    });
    expect_refusals({{"\xff\xfe"
                      "a\0 \0b"sv,
                      "truncated"},
                     {"a b\nc\0d e\n"sv, "binary"}});
}

TEST(Encodings, ObeyTheOptionAndTheDeclarationOfXml) {
    expect_readings({{"\xa3\xf3\x64\xbc b\n", "Łódź~b"}}, {.encoding = "latin-2"});
    expect_readings({{"\x93\x8c\x8b\x9e b", "東京~b"}}, {.encoding = "Shift_JIS"});
    expect_readings(
        {{"<?xml version='1.0' encoding='koi8-r'?><gexf><graph><node id='\xf1'/></graph></gexf>",
          "Я"},
         {"<?xml version='1.0' encoding='UTF-16'?><gexf><graph><node id='é'/></graph></gexf>",
          "é"}});
    expect_refusals({{"a b\nb \x93", "line 2 is not Shift_JIS"}}, {.encoding = "Shift_JIS"});
    expect_refusals({{"a b\n\xff c\n", "line 2 is not utf-8"}}, {.encoding = "utf-8"});
    expect_refusals({{"a b", "iconv -l"}}, {.encoding = "klingon"});
    std::string wide;
    for (int row = 0; row < 9000; ++row) wide += "\x93\x8c\x8b\x9e bc\x93\x8c\n";
    expect_readings({{wide, "東京~bc東", "merged 8,999"}}, {.encoding = "Shift_JIS"});
}

TEST(Mistakes, AreRefusedAsWhatTheyAre) {
    expect_refusals({
        {"\n<!DOCTYPE HTML PUBLIC \"x\">\n<title>404</title>", "HTML"},
        {"<html lang=en><body>Not found", "HTML"},
        {"404: Not Found", "download"},
        {"\x89PNG\r\n\x1a\n", "PNG image"},
        {"\xd0\xcf\x11\xe0\xa1\xb1", "workbook"},
        {"%PDF-1.4\n", "PDF"},
        {"<?xml version='1.0'?><!-- a > b --><xgmml>", "root element"},
        {"\x80\x04\x95", "pickle"},
    });
    expect_refusals({{"<html><body>Not found", "HTML"}}, {.format = "csv"});
    expect_refusals({{"a b", "--format takes edgelist, csv"}}, {.format = "xls"});
    expect_refusals({{"a b", "--member"}}, {.member = "a"});
}

TEST(EdgeLists, HaveExactlyTheVerticesThatTheyMention) {
    expect_readings({
        {"# Nodes: 9\n% x\n\n 5\t 900  \n900 7 0\n", "5~900 900~7", "*"},
        {"007 7\n7 +7\n0 00\n", "007~7 7~+7 0~00"},
        {"18446744073709551616 0\n18446744073709551617 0\n",
         "18446744073709551616~0 0~18446744073709551617"},
        {"a b\nc\nd # alone\nb a\nb b\n", "a~b c d",
         "1 repeated or reversed edge and dropped 1 loop"},
        {"a b {'w': 1, 'x': 2}\nb c {'w': 1, 'x': 2}\n", "a~b b~c"},
        {"1 2 0,5\n2 3 1,5\n", "1~2 2~3", "*"},
        {"ADE5,7 x\nx y\n", "ADE5,7~x x~y", "*"},
        {"0,0 0,1\n0,1 1,1\n", "0,0~0,1 0,1~1,1"},
        {"0,0 0,1\n2,2 1,1\n", "0,0~0,1 2,2~1,1", "!--format csv"},
        {"\"New York\" \"Boston\"\nBoston 5\"\n", "New York~Boston Boston~5\""},
        {"1\t\t2\n2\t\t3\n", "1~2 2~3"},
        {"1\t2\n2\t\t3\n3\t4\n", "1~2 2~3 3~4"},
        {"1\t2 # x\n2 3\n", "1~2 2~3"},
        {"a b\n#tag b\nb #tag\n", "a~b b~#tag", "part of a name"},
        {"a b\n#tag b\nb c\n", "a~b b~c", "!needs quotes"},
        {"a b\n#a c\nb c\n", "a~b b~c", "makes a comment"},
        {"#a #b\n#b #c\n", "#a~#b #b~#c", "part of a name"},
        {"graph theory {}\ntheory x {}\n", "graph~theory theory~x"},
        {"c d\np q\nd p\n", "c~d d~p p~q"},
        {"<http://a> <http://b>\n", "<http://a>~<http://b>"},
        {"Alice\nBob\n", "Alice Bob", "*"},
    });
}

TEST(EdgeLists, SkipHeadersButNotEdgesThatResembleThem) {
    expect_readings({
        {"source target\n1 2\n", "1~2", "header"},
        {"Friends in the club\nego alter\n1 2\n2 3\n", "1~2 2~3", "title"},
        {"node1 node2\nnode3 node4\n", "node1~node2 node3~node4"},
        {"source target\nsource a\na target\n", "source~target source~a target~a", "!--header"},
        {"# target source\n1 2\n", "2~1", "header"},
        {"v1 v2\nv2 v3\n", "v1~v2 v2~v3"},
    });
}

TEST(Tables, GiveTheCleanAnswerHoweverSaved) {
    for (const std::string_view text : {
             "source,target\na b,c\nc,d\n",
             "SOURCE;TARGET\r\na b;c\r\nc;d",
             "weight|To|From\n1|c|a b\n2|d|c\n",
             "From \t To\n a b \tc\n\t\n\nc\td\xc2\xa0\n",
             "sep=;\nsource;target\na b;c\nc;d\n",
             "Exported on Monday, 3 May\n\nsource;target;weight\na b;c;1,5\nc;d;2,5\n",
             "Network,,\n,,\nSource,Target,Type\na b,c,Directed\nc,d,Directed\n,,\n",
             ",source,target\n0,a b,c\n1,c,d\n",
             ",0,1\n0,a b,c\n1,c,d\n",
             "0,1\na b,c\nc,d\n",
             "Unnamed: 0,teacher,pupil\n0,a b,c\n1,c,d\n",
             "\"\",\"V1\",\"V2\"\n\"1\",\"a b\",\"c\"\n\"2\",\"c\",\"d\"\n",
             "\"from\" \"to\"\n\"1\" \"a b\" \"c\"\n\"2\" \"c\" \"d\"\n",
             "#Drug\tGene\na b\tc\nc\td\n",
             "score,Gene A,Gene B,source\n1,a b,c,x\n2,c,d,x\n",
             "teacher,pupil,hours\na b,c,1\nc,d,2\n",
             "source,target,note\na b,c,\"two\nlines, \"\"quoted\"\"\"\nc,d,\n",
             "source,target\na b,c\nsource,target\nc,d\n",
             "source\tinteraction\ttarget\na b\tpp\tc\nc\tpp\td\n",
         }) {
        expect_readings({{text, "a b~c c~d", "header"}});
        expect_readings({{text, "a b~c c~d", "header"}}, {}, "edges.csv");
    }
    expect_readings({
        {"a b,c\nc,d\n", "a b~c c~d"},
        {"a b\tc\nc\td\n", "a b~c c~d"},
        {"0,a b,c\n1,c,d\n", "a b~c c~d", "--columns"},
        {"Doe, J|Roe, K\nRoe, K|Poe, E\n", "Doe, J~Roe, K Roe, K~Poe, E"},
    });
}

TEST(Tables, SkipTheHeaderThatJoinedFilesRepeat) {
    constexpr std::string_view note = "repeated the header";
    for (const std::string_view text : {
             "#Drug\tGene\na\tb\n#Drug\tGene\nb\tc\n",
             "%Drug,Gene\na,b\n\"%Drug\",\"Gene\"\nb,c\n",
             "#\"Drug\",\"Gene\"\na,b\n#\"Drug\",\"Gene\"\nb,c\n",
             "from,to\na,b\n\xef\xbb\xbf\"from\", \"to\"\r\nb,c\n",
             "from to\nfrom to\na b\nfrom  to\nb c\n",
             "teacher;pupil;hours\na;b;1\nteacher;pupil;hours\nb;c;2\n",
             "0,1\na,b\n0,1\nb,c\n",
             ",0,1\n0,a,b\n,0,1\n0,b,c\n",
             "\"from\" \"to\"\n\"1\" a b\n\"from\" \"to\"\n\"1\" b c\n",
         }) {
        expect_readings({{text, "a~b b~c", note}});
    }
    expect_readings({{"ego alter\n1 2\nego alter\n2 3\n", "1~2 2~3", note}});
    expect_readings({{"x y\nx z\nx y\n", "x~z", note}}, {.header = true});
    expect_readings({{"x,y,z\na,b,c\nx,y,z\n", "c~a", note}}, {.columns = {"z", "x"}});
}

TEST(Tables, SkipTheTitlesThatJoinedFilesRepeat) {
    expect_readings({{"sep=;\nOur network\nfrom;to\na;b\nsep=;\nOur network\nfrom;to\nb;c\n",
                      "a~b b~c", "2 lines"}});
}

TEST(Tables, KeepAnEdgeThatRepeatsTheFirstRow) {
    const auto arc_count = [](std::string_view text, const ReadOptions& options = {}) {
        return read_directed(file_source("input", open_memory(text)), options).arcs.size();
    };
    EXPECT_EQ(arc_count("a,b\nb,c\na,b\n"), 3U);
    EXPECT_EQ(arc_count("cat dog\nfox hen\ncat dog\n"), 3U);
    EXPECT_EQ(arc_count("#a,b\nb,c\n#a,b\n", {.header = false}), 3U);
    EXPECT_EQ(arc_count("#a,b\nb,c\na,b\n"), 2U);
    EXPECT_EQ(arc_count("0,1\n1,2\n0,1\n\"0\",\"1\"\n", {.header = true}), 3U);
}

TEST(Tables, SayWhatIsDoubtful) {
    expect_readings({
        {"cat,dog\nfox,hen\n", "cat~dog fox~hen"},
        {"Teacher,Pupil\nAnn,Bob\nAnn,Cy\n", "Teacher~Pupil Ann~Bob Ann~Cy", "!--header"},
        {"0,1\n0,2\n", "0~1 0~2", "!--header"},
        {"a;x,b;y\nc;x,d;y\n", "a~x,b c~x,d", "!sep=,"},
        {"a,b\nb,\n,c\n", "a~b c", "empty end"},
        {"a\tb\t1\nb\t\t2\n\tc\t3\n", "a~b c", "empty end"},
        {"from,to\nDoe, J,x\n", "Doe~J", "!needs quotes"},
        {"from,to\n#a,b\n# no edge, this\n", "#a~b", "part of a name"},
        {"from,to\n# of a,b\n# b,c\nb,d\n", "# of a~b b~d", "!was read as a row"},
        {"1,2\n2,3\n3,4\nMean,3\n", "1~2 2~3 3~4 3~Mean", "!Line 4 had a word"},
        {"Ash,Elm\nASH,Elm\n", "Ash~Elm Elm~ASH", "!only in case"},
        {"a,b\nb,c\nc,d\nd,e\ne,f\nf g\n", "a~b b~c c~d d~e e~f f g", "!Line 6 held a single"},
        {"```csv\nfrom,to\na,b\n```\n", "a~b", "header"},
    });
    expect_refusals(
        {{"a,b\n\"c,d\ne,f\n", "never closed"}, {"a,b\n\"c,d\"e,f\n", "input:2: text follows"}});
}

TEST(Tables, KeepTheirRulesPastTheSample) {
    std::string tabs;
    std::string blanks;
    for (int row = 0; row < 2000; ++row) {
        tabs += "a\tb\t1\n";
        blanks += "a b\n";
    }
    expect_readings({{tabs + "c\t\t1\nd e\ta\t1\n", "a~b a~d e c", "Line 2001 had an empty end"},
                     {blanks + "New York a\n", "a~b New~York", "!Line 2001 had more fields"}});
}

TEST(Tables, ObeyTheOptions) {
    expect_readings({{"x,y\nx,z\n", "x~z", "header"}}, {.header = true});
    expect_readings({{"from,to\na,b\n", "from~to a~b"}}, {.header = false});
    expect_readings({{"x,y,z\na,b,c\n", "c~a", "header"}}, {.columns = {"Z", "x"}});
    expect_readings({{"1 2 3\n", "3~2"}}, {.columns = {"3", "2"}});
    expect_readings({{"a,b c\n", "a,b~c"}}, {.format = "edgelist"});
    expect_readings({{"1 1\n1 2\n3\n", "L:1~R:1 L:1~R:2 L:3", "*"}}, {.bipartite = true});
    expect_refusals({{"from,to\na,b\n", "\"from, to\""}}, {.columns = {"from", "x"}});
    expect_refusals({{"a,b\n", "column 3"}}, {.columns = {"1", "3"}});
    expect_refusals({{"a,b\n", "twice"}}, {.columns = {"1", "1"}});
}

TEST(Loops, CanBeCovered) {
    const NamedGraph read = read_text("a b\nb b\nb c\nc d\nb b\n", {.loops = Loops::cover});
    EXPECT_EQ(outline(read), "a c~d");
    ASSERT_EQ(read.looped.size(), 1U);
    EXPECT_EQ(read.looped[0].name, "b");
    EXPECT_EQ(read.looped[0].position, 1U);
    EXPECT_EQ(read.looped_edge_count, 2U);
    EXPECT_EQ(read.names.find("d"), 2U);
    EXPECT_EQ(read.names.find("b"), std::nullopt);
}

// Names of every kind move between the hash table and the direct one as both grow.
TEST(Names, AreNumberedByFirstMentionAsAnOrderedMapWould) {
    std::mt19937_64 random(1);
    std::map<std::string, Vertex> vertices;
    const auto draw = [&](std::string& text, char after) {
        const std::uint64_t id = random() % 30000;
        const std::uint64_t kind = random() % 4;
        const std::string name =
            (kind == 3 ? "0" : "") + std::to_string(id << (kind == 2 ? 32 : 5 * kind));
        text += name + after;
        return vertices.emplace(name, static_cast<Vertex>(vertices.size())).first->second;
    };
    std::string text;
    std::vector<Edge> arcs;
    while (arcs.size() < 60000) {
        const Vertex first = draw(text, ' ');
        arcs.emplace_back(first, draw(text, '\n'));
    }
    const DirectedNetwork network = read_directed(file_source("input", open_memory(text)), {});
    EXPECT_EQ(network.node_count, vertices.size());
    EXPECT_TRUE(network.arcs == arcs);
    for (const auto& [name, vertex] : vertices) {
        ASSERT_EQ(network.names[vertex], name);
        ASSERT_EQ(network.names.find(name), vertex);
    }
}

TEST(Names, ThatAreSpelledInTwoWaysGetAWarning) {
    expect_readings({
        {"1,2.0\n2,3\n", "1~2 2~3", "!--literal"},
        {"7,1e+05\n100000.0,8\n", "7~100000.0 100000.0~8", "!spelling"},
        {"1.0 2.0\n2.0 2.5\n", "1.0~2.0 2.0~2.5"},
        {"a 2.0\n2 b\nb a\n", "a~2.0 a~b 2~b", "!how the number is written"},
        {"Zo\u00eb a\nZoe\u0308 a\n", "Zo\u00eb~a a~Zoe\u0308", "!normalisation"},
        {"Ａ b\nA b\n", "Ａ~b b~A", "!width"},
    });
    expect_readings({{"1,2.0\n2,3\n", "1~2.0 2~3"}}, {.literal = true});
}

TEST(Names, MayHave64KiB) {
    const std::string longest(std::size_t{64} << 10, 'x');
    EXPECT_EQ(read_text("a b\nb " + longest).names[2], longest);
    expect_refusals({{"a b\nb \x1b" + longest, "input:2: the name \"\\x1bxxx"}});
}

TEST(Reading, StopsWhenAsked) {
    std::stop_source source;
    const auto endless = [&](std::span<char> buffer) {
        source.request_stop();
        for (std::size_t index = 0; index < buffer.size(); ++index)
            buffer[index] = "ab c\n"[index % 5];
        return buffer.size();
    };
    EXPECT_THROW((void)read_graph(file_source("input", endless), {.stop = source.get_token()}),
                 Interrupted);
}

}  // namespace
}  // namespace kecore::io
