// From Python's arrays and files to graphs.

#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include <charconv>

#include "analysis/frames.hpp"
#include "analysis/input.hpp"
#include "arrays.hpp"
#include "calls.hpp"

namespace kecore::python {
namespace {

using namespace nb::literals;

/// Bytes from a Python file object.
io::ReadFunction reading_from(nb::handle stream) {
    return [stream](std::span<char> buffer) {
        const WithGil held;
        const auto bytes = nb::cast<nb::bytes>(call(stream.attr("read"), nb::int_(buffer.size())));
        const std::size_t count = std::min(bytes.size(), buffer.size());
        std::copy_n(bytes.c_str(), count, buffer.data());
        return count;
    };
}

/// `reader` takes a source and options. A `brief` source is not worth a thread.
template <class Reader>
auto read_with(const Reader& reader, const io::Source& source, io::ReadOptions options,
               bool brief) {
    return interruptibly(brief, [&](const std::stop_token& stop) {
        options.stop = stop;
        return reader(source, options);
    });
}

/// `text(vertex)` spells the weight.
template <class Text>
nb::tuple weigh(const Graph& graph, std::size_t count, const Text& text,
                const detail::NameOf& name_of) try {
    if (count != graph.vertex_count()) throw std::invalid_argument("one weight for each vertex");
    io::WeightList weights;
    VertexSet all;
    for (Vertex vertex = 0; vertex < count; ++vertex)
        weights.set(all.emplace_back(vertex), text(vertex));
    io::Remarks remarks;
    io::ScaledWeights scaled = std::move(weights).scale(all, name_of, remarks);
    return nb::make_tuple(graph.with_weights(std::move(scaled.weights)), scaled.exponent, remarks);
} catch (const io::Malformed& error) {
    throw io::InputError(error.what());
}

/// A float stands for the shortest decimal that gives it back, as in Python's repr.
template <class Number>
void def_weigh(nb::module_& module) {
    module.def(
        "weigh",
        [](const Graph& graph, const Column<Number>& numbers, const detail::NameOf& name_of) {
            std::array<char, 32> buffer{};
            const auto text = [&](Vertex vertex) {
                return std::string_view(
                    buffer.data(),
                    std::to_chars(buffer.begin(), buffer.end(), numbers(vertex)).ptr);
            };
            return weigh(graph, numbers.size(), text, name_of);
        },
        "graph"_a, "numbers"_a.noconvert(), "name_of"_a);
}

void bind_weights(nb::module_& module) {
    def_weigh<std::int64_t>(module);
    def_weigh<double>(module);
    module.def("weigh", [](const Graph& graph, const std::vector<std::string>& texts,
                           const detail::NameOf& name_of) {
        return weigh(
            graph, texts.size(), [&](Vertex vertex) { return std::string_view(texts[vertex]); },
            name_of);
    });
}

void bind_reading(nb::module_& module) {
    nb::exception<io::InputError>(module, "InputError", PyExc_ValueError);  // NOLINT(bugprone-*)
    module.attr("reads_gzip") = KECORE_READS_GZIP != 0;
    nb::enum_<io::Loops>(module, "Loops")
        .value("drop", io::Loops::drop)
        .value("cover", io::Loops::cover);
    nb::class_<io::ReadOptions>(module, "ReadOptions")
        .def(nb::init<>())
        .def_rw("format", &io::ReadOptions::format)
        .def_rw("member", &io::ReadOptions::member)
        .def_rw("columns", &io::ReadOptions::columns)
        .def_rw("header", &io::ReadOptions::header, "header"_a.none())
        .def_rw("loops", &io::ReadOptions::loops)
        .def_rw("bipartite", &io::ReadOptions::bipartite)
        .def_rw("drop_zeros", &io::ReadOptions::drop_zeros)
        .def_rw("threads", &io::ReadOptions::threads)
        .def_rw("encoding", &io::ReadOptions::encoding)
        .def_rw("names", &io::ReadOptions::names)
        .def_rw("missing", &io::ReadOptions::missing)
        .def_rw("literal", &io::ReadOptions::literal)
        .def_rw("weight_attribute", &io::ReadOptions::weight_attribute)
        .def_rw("weights", &io::ReadOptions::weights)
        .def_rw("vertices", &io::ReadOptions::vertices)
        .def_rw("where", &io::ReadOptions::where);
    nb::class_<io::Remarks>(module, "Remarks")
        .def_prop_ro("notes", &io::Remarks::notes)
        .def_prop_ro("warnings", &io::Remarks::warnings);
    nb::class_<io::Names>(module, "Names")
        .def("__getitem__", &io::Names::operator[])
        .def("find",
             [](const io::Names& names, const std::string& name) { return names.find(name); });
    nb::class_<io::Source>(module, "Source")
        .def_rw("vertices", &io::Source::vertices)
        .def_rw("weights", &io::Source::weights);
    module.def(
        "file_source",
        [](const nb::bytes& path, nb::handle stream) {
            return io::file_source({path.c_str(), path.size()},
                                   stream.is_none() ? nullptr : reading_from(stream));
        },
        "path"_a, "stream"_a.none(), nb::keep_alive<0, 2>());
}

/// Binds a reader as `call`, and what all their results have.
template <class Result>
nb::class_<Result> def_result(nb::module_& module, const char* name, const char* call,
                              Result (*reader)(const io::Source&, const io::ReadOptions&)) {
    module.def(call, [reader](const io::Source& source, const io::ReadOptions& options,
                              bool brief) { return read_with(reader, source, options, brief); });
    return nb::class_<Result>(module, name)
        .def_ro("notes", &Result::notes)
        .def_ro("warnings", &Result::warnings);
}

void bind_readers(nb::module_& module) {
    def_result<io::NamedGraph>(module, "NamedGraph", "read_graph", io::read_graph)
        .def_ro("graph", &io::NamedGraph::graph, nb::rv_policy::copy)
        .def_ro("names", &io::NamedGraph::names, nb::rv_policy::copy)
        .def_ro("looped_edge_count", &io::NamedGraph::looped_edge_count)
        .def_prop_ro("weight_exponent", detail::weight_exponent)
        .def_prop_ro("looped", [](const io::NamedGraph& self) {
            nb::dict looped;
            for (const auto& [name, position] : self.looped) looped[nb::cast(name)] = position;
            return looped;
        });
    def_result<io::DirectedNetwork>(module, "Network", "read_directed", io::read_directed)
        .def_ro("node_count", &io::DirectedNetwork::node_count)
        .def_ro("names", &io::DirectedNetwork::names, nb::rv_policy::copy);
    def_result<io::NamedMatrix>(module, "NamedMatrix", "read_entries", io::read_entries)
        .def_ro("graph", &io::NamedMatrix::graph, nb::rv_policy::copy)
        .def_ro("rows", &io::NamedMatrix::rows)
        .def_ro("row_names", &io::NamedMatrix::row_names, nb::rv_policy::copy)
        .def_ro("column_names", &io::NamedMatrix::column_names, nb::rv_policy::copy);
}

}  // namespace

void bind_graphs(nb::module_& module) {
    nb::class_<Graph>(module, "Graph")
        .def_prop_ro("vertex_count", &Graph::vertex_count)
        .def_prop_ro("edge_count", &Graph::edge_count)
        .def_prop_ro("weights", [](const Graph& self) {
            nb::list weights;
            for (Vertex vertex = 0; vertex < self.vertex_count(); ++vertex)
                weights.append(self.weight(vertex));
            return weights;
        });

    bind_reading(module);
    bind_readers(module);
    bind_weights(module);
}

}  // namespace kecore::python
