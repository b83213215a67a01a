kecore_add_tests(graph graph_test.cpp)
