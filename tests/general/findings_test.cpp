#include "general/findings.hpp"

#include "general/answers.hpp"

namespace kecore::testing {
namespace {

using enum Status;

Graph path_of_four() {
    return Graph::from_edges(4, {{0, 1}, {1, 2}, {2, 3}});
}

TEST(Findings, SeeTheBestSetOnlyOnceTheBoundsMeet) {
    Findings findings(path_of_four());
    findings.offer({0, 2});
    findings.offer({1});
    findings.bound(3);
    EXPECT_EQ(findings.bounds(), (WeightBounds{2, 3}));
    EXPECT_EQ(statuses_of(findings), Array<Status>(4, undecided));
    findings.bound(2);
    EXPECT_TRUE(findings.meet(detail::Goal::optimum));
    EXPECT_FALSE(findings.meet(detail::Goal::statuses));
    EXPECT_EQ(findings.unknown_side(0), Side::out);
    EXPECT_EQ(findings.unknown_side(1), Side::in);
    for (const Vertex vertex : {0U, 1U, 2U, 3U}) findings.see(vertex, side_of(vertex % 2 != 0));
    EXPECT_EQ(statuses_of(findings), Array<Status>(4, sometimes));
    EXPECT_TRUE(findings.meet(detail::Goal::statuses));
}

TEST(Findings, DrawWhatFollowsFromOneSide) {
    Findings findings(path_of_four().with_weights({1, 5, 0, 0}));
    findings.refute(1, Side::out);
    findings.see(3, Side::in);
    EXPECT_EQ(statuses_of(findings), (Array<Status>{never, always, never, sometimes}));
    EXPECT_EQ(findings.open_count(), 0);
    const Assumptions fixed = findings.fixed_in({Graph::from_edges(3, {}), {no_vertex, 2, 1}});
    EXPECT_EQ(fixed.in, VertexSet{2});
    EXPECT_EQ(fixed.out, VertexSet{1});
}

TEST(Findings, HaveAlphaWhenAllCubesAreClosed) {
    Findings findings(path_of_four());
    findings.offer({0, 3});
    findings.close_cubes(UINT64_MAX << 1);
    EXPECT_FALSE(findings.has_alpha());
    findings.close_cubes(1);
    EXPECT_EQ(findings.bounds(), (WeightBounds{2, 2}));
}

}  // namespace
}  // namespace kecore::testing
