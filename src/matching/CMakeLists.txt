target_sources(kecore PRIVATE
    alternating_trees.cpp forest.cpp greedy.cpp maximum_flow.cpp maximum_matching.cpp transversal.cpp)
add_subdirectory(micali_vazirani)
