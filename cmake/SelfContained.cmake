# For scripts/build-wheel: puts the readers' libraries into the module and the command, and
# installs the notices of all third-party code in them. Both come from Debian's packages.

# A static library gives only the members that are used, which leaves out libxml2 and ICU.
target_link_libraries(kecore_io PRIVATE
    -l:libarchive.a -l:libexpat.a -l:libz.a -l:liblzma.a -l:libutf8proc.a)
# These two are not position independent, so the module takes shared ones, which auditwheel adds.
target_link_libraries(kecore_io PRIVATE
    "$<IF:$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>,-l:libbz2.a;-l:libzstd.a,-lbz2;-lzstd>")
foreach(target _native kecore_cli)
    target_sources(${target} PRIVATE ${PROJECT_SOURCE_DIR}/src/io/bytes/no_ciphers.cpp)
    # Hidden, so that they never mix with another copy in the process, such as Python's Expat.
    target_link_options(${target} PRIVATE LINKER:--exclude-libs,ALL LINKER:--gc-sections)
endforeach()

set(notices ${SKBUILD_METADATA_DIR}/licenses/third-party)
foreach(package libarchive libbz2 libcadical libcli11 libexpat1 liblzma libutf8proc libzstd
        nlohmann-json3 zlib1g)
    file(REAL_PATH /usr/share/doc/${package}-dev/copyright notice)
    install(FILES ${notice} DESTINATION ${notices} RENAME ${package})
endforeach()

file(GLOB_RECURSE notice ${nanobind_ROOT}/../../nanobind-*.dist-info/*LICENSE)
install(FILES "${notice}" DESTINATION ${notices} RENAME nanobind)

# nanobind's hash map has its notice only at the top of its headers.
file(READ ${nanobind_ROOT}/../ext/robin_map/include/tsl/robin_map.h header)
string(FIND "${header}" "#ifndef" length)
string(SUBSTRING "${header}" 0 ${length} notice)
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/robin-map "${notice}")
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/robin-map DESTINATION ${notices})
