# The peer that both the tests and the benchmarks compare with. Its headers are enough, so it builds
# for any processor and standard library.
include_guard(GLOBAL)
find_path(KECORE_LEMON_INCLUDE_DIR lemon/matching.h REQUIRED)

add_library(lemon_peer STATIC ${PROJECT_SOURCE_DIR}/tests/oracles/lemon.cpp)
set_target_properties(lemon_peer PROPERTIES CXX_STANDARD 17)
target_compile_options(lemon_peer PRIVATE -fno-sanitize=all)
target_compile_definitions(lemon_peer PRIVATE LEMON_ONLY_TEMPLATES)
target_include_directories(lemon_peer INTERFACE ${PROJECT_SOURCE_DIR}/tests)
target_include_directories(lemon_peer SYSTEM PRIVATE ${KECORE_LEMON_INCLUDE_DIR})
