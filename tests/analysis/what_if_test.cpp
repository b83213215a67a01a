// Forced vertices, losses and ties.

#include <set>

#include "analysis/calls.hpp"
#include "general/answers.hpp"
#include "kecore/cliques.hpp"
#include "kecore/optima.hpp"
#include "oracles/samples.hpp"

namespace kecore::testing {
namespace {

bool holds(const VertexSet& set, Vertex vertex) {
    return std::ranges::binary_search(set, vertex);
}

/// The answers by their definitions, from every set that agrees with the options.
class Definitions {
public:
    Definitions(const Graph& graph, Sets sets, const Options& options)
        : graph_(graph), options_(options), all_{{}} {
        for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
            const auto fits = [&](Vertex member) {
                return graph.has_edge(member, vertex) == (sets == Sets::cliques);
            };
            for (std::size_t index = all_.size(); index-- > 0;) {
                if (std::ranges::all_of(all_[index], fits))
                    all_.emplace_back(VertexSet(all_[index])).push_back(vertex);
            }
        }
        std::erase_if(all_, [&](const VertexSet& set) {
            const auto is_member = [&](Vertex vertex) { return holds(set, vertex); };
            return !std::ranges::all_of(options.include, is_member) ||
                   std::ranges::any_of(options.exclude, is_member);
        });
        for (const VertexSet& set : all_) best = std::max(best, weight_of(graph, set));
        for (const VertexSet& set : all_) {
            if (weight_of(graph, set) == best) optima.insert(set);
        }
    }

    /// For the vertices that have a choice, and are in all optima or in none.
    [[nodiscard]] std::vector<Loss> losses() const {
        std::vector<Loss> losses;
        for (Vertex vertex = 0; vertex < graph_.vertex_count(); ++vertex) {
            std::optional<Weight> other;
            for (const VertexSet& set : all_) {
                if (holds(set, vertex) != holds(*optima.begin(), vertex))
                    other = std::max<std::optional<Weight>>(other, weight_of(graph_, set));
            }
            if (other && other != best) losses.push_back({vertex, best - *other});
        }
        return losses;
    }

    /// The least is the best.
    [[nodiscard]] auto rank(const VertexSet& set) const {
        std::vector<Weight> shortfall;
        for (const std::vector<Weight>& numbers : options_.prefer) {
            shortfall.push_back(0);
            for (const Vertex vertex : set) shortfall.back() -= numbers[vertex];
        }
        std::set<std::string> names;
        for (const Vertex vertex : options_.canonical ? set : VertexSet())
            names.insert(options_.name_of(vertex));
        return std::pair(shortfall, names);
    }

    [[nodiscard]] bool is_preferred(const VertexSet& set) const {
        return optima.contains(set) && std::ranges::none_of(optima, [&](const VertexSet& other) {
                   return rank(other) < rank(set);
               });
    }

    Weight best = INT64_MIN;
    std::set<VertexSet> optima;

private:
    const Graph& graph_;
    const Options& options_;
    std::vector<VertexSet> all_;
};

/// With many ties, with negative numbers, or so long that no weight can hold them besides.
std::vector<Weight> sample_preference(Vertex order, Random& random) {
    const Vertex kind = below(4, random);
    const Weight huge = max_total_weight / (4 * Weight{order} + 4);
    std::vector<Weight> numbers(order);
    for (Weight& number : numbers) {
        const Weight small = Weight{below(5, random)} - 2;
        number = std::array<Weight, 4>{below(2, random), small, huge * small + below(3, random),
                                       static_cast<Weight>(random() % huge)}[kind];
    }
    return numbers;
}

Options sample_question(const Graph& graph, Sets sets, Random& random) {
    const Vertex order = graph.vertex_count();
    Options options{.threads = 1 + below(2, random), .count = true, .losses = true};
    for (Vertex tries = below(2, random) * below(5, random); tries > 0; --tries) {
        const Vertex vertex = below(order, random);
        const auto fits = [&](Vertex other) {
            return other != vertex && graph.has_edge(vertex, other) == (sets == Sets::cliques);
        };
        if (std::ranges::count(options.exclude, vertex) +
                std::ranges::count(options.include, vertex) !=
            0)
            continue;
        const bool goes_in = below(2, random) == 0 && std::ranges::all_of(options.include, fits);
        (goes_in ? options.include : options.exclude).push_back(vertex);
    }
    for (Vertex levels = below(3, random); levels > 0; --levels)
        options.prefer.push_back(sample_preference(order, random));
    options.canonical = below(3, random) != 0;
    options.name_of = [name = permutation(order, random)](Vertex vertex) {
        return std::to_string(name[vertex]);
    };
    return options;
}

Graph sample_for_what_if(int round, Random& random) {
    const Graph graph = round % 5 == 0   ? random_bipartite(9, 8, 15 + below(30, random), random)
                        : round % 5 == 1 ? random_konig({7, below(3, random), 16, 5}, random)
                                         : sample_graph(19, random);
    return round % 3 == 0 ? graph : with_sample_weights(graph, random, -2);
}

/// Techniques to switch off, and one that must then be at work.
struct Route {
    const char* name;
    std::vector<Technique> without;
    Technique counted;
};

class WhatIf : public ::testing::TestWithParam<Route> {
protected:
    void TearDown() override { EXPECT_GT(uses_, 0); }

    void check(const Graph& graph, Sets sets, const Options& options) {
        SCOPED_TRACE(describe(graph));
        Context context(options);
        for (const Technique technique : GetParam().without) context.switch_off(technique);
        const Definitions truth(graph, sets, options);
        Analysis result = analyze(graph, context, Goal::statuses, sets);
        const auto& counted = context.counts()[static_cast<std::size_t>(GetParam().counted)];
        const std::uint64_t before = counted;
        follow_up(graph, sets, result, context);
        uses_ += counted - before;

        EXPECT_TRUE(result.exact && result.ties_broken);
        EXPECT_TRUE(truth.is_preferred(result.independent_set));
        EXPECT_EQ(result.loss, truth.losses());
        EXPECT_EQ(result.count, std::to_string(truth.optima.size()));
        const Verification outcome =
            verify(graph, result, claimed_by(result, sets), {}, context, sets);
        EXPECT_TRUE(outcome.complete()) << outcome.failure.value_or("unproved");
        EXPECT_TRUE(truth.is_preferred(find_optimum(graph, context, sets).independent_set));

        OptimumStream stream(graph, sets, std::nullopt, context);
        std::vector<VertexSet> listed{stream.next().value()};
        EXPECT_TRUE(truth.is_preferred(listed[0]));
        while (auto set = stream.next()) listed.push_back(std::move(*set));
        std::ranges::sort(listed);
        EXPECT_TRUE(std::ranges::equal(listed, truth.optima));
    }

private:
    std::uint64_t uses_ = 0;
};

TEST_P(WhatIf, AllOptionsTogetherEqualTheDefinitions) {
    Random random(1);
    for (int round = 0; round < (sanitized ? 60 : 900) && !HasFailure(); ++round) {
        const Graph graph = sample_for_what_if(round, random);
        const Sets sets = round % 4 == 3 ? Sets::cliques : Sets::independent;
        check(graph, sets, sample_question(graph, sets, random));
    }
    check(Graph(), Sets::independent, {.count = true, .losses = true});
}

INSTANTIATE_TEST_SUITE_P(
    Routes, WhatIf,
    ::testing::Values(
        Route{"tables", {}, Technique::elimination},
        Route{"flows", {Technique::elimination}, Technique::flow_repair},
        Route{"halves", {Technique::elimination, Technique::flow_repair}, Technique::halving}),
    [](const auto& each) { return each.param.name; });

/// The verifier has a search of its own.
void expect_losses_to_be_proved(const Graph& graph, Technique counted) {
    Context context({.threads = 2, .losses = true});
    Analysis result = analyze(graph, context);
    const std::uint64_t before = context.counts()[static_cast<std::size_t>(counted)];
    follow_up(graph, Sets::independent, result, context);
    EXPECT_GT(context.counts()[static_cast<std::size_t>(counted)], before);
    const Verification outcome = verify(graph, result);
    EXPECT_TRUE(outcome.complete()) << outcome.failure.value_or("unproved") << describe(graph);
}

Graph with_random_weights(const Graph& graph, Random& random) {
    return weighed(graph, [&](Vertex) { return 1 + below(50, random); });
}

TEST(Losses, OfLargerGraphsPassTheVerifier) {
    Random random(2);
    for (int round = 0; round < (sanitized ? 1 : 6); ++round) {
        expect_losses_to_be_proved(with_random_weights(nearly_regular(60, 7, random), random),
                                   Technique::halving);
        expect_losses_to_be_proved(
            with_random_weights(random_bipartite(32, 32, 300, random), random),
            Technique::flow_repair);
    }
}

TEST(Losses, AreNullOrRightWheneverTheTimeRunsOut) {
    Random random(3);
    std::size_t unproved = 0;
    for (int round = 0; round < (sanitized ? 30 : 400); ++round) {
        const Graph graph = sample_for_what_if(round, random);
        const Sets sets = round % 4 == 3 ? Sets::cliques : Sets::independent;
        Options options = sample_question(graph, sets, random);
        options.threads = 1;
        const Definitions truth(graph, sets, options);
        Context context(options);
        Analysis result = analyze(graph, context, Goal::statuses, sets);
        if (round % 2 == 0) context.switch_off(Technique::elimination);
        context.expire_after(below(1U << below(12, random), random));
        follow_up(graph, sets, result, context);
        EXPECT_TRUE(result.ties_broken ? truth.is_preferred(result.independent_set)
                                       : truth.optima.contains(result.independent_set));
        std::vector<Loss> expected = truth.losses();
        ASSERT_EQ(result.loss.value().size(), expected.size());
        for (std::size_t index = 0; index < expected.size(); ++index) {
            if (!(*result.loss)[index].amount) expected[index].amount.reset();
        }
        EXPECT_EQ(result.loss, expected) << describe(graph);
        unproved += lacks_a_loss(graph, result);
    }
    EXPECT_GT(unproved, 0);
}

TEST(Losses, ExplainGivesThemWithASetThatAttainsThem) {
    Random random(4);
    for (int round = 0; round < (sanitized ? 20 : 200); ++round) {
        const Graph graph = sample_for_what_if(round, random);
        const Sets sets = round % 4 == 3 ? Sets::cliques : Sets::independent;
        const Options options = sample_question(graph, sets, random);
        const Definitions truth(graph, sets, options);
        Context context(options);
        const Analysis result = analyze(graph, context, Goal::statuses, sets);
        std::vector<Loss> losses;
        for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
            const Reasons reasons = explain(graph, result, vertex, context, sets);
            if (reasons.membership == Membership::sometimes) {
                EXPECT_TRUE(truth.optima.contains(reasons.with) && holds(reasons.with, vertex));
                EXPECT_TRUE(truth.optima.contains(reasons.without) &&
                            !holds(reasons.without, vertex));
            }
            if (!reasons.loss) continue;
            losses.push_back({vertex, reasons.loss});
            Options turned = options;
            (holds(result.core, vertex) ? turned.exclude : turned.include).push_back(vertex);
            EXPECT_TRUE(Definitions(graph, sets, turned).optima.contains(reasons.alternative));
        }
        EXPECT_EQ(losses, truth.losses()) << describe(graph);
    }
}

TEST(Losses, OfABipartiteGraphTakeNearlyLinearWork) {
    const auto work_for = [](Vertex side) {
        Random random(5);
        const Graph graph =
            with_random_weights(random_bipartite(side, side, 8 * side, random), random);
        Context context({.threads = 1, .losses = true});
        Analysis result = analyze(graph, context);
        follow_up(graph, Sets::independent, result, context);
        EXPECT_FALSE(lacks_a_loss(graph, result));
        return context.counts()[static_cast<std::size_t>(Technique::search_steps)].load();
    };
    EXPECT_LT(work_for(8'000), 24 * work_for(1'000));
}

TEST(Ties, AmongManySmallCliquesNeedNoComplement) {
    Random random(6);
    const Graph graph = random_bipartite(200, 200, 900, random);
    for (int round = 0; round < (sanitized ? 4 : 20); ++round) {
        Options options = sample_question(graph, Sets::cliques, random);
        const Definitions truth(graph, Sets::cliques, options);
        const Cliques result = cliques(graph, options);
        EXPECT_TRUE(truth.is_preferred(result.clique));
        EXPECT_EQ(result.loss, truth.losses());
    }
}

TEST(Forced, ConflictsAreNamed) {
    const Graph path = Graph::from_edges(3, {{0, 1}, {1, 2}});
    const auto error_of = [](const auto& call) -> std::string {
        try {
            std::ignore = call();
        } catch (const std::exception& error) {
            return error.what();
        }
        return "none";
    };
    const auto name_of = [](Vertex vertex) { return std::string(1, "abc"[vertex]); };
    EXPECT_EQ(error_of([&] {
                  return analyze(path, {.include = {2, 1}, .name_of = name_of});
              }),
              "c and b cannot both be included, since an edge joins them");
    EXPECT_EQ(error_of([&] {
                  return cliques(path, {.include = {0, 2}});
              }),
              "0 and 2 cannot both be included, since no edge joins them");
    EXPECT_EQ(error_of([&] { return Optima::all(path, {.include = {0}, .exclude = {0}}); }),
              "0 is both included and excluded");
    EXPECT_THROW(std::ignore = find_optimum(path, {.exclude = {3}}), std::out_of_range);
    EXPECT_THROW(std::ignore = analyze(path, {.critical = true, .exclude = {0}}),
                 std::domain_error);
    EXPECT_THROW(std::ignore = analyze(path, {.prefer = {{1, 2}}}), std::invalid_argument);
    EXPECT_THROW(std::ignore = analyze(path, {.prefer = {{INT64_MIN, 0, 0}}}), std::overflow_error);
    EXPECT_THROW(std::ignore = Optima::drawn(path, 1, {.canonical = true}), std::invalid_argument);
    EXPECT_THROW(std::ignore = analyze(path.with_weights({INT64_MIN, 1, 1}), {.include = {0}}),
                 std::overflow_error);
    EXPECT_EQ(analyze(path, {.include = {1, 1}}).include, VertexSet{1});
}

TEST(Forced, VerifyRefutesEachFalseClaim) {
    Random random(7);
    for (int round = 0; round < (sanitized ? 20 : 300); ++round) {
        const Graph graph = sample_for_what_if(round, random);
        const Sets sets = round % 4 == 3 ? Sets::cliques : Sets::independent;
        Context context(sample_question(graph, sets, random));
        Analysis result = analyze(graph, context, Goal::statuses, sets);
        follow_up(graph, sets, result, context);
        const auto expect_refuted = [&](const auto& falsify) {
            Analysis wrong = result;
            falsify(wrong);
            EXPECT_TRUE(verify(graph, wrong, claimed_by(result, sets), {}, context, sets).failure)
                << describe(graph);
        };
        expect_refuted([](Analysis& wrong) { *wrong.count += '0'; });
        if (!result.include.empty())
            expect_refuted(
                [](Analysis& wrong) { std::erase(wrong.independent_set, wrong.include[0]); });
        if (forces_any(result) && !result.independent_set.empty())
            expect_refuted(
                [](Analysis& wrong) { wrong.exclude.push_back(wrong.independent_set[0]); });
        if (result.loss.value().empty()) continue;
        const Vertex index = below(result.loss->size(), random);
        expect_refuted([&](Analysis& wrong) { ++*(*wrong.loss)[index].amount; });
        expect_refuted([&](Analysis& wrong) { --*(*wrong.loss)[index].amount; });
        expect_refuted([&](Analysis& wrong) { wrong.loss->pop_back(); });
    }
}

}  // namespace
}  // namespace kecore::testing
