#include "arguments.hpp"

#include <CLI/CLI.hpp>
#include <charconv>
#include <cmath>
#include <filesystem>
#include <map>

#include "report/prose.hpp"

namespace kecore::cli {
namespace {

constexpr const char* description =
    "Which vertices are in every maximum independent set of a graph (the core), which in some,\n"
    "and which in none. That is also: in no, some or every minimum vertex cover.\n"
    "This core is not the k-core, which is about degrees.\n";

constexpr const char* examples = R"(Examples:
  kecore network.txt                        A summary; short for `kecore core network.txt`
  kecore core network.txt.gz --list core    The core, one name a line
  kecore core edges.csv --table -o out.csv  Always, sometimes or never, for each vertex
  kecore core graph.mtx --json -o out.json  The whole result,
  kecore verify graph.mtx out.json          and an independent check of it
  kecore core jobs.txt --weights pay.csv    Which vertices are in every heaviest set
  kecore pairs.kin0 --where 'KINSHIP > 0.0884' --vertices samples.psam
                                            Only the close pairs, among all the samples
  kecore cliques network.txt                Which vertices are in every maximum clique
  kecore core lattice.txt --count           How many there are, and how often each vertex
  kecore core jobs.txt --weights pay.csv --losses
                                            How close each call was
  kecore optimum graph.gml --include a,b --prefer score --canonical
                                            The best set with these two, ties broken
  kecore sets graph.txt --limit 10          Ten of them; --sample 10 draws ten fairly
  kecore optimum graph.gr --pace            One minimum vertex cover, and no statuses
  kecore explain graph.gml Valjean          Why that vertex is where it is
  kecore draw graph.gml -o graph.svg        A picture
  kecore matching graph.gml --structure     Edges in every, some or no maximum matching
  kecore blocks model.csv --plot out.svg    Over- and under-determined equations
  zcat big.gz | kecore test -               Is it König-Egerváry?
  geng 9 | kecore scan --count              Totals over a stream of graphs
  geng 7 | kecore scan --where 'ker < core' | kecore draw - -o sheet.svg
                                            The graphs that pass, and a picture of them

`kecore COMMAND --help` lists a command's options.
Exit status: 0 answered, 1 no (test, verify), 2 error, 3 partial answer.)";

template <class Value>
void add_choice(CLI::App& command, const std::string& name, Value& value,
                const std::map<std::string, Value>& choices, const std::string& help) {
    const auto set = [&value, choices](const std::string& word) { value = choices.at(word); };
    command.add_option_function<std::string>(name, set, help)->check(CLI::IsMember(choices));
}

void add_common_options(CLI::App& command, Arguments& arguments) {
    command.add_option("-o,--output", arguments.output, "Write to FILE, whole or not at all")
        ->type_name("FILE");
    command.add_option("--threads", arguments.solving.threads, "Default: all that may be used")
        ->check(CLI::Range(0, 1 << 16).description(""))
        ->type_name("N");
}

std::string filled(const std::string& word) {
    return word.empty() ? "it is empty" : "";
}

void add_reader_options(CLI::App& command, io::ReadOptions& reading) {
    command.option_defaults()->group("Reading");
    command.add_option("--format", reading.format, "Default: told from the content")
        ->type_name("NAME");
    command
        .add_option("--member", reading.member, "Which file of an archive, or sheet of a workbook")
        ->type_name("NAME");
    command.add_option("--encoding", reading.encoding, "The code page, as iconv calls it")
        ->type_name("NAME");
    command.add_option("--names", reading.names, "Name the vertices by this node attribute")
        ->type_name("ATTRIBUTE");
    command
        .add_option("--vertices", reading.vertices, "A table of all vertices and their attributes")
        ->check(filled)
        ->type_name("TABLE");
    command
        .add_option("--where", reading.where, "Only the rows that pass are edges, as in 'r2 > 0.8'")
        ->check(filled)
        ->type_name("EXPRESSION");
    command
        .add_option("--columns", reading.columns,
                    "A table's two ends, by name or from 1; A+B joins two")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->type_name("A,B");
    command.add_flag_function(
        "--header,!--no-header", [&reading](std::int64_t votes) { reading.header = votes > 0; },
        "Whether a table's first row names its columns");
    command.add_option("--missing", reading.missing, "What stands for no vertex in a table")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->type_name("WORD");
    command
        .add_flag("--literal", reading.literal, "Every name is meant as written, such as NA or 1.0")
        ->excludes("--missing");
    add_choice(command, "--loops", reading.loops,
               {{"drop", io::Loops::drop}, {"cover", io::Loops::cover}},
               "With cover, a looped vertex is in no independent set");
    command.add_flag("--bipartite", reading.bipartite, "First and second ends are separate sets");
    command.add_flag("--drop-zeros", reading.drop_zeros, "A stored zero of a matrix is no edge");
    command.option_defaults()->group("Options");
}

void add_time_limit(CLI::App& command, Options& solving) {
    solving.time_limit = std::chrono::seconds(60);
    const auto set_limit = [&solving](double seconds) {
        if (std::isnan(seconds) || seconds < 0) {
            throw CLI::ValidationError("--time-limit", "needs 0 or more seconds");
        }
        solving.time_limit = std::chrono::duration<double>(seconds);
        if (seconds == 0) solving.time_limit.reset();
    };
    command
        .add_option_function<double>(
            "--time-limit", set_limit,
            "For the search, and for weights unless bipartite; default 60, 0 for none")
        ->type_name("SECONDS");
}

void add_solver_options(CLI::App& command, Options& solving) {
    add_choice(command, "--matcher", solving.matcher,
               {{"auto", Matcher::automatic}, {"micali-vazirani", Matcher::micali_vazirani}},
               "The second runs Micali-Vazirani alone");
    add_time_limit(command, solving);
}

/// A command that answers about one graph.
CLI::App& add_command(CLI::App& app, const char* name, const char* help, Arguments& arguments) {
    CLI::App& command = *app.add_subcommand(name, help);
    command.add_option("FILE", arguments.file, "The graph, or - for standard input")->required();
    command.add_flag("--json", arguments.json, "One JSON object");
    command.add_flag("--stats", arguments.stats, "Add the seconds spent, and counts of the work");
    add_common_options(command, arguments);
    add_solver_options(command, arguments.solving);
    add_reader_options(command, arguments.reading);
    return command;
}

void add_core_options(CLI::App& core, Arguments& arguments) {
    core.add_option("--list", arguments.list, "The names in one set, one a line")
        ->check(CLI::IsMember({"always", "sometimes", "never", "core", "corona", "independent-set",
                               "cover", "undecided", "ker", "nucleus", "diadem"}))
        ->excludes("--json");
    core.add_flag("--table", arguments.table,
                  "CSV: vertex,status,mate, or with weights vertex,status,weight")
        ->excludes("--json", "--list");
    core.add_flag("--critical", arguments.solving.critical, "Add ker, nucleus and diadem");
    add_choice(core, "--algorithm", arguments.solving.algorithm,
               {{"auto", Algorithm::automatic},
                {"a", Algorithm::a},
                {"b", Algorithm::b},
                {"c", Algorithm::c}},
               "The fast path, or one of Levit and Mandrescu's algorithms");
    core.add_flag("--trace", arguments.trace,
                  "Show μ(G - v), ke(v) and c(v); implies --algorithm a")
        ->excludes("--list", "--table");
}

void add_cliques_options(CLI::App& cliques, Arguments& arguments) {
    cliques.add_option("--list", arguments.list, "The names in one set, one a line")
        ->check(CLI::IsMember(
            {"always", "sometimes", "never", "core", "corona", "clique", "undecided"}))
        ->excludes("--json");
    cliques
        .add_flag("--table", arguments.table, "CSV: vertex,status, and the weight if it has one")
        ->excludes("--json", "--list");
    cliques.get_option("--matcher")->group("");
    cliques.get_option("--loops")->description("With cover, a looped vertex is in no clique");
    cliques.get_option("--time-limit")->description("Default 60, 0 for none");
}

void add_optimum_options(CLI::App& optimum, Arguments& arguments) {
    optimum.add_option("--list", arguments.list, "The names in one set, one a line")
        ->check(CLI::IsMember({"independent-set", "cover"}))
        ->excludes("--json");
    optimum.add_flag("--pace", arguments.pace, "The cover, as PACE 2019 asks for it")
        ->excludes("--json", "--list");
}

void add_matching_options(CLI::App& matching, Arguments& arguments) {
    matching.add_flag("--structure", arguments.structure,
                      "The Gallai-Edmonds sets, and each edge's status");
    matching.add_flag("--table", arguments.table, "CSV: source,target,status; implies --structure")
        ->excludes("--json");
    matching.get_option("--time-limit")->description("For --structure; default 60, 0 for none");
}

void add_blocks_options(CLI::App& blocks, Arguments& arguments) {
    blocks.get_option("FILE")->description("A matrix, or a table of equations and their variables");
    for (const char* idle : {"--time-limit", "--loops", "--bipartite"})
        blocks.get_option(idle)->group("");
    blocks.add_option("--plot", arguments.plot, "Draw the reordered matrix")->type_name("OUT.svg");
}

void add_weight_options(CLI::App& command, io::ReadOptions& reading) {
    command.option_defaults()->group("Vertex weights");
    command.add_flag("--weighted", reading.weighted,
                     "The file's own: METIS, DIMACS, or the node attribute weight");
    command
        .add_option("--weight-attribute", reading.weight_attribute,
                    "Another node attribute, or a column of --weights or --vertices")
        ->check(filled)
        ->type_name("NAME");
    command.add_option("--weights", reading.weights, "A table of names and weights")
        ->check(filled)
        ->type_name("TABLE");
    command.option_defaults()->group("Options");
}

void add_what_if_options(CLI::App& command, Arguments& arguments) {
    const auto add_list = [&](const char* name, auto& words, const char* help) {
        return command.add_option(name, words, help)->allow_extra_args(false);
    };
    const std::string& name = command.get_name();
    command.option_defaults()->group("What if");
    add_list("--include", arguments.include,
             "Only the sets that hold these; @FILE has a name a line")
        ->type_name("A,B");
    add_list("--exclude", arguments.exclude, "Only the sets that lack these")->type_name("A,B");
    if (name == "core" || name == "cliques") {
        command
            .add_flag("--losses", arguments.solving.losses,
                      "Add how much the best total falls if a vertex changes sides")
            ->excludes("--list");
    }
    if (name != "explain" && name != "verify") {
        add_list("--prefer", arguments.reading.prefer,
                 "Break ties by the sum of this over node attributes; may be repeated")
            ->check(filled)
            ->type_name("EXPRESSION");
        command.add_flag("--canonical", arguments.solving.canonical, "Break the last ties by name");
    }
    for (const char* list : {"--include", "--exclude"}) {
        if (name == "core") command.get_option(list)->excludes("--critical", "--trace");
    }
    if (name == "sets") command.get_option("--sample")->excludes("--prefer", "--canonical");
    command.option_defaults()->group("Options");
}

/// For tests and benchmarks, and so hidden.
void add_switches(CLI::App& command, Arguments& arguments) {
    std::map<std::string, std::size_t> switches;
    for (std::size_t index = 0; index < detail::switch_count; ++index)
        switches.emplace(detail::technique_names[index], index);
    command.add_option("--without", arguments.without)
        ->transform(CLI::CheckedTransformer(switches))
        ->delimiter(',')
        ->allow_extra_args(false)
        ->group("");
}

void add_draw_options(CLI::App& draw, Arguments& arguments) {
    draw.remove_option(draw.get_option("--json"));
    draw.add_option("--around", arguments.vertex, "Only the vertices near this one")
        ->type_name("VERTEX");
    draw.add_option("--radius", arguments.radius, "How near, in edges; default 2")
        ->needs("--around")
        ->type_name("N");
    draw.add_option("--positions", arguments.reading.positions,
                    "Place the vertices by these two node attributes; SVG only")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->type_name("X,Y");
    draw.add_flag("--count", arguments.solving.count, "Shade the vertices by share");
}

void add_sets_options(CLI::App& sets, Arguments& arguments) {
    // CLI11 would wrap a negative number around, and read 010 as octal.
    const auto add_number = [&](const char* name, auto& value, const char* help) {
        const auto set = [&value, name](const std::string& word) {
            std::uint64_t number = 0;
            const auto [end, error] =
                std::from_chars(word.data(), word.data() + word.size(), number);
            if (error != std::errc() || end != word.data() + word.size())
                throw CLI::ValidationError(name, "needs a whole number from 0 to 2^64 - 1");
            value = number;
        };
        return sets.add_option_function<std::string>(name, set, help);
    };
    sets.get_option("--json")->description("An array a line");
    sets.get_option("--time-limit")->description("Default 60, 0 for none");
    add_number("--limit", arguments.limit, "Stop after K")->type_name("K");
    add_number("--sample", arguments.sample, "K independent and exactly uniform draws")
        ->type_name("K");
    add_number("--seed", arguments.seed, "For the same draws again")
        ->needs("--sample")
        ->type_name("S");
}

void add_scan_command(CLI::App& app, Arguments& arguments) {
    CLI::App& scan = *app.add_subcommand("scan", "An answer for each graph of a graph6 stream");
    scan.add_option("FILE", arguments.files, "graph6 or sparse6; default: standard input");
    scan.add_flag("--json", arguments.json, "One JSON object a line");
    scan.add_flag("--count", arguments.count, "Only the totals for each number of vertices");
    add_choice(scan, "--only", arguments.only,
               {{"ke", Property::ke},
                {"not-ke", Property::not_ke},
                {"unique", Property::unique},
                {"empty-core", Property::empty_core}},
               "Pass on the lines of such graphs, or limit --json or --count to them");
    scan.add_flag("--critical", arguments.solving.critical, "Add ker, nucleus and diadem")
        ->needs("--json")
        ->excludes("--count");
    scan.add_option("--where", arguments.reading.where,
                    "As --only, by an expression over the fields")
        ->check(filled)
        ->type_name("EXPRESSION");
    scan.add_option(
            "--fields", arguments.fields,
            "A table of these: vertices, edges, alpha, mu, count, core, corona, ker, nucleus, "
            "diadem, critical_edges, ke, bipartite, connected, unique")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->excludes("--count", "--critical")
        ->type_name("A,B");
    scan.add_option("--member", arguments.reading.member, "Which file of an archive")
        ->type_name("NAME");
    add_common_options(scan, arguments);
    add_time_limit(scan, arguments.solving);
}

void add_commands(CLI::App& app, Arguments& arguments) {
    add_core_options(add_command(app, "core", "The core and the corona", arguments), arguments);
    add_optimum_options(add_command(app, "optimum", "One maximum independent set", arguments),
                        arguments);
    add_cliques_options(
        add_command(app, "cliques", "Who is in every, some or no maximum clique", arguments),
        arguments);
    add_sets_options(
        add_command(app, "sets", "Every maximum independent set, or fair draws", arguments),
        arguments);
    add_command(app, "test", "Is the graph König-Egerváry, and why", arguments);
    add_matching_options(
        add_command(app, "matching", "A maximum matching, or what holds for all", arguments),
        arguments);
    add_blocks_options(
        add_command(app, "blocks", "The Dulmage-Mendelsohn decomposition of a matrix", arguments),
        arguments);
    CLI::App& verify =
        add_command(app, "verify", "Check a result of core, optimum or cliques --json", arguments);
    verify.add_option("RESULT", arguments.saved_result, "The result, or - for standard input")
        ->required();
    verify.add_flag("--strict", arguments.strict, "Status 3 unless every claim is proved");
    add_command(app, "explain", "Why a vertex is always, sometimes or never chosen", arguments)
        .add_option("VERTEX", arguments.vertex, "Its name")
        ->required();
    add_draw_options(
        add_command(app, "draw", "A picture: -o OUT.svg, .png, .pdf or .dot", arguments),
        arguments);
    add_command(app, "drivers", "The driver nodes of a directed network", arguments)
        .add_flag("--links", arguments.links, "Add the critical, redundant and ordinary links");
    add_scan_command(app, arguments);
    for (const char* name : {"core", "optimum", "sets", "explain", "verify"}) {
        app.get_subcommand(name)->add_flag("--complement", arguments.complement,
                                           "Take the complement graph, so as to ask about cliques");
    }
    for (const char* name : {"core", "optimum", "cliques", "sets", "explain", "draw", "verify"}) {
        add_weight_options(*app.get_subcommand(name), arguments.reading);
        add_what_if_options(*app.get_subcommand(name), arguments);
    }
    for (const char* name : {"core", "cliques"}) {
        app.get_subcommand(name)
            ->add_flag("--count", arguments.solving.count,
                       "Add the number of optima, and each vertex's share of them")
            ->excludes("--list");
    }
    for (const char* name : {"core", "optimum", "cliques", "sets"})
        add_switches(*app.get_subcommand(name), arguments);
}

bool starts_with_command(const CLI::App& app, const std::string& word) {
    return word == "-h" || word == "--help" || word == "--version" ||
           !app.get_subcommands([&](const CLI::App* command) { return command->check_name(word); })
                .empty();
}

/// A first word that is no file was meant as a command, if a file follows or it is like one.
void refuse_unknown_command(const CLI::App& app, const std::vector<std::string>& words) {
    std::error_code absent;
    const std::string& word = words.front();
    if (word.starts_with('-') || word.find_first_of("./") != word.npos ||
        std::filesystem::exists(word, absent))
        return;
    const auto commands = app.get_subcommands({});
    const auto name_of = [&](Vertex index) { return commands[index]->get_name(); };
    const auto meant = detail::likely_meant(word, static_cast<Vertex>(commands.size()), name_of);
    const auto is_file = [&](const std::string& other) {
        return other == "-" || std::filesystem::exists(other, absent);
    };
    if (!meant &&
        (words.size() == 1 || (words[1].starts_with('-') && std::ranges::none_of(words, is_file))))
        return;
    throw std::invalid_argument("there is no command or file " + report::excerpt(word) +
                                (meant ? "; did you mean " + name_of(*meant) + "?" : "") +
                                "\nSee `kecore --help`.");
}

}  // namespace

std::optional<Arguments> parse_arguments(std::vector<std::string> words) {
    Arguments arguments;
    CLI::App app(description, "kecore");
    const std::string missing(detail::missing_from_search());
    app.set_version_flag("--version",
                         "kecore " KECORE_VERSION + (missing.empty() ? "" : "\n" + missing));
    app.require_subcommand(1);
    add_commands(app, arguments);
    app.footer(examples);

    if (words.empty()) throw std::invalid_argument("a graph file is needed\n\n" + app.help());
    if (!starts_with_command(app, words.front())) {
        refuse_unknown_command(app, words);
        words.insert(words.begin(), "core");
    }
    try {
        app.parse(std::vector(words.rbegin(), words.rend()));
    } catch (const CLI::Success& request) {
        app.exit(request);
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        throw std::invalid_argument(error.what() + std::string("\nSee `kecore --help`."));
    }
    arguments.command = app.get_subcommands().front()->get_name();
    if (std::ranges::count(arguments.inputs(), "-") > 1 && arguments.command != "scan")
        throw std::invalid_argument("only one input can be standard input");
    arguments.reading.threads = arguments.solving.threads;
    if (arguments.command == "scan" && arguments.files.empty()) arguments.files = {"-"};
    if (arguments.trace && arguments.solving.algorithm == Algorithm::automatic) {
        arguments.solving.algorithm = Algorithm::a;
    }
    if (is_critical_set(arguments.list)) {
        arguments.solving.critical = true;
        // These sets need no search.
        arguments.solving.time_limit = std::chrono::seconds(0);
    }
    return arguments;
}

}  // namespace kecore::cli
