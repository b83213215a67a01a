kecore_add_tests(support cgroup_test.cpp natural_test.cpp team_test.cpp)
