// DOT through Graphviz's own parser, so that it means what it means there.

#include "io/formats/formats.hpp"

#ifdef KECORE_HAS_CGRAPH

#include <graphviz/cgraph.h>
#include <pthread.h>

#include <mutex>

#include "io/markup/dot_screen.hpp"

namespace kecore::io {
namespace {

std::mutex parser_mutex;

// A fork waits for the parser, which the child would otherwise find locked and in mid-file.
[[maybe_unused]] const int fork_handlers = pthread_atfork(
    [] { parser_mutex.lock(); }, [] { parser_mutex.unlock(); }, [] { parser_mutex.unlock(); });

/// cgraph keeps its parser and its error handler in global variables. One of these holds them
/// for a single file, and leaves them as they were.
class ParserSession {
public:
    ParserSession() : lock_(parser_mutex), handler_(agseterrf(collect)), level_(agseterr(AGWARN)) {
        messages.clear();
        agreseterrors();
    }
    ~ParserSession() {
        agseterr(level_);
        agseterrf(handler_);
    }
    ParserSession(const ParserSession&) = delete;
    ParserSession& operator=(const ParserSession&) = delete;

    /// The first line that Graphviz said, without its "Error: ".
    [[nodiscard]] static std::string complaint(std::string_view level) {
        std::string_view rest = messages;
        const std::size_t start = rest.find(level);
        if (start == std::string_view::npos) return {};
        rest.remove_prefix(start + level.size());
        return printable(take_line(rest), 160);
    }

private:
    static int collect(char* message) {
        constexpr std::size_t most_kept = 1 << 16;
        if (messages.size() > most_kept) messages.erase(most_kept / 4, most_kept / 2);
        messages += std::string_view(message).substr(0, 400);
        return 0;
    }

    /// Never destroyed, as a thread may still be reading while the process exits.
    static inline std::string& messages = *new std::string;

    std::lock_guard<std::mutex> lock_;
    agusererrf handler_;
    agerrlevel_t level_;
};

std::string name_of(Agnode_t* node) {
    std::string name = agnameof(node);
    std::replace(name.begin(), name.end(), percent_stand_in, '%');
    return name;
}

void copy_graph(Agraph_t* parsed, Collector& graph) {
    graph.set_direction(agisdirected(parsed) != 0 ? Direction::directed : Direction::undirected);
    for (Agnode_t* node = agfstnode(parsed); node != nullptr; node = agnxtnode(parsed, node)) {
        graph.mention(name_of(node));
    }
    for (Agnode_t* node = agfstnode(parsed); node != nullptr; node = agnxtnode(parsed, node)) {
        const std::string tail = name_of(node);
        for (Agedge_t* edge = agfstout(parsed, node); edge != nullptr;
             edge = agnxtout(parsed, edge)) {
            graph.add_named_edge<std::string_view>(tail, name_of(aghead(edge)));
        }
    }
}

using ParsedGraph = std::unique_ptr<Agraph_t, decltype(&agclose)>;

ParsedGraph parse(const std::string& source, Text& text) {
    ParsedGraph parsed(agmemread(source.c_str()), agclose);
    const std::string error = ParserSession::complaint("Error: ");
    if (parsed && error.empty()) return parsed;
    constexpr std::string_view before_number = "in line ";
    if (const std::size_t place = error.find(before_number); place != std::string::npos) {
        text.set_line(leading_digits(error.substr(place + before_number.size())).value);
    }
    throw Malformed("Graphviz cannot read it: " + error);
}

}  // namespace

void read_dot(Text& text, Collector& graph) {
    ScreenedDot dot = screen_dot(text);
    dot.cuts.push_back(dot.text.size());
    text.set_line(0);
    const ParserSession session;
    // "# 12" tells Graphviz the number of the next line; before version 13 it counts on from
    // whatever the program parsed last.
    std::string opening = "\n# 1\n";
    std::size_t start = 0;
    std::size_t line = 1;
    for (const std::size_t end : dot.cuts) {
        const std::string_view piece = std::string_view(dot.text).substr(start, end - start);
        const ParsedGraph parsed =
            parse(opening + std::string(piece) + (end == dot.text.size() ? "" : "}"), text);
        copy_graph(parsed.get(), graph);
        start = end;
        line += std::count(piece.begin(), piece.end(), '\n');
        opening = (agisdirected(parsed.get()) != 0 ? "digraph {\n# " : "graph {\n# ") +
                  std::to_string(line) + '\n';
    }
    if (const std::string warning = ParserSession::complaint("Warning: "); !warning.empty()) {
        graph.note("Graphviz warns: " + warning + '.');
    }
}

}  // namespace kecore::io

#else

void kecore::io::read_dot(Text& /*text*/, Collector& /*graph*/) {
    throw Malformed(missing_library("DOT", "libgraphviz-dev"));
}

#endif
