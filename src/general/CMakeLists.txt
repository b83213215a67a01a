target_sources(kecore PRIVATE annealing.cpp branching.cpp clique_bound.cpp critical.cpp
    domination.cpp funnel.cpp kernel.cpp lane.cpp lifting.cpp optimizer.cpp part.cpp path.cpp
    piece.cpp plateau.cpp prober.cpp reducer.cpp reducible.cpp region.cpp relaxation.cpp search.cpp
    solve.cpp struction.cpp unconfined.cpp walk.cpp)
