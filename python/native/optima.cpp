// Optima one at a time.

#include <nanobind/stl/optional.h>
#include <nanobind/stl/vector.h>

#include "calls.hpp"
#include "kecore/optima.hpp"

namespace kecore::python {
namespace {

using namespace nb::literals;

class PythonOptima {
public:
    PythonOptima(const Graph& graph, Sets sets, const Options& given,
                 std::optional<std::uint64_t> seed)
        : long_calls_(is_brief_to_search(graph) ? 0 : 2),
          optima_(seed ? Optima::drawn(graph, *seed, watched(given), sets)
                       : Optima::all(graph, watched(given), sets)) {}

    /// The first calls solve the whole graph. The others are too many to get a thread each.
    std::optional<VertexSet> next() {
        const bool brief = long_calls_ == 0;
        if (!brief) --long_calls_;
        auto set = interruptibly(brief, [&](const std::stop_token& stop) {
            const std::stop_callback forward(stop, [&] { stop_.request_stop(); });
            return optima_.next();
        });
        if (PyErr_Occurred() != nullptr) throw nb::python_error();
        return set;
    }

    [[nodiscard]] bool gave_up() const { return optima_.gave_up(); }

private:
    /// A call on the main thread looks for Ctrl-C whenever it has progress to report.
    [[nodiscard]] Options watched(Options options) const {
        options.stop = stop_.get_token();
        options.progress = [stop = stop_](const Progress&) mutable {
            const WithGil held;
            if (!stop.stop_requested() && PyErr_CheckSignals() != 0) stop.request_stop();
        };
        return options;
    }

    int long_calls_;
    std::stop_source stop_;
    Optima optima_;
};

}  // namespace

void bind_optima(nb::module_& module) {
    nb::class_<PythonOptima>(module, "Optima")
        .def(nb::init<const Graph&, Sets, const Options&, std::optional<std::uint64_t>>(),
             "graph"_a, "sets"_a, "options"_a, "seed"_a.none())
        .def("next", &PythonOptima::next)
        .def_prop_ro("gave_up", &PythonOptima::gave_up);
}

}  // namespace kecore::python
