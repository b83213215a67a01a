target_sources(kecore PRIVATE
    critical/decomposition.cpp critical/relaxation.cpp
    reduce/domination.cpp reduce/dynamic_graph.cpp reduce/funnel.cpp reduce/lifting.cpp
    reduce/reducer.cpp reduce/struction.cpp reduce/unconfined.cpp reduce/weighted_struction.cpp
    local/annealing.cpp local/initial_set.cpp local/random_walk.cpp
    bound/clique_cover.cpp bound/clique_cuts.cpp bound/clique_partition.cpp bound/cycle_cuts.cpp
    bound/dual_solution.cpp bound/linear_bound.cpp
    formula/max_sat.cpp formula/sat_solver.cpp
    search/bit_set_search.cpp search/branch_and_reduce.cpp search/branch_stack.cpp
    search/branching.cpp search/cubes.cpp search/elimination.cpp search/kernel_search.cpp search/optimum_search.cpp
    status/backbone_search.cpp status/component.cpp status/formula_search.cpp
    status/line_graphs.cpp status/perturbation.cpp status/plateau.cpp status/rounds.cpp
    status/sat_backbone.cpp status/subproblem.cpp status/witness_search.cpp
    solve.cpp)
