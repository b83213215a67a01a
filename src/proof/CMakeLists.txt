target_sources(kecore PRIVATE
    certificates.cpp clique_findings.cpp counts.cpp critical_sets.cpp exact_search.cpp findings.cpp
    forced.cpp losses.cpp statuses.cpp subgraphs.cpp tight_core.cpp tight_flow.cpp verify.cpp)
