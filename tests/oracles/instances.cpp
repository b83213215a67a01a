#include "oracles/instances.hpp"

#include <pthread.h>

#include <system_error>

namespace kecore::testing {

Instance nested_blossoms(Vertex order, Random& random) {
    Instance instance;
    const Vertex reach = 2 + below(order, random);
    const auto recent = [&] {
        const auto count = static_cast<Vertex>(instance.mate.size());
        return count - 1 - below(std::min(count, reach), random);
    };
    const Vertex roots = 2 + below(4, random);
    instance.add_vertex();
    while (instance.mate.size() < order) {
        if (below(order, random) < 2 * roots) instance.add_vertex();
        const Vertex other_end = recent();
        const Vertex end = instance.add_alternating_path(recent(), 1 + below(3, random));
        if (below(4, random) != 0) instance.edges.emplace_back(end, other_end);
    }
    for (Vertex extra = below(4, random); extra > 0; --extra) {
        const Vertex anywhere = below(instance.mate.size(), random);
        instance.edges.emplace_back(anywhere, instance.add_vertex());
    }
    return instance;
}

Mates random_maximal_matching(const Graph& graph, Random& random) {
    const std::vector<Edge> edges = edges_of(graph);
    Mates mate(graph.vertex_count(), no_vertex);
    for (const Vertex index : permutation(static_cast<Vertex>(edges.size()), random)) {
        const auto [first, second] = edges[index];
        if (mate[first] != no_vertex || mate[second] != no_vertex) continue;
        mate[first] = second;
        mate[second] = first;
    }
    return mate;
}

Instance blossom_tower(Vertex depth) {
    // Each ear starts at the one vertex of the last that only a way around it reaches evenly, and
    // ends at the root. The tail is long enough for all of them to close before the searches meet.
    Instance instance;
    const Vertex root = instance.add_vertex();
    Vertex exit = root;
    for (Vertex ear = 0; ear < depth; ++ear) {
        exit = instance.add_alternating_path(exit, 1);
        instance.edges.emplace_back(exit, root);
    }
    const Vertex end = instance.add_alternating_path(exit, 2 * depth);
    instance.edges.emplace_back(end, instance.add_vertex());
    return instance;
}

void on_small_stack(std::function<void()> work) {
    const auto run = [](void* task) -> void* {
        (*static_cast<std::function<void()>*>(task))();
        return nullptr;
    };
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, std::size_t{256} << 10);
    pthread_t thread;
    const int error = pthread_create(&thread, &attributes, run, &work);
    pthread_attr_destroy(&attributes);
    if (error != 0) throw std::system_error(error, std::generic_category(), "pthread_create");
    pthread_join(thread, nullptr);
}

}  // namespace kecore::testing
