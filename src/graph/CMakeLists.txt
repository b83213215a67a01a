target_sources(kecore PRIVATE builder.cpp coloring.cpp graph.cpp subgraph.cpp)
