// From Python's tables and arrays to numbered edges.

#include <nanobind/stl/array.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/variant.h>
#include <nanobind/stl/vector.h>

#include <charconv>
#include <cmath>

#include "analysis/frames.hpp"
#include "arrays.hpp"
#include "calls.hpp"

namespace kecore::python {
namespace {

using namespace nb::literals;

using Values = std::variant<Column<double>, Column<float>, Column<std::int64_t>, io::Cells>;
using Spelling = std::array<char, 32>;

/// As a file would have it. A float is the shortest decimal that gives it back, and NaN is empty.
std::string_view spell(const Values& values, std::size_t row, Spelling& buffer) {
    const auto spell_from = [&]<class List>(const List& list) -> std::string_view {
        if (row >= list.size()) throw std::invalid_argument("columns of two lengths");
        if constexpr (std::is_same_v<List, io::Cells>) {
            return list[row];
        } else {
            if (std::isnan(static_cast<double>(list(row)))) return {};
            return {buffer.data(), std::to_chars(buffer.begin(), buffer.end(), list(row)).ptr};
        }
    };
    return std::visit(spell_from, values);
}

/// A byte for each row, which says whether `holds(row)`. An error names the row from 0.
template <class Holds>
nb::bytes mask_of(std::size_t count, const Holds& holds) {
    const std::string mask = interruptibly(count <= brief_size, [&](const std::stop_token& stop) {
        std::string bytes;
        try {
            while (bytes.size() < count && !stop.stop_requested())
                bytes += char{holds(bytes.size())};
        } catch (const io::Malformed& error) {
            throw io::error_at("row " + std::to_string(bytes.size()), 0, error.what());
        }
        return bytes;
    });
    return nb::bytes(mask.data(), mask.size());
}

std::vector<bool> flags_of(const Column<bool>& mask, const io::NumberedEdges& edges) {
    if (mask.size() != edges.rows.size()) throw std::invalid_argument("columns of two lengths");
    std::vector<bool> flags(mask.size());
    for (std::size_t row = 0; row < flags.size(); ++row) flags[row] = mask(row);
    return flags;
}

template <class Id>
void def_constructor(nb::class_<io::NumberedEdges>& type) {
    type.def(
        "__init__",
        [](io::NumberedEdges* self, const Column<Id>& first, const Column<Id>& second,
           std::size_t order, std::optional<std::size_t> right_order, bool has_gaps,
           unsigned threads) {
            if (first.size() != second.size())
                throw std::invalid_argument("columns of two lengths");
            const WithoutGil released;
            new (self) io::NumberedEdges(io::copy_edges(first.view(), second.view(), first.size(),
                                                        order, right_order, has_gaps, threads));
        },
        "first"_a.noconvert(), "second"_a.noconvert(), "order"_a, "right_order"_a.none(),
        "has_gaps"_a, "threads"_a);
}

void bind_numbered_edges(nb::module_& module) {
    nb::class_<io::NumberedEdges> type(module, "NumberedEdges");
    def_constructor<std::int32_t>(type);
    def_constructor<std::int64_t>(type);
    type.def_rw("declared", &io::NumberedEdges::declared)
        .def_rw("names", &io::NumberedEdges::names)
        .def_rw("plan", &io::NumberedEdges::plan)
        .def("set_edges", [](io::NumberedEdges& self,
                             const Column<bool>& mask) { self.is_edge = flags_of(mask, self); })
        .def("set_undirected",
             [](io::NumberedEdges& self, const Column<bool>& mask) {
                 self.is_undirected = flags_of(mask, self);
             })
        .def("set_groups",
             [](io::NumberedEdges& self, const Values& first, const Values& second) {
                 Spelling buffer;
                 for (std::size_t row = 0; row < self.rows.size(); ++row) {
                     const std::uint32_t key = io::group_key(spell(first, row, buffer));
                     self.groups.push_back({key, io::group_key(spell(second, row, buffer))});
                 }
             })
        .def("source", io::numbered_source, nb::keep_alive<0, 1>());
    def_array(type, "numbers", &io::NumberedEdges::numbers);
}

void bind_expressions(nb::module_& module) {
    nb::class_<io::Expression>(module, "Where")
        .def("__init__",
             [](io::Expression* self, const std::string& text, const io::Cells& titles) {
                 try {
                     new (self) io::Expression(io::Expression(text, "--where").bound_to(titles));
                 } catch (const io::Malformed& error) {
                     throw io::InputError(error.what());
                 }
             })
        .def_prop_ro("columns", &io::Expression::columns)
        .def("passes", [](const io::Expression& self, const std::vector<Values>& columns,
                          const Column<bool>& tested) {
            const std::vector<std::size_t> places = self.columns();
            std::vector<std::string_view> fields(self.width());
            std::vector<Spelling> buffers(places.size());
            return mask_of(tested.size(), [&](std::size_t row) {
                for (std::size_t index = 0; index < places.size(); ++index)
                    fields[places[index]] = spell(columns.at(index), row, buffers[index]);
                return tested(row) && self.holds(fields);
            });
        });
}

void bind_plans(nb::module_& module) {
    using io::FramePlan;
    nb::class_<FramePlan>(module, "FramePlan")
        .def_prop_ro("shape",
                     [](const FramePlan& plan) {
                         return plan.shape == io::Shape::edges   ? "edges"
                                : plan.shape == io::Shape::lists ? "lists"
                                                                 : "matrix";
                     })
        .def_ro("uses_labels", &FramePlan::uses_labels)
        .def_prop_ro("labels_on_side",
                     [](const FramePlan& plan) { return plan.matrix.labels_on_side; })
        .def_prop_ro("ends", [](const FramePlan& plan) { return plan.edges.ends.columns; })
        .def_prop_ro("prefixes", [](const FramePlan& plan) { return plan.edges.ends.prefixes; })
        .def_prop_ro("type_column", [](const FramePlan& plan) { return plan.edges.type_column; })
        .def_prop_ro("groups",
                     [](const FramePlan& plan) {
                         return plan.edges.groups ? std::optional(plan.edges.groups->columns)
                                                  : std::nullopt;
                     })
        .def("entries",
             [](const FramePlan& plan, const Values& column, std::size_t count) {
                 Spelling buffer;
                 return mask_of(count, [&](std::size_t row) {
                     return plan.matrix.entries.is_edge(spell(column, row, buffer));
                 });
             })
        .def("doubt_zeros",
             [](FramePlan& plan) { plan.settle(io::Likeness::possible, io::doubt_of_zeros()); })
        .def("review_names",
             [](FramePlan& plan, const io::Cells& names) { io::review_frame_names(names, plan); })
        .def("match_labels",
             [](FramePlan& plan, const io::Cells& rows, const io::Cells& columns, bool symmetric) {
                 return io::match_frame_labels(rows, columns, symmetric, plan);
             });
    module.def("plan_frame",
               [](io::Cells header, std::vector<io::Cells> rows, bool complete, io::Cells labels,
                  std::size_t levels, bool expects_matrix, const io::ReadOptions& options) {
                   return io::plan_frame(
                       {std::move(header), std::move(rows), complete, std::move(labels), levels},
                       expects_matrix, options);
               });
    module.def("is_undirected_word", io::is_undirected_word);
}

}  // namespace

void bind_frames(nb::module_& module) {
    bind_plans(module);
    bind_expressions(module);
    bind_numbered_edges(module);
}

}  // namespace kecore::python
