#include "io/names/name_table.hpp"

#include <array>
#include <bit>
#include <cstring>
#include <numeric>
#include <utility>

#include "graph/adjacency.hpp"
#include "io/messages.hpp"
#include "io/names/mix.hpp"

namespace kecore::io {
namespace {

using detail::Array;
using detail::no_vertex;

constexpr std::uint64_t text_flag = std::uint64_t{1} << 63;
// From the lowest bit, the spelling of a text holds the side, the length and the offset.
constexpr int length_bits = std::bit_width(longest_name);
constexpr int offset_shift = length_bits + 1;

std::string_view spelled(std::uint64_t spelling, std::string_view text) {
    return text.substr((spelling & ~text_flag) >> offset_shift,
                       (spelling >> 1) & ((1U << length_bits) - 1));
}

class ListedNames final : public NameStore {
public:
    ListedNames(Array<std::uint64_t> spellings, std::string text, bool two_sided)
        : NameStore(spellings.size()),
          spellings_(std::move(spellings)),
          text_(std::move(text)),
          two_sided_(two_sided) {}

    std::string name(Vertex vertex) const override {
        const std::uint64_t spelling = spellings_[vertex];
        std::string bare = (spelling & text_flag) != 0
                               ? std::string(spelled(spelling, text_))
                               : std::to_string(two_sided_ ? spelling >> 1 : spelling);
        if (two_sided_) bare.insert(0, (spelling & 1) != 0 ? "R:" : "L:");
        return bare;
    }

    bool has_text() const override { return !text_.empty(); }
    std::optional<std::string_view> joined_text() const override { return text_; }

private:
    Array<std::uint64_t> spellings_;
    std::string text_;
    bool two_sided_;
};

}  // namespace

void check_name_length(std::string_view name) {
    if (name.size() > longest_name) {
        throw Malformed("the name " + excerpt(name) + " is longer than the limit of 64 KiB");
    }
}

void NameQueue::push(std::string_view name, Side side, bool two_sided) {
    if (const auto number = as_plain_number(name)) return push(*number, side, two_sided);
    check_name_length(name);
    keys_.push_back(text_flag | std::hash<std::string_view>()(name) << 1 |
                    (two_sided ? static_cast<Key>(side) : 0));
    text_ += name;
    lengths_.push_back(static_cast<std::uint32_t>(name.size()));
}

std::size_t NameTable::home(Key key) const {
    return mix_bits(key) & (slots_.size() - 1);
}

/// Text takes three dependent loads: the slot, the spelling and the bytes. Each gets its own pass.
void NameTable::prefetch(std::span<const Key> keys, bool has_text) const {
    for (const Key key : keys) {
        __builtin_prefetch(key < direct_.size() ? static_cast<const void*>(&direct_[key])
                                                : &slots_[home(key)]);
    }
    if (!has_text) return;
    std::array<Vertex, batch_size> likely;
    std::size_t count = 0;
    for (const Key key : keys) {
        likely[count] = slots_[probe(key, home(key))].vertex;
        if ((key & text_flag) != 0 && likely[count] != no_vertex)
            __builtin_prefetch(&spellings_[likely[count++]]);
    }
    for (const Vertex vertex : std::span(likely).first(count))
        __builtin_prefetch(spelled(spellings_[vertex], text_).data());
}

std::size_t NameTable::probe(Key key, std::size_t start) const {
    for (std::size_t index = start;; ++index) {
        index &= slots_.size() - 1;
        if (slots_[index].vertex == no_vertex || slots_[index].key == key) return index;
    }
}

std::size_t NameTable::slot_of(Key key, std::string_view text) const {
    for (std::size_t index = probe(key, home(key));; index = probe(key, index + 1)) {
        const Vertex vertex = slots_[index].vertex;
        if (vertex == no_vertex || (key & text_flag) == 0 ||
            spelled(spellings_[vertex], text_) == text)
            return index;
    }
}

std::span<const Vertex> NameTable::resolve(NameQueue& names) {
    resolved_.resize(names.size());
    const char* next_text = names.text_.data();
    auto length = names.lengths_.begin();
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (index % batch_size == 0) {
            const std::size_t count = std::min(batch_size, names.size() - index);
            if (3 * (slots_used_ + count) >= 2 * slots_.size()) make_room(count);
            prefetch({&names.keys_[index], count}, !names.text_.empty());
        }
        const Key key = names.keys_[index];
        if (key < direct_.size()) {
            if (direct_[key] == no_vertex) direct_[key] = add(key, {});
            resolved_[index] = direct_[key];
            continue;
        }
        const std::string_view text(next_text, (key & text_flag) != 0 ? *length++ : 0);
        next_text += text.size();
        Slot& slot = slots_[slot_of(key, text)];
        if (slot.vertex == no_vertex) {
            slot = {key, add(key, text)};
            ++slots_used_;
        }
        resolved_[index] = slot.vertex;
    }
    names.clear();
    return resolved_;
}

void NameTable::look_up(NameQueue& names, Array<Vertex>& vertices, Array<Vertex>& places) const {
    vertices.resize(names.size());
    places.resize(names.size());
    if (slots_.empty()) return std::iota(places.begin(), places.end(), 0);
    const char* next_text = names.text_.data();
    auto length = names.lengths_.begin();
    std::size_t new_keys = 0;
    std::size_t new_texts = 0;
    std::size_t new_bytes = 0;
    const std::span<const Key> keys = names.keys_;
    const std::span direct = direct_;
    for (std::size_t index = 0; index < keys.size(); ++index) {
        if (index % batch_size == 0)
            prefetch(keys.subspan(index, std::min(batch_size, keys.size() - index)),
                     !names.text_.empty());
        const Key key = keys[index];
        if (key < direct.size()) {
            vertices[index] = direct[key];
            continue;
        }
        const std::string_view text(next_text, (key & text_flag) != 0 ? *length++ : 0);
        next_text += text.size();
        vertices[index] = slots_[slot_of(key, text)].vertex;
        if (vertices[index] != no_vertex || (key & text_flag) == 0) continue;
        std::memmove(&names.text_[new_bytes], text.data(), text.size());
        new_bytes += names.lengths_[new_texts++] = static_cast<std::uint32_t>(text.size());
    }
    for (Vertex index = 0; index < names.size(); ++index) {
        places[new_keys] = index;
        names.keys_[new_keys] = names.keys_[index];
        new_keys += vertices[index] == no_vertex;
    }
    names.keys_.resize(new_keys);
    names.lengths_.resize(new_texts);
    names.text_.resize(new_bytes);
}

Vertex NameTable::add(Key key, std::string_view text) {
    if ((key & text_flag) == 0) {
        spellings_.push_back(key);
    } else {
        spellings_.push_back(text_flag | text_.size() << offset_shift | text.size() << 1 |
                             (key & 1));
        text_ += text;
    }
    return static_cast<Vertex>(spellings_.size() - 1);
}

/// Widens the direct table as far as the number of vertices justifies, and rehashes the rest.
void NameTable::make_room(std::size_t coming) {
    const std::size_t widest = std::bit_floor(8 * size() + (std::size_t{1} << 16));
    std::size_t width = direct_.size();
    std::size_t staying = 0;
    for (const Slot& slot : slots_) {
        if (slot.vertex == no_vertex) continue;
        if (slot.key < widest) {
            width = std::max<std::size_t>(width, std::bit_ceil(slot.key + 1));
        } else {
            ++staying;
        }
    }
    direct_.resize(width, no_vertex);

    const std::size_t capacity = std::bit_ceil(2 * (staying + coming) + 64);
    const auto old = std::exchange(slots_, Array<Slot>(capacity, Slot{0, no_vertex}));
    slots_used_ = staying;
    for (const Slot& slot : old) {
        if (slot.vertex == no_vertex) continue;
        if (slot.key < width) {
            direct_[slot.key] = slot.vertex;
            continue;
        }
        std::size_t index = home(slot.key);
        while (slots_[index].vertex != no_vertex) index = (index + 1) & (capacity - 1);
        slots_[index] = slot;
    }
}

SharedNames NameTable::into_names() && {
    direct_ = Array<Vertex>();
    slots_ = Array<Slot>();
    return std::make_shared<ListedNames>(std::move(spellings_), std::move(text_), two_sided());
}

}  // namespace kecore::io
