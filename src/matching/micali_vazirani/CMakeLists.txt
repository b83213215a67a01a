target_sources(kecore PRIVATE augmentation.cpp double_search.cpp phases.cpp)
