#include "general/schedule/rounds.hpp"

#include "support/memory.hpp"

namespace kecore::detail {
namespace {

/// For all formulas together.
double formula_bytes() {
    static const std::uint64_t bytes =
        std::min(tuning::formula_bytes, usable_memory() / tuning::formula_memory_one_in);
    return static_cast<double>(bytes);
}

}  // namespace

Rounds::Rounds(std::span<Findings> components, std::size_t order, Context& context)
    : components_(components), order_(order), context_(context), searches_(components.size()) {
    if (context.peers() != nullptr) messenger_.emplace(components, *context.peers());
}

bool Rounds::advance(Goal goal, Work budget) {
    std::vector<std::size_t> unfinished(components_.size());
    std::iota(unfinished.begin(), unfinished.end(), 0);
    for (Work spent = 0;; spent += run_round(goal, unfinished)) {
        // A process whose time ran out early may have numbered its components differently.
        if (messenger_ && !context_.expired()) messenger_->trade(unfinished);
        std::erase_if(unfinished,
                      [&](std::size_t number) { return release_if_done(number, goal); });
        if (unfinished.empty() || spent >= budget || context_.expired()) return unfinished.empty();
    }
}

bool Rounds::release_if_done(std::size_t number, Goal goal) {
    if (components_[number].meet(goal)) searches_[number].reset();
    return components_[number].meet(goal);
}

Work Rounds::run_round(Goal goal, std::vector<std::size_t> numbers) {
    std::size_t open = 0;
    double total_volume = 0;
    for (const std::size_t number : numbers) {
        open += components_[number].open_count();
        total_volume += static_cast<double>(volume(components_[number].graph()));
    }
    std::atomic<Work> spent = 0;
    const auto advance_one = [&](std::size_t number, Team& helpers) {
        context_.report({"searching", order_ - open, order_});
        Findings& findings = components_[number];
        std::unique_ptr<ComponentSearch>& search = searches_[number];
        if (!search) search = std::make_unique<ComponentSearch>(findings, context_, number);
        const double share = static_cast<double>(volume(findings.graph())) / total_volume;
        Effort effort(context_);
        search->advance(goal, tuning::round_length,
                        static_cast<std::size_t>(share * formula_bytes()), effort, helpers);
        release_if_done(number, goal);
        spent += effort.spent();
    };
    context_.keep_own_share(numbers, std::identity());
    Team& team = context_.team();
    if (numbers.size() < team.size() || open < tuning::tiny_order) {
        for (const std::size_t number : numbers) advance_one(number, team);
    } else {
        team.for_chunks(numbers.size(), 1, [&](std::size_t index, std::size_t, unsigned) {
            Team alone(1);
            advance_one(numbers[index], alone);
        });
    }
    return spent;
}

}  // namespace kecore::detail
