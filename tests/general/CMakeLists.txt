kecore_add_tests(general
    findings_test.cpp solve_test.cpp
    critical/decomposition_test.cpp reduce/rules_test.cpp local/annealing_test.cpp
    bound/linear_bound_test.cpp formula/max_sat_test.cpp
    dense/bit_set_search_test.cpp dense/forward_checking_test.cpp dense/sweep_test.cpp
    elimination/elimination_test.cpp search/branch_and_reduce_test.cpp
    search/optimum_search_test.cpp
    methods/alone_test.cpp methods/cubes_test.cpp methods/plateau_test.cpp
    methods/subproblem_test.cpp
    schedule/component_test.cpp schedule/peers_test.cpp)
