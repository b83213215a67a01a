kecore_add_tests(general reductions_test.cpp search_test.cpp solve_test.cpp)
