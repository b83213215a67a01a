# What both shells need beyond the installed libraries.
add_library(kecore_report STATIC
    blocks.cpp blocks_plot.cpp explanation.cpp graphviz.cpp json.cpp output_file.cpp picture.cpp
    prose.cpp scan_rows.cpp summaries.cpp tables.cpp ../analysis/input.cpp)
kecore_conventions(kecore_report)
target_link_libraries(kecore_report PUBLIC kecore_io)
