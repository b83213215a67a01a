#pragma once

#include <cstddef>
#include <limits>

#include "matching/micali_vazirani/levels.hpp"

namespace kecore::detail::micali_vazirani {

/// Items that wait for a search level, as linked lists in one pool.
template <class Item>
class Agenda {
public:
    void add(Level level, Item item) {
        if (level >= last_.size()) last_.resize(std::size_t{level} + 1, none);
        entries_.push_back({item, last_[level]});
        last_[level] = entries_.size() - 1;
    }

    /// `visit` may add items for later levels.
    template <class Visit>
    void for_each(Level level, const Visit& visit) const {
        if (ends_before(level)) return;
        for (std::size_t index = last_[level]; index != none;) {
            const Entry entry = entries_[index];
            visit(entry.item);
            index = entry.previous;
        }
    }

    [[nodiscard]] bool ends_before(Level level) const { return level >= last_.size(); }

    void clear() {
        last_.clear();
        entries_.clear();
    }

private:
    static constexpr std::size_t none = std::numeric_limits<std::size_t>::max();

    struct Entry {
        Item item;
        std::size_t previous;
    };

    Array<std::size_t> last_;
    Array<Entry> entries_;
};

}  // namespace kecore::detail::micali_vazirani
