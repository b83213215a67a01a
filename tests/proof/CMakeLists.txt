kecore_add_tests(proof verify_test.cpp)
