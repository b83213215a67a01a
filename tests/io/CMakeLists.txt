if(KECORE_BUILD_IO)
    kecore_add_tests(io formats_test.cpp markup_test.cpp recognition_test.cpp rows_test.cpp
                     runs_test.cpp
                     LIBRARIES kecore_io)
    # For the formats that this build can read.
    target_compile_definitions(io_tests PRIVATE $<TARGET_PROPERTY:kecore_io,COMPILE_DEFINITIONS>)
endif()
