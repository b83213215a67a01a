# A user's project. It builds main.cpp, which the test takes from the README.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

if(KECORE_SOURCE)
    add_subdirectory(${KECORE_SOURCE} kecore)
else()
    find_package(kecore 0.1 REQUIRED)
    add_executable(reader reader.cpp)
    target_link_libraries(reader PRIVATE kecore::io)
endif()
add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE kecore::kecore)
