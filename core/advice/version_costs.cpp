#include "core/advice/version_costs.h"

#include "core/advice/assessment.h"

#include <algorithm>

namespace orario {

std::vector<engine::Cost> VersionCosts::of(const School& school, const std::vector<Timetable>& versions) {
    School bare = school;
    bare.timetables = {Timetable()};
    if (bare != school_) {
        school_ = std::move(bare);
        known_.clear();
    }
    std::vector<Known> asked;
    std::vector<engine::Cost> costs;
    for (const Timetable& version : versions) {
        const auto known = std::ranges::find(known_, version.placements, &Known::placements);
        costs.push_back(known == known_.end() ? assess(school_, version).cost : known->cost);
        asked.push_back({version.placements, costs.back()});
    }
    known_ = std::move(asked);
    return costs;
}

} // namespace orario
