kecore_add_tests(analysis analysis_test.cpp)
