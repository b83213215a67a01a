kecore_add_tests(konig backbone_test.cpp)
