target_sources(kecore PRIVATE
    alternating_cycles.cpp bipartite_blocks.cpp blossom_search.cpp drivers.cpp
    dulmage_mendelsohn.cpp line_graph.cpp matching_structure.cpp row_blocks.cpp)
