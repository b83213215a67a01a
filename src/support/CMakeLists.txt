target_sources(kecore PRIVATE array.cpp context.cpp team.cpp)
