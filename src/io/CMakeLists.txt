add_library(kecore_io STATIC
    bytes/archive.cpp bytes/binary_dimacs.cpp bytes/code_page.cpp bytes/decoder.cpp bytes/gzip.cpp
    bytes/members.cpp bytes/signatures.cpp bytes/source.cpp bytes/text.cpp bytes/unpack.cpp
    names/entities.cpp names/name_store.cpp names/name_table.cpp names/spellings.cpp
    weights/decimal.cpp weights/decimal_marks.cpp weights/weight_list.cpp
    expression/arithmetic.cpp expression/expression.cpp expression/preference.cpp expression/program.cpp
    tables/column_names.cpp tables/dialect.cpp tables/ends.cpp tables/fields.cpp tables/header.cpp
    tables/layout.cpp tables/lists.cpp tables/recognition.cpp tables/sample.cpp
    tables/matrix/entries.cpp tables/matrix/matrix.cpp tables/matrix/triangle.cpp
    formats/adjacency_lists.cpp formats/count_line.cpp formats/dense_matrix.cpp formats/dimacs.cpp
    formats/edge_rows.cpp formats/formats.cpp formats/graph6.cpp formats/matrix_market.cpp
    formats/metis.cpp formats/nodes.cpp formats/pajek.cpp formats/sif.cpp formats/tables.cpp
    markup/cell_values.cpp markup/dot.cpp markup/dot_screen.cpp markup/gexf.cpp markup/gml.cpp
    markup/graphml.cpp markup/json_events.cpp markup/node_link.cpp markup/sheet.cpp
    markup/workbook.cpp markup/xml.cpp
    vertices/header.cpp vertices/key.cpp vertices/rows.cpp vertices/vertex_table.cpp
    vertices/weight_table.cpp
    frames/numbered.cpp frames/plan.cpp
    assemble.cpp attributes.cpp clues.cpp collector.cpp detect.cpp memory.cpp messages.cpp read.cpp
    remarks.cpp words.cpp)
add_library(kecore::io ALIAS kecore_io)
kecore_conventions(kecore_io)
target_link_libraries(kecore_io PUBLIC kecore)

# Plain text needs no library. Without one of these, its formats name the package to install.
option(KECORE_WITH_ZLIB "Read gzip, if zlib is found" ON)
option(KECORE_WITH_LIBARCHIVE "Read bzip2, xz, zstd, zip and tar, if libarchive is found" ON)
option(KECORE_WITH_EXPAT "Read GraphML, GEXF and xlsx, if Expat is found" ON)
option(KECORE_WITH_CGRAPH "Read DOT, if Graphviz's cgraph is found" ON)
option(KECORE_WITH_JSON "Read JSON, if nlohmann/json is found" ON)
option(KECORE_WITH_UTF8PROC "Warn of names that differ only in normalisation, if utf8proc is found" ON)

function(kecore_io_uses option header library)
    if(NOT KECORE_WITH_${option})
        return()
    endif()
    find_path(KECORE_${option}_INCLUDE_DIR ${header})
    find_library(KECORE_${option}_LIBRARY ${library})
    if(NOT KECORE_${option}_INCLUDE_DIR OR NOT KECORE_${option}_LIBRARY)
        message(STATUS "Building the readers without lib${library}")
        return()
    endif()
    target_compile_definitions(kecore_io PRIVATE KECORE_HAS_${option})
    target_include_directories(kecore_io SYSTEM PRIVATE ${KECORE_${option}_INCLUDE_DIR})
    if("ON_DEMAND" IN_LIST ARGN)
        target_compile_definitions(kecore_io PRIVATE KECORE_LOADS_${option})
        target_link_libraries(kecore_io PRIVATE ${CMAKE_DL_LIBS})
    elseif(NOT KECORE_SELF_CONTAINED)
        target_link_libraries(kecore_io PRIVATE ${KECORE_${option}_LIBRARY})
    endif()
endfunction()

kecore_io_uses(ZLIB zlib.h z)
if(SKBUILD OR NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
    # A wheel can carry only the libraries that it links, and only on Linux is the name known.
    kecore_io_uses(LIBARCHIVE archive.h archive)
else()
    kecore_io_uses(LIBARCHIVE archive.h archive ON_DEMAND)
endif()
kecore_io_uses(EXPAT expat.h expat)
kecore_io_uses(CGRAPH graphviz/cgraph.h cgraph)
kecore_io_uses(UTF8PROC utf8proc.h utf8proc)

find_package(nlohmann_json 3 QUIET)
if(KECORE_WITH_JSON AND nlohmann_json_FOUND)
    target_compile_definitions(kecore_io PRIVATE KECORE_HAS_JSON)
    # It is only headers, so users of the installed library do not need it.
    target_link_libraries(kecore_io PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
endif()

find_package(Iconv REQUIRED)
if(NOT Iconv_IS_BUILT_IN)
    target_link_libraries(kecore_io PRIVATE ${Iconv_LIBRARIES})
endif()
