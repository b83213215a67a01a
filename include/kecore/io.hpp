#pragma once

// Reading graphs from files. Link with kecore::io.

#include <cstddef>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "kecore/graph.hpp"
#include "kecore/options.hpp"

namespace kecore::io {

/// Input that cannot be read. The message names the file, the line and the cause.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

class NameStore;

/// The names of the vertices, in UTF-8 as the file spelled them. Copies are cheap.
class Names {
public:
    Names() = default;
    explicit Names(std::shared_ptr<const NameStore> store) : store_(std::move(store)) {}

    [[nodiscard]] std::string operator[](Vertex vertex) const;

    /// Expected O(1). The first call may build an index.
    [[nodiscard]] std::optional<Vertex> find(std::string_view name) const;

private:
    std::shared_ptr<const NameStore> store_;
};

enum class Loops {
    drop,   ///< A loop is ignored.
    cover,  ///< A looped vertex is in no independent set.
};

/// Each field is the command-line option of the same name.
struct ReadOptions {
    std::string format;                ///< Empty to tell it from the content.
    std::string member;                ///< Which file of an archive.
    std::vector<std::string> columns;  ///< Empty, or two: a name, a number from 1, or "A+B".
    std::optional<bool> header;
    Loops loops = Loops::drop;
    bool bipartite = false;
    bool drop_zeros = false;
    unsigned threads = 0;
    std::stop_token stop;
    ProgressCallback progress;
    std::string encoding;              ///< Empty to tell it from the content.
    std::string names;                 ///< The node attribute that names the vertices.
    std::vector<std::string> missing;  ///< Words that stand for no vertex in a table.
    bool literal = false;              ///< Every name is meant as it is written.
    bool weighted = false;             ///< Take the file's own vertex weights.
    std::string weight_attribute;  ///< The node attribute, or the column of `weights`, with them.
    std::string weights;           ///< The path of a table of names and weights.
    std::vector<std::string> positions;  ///< Empty, or the two node attributes with coordinates.
    std::string vertices;                ///< The path of a table with a row for each vertex.
    std::string where;  ///< An expression. Only the rows for which it holds are edges.
    std::vector<std::string> prefer;  ///< Expressions over the node attributes.
};

struct Point {
    double x = 0;
    double y = 0;
};

/// A vertex that Loops::cover took out of the graph.
struct LoopedVertex {
    std::string name;
    std::size_t position = 0;  ///< Among all the vertices of the file, from 0.
};

struct NamedGraph {
    /// Its vertices are numbered in the file's order.
    Graph graph;
    Names names;
    /// What the reader merged, dropped or assumed, a sentence each.
    std::vector<std::string> notes;
    /// In the file's order. Neither they nor their edges are in `graph`.
    std::vector<LoopedVertex> looped;
    /// How many edges between distinct vertices went with them.
    std::size_t looped_edge_count = 0;
    /// Where another reading would give another graph, a sentence each, with the option for it.
    std::vector<std::string> warnings;
    /// A weight of w in `graph` is w times ten to this power in the file.
    int weight_exponent = 0;
    /// With ReadOptions::positions, one for each vertex.
    std::vector<Point> positions;
    /// The values of ReadOptions::prefer, as Options::prefer takes them.
    std::vector<std::vector<Weight>> preferences;
};

/// Reads `path`, or standard input for "-". Throws InputError, or Interrupted after a stop.
[[nodiscard]] NamedGraph read_graph(const std::string& path, const ReadOptions& options = {});

}  // namespace kecore::io
