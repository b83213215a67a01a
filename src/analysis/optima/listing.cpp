#include "analysis/optima/listing.hpp"

#include "general/elimination/elimination.hpp"

namespace kecore::detail {

class Listing::Wheel {
public:
    explicit Wheel(Piece piece) : piece_(std::move(piece)) { rewind(); }

    /// What it adds to the set, by the vertices of the whole graph.
    [[nodiscard]] const std::vector<Vertex>& shown() const { return shown_; }
    [[nodiscard]] bool is_examined() const { return is_examined_; }
    [[nodiscard]] bool is_easy() const { return diagram_ || sets_; }
    [[nodiscard]] bool is_split() const { return cases_ != nullptr; }

    void examine(Effort& effort) {
        is_examined_ = true;
        if (piece_.sets == Sets::cliques) return;
        is_known_.resize(piece_.label.size());
        for (const Vertex vertex : piece_.optimum) is_known_[vertex] = true;
        const Work budget = tuning::listing_budget + tuning::short_passes * volume(piece_.graph);
        diagram_ = eliminate_if_thin(piece_.graph, budget, effort);
        auto search = diagram_ ? std::nullopt : start_enumeration(piece_, effort);
        if (search) sets_ = enumerate_within(std::move(*search), piece_.alpha(), budget, effort);
        throw_if_expired(effort);
    }

    /// For an easy piece. Returns false, and is at its start again, after the last optimum.
    bool turn() {
        while (step()) {
            const auto is_known = [&](Vertex vertex) { return is_known_[vertex]; };
            if (shown_.size() == piece_.optimum.size() && std::ranges::all_of(shown_, is_known))
                continue;
            shown_ = piece_.labels_of(std::move(shown_));
            return true;
        }
        rewind();
        return false;
    }

    /// For a hard piece: moves to its next case, and returns the pieces of that. After the last it
    /// returns nothing, and is at its start again.
    std::optional<std::vector<Piece>> next_case(Effort& effort) {
        if (!cases_) cases_ = cases_to_list(piece_, effort);
        std::optional<Case> next = cases_->next(effort);
        if (!next) {
            rewind();
            return std::nullopt;
        }
        shown_ = piece_.labels_of(std::move(next->taken));
        return std::move(next->pieces);
    }

    /// The wheels of the pieces of its case.
    std::size_t inner_count = 0;

private:
    /// Puts the next optimum of the diagram or the list into `shown_`, by the piece's own vertices.
    bool step() {
        if (sets_) {
            if (next_set_ == sets_->size()) return false;
            const std::span<const Vertex> set = (*sets_)[next_set_++];
            shown_.assign(set.begin(), set.end());
            return true;
        }
        if (walk_ && !walk_->advance()) return false;
        if (!walk_) walk_.emplace(*diagram_);
        shown_ = walk_->optimum();
        return true;
    }

    void rewind() {
        shown_ = piece_.labels_of(piece_.optimum);
        walk_.reset();
        next_set_ = 0;
        cases_.reset();
    }

    Piece piece_;
    std::vector<Vertex> shown_;
    bool is_examined_ = false;
    /// The members of the optimum at which it starts.
    std::vector<bool> is_known_;
    std::optional<Diagram> diagram_;
    std::optional<Walk> walk_;
    std::optional<Lists> sets_;
    std::size_t next_set_ = 0;
    std::unique_ptr<Cases> cases_;
};

Listing::Listing(Case all) : core_(std::move(all.taken)) {
    // An empty piece, which has one optimum, holds all others.
    wheels_.push_back(std::make_unique<Wheel>(Piece()));
    replace_inner(0, std::move(all.pieces));
}

Listing::Listing(Listing&&) noexcept = default;
Listing::~Listing() = default;

std::vector<Vertex> Listing::optimum() const {
    std::vector<Vertex> set = core_;
    for (const auto& wheel : wheels_)
        set.insert(set.end(), wheel->shown().begin(), wheel->shown().end());
    return set;
}

// The smallest piece turns fastest, so that a hard one is seldom gone through again.
void Listing::replace_inner(std::size_t place, std::vector<Piece> pieces) {
    std::vector<std::unique_ptr<Wheel>> inner;
    for (; !pieces.empty(); pieces.pop_back())
        inner.push_back(std::make_unique<Wheel>(std::move(pieces.back())));
    const auto first = wheels_.begin() + static_cast<std::ptrdiff_t>(place + 1);
    const auto former = std::exchange(wheels_[place]->inner_count, inner.size());
    wheels_.insert(wheels_.erase(first, first + static_cast<std::ptrdiff_t>(former)),
                   std::make_move_iterator(inner.begin()), std::make_move_iterator(inner.end()));
}

// All wheels after `place` are at their starts, so none of those has inner ones.
bool Listing::advance(Effort& effort) {
    for (std::size_t place = wheels_.size(); --place > 0;) {
        Wheel& wheel = *wheels_[place];
        if (!wheel.is_easy()) effort.context().report({"listing"});
        if (!wheel.is_examined()) wheel.examine(effort);
        if (wheel.is_easy()) {
            if (wheel.turn()) return true;
            continue;
        }
        const bool was_split = wheel.is_split();
        auto pieces = wheel.next_case(effort);
        const bool has_case = pieces.has_value();
        replace_inner(place, std::move(pieces).value_or(std::vector<Piece>()));
        if (has_case && was_split) return true;
        // The first case begins with the optimum that is shown already.
        if (has_case) place += wheel.inner_count + 1;
    }
    return false;
}

}  // namespace kecore::detail
