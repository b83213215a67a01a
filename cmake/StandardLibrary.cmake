# libc++ 19 hides std::stop_token, which the public headers use, behind a flag. So whatever links
# kecore gets that flag too.

include(CheckCXXSourceCompiles)
include(CMakePushCheckState)

function(kecore_check_library flag result)
    cmake_push_check_state(RESET)
    set(CMAKE_CXX_STANDARD 20)
    set(CMAKE_REQUIRED_FLAGS ${flag})
    set(CMAKE_REQUIRED_LIBRARIES Threads::Threads)
    check_cxx_source_compiles("#include <atomic>
        #include <stop_token>
        int main() { int value = std::stop_token().stop_requested(); return std::atomic_ref(value); }"
        ${result})
    cmake_pop_check_state()
endfunction()

kecore_check_library("" KECORE_LIBRARY_SUFFICES)
if(NOT KECORE_LIBRARY_SUFFICES)
    kecore_check_library(-fexperimental-library KECORE_LIBRARY_SUFFICES_WITH_FLAG)
    if(NOT KECORE_LIBRARY_SUFFICES_WITH_FLAG)
        message(FATAL_ERROR "This standard library lacks std::stop_token or std::atomic_ref. "
                            "Use GCC 12 or later, or Clang with libc++ 19 or later.")
    endif()
    target_compile_options(kecore PUBLIC -fexperimental-library)
    target_link_options(kecore PUBLIC -fexperimental-library)
endif()
