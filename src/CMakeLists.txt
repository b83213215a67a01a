find_package(Threads REQUIRED)

add_library(kecore STATIC)
add_library(kecore::kecore ALIAS kecore)
kecore_conventions(kecore)
target_include_directories(kecore PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(kecore PUBLIC Threads::Threads)
include(${PROJECT_SOURCE_DIR}/cmake/StandardLibrary.cmake)
include(${PROJECT_SOURCE_DIR}/cmake/CaDiCaL.cmake)

# Each folder uses only those before it.
foreach(folder support graph matching konig structure paper small general proof)
    add_subdirectory(${folder})
endforeach()
if(KECORE_BUILD_IO)
    add_subdirectory(io)
endif()
add_subdirectory(analysis)
if(KECORE_BUILD_IO)
    add_subdirectory(report)
endif()
