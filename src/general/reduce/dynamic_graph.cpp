#include "general/reduce/dynamic_graph.hpp"

#include <cmath>

namespace kecore::detail {

void DynamicGraph::load(const LabeledGraph& part, Lifting& lifting) {
    const Graph& graph = part.graph;
    lifting_ = &lifting;
    vertex_count_ = graph.vertex_count();
    changed_.clear();
    nodes_.resize(vertex_count_);
    lists_.resize(2 * graph.edge_count());
    std::size_t start = 0;
    for (Vertex vertex = 0; vertex < vertex_count_; ++vertex) {
        const Vertex degree = graph.degree(vertex);
        nodes_[vertex] = {start, degree, degree, degree, part.label[vertex]};
        start += degree;
    }
    weighted_ = graph.is_weighted();
    weights_.resize(weighted_ ? vertex_count_ : 0);
    for (Vertex vertex = 0; vertex < weights_.size(); ++vertex)
        weights_[vertex] = graph.weight(vertex);
    removed_weight_ = 0;
    if (start != 0) std::copy_n(graph.neighbors(0).data(), start, lists_.data());
    effort_->spend(vertex_count_ + start / 4);
}

void DynamicGraph::purge(Node& node) {
    if (node.unsorted != 0) sort_in(node);
    Vertex* const list = lists_.data() + node.start;
    effort_->spend(node.length);
    Vertex kept = 0;
    for (const Vertex neighbor : list_of(node)) {
        list[kept] = neighbor;
        kept += contains(neighbor);
    }
    node.length = kept;
}

void DynamicGraph::remove(Vertex vertex) {
    assert(contains(vertex));
    for (const Vertex neighbor : neighbors(vertex)) {
        --nodes_[neighbor].degree;
        changed_.push_back(neighbor);
    }
    effort_->spend(4 + 2 * degree(vertex));
    removed_weight_ += weight(vertex);
    nodes_[vertex].present = false;
    --vertex_count_;
}

void DynamicGraph::take(Vertex vertex) {
    lifting_->take(label(vertex), weight(vertex));
    remove(vertex);
    for (const Vertex neighbor : list_of(nodes_[vertex])) remove(neighbor);
}

void DynamicGraph::lighten(Vertex vertex, Weight amount) {
    if (amount == 0) return;
    if (amount >= weight(vertex)) return remove(vertex);
    weights_[vertex] -= amount;
    removed_weight_ += amount;
    changed_.push_back(vertex);
    // A hub may be lightened once for each of its neighbours.
    if (degree(vertex) > tuning::hub_degree) return;
    std::ranges::copy(neighbors(vertex), std::back_inserter(changed_));
    effort_->spend(degree(vertex));
}

Vertex DynamicGraph::add_vertex(Weight weight) {
    const Vertex vertex = capacity();
    if (weighted_) weights_.push_back(weight);
    removed_weight_ -= weight;
    nodes_.push_back({.label = lifting_->new_label()});
    ++vertex_count_;
    changed_.push_back(vertex);
    return vertex;
}

void DynamicGraph::connect(Vertex vertex, std::span<const Vertex> others) {
    fresh_.clear();
    for (const Vertex other : others) {
        assert(other != vertex && contains(other));
        if (!adjacent(vertex, other)) fresh_.push_back(other);
    }
    append(vertex, fresh_);
    for (const Vertex other : fresh_) append(other, {&vertex, 1});
}

void DynamicGraph::append(Vertex vertex, std::span<const Vertex> fresh) {
    Node& node = nodes_[vertex];
    const auto added = static_cast<Vertex>(fresh.size());
    if (node.length + added > node.room) {
        purge(node);
        // A list that stayed nearly full would be purged again for each new edge.
        if (node.length + node.length / 8 + added > node.room) {
            const std::size_t start = lists_.size();
            node.room = 2 * (node.length + added);
            lists_.resize(start + node.room);
            std::copy_n(lists_.data() + node.start, node.length, lists_.data() + start);
            node.start = start;
        }
    }
    std::ranges::copy(fresh, lists_.data() + node.start + node.length);
    node.length += added;
    node.degree += added;
    node.unsorted += added;
    effort_->spend(8 * added);
    changed_.push_back(vertex);
    if (node.length <= tuning::hub_degree || node.unsorted > std::sqrt(node.length)) sort_in(node);
}

void DynamicGraph::sort_in(Node& node) {
    Vertex* const begin = lists_.data() + node.start;
    Vertex* unmoved_end = begin + node.length - node.unsorted;
    tail_.assign(unmoved_end, begin + node.length);
    std::ranges::sort(tail_);
    for (Vertex left = std::exchange(node.unsorted, 0); left > 0; --left) {
        Vertex* const place = std::lower_bound(begin, unmoved_end, tail_[left - 1]);
        std::copy_backward(place, unmoved_end, unmoved_end + left);
        place[left - 1] = tail_[left - 1];
        unmoved_end = place;
    }
    effort_->spend(node.length / 8);
}

std::vector<LabeledGraph> DynamicGraph::components() {
    std::vector<LabeledGraph> parts;
    Marks& reached = scratch_.marks;
    std::vector<Vertex>& members = scratch_.list;
    reached.reset(capacity());
    renamed_.resize(capacity());
    for (Vertex root = 0; root < capacity(); ++root) {
        if (!contains(root) || !reached.admit(root)) continue;
        members.assign(1, root);
        for (std::size_t next = 0; next < members.size() && members.size() < vertex_count_;) {
            for (const Vertex neighbor : neighbors(members[next++])) {
                if (reached.admit(neighbor)) members.push_back(neighbor);
            }
        }
        if (members.size() == vertex_count_) {
            members.clear();
            for (Vertex vertex = root; vertex < capacity(); ++vertex) {
                if (contains(vertex)) members.push_back(vertex);
            }
        } else {
            std::ranges::sort(members);
        }
        parts.push_back(extract(members));
    }
    sort_by_order(parts);
    return parts;
}

LabeledGraph DynamicGraph::extract(std::span<const Vertex> members) {
    LabeledGraph part{.label = std::vector<Vertex>(members.size())};
    Adjacency lists{.offsets = Array<std::size_t>(members.size() + 1)};
    lists.offsets[0] = 0;
    for (Vertex index = 0; index < members.size(); ++index) {
        renamed_[members[index]] = index;
        part.label[index] = label(members[index]);
        lists.offsets[index + 1] = lists.offsets[index] + degree(members[index]);
    }
    lists.targets.resize(lists.offsets.back());
    Vertex* target = lists.targets.data();
    for (const Vertex member : members) {
        for (const Vertex neighbor : neighbors(member)) *target++ = renamed_[neighbor];
    }
    effort_->spend(64 + 4 * members.size() + 2 * lists.targets.size());
    part.graph = std::move(lists).into_graph();
    if (weighted_)
        part.graph = weighed(part.graph, [&](Vertex index) { return weights_[members[index]]; });
    return part;
}

}  // namespace kecore::detail
