// What holds for all maximum matchings.

#include <nanobind/stl/optional.h>

#include "analysis/calls.hpp"
#include "analysis/input.hpp"
#include "arrays.hpp"
#include "calls.hpp"

namespace kecore::python {
namespace {

void bind_matching_structure(nb::module_& module) {
    nb::class_<GallaiEdmonds> sets(module, "GallaiEdmonds");
    def_array(sets, "d", &GallaiEdmonds::d);
    def_array(sets, "a", &GallaiEdmonds::a);
    def_array(sets, "c", &GallaiEdmonds::c);
    nb::class_<MatchingStructure> structure(module, "MatchingStructure");
    def_array(structure, "matching", &MatchingStructure::matching);
    def_array(structure, "always", &MatchingStructure::always);
    def_array(structure, "never", &MatchingStructure::never);
    def_array(structure, "undecided", &MatchingStructure::undecided);
    structure.def_ro("gallai_edmonds", &MatchingStructure::gallai_edmonds);
    module.def("matching_structure", [](const Graph& graph, const Options& options) {
        return solve(is_brief_to_search(graph), options,
                     [&](detail::Context& context) { return matching_structure(graph, context); });
    });
}

using detail::Pattern;

bool is_brief(const Pattern& matrix) {
    return matrix.size() + matrix.rows() + matrix.columns() <= brief_size;
}

template <class Index>
void def_sparse(nb::class_<Pattern>& pattern) {
    using Indices = nb::ndarray<const Index, nb::ndim<1>, nb::c_contig, nb::device::cpu>;
    pattern.def_static(
        "of_rows",
        [](const Indices& starts, const Indices& indices, std::size_t columns) {
            return Pattern::of_rows<Index>({starts.data(), starts.size()},
                                           {indices.data(), indices.size()}, columns);
        },
        nb::arg().noconvert(), nb::arg().noconvert(), nb::arg(), nb::keep_alive<0, 2>());
    pattern.def_static(
        "of_entries",
        [](const Indices& row, const Indices& column, std::size_t rows, std::size_t columns) {
            if (row.size() != column.size()) throw std::invalid_argument("columns of two lengths");
            return Pattern::of_entries(rows, columns, row.size(), [&](std::size_t index) {
                return std::pair(row.data()[index], column.data()[index]);
            });
        },
        nb::arg().noconvert(), nb::arg().noconvert(), nb::arg(), nb::arg());
}

void bind_blocks(nb::module_& module) {
    nb::class_<DulmageMendelsohn> blocks(module, "DulmageMendelsohn");
    def_array(blocks, "row_order", &DulmageMendelsohn::row_order);
    def_array(blocks, "column_order", &DulmageMendelsohn::column_order);
    def_array(blocks, "row_starts", &DulmageMendelsohn::row_starts);
    def_array(blocks, "column_starts", &DulmageMendelsohn::column_starts);
    blocks.def_ro("structural_rank", &DulmageMendelsohn::structural_rank);
    blocks.def_ro("entries", &DulmageMendelsohn::entries);

    nb::class_<Pattern> pattern(module, "Pattern");
    pattern.def(nb::init<const Graph&, Vertex>());
    def_sparse<std::int32_t>(pattern);
    def_sparse<std::int64_t>(pattern);
    module.def("dulmage_mendelsohn", [](const Pattern& matrix, const Options& options) {
        return solve(is_brief(matrix), options,
                     [&](detail::Context& context) { return dulmage_mendelsohn(matrix, context); });
    });
    module.def("structural_rank", [](const Pattern& matrix, const Options& options) {
        return solve(is_brief(matrix), options,
                     [&](detail::Context& context) { return structural_rank(matrix, context); });
    });
}

void bind_drivers(nb::module_& module) {
    nb::class_<detail::LinkClasses> links(module, "LinkClasses");
    def_array(links, "critical", &detail::LinkClasses::critical);
    def_array(links, "redundant", &detail::LinkClasses::redundant);
    def_array(links, "ordinary", &detail::LinkClasses::ordinary);
    nb::class_<detail::Control> drivers(module, "Drivers");
    def_array(drivers, "drivers", &Drivers::drivers);
    def_array(drivers, "always", &Drivers::always);
    def_array(drivers, "sometimes", &Drivers::sometimes);
    def_array(drivers, "never", &Drivers::never);
    drivers.def_ro("links", &detail::Control::links);
    module.def("drivers", [](const io::DirectedNetwork& network, bool with_links,
                             const Options& options) {
        return solve(network.node_count + network.arcs.size() <= brief_size, options,
                     [&](detail::Context& context) {
                         return find_drivers(network.node_count, network.arcs, with_links, context);
                     });
    });
}

}  // namespace

void bind_structure(nb::module_& module) {
    bind_matching_structure(module);
    bind_blocks(module);
    bind_drivers(module);
}

}  // namespace kecore::python
