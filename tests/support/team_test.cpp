#include "support/team.hpp"

#include <gtest/gtest.h>

#include <latch>
#include <numeric>

#include "support/array.hpp"

namespace kecore::detail {
namespace {

TEST(TeamThreads, VisitEachIndexOnce) {
    for (const unsigned threads : {1U, 2U, 9U}) {
        Team team(threads);
        for (std::size_t count = 0; count < 300; ++count) {
            std::vector<int> visits(count);
            team.for_chunks(count, 7, [&](std::size_t begin, std::size_t end, unsigned worker) {
                EXPECT_LT(worker, threads);
                for (std::size_t index = begin; index < end; ++index) ++visits[index];
            });
            ASSERT_EQ(visits, std::vector<int>(count, 1));
        }
    }
}

TEST(TeamThreads, RethrowAndStayUsable) {
    Team team(4);
    const auto fail_midway = [](std::size_t begin, std::size_t, unsigned) {
        if (begin == 50) throw std::length_error("midway");
    };
    EXPECT_THROW(team.for_chunks(100, 1, fail_midway), std::length_error);
    std::atomic<std::size_t> sum = 0;
    team.for_chunks(100, 1, [&](std::size_t begin, std::size_t, unsigned) { sum += begin; });
    EXPECT_EQ(sum, 4950);
}

TEST(TeamThreads, AreNotLeftBoundToFewerProcessors) {
    const unsigned available = available_threads();
    Team team(2);
    std::latch both(2);
    team.for_chunks(2, 1, [&](std::size_t, std::size_t, unsigned) {
        both.arrive_and_wait();
        EXPECT_EQ(available_threads(), available);
    });
}

TEST(Array, KeepsItsItemsWhileGrowingOntoHugePages) {
    Array<std::size_t> items;
    for (std::size_t item = 0; item < 1'000'000; ++item) items.push_back(item);
    EXPECT_EQ(std::accumulate(items.begin(), items.end(), std::size_t{0}), 499'999'500'000);
}

}  // namespace
}  // namespace kecore::detail
