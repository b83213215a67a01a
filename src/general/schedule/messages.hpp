#pragma once

#include "general/findings.hpp"
#include "support/peers.hpp"

namespace kecore::detail {

/// Trades findings with the peers, which have the same components under the same numbers.
class Messenger {
public:
    Messenger(std::span<Findings> components, Peers& peers)
        : components_(components), peers_(peers), sent_(components.size()) {}

    /// Takes in what has arrived, and then sends what is new about the components with these
    /// `numbers`. What has arrived counts as new, which is how rank 0 relays it.
    void trade(std::span<const std::size_t> numbers);

private:
    /// What the peers know of a component from this process.
    struct Sent {
        WeightBounds bounds;
        std::uint64_t closed_cubes = 0;
        std::vector<bool> decided;
    };

    void write(std::size_t number, Words& message);
    void read(std::span<const std::uint64_t> message);

    std::span<Findings> components_;
    Peers& peers_;
    std::vector<Sent> sent_;
};

}  // namespace kecore::detail
