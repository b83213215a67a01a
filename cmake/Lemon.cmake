# The peer that both the tests and the benchmarks compare with.
include_guard(GLOBAL)
find_path(KECORE_LEMON_INCLUDE_DIR lemon/matching.h REQUIRED)
find_library(KECORE_LEMON_LIBRARY lemon REQUIRED)

add_library(lemon_peer STATIC ${PROJECT_SOURCE_DIR}/tests/oracles/lemon.cpp)
set_target_properties(lemon_peer PROPERTIES CXX_STANDARD 17)
target_include_directories(lemon_peer INTERFACE ${PROJECT_SOURCE_DIR}/tests)
target_include_directories(lemon_peer SYSTEM PRIVATE ${KECORE_LEMON_INCLUDE_DIR})
target_link_libraries(lemon_peer PRIVATE ${KECORE_LEMON_LIBRARY})
