target_sources(kecore PRIVATE builder.cpp graph.cpp subgraph.cpp)
