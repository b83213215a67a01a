# A unity build, which the presets use for its speed, joins each folder's files, and all of general/.
# matching/scattered/ joins its parent, whose small functions it inlines.
function(kecore_group_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    foreach(source ${sources})
        get_filename_component(path ${source} ABSOLUTE)
        get_filename_component(folder ${path} DIRECTORY)
        string(REGEX REPLACE "/general/[a-z]+$" "/general" folder ${folder})
        string(REGEX REPLACE "/scattered$" "" folder ${folder})
        get_filename_component(name ${folder} NAME)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${name})
    endforeach()
endfunction()

# Makes a target for others to reuse, with the usual standard headers and any that follow its name.
function(kecore_precompile target)
    file(CONFIGURE OUTPUT ${target}.cpp CONTENT "")
    add_library(${target} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${target}.cpp)
    target_compile_features(${target} PRIVATE cxx_std_20)
    target_compile_options(${target} PRIVATE -Wpedantic)
    target_precompile_headers(${target} PRIVATE <algorithm> <atomic> <chrono> <cmath> <filesystem>
        <fstream> <functional> <future> <map> <memory> <mutex> <numeric> <optional> <queue> <random>
        <set> <span> <sstream> <string> <thread> <unordered_map> <variant> <vector> ${ARGN})
endfunction()

# Parsing them is a third of a build with little optimisation. But ccache cannot serve such a build.
option(KECORE_PRECOMPILE "Precompile the standard headers" OFF)
if(KECORE_PRECOMPILE)
    kecore_precompile(standard_headers)
endif()

# Gives one of our own targets the project's warnings and its private headers.
function(kecore_conventions target)
    cmake_language(EVAL CODE "cmake_language(DEFER CALL kecore_group_by_folder ${target})")
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/src)
    if(KECORE_PRECOMPILE)
        target_precompile_headers(${target} REUSE_FROM standard_headers)
        target_compile_options(${target} PRIVATE -fPIC)
    endif()
    target_compile_options(${target} PRIVATE
        -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
        -Wno-missing-field-initializers
        # The libraries are position independent; this keeps their calls inlinable.
        $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>
        # Hot loops join conditions with & and | on purpose, to avoid branches.
        $<$<CXX_COMPILER_ID:Clang>:-Wno-bitwise-instead-of-logical>
        $<$<BOOL:${KECORE_WERROR}>:-Werror>)
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        # It sees overlapping copies in the joining of strings, where there are none.
        target_compile_options(${target} PRIVATE -Wno-restrict)
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_FLAGS_RELEASE MATCHES "-Og")
        # At that level it faults the constructor of std::stop_source. Other builds keep the warning.
        target_compile_options(${target} PRIVATE -Wno-maybe-uninitialized)
    endif()
endfunction()
