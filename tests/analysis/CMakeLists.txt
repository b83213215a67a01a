kecore_add_tests(analysis analysis_test.cpp explain_test.cpp weighted_test.cpp)
