if(KECORE_BUILD_IO)
    kecore_add_tests(io expression_test.cpp formats_test.cpp markup_test.cpp recognition_test.cpp rows_test.cpp
                     runs_test.cpp
                     LIBRARIES kecore_io)
endif()
