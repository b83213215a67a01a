kecore_add_tests(small small_test.cpp)
