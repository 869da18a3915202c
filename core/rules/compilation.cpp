#include "core/rules/compilation.h"

#include "core/engine/invariants.h"
#include "core/rules/basic_needs.h"
#include "core/rules/cost_range.h"
#include "core/rules/family.h"
#include "core/rules/flaws.h"
#include "core/rules/rule_context.h"
#include "core/rules/simplify.h"
#include "core/rules/suites.h"

namespace orario {
namespace {

/// Gaps must know the closed periods, and home rooms must know the lessons' own room rules.
int compileStage(const Rule* rule) {
    if (familyOf(rule->kind).closedTimes != nullptr)
        return 0;
    return coverageOf(rule->scope) == Covers::Lessons ? 1 : 2;
}

Compilation compileWith(const School& school, Claims* claims) {
    ProblemBuilder builder(school, claims);
    addBasicNeeds(builder);

    std::vector<const Rule*> rules;
    for (const Rule& rule : school.rules) {
        if (!rule.enabled)
            continue;
        if (const std::optional<Flaw> flaw = flawIn(rule, builder.index()); !flaw)
            rules.push_back(&rule);
        else if (flaw->kind != Flaw::Kind::AsksNothing)
            ++builder.compilation().faultyRules;
    }
    std::ranges::stable_sort(rules, {}, compileStage);
    const WishWeights weights(builder.index());
    for (const Rule* rule : rules) {
        RuleContext context(builder, *rule, weights);
        familyOf(rule->kind).compile(context);
    }

    builder.settleRooms();
    builder.settleStarts();
    addSuiteCompanions(builder);
    Compilation result = builder.take();
    keepCostsInRange(result, builder.index());
    simplify(result);
    engine::checkProblem(result.problem);
    return result;
}

} // namespace

Slot Compilation::slotOf(engine::Start start) const {
    return {days.at(static_cast<std::size_t>(start.day)), periods.at(static_cast<std::size_t>(start.period))};
}

Timetable Compilation::timetableOf(const engine::Solution& solution, Timetable base) const {
    const auto roomOf = [&](engine::ResourceIx room) { return std::get<RoomId>(resourceOrigins[room].who); };
    for (const engine::EventIx index : solution.indices()) {
        const engine::Event& event = problem.events[index];
        const engine::Spot& spot = solution[index];
        if (event.owner.valid())
            continue;
        Placement& placement = base.placements[lessons[index]];
        // A lesson that has no place in the engine's eyes keeps what it had, in case the edit that caused that is
        // undone.
        if (!spot.start.placed()) {
            if (current[index].start.placed())
                placement.start.reset();
            continue;
        }
        placement.start = slotOf(spot.start);
        placement.room = spot.room.valid() ? std::optional(roomOf(spot.room)) : std::nullopt;
        placement.suiteRooms.clear();
        for (const engine::EventIx companion : event.companions)
            if (solution[companion].room.valid())
                placement.suiteRooms.push_back(roomOf(solution[companion].room));
        placement.teacher.reset();
        if (!event.teacherOptions.empty()) {
            const engine::ResourceIx teacher = event.teacherOptions[static_cast<std::size_t>(spot.teacher)].front();
            placement.teacher = std::get<TeacherId>(resourceOrigins[teacher].who);
        }
    }
    std::erase_if(base.placements, [](const auto& entry) { return entry.second == Placement{}; });
    return base;
}

Compilation compile(const School& school) {
    return compileWith(school, nullptr);
}

Compilation compile(const School& school, Claims& claims) {
    return compileWith(school, &claims);
}

} // namespace orario
