target_sources(kecore PRIVATE
    backbone.cpp contraction.cpp exchanges.cpp implications.cpp obstruction.cpp propagation.cpp
    reachability.cpp recognition.cpp solve.cpp strong_components.cpp)
