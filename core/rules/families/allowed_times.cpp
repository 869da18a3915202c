#include "core/rules/families/allowed_times.h"

#include "core/model/queries.h"
#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString allowedTimesSentence(const Wording& words) {
    if (words.arguments()[arg::allOthers])
        return (words.arguments()[arg::startsOnly] ? Text::tr("Lessons of %1 do not start in %2")
                                                   : Text::tr("Lessons of %1 are not held in %2"))
            .arg(words.subject(), words.times());
    return (words.arguments()[arg::startsOnly] ? Text::tr("Lessons of %1 start only in %2")
                                               : Text::tr("Lessons of %1 are held only in %2"))
        .arg(words.subject(), words.times());
}

void compileAllowedTimes(RuleContext& context) {
    ProblemBuilder& builder = context.builder();
    const Week& week = builder.school().week;
    const auto unwanted =
        std::make_shared<const WeekMask>(builder.maskOf(otherSlots(week, timesOf(context.arguments(), week))));
    for (const EventGroup& group : context.groups(1))
        for (const EventIx event : group)
            builder.avoidTimes(context.charge(), event, unwanted, context.arguments()[arg::startsOnly]);
}

std::optional<Flaw> namesAllowedTimes(const Rule& rule, const SchoolIndex& /*index*/) {
    if (!rule.arguments[arg::times].empty())
        return {};
    const QString cause = Text::tr("no time is marked");
    return rule.arguments[arg::allOthers] ? asksNothing(cause) : unfinished(cause);
}

} // namespace

Family allowedTimesFamily() {
    return {.kind = RuleKind::AllowedTimes,
            .key = "allowed-times",
            .title = Text::later("Allowed times"),
            .help = Text::later(
                "Keeps lessons, or only their starts, within the given times. A wish costs its weight for each "
                "period, or each start, outside them."),
            .covers = {Covers::Lessons},
            .parameters = {{arg::times, Text::later("Allowed times")},
                           parameters::allOthers(),
                           {arg::startsOnly, Text::later("Only the start has to be in them")}},
            .checks = {namesAllowedTimes},
            .sentence = allowedTimesSentence,
            .compile = compileAllowedTimes};
}

} // namespace orario
