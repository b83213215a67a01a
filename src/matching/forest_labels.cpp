#include "matching/forest_labels.hpp"

#include "support/collect.hpp"

namespace kecore::detail {

ForestLabels::ForestLabels(const ForestTask& task, Team& team) : color(task.color) {
    const auto order = static_cast<Vertex>(task.mate.size());
    const Vertex* const mate = task.mate.data();
    const std::uint8_t* const excluded = task.excluded.data();
    roots = collect<Array<Vertex>>(order, team, [=](Vertex vertex) {
        return (mate[vertex] == no_vertex) & (excluded[vertex] == 0);
    });
    label = tabulate<Array<Label>>(
        order, team, [=](Vertex vertex) { return odd_in(excluded[vertex] != 0 ? wall : nobody); });
    for (Tree tree = first_tree; const Vertex root : roots) label[root] = even_in(tree++);
    life.assign(first_tree + roots.size(), Life::growing);
    life[nobody] = Life::dead;
}

Barrier ForestLabels::barrier(Tree open, Team& team) const {
    const Label* const labels = label.data();
    const auto lives = [lives = life.data()](Label own) {
        return lives[tree_of(own)] != Life::dead;
    };
    if (color.empty()) {
        // The odd vertices of the complete trees.
        return tabulate<Barrier>(label.size(), team, [=](std::size_t vertex) -> bool {
            const Label own = labels[vertex];
            return !is_even(own) & lives(own) & (own != odd_in(wall)) & (own != odd_in(open));
        });
    }
    // König's vertex cover, from the trees of the colour that no longer grows.
    const std::uint8_t growing = open == nobody ? 0 : color_of(open);
    return tabulate<Barrier>(label.size(), team,
                             [=, colors = color.data()](std::size_t vertex) -> bool {
                                 const Label own = labels[vertex];
                                 const bool grows = colors[vertex] == growing;
                                 const bool in_complete_tree = lives(own) & (is_even(own) != grows);
                                 return (in_complete_tree == grows) & (own != odd_in(wall));
                             });
}

}  // namespace kecore::detail
