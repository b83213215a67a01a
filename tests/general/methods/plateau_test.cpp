#include "general/methods/plateau.hpp"

#include "general/answers.hpp"
#include "general/search/optimum_search.hpp"

namespace kecore::testing {
namespace {

TEST(Plateau, FindsTrueStatusesBeforeAlphaIsKnown) {
    Context context;
    context.switch_off(Technique::elimination);
    Effort effort(context);
    std::size_t decided = 0;
    for (const char* kind : {"sparse", "structured", "weighted"}) {
        for (const auto& [graph, truth] : solved_by_highs(kind)) {
            SolvedKernels kernels;
            const OptimumSearch search(graph, {}, kernels, effort);
            if (search.done()) continue;
            Findings findings(graph);
            explore_certain_plateau(search.certain_part(), 1 << 20, findings, effort);
            expect_only_truth(statuses_of(findings), truth);
            decided += graph.vertex_count() - findings.open_count();
        }
    }
    EXPECT_GT(decided, 0);
}

}  // namespace
}  // namespace kecore::testing
