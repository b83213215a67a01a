include(${PROJECT_SOURCE_DIR}/cmake/Lemon.cmake)
find_package(Boost REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(igraph REQUIRED IMPORTED_TARGET igraph)
find_path(KECORE_BTF_INCLUDE_DIR btf.h PATH_SUFFIXES suitesparse REQUIRED)
find_library(KECORE_BTF_LIBRARY btf REQUIRED)

add_executable(time_peer peers/boost.cpp peers/btf.cpp peers/igraph.cpp peers/main.cpp)
kecore_conventions(time_peer)
target_include_directories(time_peer SYSTEM PRIVATE ${KECORE_BTF_INCLUDE_DIR})
target_link_libraries(time_peer PRIVATE
    kecore_io lemon_peer Boost::headers PkgConfig::igraph ${KECORE_BTF_LIBRARY})
