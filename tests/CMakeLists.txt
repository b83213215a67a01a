find_package(GTest REQUIRED)

add_subdirectory(oracles)

# The programs that have a suite named ...Threads, which is what ThreadSanitizer runs.
add_custom_target(threaded_tests)

# One test program for each folder of src/. Further libraries follow the word LIBRARIES.
function(kecore_add_tests name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" LIBRARIES)
    add_executable(${name}_tests ${arg_UNPARSED_ARGUMENTS})
    kecore_conventions(${name}_tests)
    target_link_libraries(${name}_tests PRIVATE oracles GTest::gtest_main ${arg_LIBRARIES})
    add_test(NAME ${name} COMMAND ${name}_tests --gtest_brief=1)

    foreach(source ${arg_UNPARSED_ARGUMENTS})
        file(STRINGS ${source} threaded REGEX "^TEST.*Threads,")
        if(threaded)
            set_tests_properties(${name} PROPERTIES LABELS threads)
            add_dependencies(threaded_tests ${name}_tests)
        endif()
    endforeach()
endfunction()

foreach(folder support graph matching konig structure paper small general proof io analysis report compatibility)
    add_subdirectory(${folder})
endforeach()

if(KECORE_BUILD_CLI)
    add_subdirectory(fuzz)
endif()
