target_sources(kecore PRIVATE
    builder.cpp coloring.cpp complement.cpp double_cover.cpp graph.cpp pattern.cpp subgraph.cpp)
