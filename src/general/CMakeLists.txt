target_sources(kecore PRIVATE
    findings.cpp solve.cpp
    critical/decomposition.cpp critical/relaxation.cpp
    reduce/domination.cpp reduce/dynamic_graph.cpp reduce/funnel.cpp reduce/lifting.cpp
    reduce/reducer.cpp reduce/struction.cpp reduce/unconfined.cpp
    local/annealing.cpp local/greedy_set.cpp local/random_walk.cpp
    dense/bit_graph.cpp dense/bit_set_search.cpp dense/degeneracy.cpp dense/forward_checking.cpp
    dense/roots.cpp dense/sweep.cpp
    bound/clique_cover.cpp bound/clique_cuts.cpp bound/clique_partition.cpp bound/community_cuts.cpp
    bound/cycle_cuts.cpp bound/dual_solution.cpp bound/linear_bound.cpp
    elimination/descent.cpp elimination/diagram.cpp elimination/elimination.cpp
    elimination/first_optimum.cpp elimination/frontal_orders.cpp elimination/greedy_order.cpp
    elimination/marginals.cpp elimination/tree.cpp
    formula/max_sat.cpp formula/sat_solver.cpp
    search/branch_and_reduce.cpp search/branch_stack.cpp search/branching.cpp
    search/kernel_search.cpp search/optimum_search.cpp search/solved_kernels.cpp
    methods/branching.cpp methods/cubes.cpp methods/elimination.cpp methods/exchanges.cpp
    methods/formula.cpp methods/line_graphs.cpp methods/perturbation.cpp methods/plateau.cpp
    methods/reduced_costs.cpp methods/subproblem.cpp methods/sweep.cpp methods/transversals.cpp
    methods/witnesses.cpp
    schedule/component.cpp schedule/messages.cpp schedule/rounds.cpp)
