#include "general/effort.hpp"

#include <gtest/gtest.h>

#include <stop_token>

namespace kecore::testing {
namespace {

/// Whether an effort that has just polled, and spends nothing more, learns of a stop that
/// `notice(effort, context)` has met. If it does not, a loop that waits for it never ends.
template <class Notice>
bool learns_of_a_stop(const Notice& notice) {
    std::stop_source stop;
    Options options;
    options.threads = 2;
    options.stop = stop.get_token();
    detail::Context context(options);
    detail::Effort effort(context);
    EXPECT_FALSE(effort.expired());
    stop.request_stop();
    notice(effort, context);
    return effort.expired();
}

TEST(Effort, EndsWhenItsThreadsHaveStoppedWithoutWork) {
    EXPECT_TRUE(learns_of_a_stop([](detail::Effort& effort, detail::Context& context) {
        std::vector<int> items(2);
        effort.share_out(items, context.team(), [](int, detail::Effort& own, detail::Team&) {
            EXPECT_TRUE(own.expired());
        });
    }));
}

TEST(Effort, EndsWhenANestedSearchHasStoppedWithoutWork) {
    EXPECT_TRUE(learns_of_a_stop([](detail::Effort&, detail::Context& context) {
        EXPECT_TRUE(context.for_one_thread().expired());
    }));
}

}  // namespace
}  // namespace kecore::testing
