#include "analysis/optima/counting.hpp"

#include <deque>
#include <map>

#include "analysis/optima/cases.hpp"
#include "analysis/optima/pivot.hpp"
#include "general/bid.hpp"
#include "general/elimination/elimination.hpp"
#include "support/memory.hpp"

namespace kecore::detail {
namespace {

using Entry = Census::Entry;

/// Where counts go, and the bytes that this and all work for it may take.
struct Ledger {
    Census& census;
    std::size_t bytes;
    Effort& effort;

    [[nodiscard]] std::size_t bytes_left() const { return bytes - std::min(bytes, census.bytes()); }

    [[nodiscard]] std::optional<Entry> add(const Piece& piece, Diagram diagram) const {
        auto tally = Tally::of(std::move(diagram), census.is_for_drawing(), bytes_left(), effort);
        if (!tally) return std::nullopt;
        return census.add(piece, std::move(*tally));
    }
};

/// Nothing if it would take more than about `budget`.
std::optional<Entry> count_if_easy(const Piece& piece, Work budget, const Ledger& ledger) {
    if (piece.sets == Sets::cliques) return std::nullopt;
    Effort& effort = ledger.effort;
    const Vertex order = piece.graph.vertex_count();
    Census::Enumerated all;
    // By far the most common piece is a single edge.
    if (volume(piece.graph) == std::size_t{order} * order && piece.alpha() > 0) {
        for (Vertex vertex = 0; vertex < order; ++vertex)
            ledger.census.note({&vertex, 1}, piece, all);
        return ledger.census.add(piece, std::move(all));
    }
    budget = std::min<Work>(budget, ledger.bytes_left() / tuning::share_ratio);
    if (auto diagram = eliminate_if_thin(piece.graph, budget, effort))
        return ledger.add(piece, std::move(*diagram));
    auto search = start_enumeration(piece, effort);
    const auto sets =
        search ? enumerate_within(std::move(*search), piece.alpha(), budget, effort) : std::nullopt;
    if (!sets) return std::nullopt;
    for (std::size_t index = 0; index < sets->size(); ++index)
        ledger.census.note((*sets)[index], piece, all);
    return ledger.census.add(piece, std::move(all));
}

/// One way to count a hard piece. They take turns by the rule of the search, in bid.hpp.
class Counter {
public:
    virtual ~Counter() = default;
    /// Promise::over if it has failed.
    [[nodiscard]] virtual Bid bid() const = 0;
    [[nodiscard]] virtual std::size_t bytes() const = 0;
    /// Works until about `end`. Returns the entry of the piece once it has it.
    [[nodiscard]] virtual std::optional<Entry> take_turn(Work end, const Ledger& ledger) = 0;
};

class ByTables final : public Counter {
public:
    ByTables(const Piece& piece, Effort& effort)
        : piece_(piece),
          is_to_plan_(piece.sets == Sets::independent),
          is_rigid_(is_to_plan_ && decisive_pivot(piece, effort)) {}

    [[nodiscard]] Bid bid() const override {
        if (!is_to_plan_) return tables_ ? Bid{Promise::high, tables_->expected()} : Bid();
        // The cases of a rigid piece take less than a plan.
        const Work wait =
            is_rigid_ ? tuning::round_length + tuning::sweep_passes * volume(piece_.graph) : 0;
        return {Promise::fair, static_cast<double>(wait)};
    }
    [[nodiscard]] std::size_t bytes() const override { return tables_ ? tables_->bytes() : 0; }

    std::optional<Entry> take_turn(Work end, const Ledger& ledger) override {
        if (std::exchange(is_to_plan_, false)) {
            tables_ = Elimination::plan(piece_.graph, piece_.alpha(), true, ledger.effort);
            return std::nullopt;
        }
        if (!tables_->advance(end, ledger.bytes_left(), ledger.effort)) tables_.reset();
        if (!tables_ || !tables_->done()) return std::nullopt;
        ledger.effort.count(Technique::wide_elimination);
        return ledger.add(piece_, std::move(std::exchange(tables_, std::nullopt)->diagram()));
    }

private:
    const Piece& piece_;
    bool is_to_plan_;
    bool is_rigid_;
    std::optional<Elimination> tables_;
};

class ByEnumeration final : public Counter {
public:
    ByEnumeration(const Piece& piece, Effort& effort)
        : piece_(piece), search_(start_enumeration(piece, effort)) {}

    [[nodiscard]] Bid bid() const override { return {search_ ? Promise::fair : Promise::over}; }
    [[nodiscard]] std::size_t bytes() const override { return all_.sets.bytes(); }

    std::optional<Entry> take_turn(Work end, const Ledger& ledger) override {
        const Target target{piece_.alpha()};
        while (const auto set = search_->advance(target, end, ledger.effort))
            ledger.census.note(*set, piece_, all_);
        if (search_->done()) {
            ledger.effort.count(Technique::enumeration);
            return ledger.census.add(piece_, std::move(all_));
        }
        // The lists may double in the next turn.
        if (3 * bytes() > ledger.bytes_left()) search_.reset();
        return std::nullopt;
    }

private:
    const Piece& piece_;
    std::optional<BitSetSearch> search_;
    Census::Enumerated all_;
};

/// Splits pieces until they are easy, depth first, and remembers each that it has counted.
class ByCases final : public Counter {
public:
    explicit ByCases(const Piece& piece) { open(piece); }

    [[nodiscard]] Bid bid() const override {
        return {frames_.empty() ? Promise::over : Promise::fair};
    }
    [[nodiscard]] std::size_t bytes() const override { return bytes_; }

    std::optional<Entry> take_turn(Work end, const Ledger& ledger) override {
        const Work start = ledger.effort.spent();
        while (ledger.effort.lasts_until(end)) {
            if (bytes_ + frames_.back().singles.sets.bytes() > ledger.bytes_left()) {
                frames_.clear();
                break;
            }
            if (!frames_.back().waiting.empty()) {
                count_next_piece(ledger);
            } else if (!enter_next_case(ledger)) {
                const Entry entry = close(ledger.census);
                if (frames_.empty()) return entry;
                frames_.back().branches.back().parts.push_back(entry);
            }
        }
        spent_ += ledger.effort.spent() - start;
        return std::nullopt;
    }

private:
    /// A piece that is being split.
    struct Frame {
        Piece piece;
        std::unique_ptr<Cases> cases;
        std::vector<Census::Branch> branches;
        /// The cases that have no pieces.
        Census::Enumerated singles;
        /// The pieces of the last branch that have no count yet.
        std::vector<Piece> waiting;
    };

    // The waiting pieces of a frame take no more than its own.
    void open(Piece piece) {
        bytes_ += 2 * piece.bytes();
        frames_.push_back({std::move(piece)});
    }

    void count_next_piece(const Ledger& ledger) {
        Frame& frame = frames_.back();
        Piece piece = std::move(frame.waiting.back());
        frame.waiting.pop_back();
        ledger.effort.spend(64 + piece.label.size());
        auto known = known_.find(piece.label);
        if (known == known_.end()) {
            // The longer it takes, the larger the tables that are worth a try.
            const Work budget = tuning::easy_piece + spent_ / tuning::easy_piece_one_in;
            const Ledger rest{ledger.census, ledger.bytes - bytes_, ledger.effort};
            const std::optional<Entry> entry = count_if_easy(piece, budget, rest);
            if (!entry) return open(std::move(piece));
            known = known_.emplace(std::move(piece.label), *entry).first;
        }
        frame.branches.back().parts.push_back(known->second);
    }

    bool enter_next_case(const Ledger& ledger) {
        Frame& frame = frames_.back();
        if (!frame.cases) frame.cases = cases_to_count(frame.piece, ledger.effort);
        std::optional<Case> next = frame.cases->next(ledger.effort);
        if (!next) return false;
        if (next->pieces.empty()) {
            ledger.census.note(next->taken, frame.piece, frame.singles);
        } else {
            frame.branches.push_back({frame.piece.labels_of(std::move(next->taken))});
            frame.waiting = std::move(next->pieces);
        }
        return true;
    }

    Entry close(Census& census) {
        Frame& frame = frames_.back();
        if (frame.singles.count != 0)
            frame.branches.push_back(
                {.parts = {census.add(frame.piece, std::move(frame.singles))}});
        const Entry entry = census.add(std::move(frame.branches));
        bytes_ -= 2 * frame.piece.bytes();
        bytes_ += sizeof(Vertex) * frame.piece.label.size();
        known_.emplace(std::move(frame.piece.label), entry);
        frames_.pop_back();
        return entry;
    }

    /// A deque, because the cases refer to the piece.
    std::deque<Frame> frames_;
    /// A piece is known by its vertices.
    std::map<std::vector<Vertex>, Entry> known_;
    std::size_t bytes_ = 0;
    Work spent_ = 0;
};

std::optional<Entry> count_hard_piece(const Piece& piece, const Ledger& ledger) {
    struct Account {
        std::unique_ptr<Counter> counter;
        Work spent = 0;
    };
    Effort& effort = ledger.effort;
    std::vector<Account> accounts;
    accounts.push_back({std::make_unique<ByTables>(piece, effort)});
    accounts.push_back({std::make_unique<ByEnumeration>(piece, effort)});
    // Cases finish any piece. So their switch only makes them go last.
    accounts.push_back({std::make_unique<ByCases>(piece),
                        effort.uses(Technique::cases) ? tuning::turn_length : Work{1} << 62});
    for (;;) {
        effort.context().report({"counting"});
        throw_if_expired(effort);
        std::erase_if(accounts, [](const Account& each) {
            return each.counter->bid().promise == Promise::over;
        });
        if (accounts.empty()) return std::nullopt;
        Account& next = *std::ranges::min_element(accounts, {}, [](const Account& each) {
            return each.counter->bid().price(each.spent);
        });
        std::size_t bytes = ledger.bytes;
        for (const Account& other : accounts)
            bytes -= &other == &next ? 0 : std::min(bytes, other.counter->bytes());
        const Work before = effort.spent();
        const auto entry =
            next.counter->take_turn(before + tuning::turn_length, {ledger.census, bytes, effort});
        if (entry) return entry;
        next.spent += effort.spent() - before;
    }
}

}  // namespace

std::size_t counting_bytes() {
    return usable_memory() / tuning::counting_memory_one_in;
}

std::optional<Census> count_optima(Case all, bool for_drawing, std::size_t bytes, Effort& effort) {
    Census census(for_drawing);
    const Ledger ledger{census, bytes, effort};
    std::vector<Census::Branch> whole{{std::move(all.taken)}};
    for (Piece& each : all.pieces) {
        const Piece piece = std::move(each);
        effort.context().report({"counting", whole[0].parts.size(), all.pieces.size()});
        effort.spend(64);
        throw_if_expired(effort);
        const Work budget = tuning::turn_length + tuning::long_passes * volume(piece.graph);
        std::optional<Entry> entry = count_if_easy(piece, budget, ledger);
        if (!entry) entry = count_hard_piece(piece, ledger);
        if (!entry || census.bytes() > bytes) return std::nullopt;
        whole[0].parts.push_back(*entry);
    }
    census.add(std::move(whole));
    return census;
}

}  // namespace kecore::detail
