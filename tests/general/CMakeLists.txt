kecore_add_tests(general
    critical/decomposition_test.cpp reduce/rules_test.cpp local/annealing_test.cpp
    bound/linear_bound_test.cpp search/bit_set_search_test.cpp search/branch_and_reduce_test.cpp
    search/cubes_test.cpp search/elimination_test.cpp formula/max_sat_test.cpp
    status/component_test.cpp status/subproblem_test.cpp methods_test.cpp peers_test.cpp
    solve_test.cpp)
