#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <iterator>

#include "targets.hpp"

namespace kecore::testing {
namespace {

using std::filesystem::directory_iterator;

// Each folder is named after its target. A file whose name begins with "bad" must be refused.
TEST(Corpus, EachFileAndItsBeginningsKeepThePromises) {
    limit_memory_for_fuzzing();
    std::size_t files = 0;
    for (const auto& folder : directory_iterator(CORPUS)) {
        const std::string target = folder.path().filename();
        for (const auto& file : directory_iterator(folder)) {
            SCOPED_TRACE(file.path());
            std::ifstream stream(file.path(), std::ios::binary);
            const std::string bytes(std::istreambuf_iterator<char>(stream), {});
            EXPECT_EQ(run_target(target, bytes),
                      !file.path().filename().string().starts_with("bad"));
            for (std::size_t length = 0; length < bytes.size(); length += 1 + length / 16) {
                EXPECT_NO_THROW(run_target(target, bytes.substr(0, length))) << length;
            }
            ++files;
        }
    }
    EXPECT_GT(files, 0U);
}

}  // namespace
}  // namespace kecore::testing
