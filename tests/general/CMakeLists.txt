kecore_add_tests(general reductions_test.cpp solve_test.cpp)
