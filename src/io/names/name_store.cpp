#include "io/names/name_store.hpp"

#include <bit>

#include "graph/adjacency.hpp"
#include "io/names/name_table.hpp"

namespace kecore::io {
namespace {

using detail::no_vertex;

class NumberedNames final : public NameStore {
public:
    NumberedNames(std::size_t count, Vertex first) : NameStore(count), first_(first) {}

    std::string name(Vertex vertex) const override { return std::to_string(first_ + vertex); }
    bool has_text() const override { return false; }

    std::optional<Vertex> find(std::string_view wanted) const override {
        const auto number = as_plain_number(wanted);
        if (!number || *number - first_ >= size()) return std::nullopt;
        return static_cast<Vertex>(*number - first_);
    }

private:
    Vertex first_;
};

class TwoSidedNames final : public NameStore {
public:
    TwoSidedNames(SharedNames left, SharedNames right)
        : NameStore(left->size() + right->size()),
          left_(std::move(left)),
          right_(std::move(right)) {}

    std::string name(Vertex vertex) const override {
        return vertex < left_->size() ? "L:" + left_->name(vertex)
                                      : "R:" + right_->name(vertex - left_->size());
    }

    bool has_text() const override { return left_->has_text() || right_->has_text(); }

    std::optional<Vertex> find(std::string_view wanted) const override {
        if (wanted.starts_with("L:")) return left_->find(wanted.substr(2));
        const auto found = wanted.starts_with("R:") ? right_->find(wanted.substr(2)) : std::nullopt;
        return found ? std::optional(left_->size() + *found) : std::nullopt;
    }

private:
    SharedNames left_;
    SharedNames right_;
};

class ChosenNames final : public NameStore {
public:
    ChosenNames(SharedNames all, detail::Array<Vertex> chosen, std::size_t skipped)
        : NameStore(chosen.size()),
          all_(std::move(all)),
          chosen_(std::move(chosen)),
          skipped_(skipped) {}

    std::string name(Vertex vertex) const override {
        return all_->name(chosen_[vertex]).erase(0, skipped_);
    }

private:
    SharedNames all_;
    detail::Array<Vertex> chosen_;
    std::size_t skipped_;
};

class GivenNames final : public NameStore {
public:
    explicit GivenNames(std::vector<std::string> list)
        : NameStore(list.size()), list_(std::move(list)) {}

    std::string name(Vertex vertex) const override { return list_[vertex]; }

private:
    std::vector<std::string> list_;
};

}  // namespace

std::optional<Vertex> NameStore::find(std::string_view wanted) const {
    const auto home = [&](std::string_view text) {
        return std::hash<std::string_view>()(text) & (index_.size() - 1);
    };
    const auto after = [&](std::size_t slot) { return (slot + 1) & (index_.size() - 1); };
    std::call_once(indexed_, [&] {
        index_.assign(std::bit_ceil(2 * std::size_t{size_} + 1), no_vertex);
        for (Vertex vertex = 0; vertex < size_; ++vertex) {
            std::size_t slot = home(name(vertex));
            while (index_[slot] != no_vertex) slot = after(slot);
            index_[slot] = vertex;
        }
    });
    for (std::size_t slot = home(wanted); index_[slot] != no_vertex; slot = after(slot)) {
        if (name(index_[slot]) == wanted) return index_[slot];
    }
    return std::nullopt;
}

SharedNames numbered_names(std::size_t count, Vertex first) {
    return std::make_shared<NumberedNames>(count, first);
}

SharedNames two_sided_names(SharedNames left, SharedNames right) {
    return std::make_shared<TwoSidedNames>(std::move(left), std::move(right));
}

SharedNames chosen_names(SharedNames all, detail::Array<Vertex> chosen, std::size_t skipped) {
    return std::make_shared<ChosenNames>(std::move(all), std::move(chosen), skipped);
}

SharedNames listed_names(std::vector<std::string> list) {
    return std::make_shared<GivenNames>(std::move(list));
}

std::string Names::operator[](Vertex vertex) const {
    assert(store_ && vertex < store_->size());
    return store_->name(vertex);
}

std::optional<Vertex> Names::find(std::string_view name) const {
    return store_ ? store_->find(name) : std::nullopt;
}

}  // namespace kecore::io
