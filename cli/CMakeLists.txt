find_package(CLI11 2 REQUIRED)

# All but main, which kecore-mpi has its own of.
add_library(kecore_commands STATIC arguments.cpp commands.cpp draw.cpp job.cpp scan.cpp sets.cpp terminal.cpp)
kecore_conventions(kecore_commands)
target_include_directories(kecore_commands PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(kecore_commands PRIVATE KECORE_VERSION="${PROJECT_VERSION}")
target_link_libraries(kecore_commands PUBLIC kecore_jobs kecore_report PRIVATE CLI11::CLI11)

add_executable(kecore_cli main.cpp)
kecore_conventions(kecore_cli)
set_target_properties(kecore_cli PROPERTIES OUTPUT_NAME kecore)
target_link_libraries(kecore_cli PRIVATE kecore_commands)

add_subdirectory(mpi)
