target_sources(kecore PRIVATE annealing.cpp branching.cpp clique_cuts.cpp cover.cpp
    critical.cpp cycle_cuts.cpp dense_search.cpp domination.cpp funnel.cpp kernel.cpp lane.cpp
    lifting.cpp linear_bound.cpp optimizer.cpp part.cpp path.cpp piece.cpp plateau.cpp probe.cpp
    prober.cpp reducer.cpp reducible.cpp region.cpp relaxation.cpp rounding.cpp search.cpp
    solve.cpp struction.cpp unconfined.cpp walk.cpp)
