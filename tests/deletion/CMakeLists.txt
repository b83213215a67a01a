kecore_add_tests(deletion algorithms_test.cpp theorems_test.cpp)
