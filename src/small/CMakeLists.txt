target_sources(kecore PRIVATE branching.cpp counting.cpp critical_sets.cpp matching.cpp subset_table.cpp)
