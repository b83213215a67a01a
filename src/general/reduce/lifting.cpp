#include "general/reduce/lifting.hpp"

namespace kecore::detail {

void Lifting::rewind(const Mark& mark) {
    assert(mark.rules <= rules_.size());
    rules_.resize(mark.rules);
    conditions_.resize(mark.conditions);
    gain_ = mark.gain;
    labels_ = mark.labels;
}

// Kleene's logic of three values, in which "any" is the maximum.
Lifting::Partial Lifting::lift_partly(std::span<const Vertex> labels,
                                      std::span<const Vertex> open) const {
    constexpr std::uint8_t no = 0;
    constexpr std::uint8_t maybe = 1;
    constexpr std::uint8_t yes = 2;
    std::vector<std::uint8_t> chosen(labels_, no);
    for (const Vertex label : labels) chosen[label] = yes;
    for (const Vertex label : open) chosen[label] = maybe;
    std::span<const Vertex> unread = conditions_;
    for (std::size_t index = rules_.size(); index-- > 0;) {
        const Rule& rule = rules_[index];
        std::uint8_t any = no;
        for (const Vertex label : unread.subspan(rule.first_condition))
            any = std::max(any, chosen[label]);
        chosen[rule.label] = rule.when == When::any ? any : yes - any;
        unread = unread.first(rule.first_condition);
    }
    return {vertices_where(order_, [&](Vertex vertex) { return chosen[vertex] == yes; }),
            vertices_where(order_, [&](Vertex vertex) { return chosen[vertex] == maybe; })};
}

}  // namespace kecore::detail
