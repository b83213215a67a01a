target_sources(kecore PRIVATE
    alternating_trees.cpp chain_flow.cpp forest.cpp forest_labels.cpp greedy.cpp maximum_flow.cpp
    maximum_matching.cpp transversal.cpp)
add_subdirectory(micali_vazirani)
add_subdirectory(regional)
