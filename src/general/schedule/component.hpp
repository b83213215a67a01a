#pragma once

#include "general/methods/method.hpp"

namespace kecore::detail {

/// The search in one component: its methods, and the loop that gives them turns. It can be stopped
/// after any turn and asked again, also for a further goal.
class ComponentSearch {
public:
    /// `findings` must outlive it. Peers know the component by its `number`.
    ComponentSearch(Findings& findings, const Context& context, std::size_t number = 0);

    /// Goes on until the findings meet `goal`, or the effort has reached `end`. A formula may take
    /// about so many `bytes`.
    void advance(Goal goal, Work end, std::size_t bytes, Effort& effort, Team& team);

private:
    struct Account {
        std::unique_ptr<Method> method;
        Work spent = 0;
        Bid bid;
    };

    [[nodiscard]] static std::vector<Account> all_methods(const Context& context,
                                                          std::size_t number);
    [[nodiscard]] Account& lowest_bidder();

    Findings& findings_;
    std::vector<Account> accounts_;
    SolvedKernels kernels_;
    Work spent_ = 0;
};

}  // namespace kecore::detail
