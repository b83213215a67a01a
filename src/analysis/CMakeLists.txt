target_sources(kecore PRIVATE analysis.cpp clique_path.cpp explain.cpp fast_path.cpp pipeline.cpp
    verifying.cpp
    optima/cases.cpp optima/census.cpp optima/counting.cpp optima/listing.cpp optima/pieces.cpp
    optima/pivot.cpp optima/stream.cpp optima/tally.cpp
    what_if/flow_repair.cpp what_if/follow_up.cpp what_if/forced.cpp what_if/halving.cpp
    what_if/losses.cpp what_if/neighborhoods.cpp what_if/ties.cpp)

# Only the command reads saved results. So only the command needs a JSON library.
if(KECORE_BUILD_CLI)
    find_package(nlohmann_json 3 REQUIRED)
    add_library(kecore_jobs STATIC saved_result.cpp)
    kecore_conventions(kecore_jobs)
    target_link_libraries(kecore_jobs PUBLIC kecore_io PRIVATE nlohmann_json::nlohmann_json)
endif()
