target_sources(kecore PRIVATE array.cpp cgroup.cpp context.cpp natural.cpp team.cpp)
