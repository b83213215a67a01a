kecore_add_tests(support team_test.cpp)
