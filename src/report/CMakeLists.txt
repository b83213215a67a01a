# What both shells need beyond the installed libraries.
add_library(kecore_report STATIC
    blocks.cpp explanation.cpp json.cpp output_file.cpp prose.cpp scan_rows.cpp summaries.cpp
    tables.cpp ../analysis/input.cpp
    ../analysis/scan/fields.cpp ../analysis/scan/line_solver.cpp ../analysis/scan/scan.cpp
    pictures/blocks_plot.cpp pictures/graphviz.cpp pictures/map.cpp pictures/picture.cpp)
kecore_conventions(kecore_report)
target_link_libraries(kecore_report PUBLIC kecore_io)
