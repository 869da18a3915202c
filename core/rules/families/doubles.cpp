#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString doublesSentence(const Wording& words) {
    return Text::tr("Lessons of %1 make two periods in a row on at least %n day(s)", nullptr,
                    words.arguments().min.value_or(0))
        .arg(words.subject());
}

int daysWithADouble(const Board& board, const EventGroup& events) {
    int days = 0;
    for (int day = 0; day < board.problem().days; ++day) {
        PeriodMask periods = 0;
        for (const EventIx event : events)
            if (board.spot(event).start.day == day)
                periods |= Timing::of(board, event).periods();
        days += (periods & (periods >> 1U)) == 0 ? 0 : 1;
    }
    return days;
}

void compileDoubles(RuleContext& context) {
    for (const EventGroup& group : context.groups(1))
        context.addGroupTerm(context.charge(), group,
                             [min = context.min()](const Board& board, const EventGroup& events) {
                                 return excess(min, daysWithADouble(board, events));
                             });
}

} // namespace

Family doublesFamily() {
    return {RuleKind::Doubles,
            "doubles",
            Text::later("Pairs of hours"),
            Text::later("Asks for days on which the lessons fill two periods in a row, as for classwork, without "
                        "saying which lessons. A wish costs its weight for each missing day."),
            {Covers::Lessons},
            {parameters::min(Text::later("Fewest days with a pair"), Need::Required)},
            doublesSentence,
            compileDoubles};
}

} // namespace orario
