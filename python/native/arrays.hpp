#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include <span>

#include "kecore/graph.hpp"

namespace kecore::python {

namespace nb = nanobind;

template <class Value>
using Column = nb::ndarray<const Value, nb::ndim<1>, nb::device::cpu>;

using VertexArray = nb::ndarray<nb::numpy, const Vertex, nb::ndim<1>>;
using EdgeArray = nb::ndarray<nb::numpy, const Vertex, nb::shape<-1, 2>>;

// Views, which keep the Python object `owner` alive.

inline VertexArray view(std::span<const Vertex> vertices, nb::handle owner) {
    return {vertices.data(), {vertices.size()}, owner};
}

inline EdgeArray view(std::span<const Edge> edges, nb::handle owner) {
    static_assert(sizeof(Edge) == 2 * sizeof(Vertex));
    return {edges.data(), {edges.size(), 2}, owner};
}

/// Adds a list of vertices or edges as a read-only attribute.
template <class Class, class Base, class List>
void def_array(nb::class_<Class>& type, const char* name, List Base::*member) {
    type.def_prop_ro(name,
                     [member](const Class& self) { return view(self.*member, nb::find(self)); });
}

}  // namespace kecore::python
