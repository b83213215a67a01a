#pragma once

#include <atomic>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <vector>

#include "general/tuning.hpp"
#include "support/context.hpp"

namespace kecore::detail {

/// One thread's count of its work. The search steers by it and never by the clock, so that it
/// takes the same course every time.
class Effort {
public:
    explicit Effort(const Context& context) : context_(&context) {}
    Effort(const Effort&) = delete;
    Effort& operator=(const Effort&) = delete;

    ~Effort() {
        count(Technique::search_steps, spent_ - spent_by_others_);
        for (std::size_t index = 0; index < counts_.size(); ++index) {
            if (counts_[index] != 0) context_->count(static_cast<Technique>(index), counts_[index]);
        }
    }

    [[nodiscard]] const Context& context() const { return *context_; }
    [[nodiscard]] Work spent() const { return spent_; }
    /// The part of that which share_out() gave to several threads.
    [[nodiscard]] Work spent_in_parallel() const { return spent_by_others_; }
    void spend(Work work) { spent_ += work; }
    /// The same for work that another effort of this context has counted.
    void spend_counted(Work work) {
        spent_ += work;
        spent_by_others_ += work;
    }

    [[nodiscard]] bool uses(Technique technique) const { return context_->uses(technique); }
    void count(Technique technique, std::uint64_t amount = 1) {
        counts_[static_cast<std::size_t>(technique)] += amount;
    }

    /// Whether the search must end. Cheap enough for inner loops, as it seldom asks the context.
    [[nodiscard]] bool expired() {
        // Helpers that have stopped spend nothing, so the next poll might never fall due.
        if (!expired_ && (spent_ >= next_poll_ || context_->was_found_expired())) {
            next_poll_ = spent_ + context_->poll_interval();
            expired_ = context_->expired();
        }
        return expired_;
    }

    /// Runs `task(context)`, a polynomial algorithm that takes about `work`, on this thread. Gives
    /// nothing, and has expired, if the search must end instead.
    template <class Task>
    [[nodiscard]] std::optional<std::invoke_result_t<Task, Context&>> attempt(Work work,
                                                                              const Task& task) {
        if (expired()) return std::nullopt;
        spend(work);
        try {
            Context context = context_->for_one_thread();
            return task(context);
        } catch (const Interrupted&) {
            expired_ = true;
            return std::nullopt;
        }
    }

    /// Whether a turn that lasts until spent() reaches `end` may go on.
    [[nodiscard]] bool lasts_until(Work end) { return spent_ < end && !expired(); }

    /// Calls `body(item, effort, helpers)` for all `items` at once, each with an effort of its own.
    /// A lone item gets the whole team. Returns the work of all, which counts as spent here too.
    template <class Item, class Body>
    Work share_out(std::vector<Item>& items, Team& team, const Body& body) {
        const Work before = spent_;
        if (items.size() == 1) {
            body(items[0], *this, team);
            return spent_ - before;
        }
        std::atomic<Work> total = 0;
        team.for_chunks(items.size(), 1, [&](std::size_t index, std::size_t, unsigned) {
            Effort own(*context_);
            Team alone(1);
            body(items[index], own, alone);
            total += own.spent();
        });
        spent_ += total;
        spent_by_others_ += total;
        return total;
    }

    /// The same for a turn whose work all `items` draw from in slices, so that they end together.
    /// `body(item, end, effort)` works until `end`, and returns whether it wants more.
    template <class Item, class Body>
    Work share_evenly(std::vector<Item>& items, Team& team, const Body& body) {
        const Work slice = tuning::turn_length / 32;
        const Work whole = tuning::turn_length * items.size();
        std::atomic<Work> drawn = 0;
        return share_out(items, team, [&](Item& item, Effort& own, Team&) {
            for (bool goes_on = true; goes_on && drawn < whole && !own.expired();) {
                const Work before = own.spent();
                goes_on = body(item, before + slice, own);
                drawn += own.spent() - before;
            }
        });
    }

private:
    const Context* context_;
    Work spent_ = 0;
    Work spent_by_others_ = 0;
    Work next_poll_ = 0;
    bool expired_ = false;
    PerTechnique<std::uint64_t> counts_{};
};

}  // namespace kecore::detail
