// From Python's arrays and files to graphs.

#include <nanobind/stl/map.h>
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

/// `reader` takes a source and options. A `brief` source is not worth a thread.
template <class Reader>
auto read_with(const Reader& reader, const io::Source& source, io::ReadOptions options,
               bool brief) {
    return interruptibly(brief, [&](const std::stop_token& stop) {
        options.stop = stop;
        return reader(source, options);
    });
}

struct Decimals {
    std::vector<io::Decimal> numbers;
};

/// `text(vertex)` spells the number of each vertex.
Decimals decimals(std::size_t count, const auto& text, const detail::NameOf& name_of) try {
    io::WeightList weights;
    VertexSet all;
    for (Vertex vertex = 0; vertex < count; ++vertex)
        weights.set(all.emplace_back(vertex), text(vertex));
    return {std::move(weights).of(all, name_of)};
} catch (const io::Malformed& error) {
    throw io::InputError(error.what());
}

/// A float stands for the shortest decimal that gives it back, as in Python's repr.
template <class Number>
void def_decimals(nb::module_& module) {
    module.def(
        "decimals",
        [](const Column<Number>& numbers, const detail::NameOf& name_of) {
            std::array<char, 32> buffer{};
            const auto text = [&](Vertex vertex) {
                return std::string_view(
                    buffer.data(),
                    std::to_chars(buffer.begin(), buffer.end(), numbers(vertex)).ptr);
            };
            return decimals(numbers.size(), text, name_of);
        },
        "numbers"_a.noconvert(), "name_of"_a);
}

using Columns = std::map<std::string, std::vector<std::string>>;

nb::tuple evaluate(const std::string& text, const Graph& graph, const Columns& columns,
                   const detail::NameOf& name_of) try {
    io::Remarks remarks;
    const auto attribute = [&](Vertex vertex, const std::string& name) -> std::string_view {
        return columns.at(name).at(vertex);
    };
    const std::vector<Weight> values = evaluate_preference(
        io::preference_in(text), detail::all_vertices(graph), attribute, name_of, remarks);
    return nb::make_tuple(values, remarks);
} catch (const io::Malformed& error) {
    throw io::InputError(error.what());
}

void bind_weights(nb::module_& module) {
    nb::class_<Decimals>(module, "Decimals")
        .def("as_weights_of",
             [](const Decimals& self, const Graph& graph) {
                 io::Remarks remarks;
                 auto [weights, exponent] = scale_weights(self.numbers, remarks);
                 return nb::make_tuple(graph.with_weights(std::move(weights)), exponent, remarks);
             })
        .def("as_preference", [](const Decimals& self) {
            io::Remarks remarks;
            const std::vector<Weight> values = scale_preferences(self.numbers, remarks);
            return nb::make_tuple(values, remarks);
        });
    def_decimals<std::int64_t>(module);
    def_decimals<double>(module);
    module.def("decimals", [](const std::vector<std::string>& texts,
                              const detail::NameOf& name_of) {
        return decimals(
            texts.size(), [&](Vertex vertex) { return std::string_view(texts[vertex]); }, name_of);
    });
    module.def("names_in_preference",
               [](const std::string& text) { return io::preference_in(text).names(); });
    module.def("evaluate_preference", evaluate);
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
        .def_rw("where", &io::ReadOptions::where)
        .def_rw("prefer", &io::ReadOptions::prefer);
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
        .def_ro("preferences", &io::NamedGraph::preferences)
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
