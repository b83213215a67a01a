// Which rows are edges, lists of neighbours or a matrix, and which are refused.

#include "reading.hpp"

namespace kecore::io {
namespace {

TEST(Recognition, TakesEdgeListsOfEveryHabitWithoutAWarning) {
    expect_readings({
        {"1 2 5\n2 3\n3 4 2\n5\n", "1~2 2~3 3~4 5", "*"},
        {"0 1\n1 2 6\n2 3\n3 4 2\n4 5 9\n", "0~1 1~2 2~3 3~4 4~5"},
        {"0 1 1\n1 2 1\n2 0 1\n", "0~1 0~2 1~2"},
        {"0 1 0\n0 2 0\n1 2 1\n2 3 0\n", "0~1 0~2 1~2 2~3"},
        {"a b friend\nb c friend\nc d foe\nd a friend\n", "a~b a~d b~c c~d"},
        {"ann,1,3\nbob,2,1\nann,2,2\n", "ann~1 ann~2 bob~2"},
        {"user,item,rating\nann,1,0\nbob,0,1\n", "ann~1 bob~0", "header"},
        {"s 1\ns 2\n1 3\n2 3\n3 4\n1 4\n2 4\n4 t\n", "s~1 s~2 1~3 1~4 2~3 2~4 3~4 4~t"},
        {"GO:1 GO:2\nGO:2 GO:3\n", "GO:1~GO:2 GO:2~GO:3"},
        {"n m\nm end\n", "n~m m~end"},
        {"chr1:5 a\nchr2:5 a\n", "chr1:5~a a~chr2:5"},
        {"Node 1 Node 2\n1 2\n2 3\n3 4\n", "1~2 2~3 3~4", "title"},
        {"City1,City2\nOslo,Rome\nRome,Bern\n", "Oslo~Rome Rome~Bern", "header"},
        {"1,0,4\n2,1,4\n3,2,4\n4,3,2\n5,4,1\n", "1~0 1~2 2~3 3~4 4~5"},
        {"2 5\n1 5\n2 4\n2 3\n1 4\n1 3\n", "2~5 2~4 2~3 5~1 1~4 1~3"},
        {"# Nodes\n1\n2\n3\n# Edges\n1 2\n", "1~2 3", "*"},
        {"O'Neil\t<&>\t{'w': 1}\nx\t<&>\t{'w': 1}\n7\t007\t{'w': 1}\n", "O'Neil~<&> <&>~x 7~007"},
    });
}

TEST(Recognition, RefusesRowsThatLackWhatEdgesHave) {
    expect_refusals({
        {"Red Oak White Oak {}\nWhite Oak Elm {}\n", "before its attributes"},
        {"a 1\nb {}\nb 0\n", "before its attributes"},
        {"New York Boston\nBoston Denver\n", "more than two words"},
        {"It was late, and all were out.\nNobody knew the way\n", "more than two words"},
        {"2,5,1,4,1\n5,7,2,6,4\n", "transpose"},
        {"0 0 0 1 2\n1 3 5 5 3\n", "transpose"},
        {"1 2 3 4 5\n1 3\n1 2 4\n4 5\n", "--format adjlist"},
        {",ash,elm,oak\n", "labels of a matrix"},
        {"1-2\n2-3\n", "no row has two names"},
        {"0110\n1001\n1001\n0110\n", "no row has two names"},
        {"nodes 5\nedges 2\n1 2\n2 3\n", "keyword"},
        {"5 nodes 2 edges\n1 2\n2 3\n", "heading"},
        {"DL\nN=4\nDATA:\n1 2\n2 3\n", "line 2"},
        {"a b\n*Ties\nb c\n*Foes\nc d\n", "keyword"},
        {"╙── 1\n    └── 2\n", "drawing"},
        {"e 1 2\ne 2 3\n", "p edge"},
        {"t # 0\nv 0 1\nv 1 1\ne 0 1 1\n", "tag"},
        {"a Ash\nb Elm\n#\na b\n", "TGF"},
        {"id,name\n1,Ash\n2,Elm\nsource,target\n1,2\n", "TGF"},
        {"(0, 0) (0, 1)\n(0, 1) (1, 1)\n", "brackets"},
        {"edge(1,2).\nedge(2,3).\n", "brackets"},
        {"1 2;\n2 3;\n", "punctuation"},
        {"1\t2,3\n2\t1\n3\t1\n", "several names"},
        {"Id,Label\n1,Ash\n2,Elm\n", "table of vertices"},
        {"<table>\n<td>Doe, J.</td>\n", "HTML"},
        {"<a> <knows> <b> .\n", "N-Triples"},
        {"# a\nx 1.5\n# b\nx 2.5\n", "LGL"},
    });
    expect_readings({{"nodes 5\n1-2\n1 2 3 4\n", "nodes~5 1-2 1~2", "*"}}, {.format = "edgelist"});
    expect_readings({{"Id,Label\n1,Ash\n", "1~Ash", "header"}}, {.columns = {"1", "2"}});
}

TEST(Recognition, WarnsWhereAnotherReadingIsPossible) {
    expect_readings({
        {"1 2 3\n2 4\n3 4\n", "1~2 2~4 4~3", "!--format adjlist"},
        {"1 2 3 4 5\n1 3\n1 2 4\n", "1~2 1~3", "!differ in length"},
        {"0 4 8\n5 6 9\n", "0~4 5~6", "!each column could be an edge"},
        {"a New York\nb New York\n", "a~New New~b", "!more than two words"},
        {"a,b\nb,c\n,\nSource: a survey,\n", "a~b b~c Source: a survey", "!remark"},
        {"1 2\n2 3\n0 0\n", "1~2 2~3 0", "!--missing=0"},
        {"1 2\n2 3\n-1\n", "1~2 2~3 -1", "!--missing=-1"},
        {"a,b\nb,(blank)\n", "a~b b~(blank)", "!--missing"},
        {"1600000020 1 2\n1600000040 2 3\n", "1600000020~1 1600000040~2", "!--columns 2,3"},
        {"Teacher Pupil\nash elm\nelm oak\n", "Teacher~Pupil ash~elm elm~oak", "!--header"},
        {",lime,fir\nash,1,7\nelm,7,0\noak,8,3\n", "1~7 7~0 8~3", "!--format matrix"},
        {"from to\nash #x\nRed Oak #x\n", "ash~#x Red~Oak", "!needs quotes"},
        {"#x,a\n#x,b\nc,d\n", "c~d", "!needs quotes"},
        {"0,0,5,9\n7,2,8,6\n", "0 7~2", "!each column could be an edge"},
        {"007 NA\n007 1e3\n", "007~1e3", "!--literal"},
        {"Our small network\na b,c\nc,d\n", "a b~c c~d", "!title"},
        {"#x;5\na;b\nb;c\n", "a~b b~c", "!needs quotes"},
        {"from\tto\na\tb\n#x\t\n", "a~b", "!needs quotes"},
        {"1 #x\n1 2\n2 3\n3 4\n#x 4\n", "1~#x 1~2 2~3 3~4", "!needs quotes"},
        {"a;b;1\nb;c;2\nc;d;7;3\n", "a~b b~c c~d", "!needs quotes"},
        {"a;b;1\nb;c;2\nc;d;#x;3\n", "a~b b~c c~d", "!needs quotes"},
        {"\"#x\",7\n7,8\nNA,8\n", "#x~7 7~8 8~NA", "!--missing"},
        {"a;b;7\nb;c;8\nc;d;#x;9\nc;d;5;6\n", "a~b b~c c~d", "!needs quotes"},
        {"ash,0.5\nelm,0.7\n", "ash~0.5 elm~0.7", "!fractions"},
        {"# hub\nann 1\nbob 1\n", "ann~1 1~bob", "!LGL"},
        {"0,5,7\n1,7,9\n2,9,5\n3,4,5\n", "0~5 1~7 2~9 3~4", "!--columns 2,3"},
    });
}

TEST(Ends, AreTheColumnsThatShareNames) {
    expect_readings({
        {"a,binds,b\nb,binds,c\n", "a~b b~c", "!--columns 1,2"},
        {"a\tpp\tb\t0.9\nb\tpp\tc\t0.8\n", "a~b b~c", "!--columns 1,2"},
        {"1,Tree,2,Tree\n2,Tree,3,Tree\n4,Tree,3,Tree\n", "1~2 2~3 3~4", "!--columns 1,2"},
        {"date,buyer,seller\n2020-01-01,a,b\n2020-01-02,b,c\n", "a~b b~c", "header"},
        {":START_ID(P),role,:END_ID(P)\na,x,b\n", "a~b", "header"},
        {"trip,start_time,end_time,start_stop,end_stop\n1,5,6,a,b\n2,7,8,b,c\n", "a~b b~c", "2"},
        {"t,i,j\n900,1,2\n920,2,3\n", "1~2 2~3", "header"},
        {"person,age,friend\n1,8,2\n2,9,3\n", "1~2 2~3", "header"},
        {"2020-01-09,1,2\n2020-01-02,2,3\n", "1~2 2~3", "!--columns 1,2"},
        {"0,a,b\n1,b,c\n2,d,\n3,e,\n4,f,\n", "a~b b~c d e f", "*"},
        {" from to\n0 7 8\n1 8 9\n2 4\n3 5\n", "7~8 8~9 4 5", "*"},
        {"u,v,start_year,end_year\na,b,1,2\nb,c,2,3\n", "a~b b~c", "header"},
        {"Gene A\tGene B\tSymbol A\tSymbol B\n-\t5\ta\tb\n", "a~b", "Symbol A"},
        {"| one | other |\n|---|---|\n| a | b |\n| b | c |\n", "a~b b~c", "header"},
        {"a,b,x\ty\nb,c,x\ty\n", "a~b b~c"},
        {R"("a \"b\", c",d)", R"(a "b", c~d)"},
        {"a\tb\t\"x\ny z\"\nb\tc\t\"x\ny z\"\n", "a~b b~c"},
    });
}

TEST(Ends, ThatAreMissingOrTotalsAreNoVertices) {
    expect_readings({
        {"\"from\",\"to\"\n\"a\",\"NA\"\n\"b\",NA\n", "a~NA b", "--literal"},
        {"1,2\n2,\\N\n3,-\n", "1~2 3", "--literal"},
        {"a,b\nb,NA\n", "a~b b~NA", "!--missing"},
        {"DE,NA\nNA,ZA\n", "DE~NA NA~ZA"},
        {"1,2\n2,3\n3,4\nTotal,3\n", "1~2 2~3 3~4", "total"},
        {"from,to,weight\na,b,1\nTotal,,1\n", "a~b", "total"},
        {"from,to,weight\na,b,1\n,Sum,1\n", "a~b", "total"},
        {"Shell,Total\nTotal,Eni\n", "Shell~Total Total~Eni"},
    });
    expect_readings({{"a,b\nc,NA\n", "a~b c", "*"}, {"2 1\n1 0\n", "2~1", "*"}},
                    {.missing = {"NA", "0"}});
    expect_readings({{"1,2\n2,NA\n", "1~2 2~NA"}}, {.literal = true});
}

TEST(CountLines, DeclareTheVertices) {
    expect_readings({
        {"5 3\n1 2\n2 3\n1 3\n", "1~2 1~3 2~3 4 5", "!--no-header"},
        {"4 5\n0 1 7\n0 2 7\n1 2 7\n2 1 7\n1 0 7\n", "0~1 0~2 1~2 3", "size of the graph"},
        {"2 3 3\n1 1\n1 3\n2 3\n", "L:1~R:1 L:1~R:3 L:2~R:3 R:2", "size of the graph"},
        {"5\n0 1\n1 2\n2 3\n3 4\n", "0~1 1~2 2~3 3~4", "!--no-header"},
        {"4 3\na b\nb c\nc d\n", "4~3 a~b b~c c~d", "!--header"},
        {"3\na b\nb c\nc d\n", "3 a~b b~c c~d", "!--header"},
        {"1\n3 2\n1 2\n2 3\n", "1~2 3~2", "!--header"},
        {"5 4\n1 2\n2 3\n3 4\n4 5\n1 5\n", "5~4 5~1 4~3 1~2 2~3", "!--header"},
        {"4\n1 2\n2 3\n1 3\n3 2\n", "4 1~2 1~3 2~3", "!--header"},
        {"3 6\n1 2\n2 3\n", "3~6 3~2 1~2", "!--header"},
        {"5 3\n1 2\n2 9\n1 3\n", "5~3 3~1 1~2 2~9"},
    });
    expect_readings({{"5 3\n1 2\n2 3\n1 3\n", "5~3 3~1 3~2 1~2"}}, {.header = false});
    expect_readings({{"2\na b\nb c\n", "a~b b~c", "header"}}, {.header = true});
    std::string path = "60001 59999\n";
    for (int id = 1; id < 60000; ++id)
        path += std::to_string(id) + ' ' + std::to_string(id + 1) + '\n';
    const NamedGraph read = read_text(path);
    EXPECT_EQ(read.graph.vertex_count(), 60001U);
    EXPECT_EQ(read.graph.edge_count(), 59999U);
    EXPECT_EQ(read.graph.degree(*read.names.find("60001")), 0U);
}

TEST(AdjacencyLists, AreReadAsTheirWritersMeanThem) {
    for (const std::string_view text : {
             "1: 2 3\n2: 1\n3: 1\n4:\n",
             "1 : 2 3;\n2 : 1;\n3 : 1;\n4 : ;\n",
             "1: [2, 3]\n2: []\n4: []\n",
             "1 2 3\n2\n3\n4\n",
             "node;neighbours\n1;2;3\n2\n3\n4\n",
             "#x\n# GMT Mon\n# \n1\t2\t3\n2\n3\n4\n",
         }) {
        expect_readings({{text, "1~2 1~3 4", "*"}});
    }
    expect_readings({
        {"1 2 3\n2 1 3\n3 1 2\n", "1~2 1~3 2~3", "--format edgelist"},
        {"New York: Boston, Red Oak\nBoston: New York\n", "New York~Boston New York~Red Oak", "*"},
        {"a -> b, c\nb -> c\n", "a~b a~c b~c", "lists"},
        {"a:b,c\nb:a\nc:a\n", "a~b a~c", "lists"},
        {"Name,Pal 1,Pal 2\na,b,c\nb,a,c\nc,a,b\n", "a~b a~c b~c", "lists"},
        {"Who,Knows\na,b,c\nb,a,c\nc,a,b\n", "a~b a~c b~c", "lists"},
        {"a,b,c\nb,d\nc,d\n", "a~b a~c b~d c~d", "!--columns 1,2"},
        {"#x\n# GMT Mon\n# \na b\n%c\nb\n", "a~b %c"},
    });
    expect_readings({{"a b c\na d\n", "a~b a~c a~d"}}, {.format = "adjlist"});
    expect_refusals({
        {"1: 2\n2: 1\n\n1: 2\n", "input:4: a second list"},
        {"#x\n# GMT Mon\n# \nRed Oak\na b\nb\nc\n", "\"Oak\" has none"},
        {"name: x\nversion: y\n", "--format adjlist"},
        {"#x\n# GMT Mon\n# \nNew York a\na\n", "\"York\" has none"},
        {"#x\n# GMT Mon\n# \n0 0\n1 0\n", "degree"},
    });
}

TEST(Matrices, AreReadWithOrWithoutLabels) {
    for (const std::string_view text : {
             ",a,b,c\na,0,1,0\nb,1,0,2.5\nc,0,2.5,0\n",
             "Who knows whom\n\nname;c;a;b\na;0;0;1\nb;1;0;0\nc;0;0;0\n",
             "\"a\" \"b\" \"c\"\n\"a\" FALSE TRUE FALSE\n\"b\" FALSE FALSE TRUE\n\"c\" NA NA NA\n",
             ",a,b,c\na,,x,\nb,,,x\nc,,,\n",
             "a\tb\tc\n0\t1\t0\n1\t0\t1\n0\t1\t0\n",
             "a 0 1 0\nb 1 0 1\nc 0 1 0\n",
             ",a,b,c,Degree\na,0,1,0,1\nb,1,0,1,2\nc,0,1,0,1\nDegree,1,2,1,4\n",
             ",a,b,c,Total\na,0,1,0,1\nb,1,0,1,2\nc,0,1,0,1\nTotal,1,2,1,4\n",
         }) {
        expect_readings({{text, "a~b b~c", "a matrix"}});
    }
    for (const std::string_view text : {
             "0 1 0\n1 0 1\n0 1 0\n",
             "3\n0 2.5e+00 0\n2.5e+00 0 1\n0 1 0\n",
             "0,1,0,\n0,0,1,\n0,0,0,\n",
             ",1,\n1,,1\n,1,\n",
             "id,1,2,3\n1,0,1,0\n2,1,0,1\n3,0,1,0\n",
             "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,1,0\n\"2\",1,0,1\n\"3\",0,1,0\n",
         }) {
        expect_readings({{text, "1~2 2~3", "a matrix"}});
    }
    expect_readings({
        {"tree,x1,x2,x3\noak,3,0,1\nelm,0,2,0\n", "L:oak~R:x1 L:oak~R:x3 L:elm~R:x2", "separate"},
        {"tree,1,2,3,4\noak,3,0,0,0\nelm,0,2,0,0\n", "L:oak~R:1 L:elm~R:2 R:3 R:4", "separate"},
        {",3,4\n0,1,0\n1,2,0\n", "L:0~R:3 L:1~R:3 R:4", "separate"},
        {"1 0 0 0\n0 0 1 0\n", "L:1~R:1 L:2~R:3 R:2 R:4", "separate"},
        {",a,b,c\na,0,1,0\nb,0,0,0\n", "L:a~R:b L:b R:a R:c", "!is in both"},
    });
    expect_readings({{"0 3\n0 0\n", "1~2"}}, {.format = "matrix"});
    expect_readings({{"1 0 0\n0 0 0\n0 0 0\n", "L:1~R:1 L:2 L:3 R:2 R:3", "*"}},
                    {.bipartite = true});
    expect_refusals({
        {"0 1 0\n1 0 1\n0 1 0\n\n0 1 1\n1 0 1\n1 1 0\n", "input:5: a second matrix"},
        {",a,b,c\nx,0,1,0\nx,1,0,1\n", "twice"},
        {",a,b,c,d\nx,0,1,0,2\ny,1,0,#DIV/0!,0\n", "input:3: expected a number"},
    });
    expect_refusals({{"0 1 0\n1 0 1\n1 0\n", "input:3: the row has 2"}}, {.format = "matrix"});
}

TEST(Matrices, AreToldFromTheirFirstRows) {
    constexpr int order = 600;
    std::string cycle;
    for (int cell = 0; cell < order * order; ++cell) {
        cycle += (cell / order + 1) % order == cell % order ? "7.5" : "0.0";
        cycle += cell % order == order - 1 ? '\n' : ',';
    }
    const NamedGraph read = read_text(cycle);
    EXPECT_EQ(read.graph.vertex_count(), order);
    EXPECT_EQ(read.graph.edge_count(), order);
    EXPECT_TRUE(read.warnings.empty());
}

}  // namespace
}  // namespace kecore::io
