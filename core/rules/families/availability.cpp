#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString availabilitySentence(const Wording& words) {
    return (words.arguments()[arg::allOthers] ? Text::tr("%1 has lessons only in %2")
                                              : Text::tr("%1 has no lessons in %2"))
        .arg(words.subject(), words.times());
}

void chargeDays(RuleContext& context, const Person& person, const WeekMask& times) {
    for (int day = 0; day < context.days(); ++day) {
        const PeriodMask unwanted = onDay(times, day);
        const auto used = [unwanted, row = context.problem().row(person.resource, day)](const Board& board) {
            return periodCount(board.busy(row) & unwanted);
        };
        if (unwanted != 0) {
            context.addDayTerm(person, day, Reads::BusyPeriods, used, unwanted);
            context.claimCount(person, context.week(unwanted, day), {.max = 0});
        }
    }
}

/// Charging the lessons, rather than the person's day, lets a must narrow their starts.
void chargeLessons(RuleContext& context, const Person& person, const std::shared_ptr<const WeekMask>& times) {
    const int termsBefore = context.problem().terms.size();
    for (const EventIx event : context.problem().resources[person.resource].users) {
        if (contains(context.problem().events[event].resources, person.resource)) {
            context.builder().avoidTimes(person.charge, event, times, false);
            continue;
        }
        context.addGroupTerm(person.charge, {event},
                             [times, candidate = person.resource](const Board& board, const EventGroup& lesson) {
                                 const Timing at = Timing::of(board, lesson.front());
                                 return at.placed() && board.occupies(lesson.front(), candidate)
                                            ? periodCount(onDay(*times, at.day) & at.periods())
                                            : 0;
                             });
    }
    // Proofs take the terms of one person's must together, so the last can speak for all.
    if (context.rule().isMust() && context.problem().terms.size() > termsBefore)
        context.claimCount(person, *times, {.max = 0});
}

void compileAvailability(RuleContext& context) {
    const auto times = std::make_shared<const WeekMask>(
        context.builder().maskOf(timesOf(context.arguments(), context.builder().school().week)));
    for (const Person& person : context.people()) {
        for (int day = 0; context.rule().isMust() && day < context.days(); ++day)
            context.problem().rows[context.problem().row(person.resource, day)].closed |= onDay(*times, day);
        // A lesson may have hundreds of cohorts, and would get a term for each of them.
        const Covers covers = coverageOf(context.rule().scope);
        if (covers == Covers::Rooms || (covers == Covers::Classes && !context.rule().isMust()))
            chargeDays(context, person, *times);
        else
            chargeLessons(context, person, times);
    }
}

std::optional<Flaw> keepsSomeTimeFree(const Rule& rule, const SchoolIndex& /*index*/) {
    if (!rule.arguments[arg::times].empty() || rule.arguments[arg::allOthers])
        return {};
    return asksNothing(Text::tr("no time is marked"));
}

} // namespace

Family availabilityFamily() {
    return {.kind = RuleKind::Availability,
            .key = "availability",
            .title = Text::later("Not available"),
            .help = Text::later(
                "Keeps the given times free, such as the first or last period of each day. A wish costs its "
                "weight for each of those periods that is used."),
            .covers = {Covers::Teachers, Covers::Classes, Covers::Rooms},
            .parameters = {{arg::times, Text::later("Times to keep free")}, parameters::allOthers()},
            .checks = {keepsSomeTimeFree},
            .sentence = availabilitySentence,
            .compile = compileAvailability,
            .reach = [](const RuleArguments& arguments, const Week& week) { return countOf(timesOf(arguments, week)); },
            .closedTimes = timesOf};
}

} // namespace orario
