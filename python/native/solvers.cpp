// The library's calls and results, with vertices as numbers.

#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include "arrays.hpp"
#include "calls.hpp"
#include "kecore/kecore.hpp"
#include "report/pictures/picture.hpp"

namespace kecore::python {
namespace {

using namespace nb::literals;

struct MatchingResult {
    Matching edges;
};

void bind_options(nb::module_& module) {
    nb::enum_<Sets>(module, "Sets")
        .value("independent", Sets::independent)
        .value("cliques", Sets::cliques);
    nb::enum_<Matcher>(module, "Matcher")
        .value("auto", Matcher::automatic)
        .value("micali_vazirani", Matcher::micali_vazirani);
    nb::enum_<Algorithm>(module, "Algorithm")
        .value("auto", Algorithm::automatic)
        .value("a", Algorithm::a)
        .value("b", Algorithm::b)
        .value("c", Algorithm::c);
    nb::class_<Options>(module, "Options")
        .def(nb::new_([](unsigned threads, Matcher matcher, Algorithm algorithm, bool critical,
                         double seconds) {
            Options options{threads, matcher, algorithm, critical};
            if (seconds != 0) options.time_limit.emplace(seconds);
            return options;
        }))
        .def_rw("count", &Options::count)
        .def_rw("include", &Options::include)
        .def_rw("exclude", &Options::exclude)
        .def_rw("losses", &Options::losses)
        .def_rw("prefer", &Options::prefer)
        .def("order_by",
             [](Options& self, const io::Names& names) {
                 self.canonical = true;
                 self.name_of = detail::name_in(names);
             })
        .def("order_by", [](Options& self, std::vector<std::string> names) {
            self.canonical = true;
            self.name_of = [all = std::make_shared<std::vector<std::string>>(std::move(names))](
                               Vertex vertex) { return all->at(vertex); };
        });
    module.def("check_forced",
               [](const Graph& graph, Sets sets, Options options, const report::NameOf& name_of) {
                   options.name_of = name_of;
                   std::ignore = detail::forced_by(options, graph, sets);
               });
}

void bind_analysis(nb::module_& module) {
    nb::class_<CriticalSets> critical(module, "CriticalSets");
    def_array(critical, "ker", &CriticalSets::ker);
    def_array(critical, "nucleus", &CriticalSets::nucleus);
    def_array(critical, "diadem", &CriticalSets::diadem);

    nb::class_<WeightedOptimum>(module, "WeightedOptimum")
        .def_prop_ro("bounds",
                     [](const WeightedOptimum& self) {
                         return nb::make_tuple(self.bounds.low, self.bounds.high);
                     })
        .def_prop_ro("flow", [](const WeightedOptimum& self) {
            nb::list edges;
            for (const auto& [from, to, amount] : self.flow)
                edges.append(nb::make_tuple(from, to, amount));
            return edges;
        });

    nb::class_<Analysis> analysis(module, "Analysis");
    def_array(analysis, "core", &Analysis::core);
    def_array(analysis, "corona", &Analysis::corona);
    def_array(analysis, "undecided", &Analysis::undecided);
    def_array(analysis, "independent_set", &Analysis::independent_set);
    def_array(analysis, "matching", &Analysis::matching);
    def_array(analysis, "tutte_berge", &Analysis::tutte_berge);
    analysis.def_ro("bipartite", &Analysis::bipartite)
        .def_ro("konig_egervary", &Analysis::konig_egervary)
        .def_ro("exact", &Analysis::exact)
        .def_ro("unique", &Analysis::unique)
        .def_ro("matching_number", &Analysis::matching_number)
        .def_ro("independence_number", &Analysis::independence_number)
        .def_ro("obstruction", &Analysis::obstruction)
        .def_ro("clique_partition", &Analysis::clique_partition)
        .def_ro("critical", &Analysis::critical)
        .def_ro("weighted", &Analysis::weighted)
        .def_ro("count", &Analysis::count)
        .def_ro("ties_broken", &Analysis::ties_broken)
        .def_prop_ro("loss",
                     [](const Analysis& self) -> nb::object {
                         if (!self.loss) return nb::none();
                         nb::dict amounts;
                         for (const auto& [vertex, amount] : *self.loss)
                             amounts[nb::int_(vertex)] = amount;
                         return amounts;
                     })
        .def_prop_ro("share",
                     [](const Analysis& self) {
                         nb::list fractions;
                         for (const Share& share : self.share) fractions.append(share.fraction);
                         return fractions;
                     })
        .def_prop_ro("independence_bounds",
                     [](const Analysis& self) {
                         return nb::make_tuple(self.independence_bounds.low,
                                               self.independence_bounds.high);
                     })
        .def_prop_ro("trace", [](const Analysis& self) {
            nb::list rows;
            for (const TraceRow& row : self.trace)
                rows.append(nb::make_tuple(row.vertex, row.mu, row.ke, row.c));
            return rows;
        });
    module.def("analyze", [](const Graph& graph, Sets sets, const Options& given, bool statuses) {
        return solve(is_brief_to_search(graph), given, [&](detail::Context& context) {
            Analysis result = analyze(
                graph, context, statuses ? detail::Goal::statuses : detail::Goal::optimum, sets);
            follow_up(graph, sets, result, context);
            return result;
        });
    });
    module.def("verify", [](const Graph& graph, Sets sets, const Analysis& result,
                            const report::NameOf& name_of) {
        const Verification outcome =
            solve(is_brief_to_search(graph), {.threads = 1}, [&](detail::Context& context) {
                return verify(graph, result, detail::claimed_by(result, sets), name_of, context,
                              sets);
            });
        return nb::make_tuple(outcome.failure, outcome.proved, outcome.unproved);
    });
    // On the caller's thread, which holds the GIL for `alpha`.
    module.def("hereditary_core", [](const Graph& graph, const IndependenceNumber& alpha) {
        return hereditary_core(graph, alpha, {.threads = 1});
    });
    module.def("complement", [](const Graph& graph) {
        detail::require_room_for_complement(graph);
        const std::size_t order = graph.vertex_count();
        return solve(order * order <= brief_size, {.threads = 1},
                     [&](detail::Context& context) { return complement(graph, context); });
    });
    module.def("is_cheap_to_complement", detail::is_cheap_to_complement);
    module.def("may_have_chain", detail::may_have_chain);
    module.attr("missing_from_search") = detail::missing_from_search();
}

void bind_matching(nb::module_& module) {
    nb::class_<MatchingResult> matching(module, "Matching");
    def_array(matching, "edges", &MatchingResult::edges);
    module.def("maximum_matching", [](const Graph& graph, const Options& given) {
        return solve(is_brief_to_match(graph), given, [&](detail::Context& context) {
            return MatchingResult{maximum_matching(graph, context)};
        });
    });
    module.def("is_konig_egervary", [](const Graph& graph, const Options& given) {
        return solve(is_brief_to_match(graph), given, [&](detail::Context& context) {
            return recognize(graph, context).konig_egervary;
        });
    });
}

using Points = nb::ndarray<const double, nb::shape<-1, 2>, nb::device::cpu>;

std::vector<io::Point> as_points(const Points& rows) {
    std::vector<io::Point> points;
    for (std::size_t row = 0; row < rows.shape(0); ++row)
        points.push_back({rows(row, 0), rows(row, 1)});
    return points;
}

void bind_presentation(nb::module_& module) {
    nb::class_<report::Terms>(module, "Terms")
        .def(nb::init<bool, std::optional<int>, bool>(), "of_cliques"_a, "weight_exponent"_a.none(),
             "shows_set"_a);
    nb::class_<detail::Reasons> explanation(module, "Explanation");
    def_array(explanation, "chain", &Explanation::chain);
    def_array(explanation, "set_with", &Explanation::with);
    def_array(explanation, "set_without", &Explanation::without);
    def_array(explanation, "alternative", &Explanation::alternative);
    explanation.def_ro("blocker", &Explanation::blocker)
        .def_ro("loss", &Explanation::loss)
        .def_prop_ro("status",
                     [](const detail::Reasons& self) { return report::to_word(self.membership); })
        .def("describe", report::describe_reasons);
    module.def("likely_meant", detail::likely_meant);
    module.def("explain", [](const Graph& graph, Sets sets, const Analysis& result, Vertex vertex,
                             Options given) {
        given.algorithm = Algorithm::automatic;
        return solve(is_brief_to_search(graph), given, [&](detail::Context& context) {
            return explain(graph, result, vertex, context, sets);
        });
    });
    module.def(
        "draw",
        [](const Graph& graph, const Analysis& result, std::optional<Vertex> center,
           std::size_t radius, const report::NameOf& name_of, report::Terms terms,
           const std::optional<Points>& positions) {
            const VertexSet scene =
                report::choose_scene(graph, center, radius, positions.has_value());
            if (positions)
                return report::map(graph, result, scene, as_points(*positions), name_of, terms);
            const std::string dot = report::picture(graph, result, scene, name_of, terms);
            const WithoutGil released;
            return report::render(dot, "svg");
        },
        "graph"_a, "result"_a, "center"_a.none(), "radius"_a, "name_of"_a, "terms"_a,
        "positions"_a.none());
}

}  // namespace

void bind_solvers(nb::module_& module) {
    bind_options(module);
    bind_analysis(module);
    bind_matching(module);
    bind_presentation(module);
}

}  // namespace kecore::python

NB_MODULE(_native, module) {  // NOLINT(performance-unnecessary-value-param)
    // The package keeps its usual options, which other modules may hold until after the exit.
    nanobind::set_leak_warnings(false);
    module.attr("version") = KECORE_VERSION;
    kecore::python::bind_graphs(module);
    kecore::python::bind_frames(module);
    kecore::python::bind_solvers(module);
    kecore::python::bind_optima(module);
    kecore::python::bind_scan(module);
    kecore::python::bind_structure(module);
}
