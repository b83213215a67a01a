target_sources(kecore PRIVATE branching.cpp matching.cpp subset_table.cpp)
