// The libFuzzer program. KECORE_FUZZ_TARGET names its target; see run.sh.

#include <cstdint>
#include <cstdlib>

#include "targets.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const std::string target = [] {
        kecore::testing::limit_memory_for_fuzzing();
        const char* const name = std::getenv("KECORE_FUZZ_TARGET");
        return name != nullptr ? name : "detect";
    }();
    kecore::testing::run_target(target, {reinterpret_cast<const char*>(data), size});
    return 0;
}
