target_sources(kecore PRIVATE forest.cpp greedy.cpp regions.cpp)
