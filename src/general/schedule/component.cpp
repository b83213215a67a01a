#include "general/schedule/component.hpp"

#include "general/formula/sat_solver.hpp"

namespace kecore::detail {

ComponentSearch::ComponentSearch(Findings& findings, const Context& context, std::size_t number)
    : findings_(findings), accounts_(all_methods(context, number)) {}

// Of equal bids, the first in this order wins.
std::vector<ComponentSearch::Account> ComponentSearch::all_methods(const Context& context,
                                                                   std::size_t number) {
    std::vector<Account> all;
    const auto add_if = [&](bool wanted, auto make, Work spent = 0) {
        if (wanted) all.push_back({make(), spent});
    };
    // Branching and witnesses finish any component. So their switch only makes them go last.
    const Work handicap = context.uses(Technique::branching) ? 0 : Work{1} << 62;
    add_if(context.uses(Technique::elimination) || context.uses(Technique::wide_elimination),
           by_elimination);
    add_if(true, by_branching, handicap);
    add_if(context.uses(Technique::cubes) && context.peers() != nullptr, by_cubes, handicap);
    add_if(context.uses(Technique::sweep) && context.uses(Technique::bit_sets),
           [&] { return by_sweep(first_component_topic + number); });
    add_if(context.uses(Technique::transversals), by_transversals);
    add_if(context.uses(Technique::reduced_costs) && context.uses(Technique::linear_bound),
           by_reduced_costs);
    add_if(context.uses(Technique::plateau), by_exchanges);
    add_if(context.uses(Technique::perturbation), by_perturbation);
    add_if(true, by_witnesses, handicap);
    add_if(context.uses(Technique::max_sat) && SatSolver::is_available(), by_formula);
    return all;
}

ComponentSearch::Account& ComponentSearch::lowest_bidder() {
    for (Account& account : accounts_) account.bid = account.method->bid(findings_);
    std::erase_if(accounts_, [](const Account& each) { return each.bid.promise == Promise::over; });
    return *std::ranges::min_element(
        accounts_, {}, [](const Account& each) { return each.bid.price(each.spent); });
}

void ComponentSearch::advance(Goal goal, Work end, std::size_t bytes, Effort& effort, Team& team) {
    // A method reads the whole component to report a set, so a turn lasts some passes.
    const Work length =
        std::max(tuning::turn_length, tuning::short_passes * volume(findings_.graph()));
    while (!findings_.meet(goal) && effort.lasts_until(end)) {
        Account& next = lowest_bidder();
        const Work before = effort.spent();
        const Work parallel_before = effort.spent_in_parallel();
        effort.spend(1);
        next.method->take_turn(
            {goal, findings_, kernels_, effort, team, before + length, spent_, bytes});
        const Work work = effort.spent() - before;
        // A method also pays for the threads that it leaves idle.
        const Work alone = work - (effort.spent_in_parallel() - parallel_before);
        next.spent += work + (team.size() - 1) * alone;
        spent_ += work;
    }
}

}  // namespace kecore::detail
