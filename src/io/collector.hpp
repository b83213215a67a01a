#pragma once

#include <span>
#include <string>
#include <vector>

#include "io/attributes.hpp"
#include "io/clues.hpp"
#include "io/memory.hpp"
#include "io/names/name_table.hpp"
#include "io/weights/weight_list.hpp"
#include "support/context.hpp"

namespace kecore::io {

[[noreturn]] void throw_too_many_vertices(std::uint64_t count);

/// What a file says about the two ends of an edge.
enum class Direction {
    directed,    ///< From the first to the second; also where the file does not say.
    undirected,  ///< Either way, but with --bipartite the first end is still the left one.
    symmetric,   ///< It stands for two entries of a matrix.
};

enum class Purpose {
    graph,
    network,  ///< An undirected edge is kept as two arcs.
    matrix,
};

/// Gathers the vertices, edges and remarks of one file, and keeps them within the limits.
/// A reader either declares numbered vertices or mentions names.
class Collector : public Remarks {
public:
    Collector(const ReadOptions& options, Purpose purpose);

    [[nodiscard]] const ReadOptions& options() const { return options_; }
    [[nodiscard]] detail::Context& context() { return context_; }

    /// A checkpoint now and then, for a loop that is `done` with so many of `total` small steps.
    void tick(std::string_view stage, std::size_t done, std::size_t total) const {
        if (done % (1 << 14) == 0) context_.checkpoint({stage, done, total});
    }

    /// The vertices are called `first`, `first` + 1 and so on.
    void declare(std::uint64_t count, Vertex first);
    /// L:1 to L:`left`, followed by R:1 to R:`right`.
    void declare_sides(std::uint64_t left, std::uint64_t right);
    /// The first so many declared vertices are one side already, so --bipartite has nothing to do.
    void keep_sides(Vertex left) { kept_left_ = left; }
    /// That number, or 0 where the names tell the sides.
    [[nodiscard]] Vertex kept_left() const { return kept_left_; }
    /// Before any name: first and second ends are separate vertices.
    void separate_sides();

    /// Whether the names begin with L: and R:.
    [[nodiscard]] bool is_two_sided() const { return two_sided_; }

    [[nodiscard]] bool keeps_arcs() const { return purpose_ == Purpose::network; }
    [[nodiscard]] bool expects_matrix() const { return purpose_ == Purpose::matrix; }
    [[nodiscard]] bool keeps_direction() const { return keeps_arcs() || options_.bipartite; }
    /// Holds for the edges that follow.
    void set_direction(Direction direction);
    /// The format lists each edge at both its ends, so one repeat is not worth a note.
    void expect_both_directions() { listed_twice_ = true; }

    void add_edge(Vertex first, Vertex second) {
        store(first, second);
        if (mirrored_ && first != second) store(second, first);
    }

    void add_edges(std::span<const Edge> edges);
    /// As they are, and without a copy.
    void adopt_edges(detail::Array<Edge> edges);

    /// For a direction that shows only after the edges, which were added as directed.
    void redirect_all(Direction direction);

    /// For names that are text, or plain numbers. They are looked up in batches.
    template <class Name>
    void add_named_edge(Name first, Name second) {
        queue_edge(queue_, first, second);
        if (queue_.size() >= NameTable::batch_size) flush();
    }

    /// Named edges that one thread gathers and looks up, while no vertex is added.
    struct NamedEdges {
        NameQueue names;
        detail::Array<Vertex> ends;
        /// Of the ends that are new.
        detail::Array<Vertex> places;

        void clear() { names.clear(); }
    };
    template <class Name>
    void queue_edge(NameQueue& names, Name first, Name second) const {
        names.push(first, Side::left, table_.two_sided());
        names.push(second, Side::right, table_.two_sided());
    }
    void look_up(NamedEdges& edges) const { table_.look_up(edges.names, edges.ends, edges.places); }
    /// Adds the new vertices, so that `edges.ends` is complete.
    void resolve(NamedEdges& edges);
    /// Two for each edge.
    void add_ends(std::span<const Vertex> ends);

    Vertex mention(std::string_view name, Side side = Side::left);

    /// The node attribute whose values are wanted as weights. Empty if the file's own are not.
    [[nodiscard]] std::string_view weight_attribute() const {
        if (purpose_ != Purpose::graph || !options_.weights.empty()) return {};
        if (!options_.weight_attribute.empty()) return options_.weight_attribute;
        return options_.weighted ? "weight" : "";
    }
    [[nodiscard]] WeightList& weights() { return weights_; }
    /// For a format whose vertices have one weight, without a name.
    void offer_weight(Vertex vertex, std::string_view text) {
        if (weight_attribute() == "weight") weights_.set(vertex, text);
        attributes_.set(vertex, "weight", text);
    }
    /// For a file that gives its vertices weights.
    void note_vertex_weights() {
        if (weight_attribute().empty() && options_.weights.empty() && !attributes_.wants("weight"))
            note(
                "The vertices have weights, which were ignored; the core takes them with "
                "--weighted.");
    }

    [[nodiscard]] NodeAttributes& attributes() { return attributes_; }

    [[nodiscard]] Clues& clues() { return clues_; }

    /// Throws Malformed if so many vertices, and so much further text, are past the limits.
    void check_size(std::uint64_t vertex_count, std::size_t text_bytes = 0);

    /// Ends the mentions, and gives the names so far.
    const SharedNames& names();
    /// Also for vertices that show only after the edges, whose ends the caller then renumbers.
    void rename(SharedNames names, bool two_sided);
    void rename(SharedNames names) { rename(std::move(names), two_sided_); }
    /// Vertex v becomes `place[v]` among the new `names`, with its edges and attributes.
    void renumber(std::span<const Vertex> place, SharedNames names);
    /// Takes back all edges and attributes, for a reader that has mentioned no names.
    void start_over();
    /// Takes back the first edge of the file.
    void drop_first_edge();

    /// Ends the reading, and gives every vertex two sides if --bipartite still asks for that.
    /// Returns whether it did.
    bool finish();

    /// `visit` may change the edge.
    template <class Visit>
    void for_each_edge(const Visit& visit) {
        for (auto& block : blocks_) {
            for (Edge& edge : block) visit(edge);
        }
    }
    [[nodiscard]] EdgeBlocks edge_blocks() const { return {blocks_.begin(), blocks_.end()}; }
    void release_edges() { blocks_.clear(); }
    [[nodiscard]] std::size_t stored_count() const {
        return earlier_edges_ + blocks_.back().size();
    }
    [[nodiscard]] bool listed_twice() const { return listed_twice_; }

private:
    void store(Vertex first, Vertex second) {
        if (blocks_.back().size() == blocks_.back().capacity()) add_block();
        blocks_.back().emplace_back(first, second);
    }
    [[nodiscard]] bool mirrors(Direction direction) const;
    void add_block();
    /// `edge(index)` is called in order.
    template <class EdgeAt>
    void add_all(std::size_t count, const EdgeAt& edge);
    void flush();

    const ReadOptions& options_;
    detail::Context context_;
    MemoryBudget memory_;
    Purpose purpose_;
    bool mirrored_ = false;
    bool listed_twice_ = false;
    bool two_sided_ = false;
    Vertex kept_left_ = 0;
    NameTable table_;
    NameQueue queue_;
    WeightList weights_;
    NodeAttributes attributes_{options_};
    Clues clues_;
    SharedNames names_;
    /// In blocks, so that growing never copies them.
    std::vector<detail::Array<Edge>> blocks_{1};
    std::size_t earlier_edges_ = 0;
};

}  // namespace kecore::io
