#include "core/advice/assessment.h"

#include "core/engine/state.h"
#include "core/model/lists.h"

namespace orario {

Violation violationOf(engine::FaultIx fault, const engine::State& state, const Compilation& compilation) {
    const engine::Problem& problem = compilation.problem;
    Violation violation{.cost = state.costOf(fault)};
    if (problem.isClash(fault)) {
        const Slot slot = compilation.slotOf(problem.timeOf(problem.cellOf(fault)));
        violation.origin = compilation.resourceOrigins[problem.resourceOf(problem.cellOf(fault))];
        violation.origin.day = slot.day;
        violation.period = slot.period;
    } else {
        violation.origin = compilation.termOrigins[engine::Problem::termOf(fault)];
    }
    std::vector<engine::EventIx> culprits;
    state.blame(fault, culprits);
    for (const engine::EventIx event : culprits)
        violation.lessons.push_back(compilation.lessons[event]);
    violation.lessons = sortedSet(violation.lessons);
    return violation;
}

namespace {

/// To a reader, the same fault in several cohorts of a class, or in several lessons of a teacher, is one.
std::vector<Violation> mergedForReading(std::vector<Violation> violations) {
    using Key = std::tuple<Cause, std::optional<RuleId>, Who, std::optional<DayId>, std::optional<PeriodId>,
                           std::vector<LessonId>>;
    std::map<Key, std::size_t> positions;
    std::vector<Violation> merged;
    for (Violation& violation : violations) {
        const Origin& origin = violation.origin;
        const Who who =
            std::holds_alternative<ClassId>(origin.who) && !violation.lessons.empty() ? Who{ClassId{}} : origin.who;
        const bool isPersonal = origin.cause == Cause::Rule &&
                                (std::holds_alternative<TeacherId>(who) || std::holds_alternative<RoomId>(who));
        const Key key{origin.cause, origin.rule,      who,
                      origin.day,   violation.period, isPersonal ? std::vector<LessonId>() : violation.lessons};
        if (const auto [known, isNew] = positions.try_emplace(key, merged.size()); isNew) {
            merged.push_back(std::move(violation));
        } else {
            Violation& first = merged[known->second];
            first.cost += violation.cost;
            append(first.lessons, violation.lessons);
            first.lessons = sortedSet(first.lessons);
        }
    }
    return merged;
}

} // namespace

int Assessment::brokenMusts() const {
    return countOf(violations) - unmetWishes() - unplaced;
}

int Assessment::unmetWishes() const {
    return static_cast<int>(
        std::ranges::count_if(violations, [](const Violation& violation) { return violation.cost.feasible(); }));
}

Assessment assess(const School& school) {
    const Compilation compilation = compile(school);
    return assess(school, compilation, compilation.current);
}

Assessment assess(School school, Timetable timetable) {
    school.timetable() = std::move(timetable);
    return assess(school);
}

Assessment assess(const School& school, const Compilation& compilation, const engine::Solution& solution) {
    return assess(school, compilation, engine::State(compilation.problem, solution));
}

Assessment assess(const School& school, const Compilation& compilation, const engine::State& state) {
    Assessment result{.cost = state.cost(), .faultyRules = compilation.faultyRules};
    std::vector<engine::FaultIx> faults = state.hardFaults();
    append(faults, state.softFaults());
    for (const engine::FaultIx fault : faults)
        result.violations.push_back(violationOf(fault, state, compilation));
    result.violations = mergedForReading(std::move(result.violations));
    std::ranges::stable_sort(result.violations, std::greater<>(), &Violation::cost);

    for (const engine::EventIx index : compilation.problem.events.indices()) {
        const engine::Event& event = compilation.problem.events[index];
        if (event.owner.valid())
            continue;
        ++result.lessons;
        result.periods += event.length;
        result.unplaced += state.board().spot(index).start.placed() ? 0 : 1;
    }
    for (const ForeignItem& item : school.foreign)
        result.uncheckedRules += item.isRule() && item.enabled ? 1 : 0;
    return result;
}

} // namespace orario
