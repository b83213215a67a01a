#pragma once

#include <chrono>
#include <future>
#include <stop_token>

#include "analysis/calls.hpp"
#include "interpreter.hpp"

namespace kecore::python {

void bind_frames(nb::module_& module);
void bind_graphs(nb::module_& module);
void bind_optima(nb::module_& module);
void bind_scan(nb::module_& module);
void bind_solvers(nb::module_& module);
void bind_structure(nb::module_& module);

/// Bytes from a Python file object.
[[nodiscard]] inline std::function<std::size_t(std::span<char>)> reading_from(nb::handle stream) {
    return [stream](std::span<char> buffer) {
        const WithGil held;
        const auto bytes = nb::cast<nb::bytes>(call(stream.attr("read"), nb::int_(buffer.size())));
        const std::size_t count = std::min(bytes.size(), buffer.size());
        std::copy_n(bytes.c_str(), count, buffer.data());
        return count;
    };
}

/// Runs `work(stop)` without the GIL. Only the main thread sees Ctrl-C, so the work goes to another
/// thread while this one watches, unless it is so `brief` that starting a thread would cost more.
template <class Work>
auto interruptibly(bool brief, const Work& work) {
    std::stop_source source;
    const WithoutGil released;
    if (brief) return work(source.get_token());
    auto result = std::async(std::launch::async, work, source.get_token());
    while (result.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready) {
        const WithGil held;
        if (PyErr_CheckSignals() == 0) continue;
        source.request_stop();
        throw nb::python_error();
    }
    return result.get();
}

/// So many vertices and edges take a few milliseconds for all that is near-linear.
inline constexpr std::size_t brief_size = 1 << 17;

/// Runs `solver(context)`.
template <class Solver>
auto solve(bool brief, Options options, const Solver& solver) {
    return interruptibly(brief, [&](const std::stop_token& stop) {
        options.stop = stop;
        detail::Context context(options);
        return solver(context);
    });
}

[[nodiscard]] inline bool is_brief_to_match(const Graph& graph) {
    return graph.vertex_count() + graph.edge_count() <= brief_size;
}

[[nodiscard]] inline bool is_brief_to_search(const Graph& graph) {
    return graph.vertex_count() <= 32;
}

}  // namespace kecore::python
