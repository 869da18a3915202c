#pragma once

namespace orario::solvers {

/// A temperature that falls by a factor after each plateau of steps. The search is frozen when a whole plateau passes
/// without a change in cost.
class Cooling {
public:
    struct Schedule {
        double first = 1;
        double factor = 1;
        int plateau = 1;
        /// A frozen search goes back to the first temperature. Otherwise it keeps the one that it has.
        bool reheats = false;
    };

    explicit Cooling(const Schedule& schedule) : schedule_(schedule), temperature_(schedule.first) {}

    [[nodiscard]] double temperature() const { return temperature_; }

    /// Counts a step, and says whether the search has just frozen.
    bool count(bool changedCost) {
        lively_ = lively_ || changedCost;
        if (++steps_ < schedule_.plateau)
            return false;
        const bool frozen = !lively_;
        if (!frozen)
            temperature_ *= schedule_.factor;
        else if (schedule_.reheats)
            temperature_ = schedule_.first;
        steps_ = 0;
        lively_ = false;
        return frozen;
    }

private:
    Schedule schedule_;
    double temperature_;
    int steps_ = 0;
    bool lively_ = false;
};

} // namespace orario::solvers
