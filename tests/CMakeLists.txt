set(KECORE_GTEST_SOURCE "" CACHE PATH "GoogleTest's source, where the installed library does not fit")
if(KECORE_GTEST_SOURCE)
    set(BUILD_GMOCK OFF)
    set(INSTALL_GTEST OFF)
    add_subdirectory(${KECORE_GTEST_SOURCE} googletest)
else()
    find_package(GTest REQUIRED)
endif()

add_subdirectory(oracles)

# One test program for each folder of src/. Further libraries follow the word LIBRARIES.
function(kecore_add_tests name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" LIBRARIES)
    add_executable(${name}_tests ${arg_UNPARSED_ARGUMENTS})
    kecore_conventions(${name}_tests)
    target_link_libraries(${name}_tests PRIVATE oracles GTest::gtest_main ${arg_LIBRARIES})
    # The time goes into the library, and tests compile far sooner like this.
    target_compile_options(${name}_tests PRIVATE -Og $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
    add_test(NAME ${name} COMMAND ${name}_tests --gtest_brief=1)
endfunction()

# For ThreadSanitizer: one program, of the files that have a suite named ...Threads.
option(KECORE_ONLY_THREADED_TESTS "Build only the tests that start threads" OFF)
if(KECORE_ONLY_THREADED_TESTS)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp)
    foreach(source ${sources})
        file(STRINGS ${source} suites REGEX "^TEST.*Threads,")
        if(suites)
            list(APPEND threaded ${source})
        endif()
    endforeach()
    kecore_add_tests(threaded ${threaded} LIBRARIES kecore_io)
    return()
endif()

foreach(folder support graph matching konig structure paper small general proof io analysis report compatibility)
    add_subdirectory(${folder})
endforeach()

if(KECORE_BUILD_CLI)
    add_subdirectory(fuzz)
endif()
