kecore_add_tests(analysis
    analysis_test.cpp cliques_test.cpp explain_test.cpp optima_test.cpp pipeline_test.cpp
    weighted_test.cpp what_if_test.cpp)
# It takes longest, and so starts first.
set_tests_properties(analysis PROPERTIES COST 100)
