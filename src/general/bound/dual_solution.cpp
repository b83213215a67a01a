#include "general/bound/dual_solution.hpp"

#include <bit>

namespace kecore::detail {

DualSolution inherit(const DualSolution& dual, const LabeledGraph& parent,
                     const LabeledGraph& child) {
    DualSolution result{.unit = dual.unit, .random = dual.random};
    if (dual.value.empty()) return result;
    result.value.assign(child.label.size(), 0.5F);
    std::vector<Vertex> renamed(parent.label.size(), no_vertex);
    for (Vertex old = 0, now = 0; old < renamed.size() && now < child.label.size(); ++old) {
        if (parent.label[old] != child.label[now]) continue;
        renamed[old] = now;
        result.value[now++] = dual.value[old];
    }
    result.rows.reserve(dual.rows.size());
    result.members.resize(dual.members.size());
    std::size_t end = 0;
    for (const DualSolution::Row& row : dual.rows) {
        if (row.weight == 0) continue;
        Vertex length = 0;
        for (const Vertex member : dual.members_of(row)) {
            result.members[end + length] = renamed[member];
            length += renamed[member] != no_vertex;
        }
        // So short a row, such as an odd cycle that has lost a vertex, says little beyond its
        // edges.
        if (length == 0 || (row.limit > 1 && static_cast<float>(length) <= 2 * row.limit)) continue;
        result.rows.push_back({end, length, row.limit, row.weight});
        end += length;
    }
    result.members.resize(end);
    return result;
}

void RowCollector::open(DualSolution& dual, std::size_t room) {
    assert(dual.rows.empty());
    dual_ = &dual;
    room_ = room;
    table_.assign(std::bit_ceil(room + room / 2 + 1), {});
}

void RowCollector::add(std::span<const Vertex> members, float limit, double weight) {
    // Rows are told apart by hash alone. A collision moves weight to another true row, which may
    // weaken the bound but cannot falsify it.
    auto hash = static_cast<std::uint64_t>(limit) << 40;
    for (const Vertex member : members) {
        std::uint64_t mixed = (member + 1) * 0x9E3779B97F4A7C15U;
        mixed ^= mixed >> 29;
        hash += mixed * mixed;
    }
    const auto tag = static_cast<std::uint32_t>(hash >> 32) | 1U;
    std::size_t slot = (hash >> 8) & (table_.size() - 1);
    for (; table_[slot].hash != 0; slot = (slot + 1) & (table_.size() - 1)) {
        if (table_[slot].hash != tag) continue;
        dual_->rows[table_[slot].row].weight += weight;
        return;
    }
    if (dual_->rows.size() == room_) return;
    table_[slot] = {tag, static_cast<std::uint32_t>(dual_->rows.size())};
    const auto length = static_cast<Vertex>(members.size());
    dual_->rows.push_back({dual_->members.size(), length, limit, weight});
    dual_->members.insert(dual_->members.end(), members.begin(), members.end());
}

}  // namespace kecore::detail
