target_sources(kecore PRIVATE
    alternating_trees.cpp chain_flow.cpp forest_labels.cpp maximum_flow.cpp maximum_matching.cpp
    transversal.cpp scattered/forest.cpp scattered/greedy.cpp)
add_subdirectory(local)
add_subdirectory(micali_vazirani)
