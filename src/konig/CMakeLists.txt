target_sources(kecore PRIVATE
    backbone.cpp exchanges.cpp implications.cpp lanes.cpp obstruction.cpp propagation.cpp
    recognition.cpp solve.cpp)
