#include "io/collector.hpp"

#include <utility>

#include "io/messages.hpp"

namespace kecore::io {
namespace {

// For the whole run, the solvers included.
constexpr std::uint64_t bytes_per_vertex = 120;
constexpr std::uint64_t bytes_per_edge = 20;

}  // namespace

void throw_too_many_vertices(std::uint64_t count) {
    throw Malformed(count_of(count, "vertex") + " are more than the limit of " +
                    std::to_string(max_vertices));
}

Collector::Collector(const ReadOptions& options, Purpose purpose)
    : options_(options),
      context_({.threads = options.threads, .stop = options.stop, .progress = options.progress}),
      purpose_(purpose) {}

void Collector::check_size(std::uint64_t vertex_count, std::size_t text_bytes) {
    if (vertex_count > max_vertices) throw_too_many_vertices(vertex_count);
    const std::uint64_t bytes = bytes_per_vertex * vertex_count + bytes_per_edge * stored_count() +
                                bytes_per_name_byte * (table_.text_bytes() + text_bytes);
    if (memory_.allows(bytes)) return;
    const std::string edges = stored_count() == 0 ? "" : " and " + count_of(stored_count(), "edge");
    memory_.refuse("a graph of " + count_of(vertex_count, "vertex") + edges, bytes);
}

void Collector::declare(std::uint64_t count, Vertex first) {
    check_size(count);
    rename(numbered_names(count, first), false);
}

void Collector::declare_sides(std::uint64_t left, std::uint64_t right) {
    check_size(left + right);
    rename(two_sided_names(numbered_names(left, 1), numbered_names(right, 1)), true);
}

void Collector::rename(SharedNames names, bool two_sided) {
    check_size(names->size());
    names_ = std::move(names);
    two_sided_ = two_sided;
}

void Collector::renumber(std::span<const Vertex> place, SharedNames names) {
    for_each_edge([&](Edge& edge) { edge = {place[edge.first], place[edge.second]}; });
    weights_.renumber(place);
    attributes_.renumber(place);
    rename(std::move(names));
}

void Collector::start_over() {
    blocks_.assign(1, {});
    earlier_edges_ = 0;
    weights_ = {};
    attributes_.clear();
}

void Collector::drop_first_edge() {
    const auto block = std::ranges::find_if(blocks_, [](const auto& it) { return !it.empty(); });
    block->erase(block->begin());
    if (&*block != &blocks_.back()) --earlier_edges_;
}

void Collector::separate_sides() {
    assert(table_.size() == 0 && queue_.size() == 0);
    table_ = NameTable(true);
    two_sided_ = true;
}

bool Collector::mirrors(Direction direction) const {
    return (keeps_arcs() && direction != Direction::directed) ||
           (options_.bipartite && direction == Direction::symmetric);
}

void Collector::set_direction(Direction direction) {
    if (mirrors(direction) != mirrored_) flush();
    mirrored_ = mirrors(direction);
}

void Collector::redirect_all(Direction direction) {
    if (!mirrors(direction)) return;
    flush();
    for (const auto block : edge_blocks()) {
        for (const auto& [first, second] : block) {
            if (first != second) store(second, first);
        }
    }
}

void Collector::add_block() {
    check_size(names_ ? names_->size() : table_.size());
    earlier_edges_ = stored_count();
    context_.checkpoint({.stage = "reading edges", .done = earlier_edges_});
    blocks_.emplace_back().reserve(std::clamp<std::size_t>(earlier_edges_, 1 << 10, 1 << 19));
}

template <class EdgeAt>
void Collector::add_all(std::size_t count, const EdgeAt& edge) {
    for (std::size_t index = 0; index < count;) {
        detail::Array<Edge>& block = blocks_.back();
        const std::size_t room =
            mirrored_ ? 0 : std::min(block.capacity() - block.size(), count - index);
        block.resize(block.size() + room);
        for (Edge& slot : std::span(block).last(room)) slot = edge(index++);
        if (index == count) return;
        const auto [first, second] = edge(index++);
        add_edge(first, second);
    }
}

void Collector::add_edges(std::span<const Edge> edges) {
    add_all(edges.size(), [&](std::size_t index) { return edges[index]; });
}

void Collector::adopt_edges(detail::Array<Edge> edges) {
    earlier_edges_ = stored_count();
    blocks_.push_back(std::move(edges));
}

void Collector::add_ends(std::span<const Vertex> ends) {
    add_all(ends.size() / 2,
            [&](std::size_t index) { return Edge(ends[2 * index], ends[2 * index + 1]); });
}

void Collector::resolve(NamedEdges& edges) {
    flush();
    const auto fresh = table_.resolve(edges.names);
    check_size(table_.size());
    for (std::size_t index = 0; index < fresh.size(); ++index)
        edges.ends[edges.places[index]] = fresh[index];
}

void Collector::flush() {
    if (queue_.size() == 0) return;
    const auto ends = table_.resolve(queue_);
    check_size(table_.size());
    add_ends(ends);
}

Vertex Collector::mention(std::string_view name, Side side) {
    flush();
    const Vertex vertex = table_.intern(name, side);
    check_size(table_.size());
    return vertex;
}

const SharedNames& Collector::names() {
    if (!names_) {
        flush();
        names_ = std::exchange(table_, NameTable()).into_names();
    }
    return names_;
}

bool Collector::finish() {
    const Vertex count = names()->size();
    if (!options_.bipartite || two_sided_ || kept_left_ != 0) return false;
    check_size(2 * std::uint64_t{count});
    for_each_edge([&](Edge& edge) { edge.second += count; });
    weights_.repeat(count);
    attributes_.repeat(count);
    rename(two_sided_names(names_, names_), true);
    return true;
}

}  // namespace kecore::io
