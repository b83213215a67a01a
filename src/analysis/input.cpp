#include "analysis/input.hpp"

#include <set>

#include "analysis/what_if/forced.hpp"
#include "io/bytes/text.hpp"
#include "io/messages.hpp"
#include "io/words.hpp"

namespace kecore::detail {
namespace {

/// The fewest bytes to insert, delete, replace or swap with the next.
std::size_t edit_distance(std::string_view from, std::string_view to) {
    const std::size_t width = to.size() + 1;
    std::vector<std::size_t> table((from.size() + 1) * width);
    for (std::size_t cell = 0; cell < table.size(); ++cell) {
        const std::size_t row = cell / width;
        const std::size_t column = cell % width;
        table[cell] = row + column;
        if (row == 0 || column == 0) continue;
        table[cell] = std::min({table[cell - 1] + 1, table[cell - width] + 1,
                                table[cell - width - 1] + (from[row - 1] != to[column - 1])});
        if (row > 1 && column > 1 && from[row - 1] == to[column - 2] &&
            from[row - 2] == to[column - 1]) {
            table[cell] = std::min(table[cell], table[cell - 2 * width - 2] + 1);
        }
    }
    return table.back();
}

}  // namespace

std::optional<Vertex> likely_meant(const std::string& name, Vertex order, const NameOf& name_of) {
    constexpr std::size_t longest = 100;
    const std::string wanted = io::lowercase(name);
    std::optional<Vertex> best;
    // A number that is a little off is simply another number.
    std::size_t too_far = io::is_number(name) ? 1 : 1 + name.size() / 3;
    for (Vertex vertex = 0; vertex < order && name.size() <= longest; ++vertex) {
        const std::string other = io::lowercase(name_of(vertex));
        if (other == "l:" + wanted || other == "r:" + wanted) return vertex;
        if (other.size() + too_far <= name.size() || name.size() + too_far <= other.size())
            continue;
        if (const std::size_t distance = edit_distance(wanted, other); distance < too_far) {
            too_far = distance;
            best = vertex;
        }
    }
    return best;
}

Vertex vertex_named(const io::NamedGraph& input, const std::string& name) {
    if (const auto vertex = input.names.find(name)) return *vertex;
    if (is_looped(input, name)) {
        throw std::invalid_argument("--loops cover took " + io::abridged(name) +
                                    " out of the graph");
    }
    std::string message = "the graph has no vertex " + io::abridged(name);
    const NameOf name_of = name_in(input.names);
    if (const auto meant = likely_meant(name, input.graph.vertex_count(), name_of)) {
        message += "; did you mean " + io::abridged(name_of(*meant)) + "?";
    } else if (input.graph.vertex_count() != 0) {
        message += "; its first is " + io::abridged(name_of(0));
    }
    throw std::invalid_argument(message);
}

std::vector<std::string> names_listed(const std::vector<std::string>& arguments,
                                      const io::NamedGraph& input) {
    const auto is_name = [&](const std::string& word) {
        return input.names.find(word) || is_looped(input, word);
    };
    std::vector<std::string> names;
    std::set<std::string> seen;
    const auto add = [&](std::string word) {
        if (!is_name(word)) word = std::string(io::without_space(word));
        if (word.empty() || !seen.insert(word).second) return;
        names.push_back(is_name(word) ? word : input.names[vertex_named(input, word)]);
    };
    for (const std::string& argument : arguments) {
        if (is_name(argument)) {
            add(argument);
        } else if (argument.starts_with('@')) {
            io::Text text(argument.substr(1));
            for (std::string_view block; !(block = text.next_block()).empty();) {
                while (!block.empty()) add(std::string(io::take_line(block)));
            }
        } else {
            for (std::size_t begin = 0, end = 0; end != argument.npos; begin = end + 1) {
                end = argument.find(',', begin);
                add(argument.substr(begin, end - begin));
            }
        }
    }
    return names;
}

void force_vertices(const ForcedNames& forced, const io::NamedGraph& input, Sets sets,
                    Options& options) {
    Options named{.name_of = [&](Vertex vertex) { return io::abridged(input.names[vertex]); }};
    for (const std::string& name : forced.include)
        named.include.push_back(vertex_named(input, name));
    for (const std::string& name : forced.exclude) {
        if (input.names.find(name) || !is_looped(input, name))
            named.exclude.push_back(vertex_named(input, name));
    }
    Assumptions checked = forced_by(named, input.graph, sets);
    options.include = std::move(checked.in);
    options.exclude = std::move(checked.out);
}

}  // namespace kecore::detail
