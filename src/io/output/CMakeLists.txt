target_sources(kecore_io PRIVATE
    escape.cpp explanation_writer.cpp graphviz.cpp json_object.cpp output_file.cpp picture.cpp
    prose.cpp result_writer.cpp)

# Apart from the readers, so that only the command needs a JSON library.
if(KECORE_BUILD_CLI)
    find_package(nlohmann_json 3 REQUIRED)
    add_library(kecore_result_reader STATIC result_reader.cpp)
    kecore_conventions(kecore_result_reader)
    target_link_libraries(kecore_result_reader PUBLIC kecore_io PRIVATE nlohmann_json::nlohmann_json)
endif()
