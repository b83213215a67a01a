#include "general/findings.hpp"

namespace kecore::detail {

Status Findings::status(Vertex vertex) const {
    const auto [out, in] = sides_[vertex];
    if (in == Proof::refuted) return Status::never;
    if (out == Proof::refuted) return Status::always;
    if (in == Proof::unknown) return Status::undecided;
    return out == Proof::seen ? Status::sometimes : Status::in_corona;
}

Assumptions Findings::fixed_in(const LabeledGraph& part) const {
    Assumptions fixed;
    for (Vertex vertex = 0; vertex < part.label.size(); ++vertex) {
        if (part.label[vertex] == no_vertex) continue;
        const Status proved = status(part.label[vertex]);
        if (proved == Status::always) fixed.in.push_back(vertex);
        if (proved == Status::never) fixed.out.push_back(vertex);
    }
    return fixed;
}

void Findings::offer(VertexSet set) {
    const Weight weight = weight_of(graph_, set);
    if (weight <= bounds_.low) return;
    best_ = std::move(set);
    bounds_.low = weight;
    bound(bounds_.high);
}

void Findings::bound(Weight weight) {
    assert(weight >= bounds_.low);
    bounds_.high = std::min(bounds_.high, weight);
    if (bounds_.low < bounds_.high || std::exchange(has_alpha_, true)) return;
    for (Vertex vertex = 0, next = 0; vertex < sides_.size(); ++vertex) {
        const bool is_member = next < best_.size() && best_[next] == vertex;
        next += is_member;
        see(vertex, side_of(is_member));
    }
}

void Findings::close_cubes(std::uint64_t cubes) {
    closed_cubes_ |= cubes;
    if (closed_cubes_ == UINT64_MAX) bound(bounds_.low);
}

void Findings::see(Vertex vertex, Side side) {
    write(vertex, side, Proof::seen);
    // Without a vertex that weighs nothing, an optimum is still one.
    if (graph_.weight(vertex) == 0) write(vertex, Side::out, Proof::seen);
}

void Findings::see_member(Vertex vertex) {
    see(vertex, Side::in);
    for (const Vertex neighbor : graph_.neighbors(vertex)) see(neighbor, Side::out);
}

// An optimum that lacks a vertex of positive weight holds a neighbour of it.
void Findings::close_corona() {
    for (Vertex vertex = 0; vertex < sides_.size(); ++vertex) {
        if (is_unknown(vertex, Side::in)) refute(vertex, Side::in);
        if (status(vertex) != Status::never) see_member(vertex);
    }
    for (Vertex vertex = 0; vertex < sides_.size(); ++vertex) {
        if (is_open(vertex)) refute(vertex, Side::out);
    }
}

void Findings::refute(Vertex vertex, Side side) {
    write(vertex, side, Proof::refuted);
    write(vertex, side_of(side == Side::out), Proof::seen);
    if (side == Side::in) return;
    for (const Vertex neighbor : graph_.neighbors(vertex)) {
        write(neighbor, Side::in, Proof::refuted);
        write(neighbor, Side::out, Proof::seen);
    }
}

void Findings::record(Vertex vertex, Status proved) {
    if (proved == Status::always) refute(vertex, Side::out);
    if (proved == Status::never) refute(vertex, Side::in);
    if (proved == Status::sometimes) see(vertex, Side::out);
    if (proved == Status::sometimes || proved == Status::in_corona) see(vertex, Side::in);
}

void Findings::write(Vertex vertex, Side side, Proof proof) {
    Proof& known = sides_[vertex][side == Side::in];
    assert(known == Proof::unknown || known == proof);
    if (known != Proof::unknown) return;
    known = proof;
    decided_count_ += !is_open(vertex);
}

}  // namespace kecore::detail
