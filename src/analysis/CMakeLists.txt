target_sources(kecore PRIVATE analysis.cpp drivers.cpp explain.cpp)
