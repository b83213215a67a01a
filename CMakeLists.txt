cmake_minimum_required(VERSION 3.21)
project(kecore VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Which vertices are in every maximum independent set of a graph")

option(KECORE_BUILD_IO "Build the file readers, kecore::io" ${PROJECT_IS_TOP_LEVEL})
option(KECORE_BUILD_CLI "Build the kecore command" ${KECORE_BUILD_IO})
option(KECORE_BUILD_TESTS "Build the tests and the examples" OFF)
option(KECORE_BUILD_BENCH "Build the benchmarks" OFF)
option(KECORE_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
    endif()
    set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

include(GNUInstallDirs)
include(cmake/Conventions.cmake)

add_subdirectory(src)
if(KECORE_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
