// From Python's arrays and files to graphs.

#include <nanobind/stl/array.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include <charconv>

#include "analysis/edge_list.hpp"
#include "analysis/frames.hpp"
#include "analysis/input.hpp"
#include "arrays.hpp"
#include "calls.hpp"

namespace kecore::python {
namespace {

using namespace nb::literals;
using detail::EdgeList;

template <class Id>
using Column = nb::ndarray<const Id, nb::ndim<1>, nb::device::cpu>;

template <class Id>
void def_edge_list(nb::module_& module) {
    module.def(
        "edge_list",
        [](const Column<Id>& first, const Column<Id>& second, std::size_t order, unsigned threads) {
            if (first.size() != second.size())
                throw std::invalid_argument("columns of two lengths");
            const WithoutGil released;
            return detail::copy_edges(first.view(), second.view(), first.size(), order, threads);
        },
        "first"_a.noconvert(), "second"_a.noconvert(), "order"_a, "threads"_a);
}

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

/// `reader` takes a source, a name and options. `stream` is None to open the path here.
template <class Reader>
auto read_with(const Reader& reader, const nb::bytes& path, nb::handle stream,
               io::ReadOptions options) {
    const std::string name(path.c_str(), path.size());
    return interruptibly(false, [&](const std::stop_token& stop) {
        options.stop = stop;
        return reader(stream.is_none() ? io::open_file(name, stop) : reading_from(stream), name,
                      options);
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
        .def_rw("weights", &io::ReadOptions::weights);
    nb::class_<io::Remarks>(module, "Remarks")
        .def_ro("notes", &io::Remarks::notes)
        .def_ro("warnings", &io::Remarks::warnings);
    nb::class_<io::Names>(module, "Names")
        .def("__getitem__", &io::Names::operator[])
        .def("find",
             [](const io::Names& names, const std::string& name) { return names.find(name); });
    module.def(
        "read_graph",
        [](const nb::bytes& path, nb::handle stream, const io::ReadOptions& options) {
            const auto reader = [](auto&&... given) {
                return io::read_graph(std::forward<decltype(given)>(given)...);
            };
            const io::NamedGraph input = read_with(reader, path, stream, options);
            nb::list looped;
            for (const auto& [name, position] : input.looped)
                looped.append(nb::make_tuple(name, position));
            return nb::make_tuple(input.graph, input.names,
                                  io::Remarks{input.notes, input.warnings}, looped,
                                  input.looped_edge_count, detail::weight_exponent(input));
        },
        "path"_a, "stream"_a.none(), "options"_a);
    module.def(
        "read_directed",
        [](const nb::bytes& path, nb::handle stream, const io::ReadOptions& options) {
            const auto reader = [](auto&&... given) {
                return io::read_directed(std::forward<decltype(given)>(given)...);
            };
            const io::DirectedNetwork network = read_with(reader, path, stream, options);
            EdgeList arcs{network.node_count, {network.arcs.begin(), network.arcs.end()}};
            return nb::make_tuple(std::move(arcs), network.names,
                                  io::Remarks{network.notes, network.warnings});
        },
        "path"_a, "stream"_a.none(), "options"_a);
    module.def(
        "read_entries",
        [](const nb::bytes& path, nb::handle stream, const io::ReadOptions& options) {
            const auto reader = [](auto&&... given) {
                return io::read_entries(std::forward<decltype(given)>(given)...);
            };
            const io::NamedMatrix matrix = read_with(reader, path, stream, options);
            return nb::make_tuple(matrix.graph, matrix.rows, matrix.row_names, matrix.column_names,
                                  io::Remarks{matrix.notes, matrix.warnings});
        },
        "path"_a, "stream"_a.none(), "options"_a);
}

void bind_frames(nb::module_& module) {
    nb::class_<io::FramePlan, io::Remarks>(module, "FramePlan")
        .def_prop_ro("shape",
                     [](const io::FramePlan& plan) {
                         return plan.shape == io::Shape::edges   ? "edges"
                                : plan.shape == io::Shape::lists ? "lists"
                                                                 : "matrix";
                     })
        .def_ro("labels_on_side", &io::FramePlan::labels_on_side)
        .def_ro("ends", &io::FramePlan::ends)
        .def_ro("type_column", &io::FramePlan::type_column);
    module.def("plan_frame", io::plan_frame);
    module.def("match_frame_labels",
               [](const io::Cells& rows, const io::Cells& columns, bool symmetric) {
                   io::Remarks remarks;
                   const auto row_of = io::match_frame_labels(rows, columns, symmetric, remarks);
                   return nb::make_tuple(row_of, remarks);
               });
    module.def("review_frame_names", [](const io::Cells& names) {
        io::Remarks remarks;
        io::review_frame_names(names, remarks);
        return remarks;
    });
    module.def("entry_of", io::entry_of);
    module.def("is_undirected_word", io::is_undirected_word);
    module.def("simplification_note", io::simplification_note);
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

    nb::class_<EdgeList> list(module, "EdgeList");
    def_array(list, "ids", &EdgeList::ids);
    list.def_ro("order", &EdgeList::order)
        .def("drop_unmentioned", detail::drop_unmentioned, nb::call_guard<WithoutGil>())
        .def(
            "to_graph",
            [](const EdgeList& self, unsigned threads) {
                return Graph::from_edges(self.order, self.edges, threads);
            },
            nb::call_guard<WithoutGil>());
    def_edge_list<std::int32_t>(module);
    def_edge_list<std::int64_t>(module);
    bind_reading(module);
    bind_frames(module);
    bind_weights(module);
}

}  // namespace kecore::python
