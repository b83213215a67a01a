// `kecore draw`, of one graph or of a stream.

#include "commands.hpp"
#include "report/pictures/picture.hpp"

namespace kecore::cli {
namespace {

using namespace report;
using detail::name_in;

std::string picture_format(const std::string& path, bool is_map) {
    if (path.empty() || path == "-") return is_map ? "svg" : "dot";
    const std::string ending = ending_of(path);
    if (is_map && ending != ".svg")
        throw std::invalid_argument("with --positions, the name after -o must end in .svg");
    if (ending == ".dot" || ending == ".gv") return "dot";
    if (ending == ".svg" || ending == ".png" || ending == ".pdf") return ending.substr(1);
    throw std::invalid_argument("the name after -o must end in .svg, .png, .pdf or .dot");
}

ExitStatus draw_one(Job& job) {
    const Arguments& arguments = job.arguments();
    const bool is_map = !arguments.reading.positions.empty();
    const std::string format = picture_format(arguments.output, is_map);
    const Input input = job.read_graph();
    std::optional<Vertex> center;
    if (arguments.vertex) center = detail::vertex_named(input, *arguments.vertex);
    const VertexSet scene = choose_scene(input.graph, center, arguments.radius, is_map);
    const Analysis result = analyze_in_full(job, input);
    const NameOf name_of = name_in(input.names);
    const std::string text =
        is_map ? map(input.graph, result, scene, input.positions, name_of, Terms::of(input))
               : picture(input.graph, result, scene, name_of, Terms::of(input));
    job.finish(input, {}, [&](OutputFile& out) {
        out << (is_map || format == "dot" ? text : render(text, format));
    });
    return status_of(job, input, result);
}

ExitStatus draw_sheet(Job& job, const io::SeveralGraphs& stream) {
    const Arguments& arguments = job.arguments();
    const io::ReadOptions& reading = arguments.reading;
    if (arguments.vertex || !arguments.include.empty() || !arguments.exclude.empty() ||
        !reading.positions.empty() || !reading.prefer.empty() || reading.bipartite ||
        reading.weighted || reading.loops != io::Loops::drop ||
        !(reading.weights + reading.vertices + reading.weight_attribute).empty())
        throw std::invalid_argument(
            "a sheet of several graphs takes no options about their vertices");
    job.name_by_numbers();
    bool is_whole = true;
    const std::vector<Panel> panels = job.solve([&](Context& context) {
        std::vector<Panel> all;
        std::vector<Edge> edges;
        for (const std::string& payload : stream.payloads) {
            const Vertex order = io::decode_graph6(payload, edges);
            if (order > most_on_sheet)
                throw std::length_error("a sheet takes graphs of up to " +
                                        count_of(most_on_sheet, "vertex"));
            Panel& panel = all.emplace_back(Panel{payload, Graph::from_edges(order, edges, 1)});
            panel.result = analyze(panel.graph, context);
            follow_up(panel.graph, Sets::independent, panel.result, context);
            is_whole = is_whole && panel.result.exact && panel.result.ties_broken &&
                       panel.result.count.has_value() == arguments.solving.count;
        }
        return all;
    });
    const std::string dot =
        sheet(panels, {.shows_set = arguments.solving.canonical}, stream.has_more);
    const std::string format = picture_format(arguments.output, false);
    job.finish(io::Names(), {},
               [&](OutputFile& out) { out << (format == "dot" ? dot : render(dot, format)); });
    if (stream.has_more)
        tell("note: only the first " + count_of(panels.size(), "graph") + " are drawn");
    return is_whole ? answered : partial;
}

}  // namespace

ExitStatus run_draw(Job& job) try {
    return draw_one(job);
} catch (const io::SeveralGraphs& stream) {
    return draw_sheet(job, stream);
}

}  // namespace kecore::cli
