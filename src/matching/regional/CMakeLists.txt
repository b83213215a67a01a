target_sources(kecore PRIVATE regions.cpp sweep.cpp turns.cpp)
