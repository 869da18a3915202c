#pragma once

#include "core/engine/move_builder.h"
#include "core/solvers/worker.h"

namespace orario::solvers {

/// Kralev's chromosome: the lessons that are not fixed, in the order in which they are placed.
using Order = std::vector<engine::EventIx>;

/// Two-point crossover. The child is `outer` with the positions from `first` to `last` of `inner`. Outside them,
/// lessons that now occur twice give way to the missing ones.
Order crossOrders(const Order& outer, const Order& inner, std::size_t first, std::size_t last);
/// Swaps two lessons at random.
void mutateOrder(Order& order, engine::Random& random);

/// Turns orders into timetables, one lesson at a time. If every start breaks a must, the least bad one is taken.
class OrderDecoder {
public:
    enum class Fit : std::uint8_t {
        /// The first start that costs nothing, or else the first that breaks no must.
        First,
        Best,
    };

    OrderDecoder(Worker& worker, Fit fit);

    /// The lessons that an order holds.
    [[nodiscard]] const Order& lessons() const { return lessons_; }
    /// Valid until the next call. If the run ends meanwhile, the rest of the order stays unplaced.
    const engine::State& decode(const Order& order);

private:
    void place(engine::EventIx lesson);

    Worker* worker_;
    Fit fit_;
    engine::State state_;
    engine::MoveBuilder moves_;
    Order lessons_;
    /// A timetable with only the fixed lessons, from which each decoding starts.
    engine::Solution fixed_;
    std::vector<engine::Change> chosen_;
};

} // namespace orario::solvers
