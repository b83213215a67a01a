#include "io/expression/preference.hpp"

#include "io/messages.hpp"

namespace kecore::io {

std::vector<Weight> evaluate_preference(
    const Expression& preference, const VertexSet& vertices,
    const std::function<std::string_view(Vertex, const std::string&)>& attribute,
    const WeightList::NameOf& name_of, Remarks& remarks) {
    const std::vector<std::string> names = preference.names();
    remarks.settle(possible_if(names.empty()),
                   {"--prefer names no attribute, so it is the same for every vertex",
                    "a name that is a number goes in backquotes, as in `3`"});
    const Expression bound = preference.bound_to(names);
    std::vector<std::string_view> row(names.size());
    std::vector<Decimal> values;
    for (const Vertex vertex : vertices) {
        for (std::size_t column = 0; column < names.size(); ++column)
            row[column] = attribute(vertex, names[column]);
        try {
            values.push_back(bound.value(row));
        } catch (const Malformed& error) {
            throw Malformed("at the vertex " + excerpt(name_of(vertex)) + ", " + error.what() +
                            "; an expression such as (x != 'NA' and x) counts a gap as 0");
        }
    }
    return scale_preferences(std::move(values), remarks);
}

}  // namespace kecore::io
