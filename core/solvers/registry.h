#pragma once

#include "core/solvers/setting.h"

#include <span>
#include <vector>

namespace orario::solvers {

class Worker;

struct Solver {
    /// Its name on the command line.
    std::string_view name;
    const char* title = "";
    const char* help = "";
    /// Its progress shows the mean of a population rather than one current timetable.
    bool hasPopulation = false;
    std::vector<Setting> settings;
    /// Runs on each worker thread until the run is over.
    void (*search)(Worker&) = nullptr;
    /// It comes from a paper, whose settings Preset::Paper gives.
    bool followsPaper = true;
};

/// A longer repair tries again until the run's limit, or until it has a small one.
enum class RepairLength : std::uint8_t { Quick, Longer };
/// A repair that moves at most this many lessons is seldom improved by more search.
constexpr int smallRepair = 10;

/// Not among allSolvers(), since it has another aim: the fewest changes. It needs one thread.
Solver repairSolver(RepairLength length);

/// The default comes first.
std::span<const Solver> allSolvers();
/// The first of allSolvers(): those that are worth a user's while. The others are there to be studied.
std::span<const Solver> everydaySolvers();
/// Null if there is none of that name.
const Solver* findSolver(std::string_view name);

} // namespace orario::solvers
