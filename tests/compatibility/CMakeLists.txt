# pytest also builds the programs of 0.1.0 against an installed kecore.
function(kecore_add_released_program release name library)
    set(target compatibility_${release}_${name})
    add_executable(${target} ${release}/${name}.cpp)
    kecore_conventions(${target})
    target_link_libraries(${target} PRIVATE ${library})
    # A deprecated call still works.
    target_compile_options(${target} PRIVATE -Wno-deprecated-declarations)
    add_test(NAME ${target} COMMAND ${target}
             WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/${release}/graphs)
endfunction()

kecore_add_released_program(0.1.0 solvers kecore::kecore)
kecore_add_released_program(0.1.0 readers kecore::io)
kecore_add_released_program(0.2.0 additions kecore::io)
