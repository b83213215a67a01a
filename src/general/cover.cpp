#include "general/cover.hpp"

#include <bit>

#include "graph/adjacency.hpp"

namespace kecore::detail {

Cover inherit(const Cover& cover, const Part& parent, const Part& child) {
    Cover result{.dice = cover.dice};
    if (cover.value.empty()) return result;
    result.value.assign(child.label.size(), 0.5F);
    std::vector<Vertex> renamed(parent.label.size(), no_vertex);
    for (Vertex old = 0, now = 0; old < renamed.size() && now < child.label.size(); ++old) {
        if (parent.label[old] != child.label[now]) continue;
        renamed[old] = now;
        result.value[now++] = cover.value[old];
    }
    result.rows.reserve(cover.rows.size());
    result.members.resize(cover.members.size());
    std::size_t end = 0;
    for (const Cover::Row& row : cover.rows) {
        if (row.weight == 0) continue;
        Vertex length = 0;
        for (const Vertex member : cover.members_of(row)) {
            result.members[end + length] = renamed[member];
            length += renamed[member] != no_vertex;
        }
        // An odd cycle that has lost a vertex says no more than its edges.
        if (length == 0 || (row.limit > 1 && static_cast<float>(length) <= 2 * row.limit)) continue;
        result.rows.push_back({end, length, row.limit, row.weight});
        end += length;
    }
    result.members.resize(end);
    return result;
}

void RowCollector::open(Cover& cover, std::size_t room) {
    assert(cover.rows.empty());
    cover_ = &cover;
    room_ = room;
    table_.assign(std::bit_ceil(room + room / 2 + 1), {});
}

void RowCollector::add(std::span<const Vertex> members, float limit, float weight) {
    // Rows are told apart by hash alone. A collision moves weight to another true row, which may
    // weaken the bound but cannot falsify it.
    std::uint64_t hash = 0;
    for (const Vertex member : members) {
        std::uint64_t mixed = (member + 1) * 0x9E3779B97F4A7C15U;
        mixed ^= mixed >> 29;
        hash += mixed * mixed;
    }
    const auto tag = static_cast<std::uint32_t>(hash >> 32) | 1U;
    std::size_t slot = (hash >> 8) & (table_.size() - 1);
    for (; table_[slot].hash != 0; slot = (slot + 1) & (table_.size() - 1)) {
        if (table_[slot].hash != tag) continue;
        cover_->rows[table_[slot].row].weight += weight;
        return;
    }
    if (cover_->rows.size() == room_) return;
    table_[slot] = {tag, static_cast<std::uint32_t>(cover_->rows.size())};
    const auto length = static_cast<Vertex>(members.size());
    cover_->rows.push_back({cover_->members.size(), length, limit, weight});
    cover_->members.insert(cover_->members.end(), members.begin(), members.end());
}

}  // namespace kecore::detail
