find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
                OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

nanobind_add_module(_native NB_SUPPRESS_WARNINGS NOMINSIZE
    native/frames.cpp native/graphs.cpp native/optima.cpp native/scan.cpp native/solvers.cpp
    native/structure.cpp)
kecore_conventions(_native)
target_compile_definitions(_native PRIVATE KECORE_VERSION="${PROJECT_VERSION}"
    KECORE_READS_GZIP=$<IN_LIST:KECORE_HAS_ZLIB,$<TARGET_PROPERTY:kecore_io,COMPILE_DEFINITIONS>>)
target_link_libraries(_native PRIVATE kecore_report)
if(NOT SKBUILD)
    return()
endif()

install(TARGETS _native DESTINATION kecore)
add_custom_target(python_package DEPENDS _native)
if(TARGET kecore_cli)
    add_dependencies(python_package kecore_cli)
    install(TARGETS kecore_cli DESTINATION ${SKBUILD_SCRIPTS_DIR})
else()
    install(PROGRAMS command-missing DESTINATION ${SKBUILD_SCRIPTS_DIR} RENAME kecore)
endif()
if(KECORE_SELF_CONTAINED)
    include(${PROJECT_SOURCE_DIR}/cmake/SelfContained.cmake)
endif()
