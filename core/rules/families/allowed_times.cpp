#include "core/rules/families/toolkit.h"

#include "core/model/queries.h"

namespace orario {
namespace {

QString allowedTimesSentence(const Wording& words) {
    if (words.arguments().allOthers)
        return (words.arguments().startsOnly ? Text::tr("Lessons of %1 do not start in %2")
                                             : Text::tr("Lessons of %1 are not held in %2"))
            .arg(words.subject(), words.times());
    return (words.arguments().startsOnly ? Text::tr("Lessons of %1 start only in %2")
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
            builder.avoidTimes(context.charge(), event, unwanted, context.arguments().startsOnly);
}

} // namespace

Family allowedTimesFamily() {
    return {RuleKind::AllowedTimes,
            "allowed-times",
            Text::later("Allowed times"),
            Text::later("Keeps lessons, or only their starts, within the given times. A wish costs its weight for each "
                        "period, or each start, outside them."),
            {Covers::Lessons},
            {parameters::times(Text::later("Allowed times")),
             parameters::allOthers(),
             {"startsOnly", Text::later("Only the start has to be in them"), &RuleArguments::startsOnly}},
            allowedTimesSentence,
            compileAllowedTimes};
}

} // namespace orario
