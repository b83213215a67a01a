target_sources(kecore PRIVATE analysis.cpp)
