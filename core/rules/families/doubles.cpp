#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString doublesSentence(const Wording& words) {
    return Text::tr("Lessons of %1 make two periods in a row on at least %n day(s)", nullptr,
                    words.arguments()[arg::min].value_or(0))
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

void stateDoubles(Logic& logic, const EventGroup& events, int min) {
    Facts days;
    for (int day = 0; day < logic.problem().days; ++day) {
        Facts pairs;
        Fact before = falseFact;
        for (int period = 0; period < logic.problem().periods; ++period) {
            const Fact filled = logic.any(eachHeld(logic, events, day, onePeriod(period)));
            pairs.push_back(logic.all({std::exchange(before, filled), filled}));
        }
        days.push_back(logic.any(pairs));
    }
    logic.requireCount(days, {.min = min});
}

void compileDoubles(RuleContext& context) {
    for (const EventGroup& group : context.groups(1)) {
        context.addGroupTerm(context.charge(), group,
                             [min = context.min()](const Board& board, const EventGroup& events) {
                                 return excess(min, daysWithADouble(board, events));
                             });
        context.claimFormula([group, min = context.min()](Logic& logic) { stateDoubles(logic, group, min); });
    }
}

} // namespace

Family doublesFamily() {
    return {.kind = RuleKind::Doubles,
            .key = "doubles",
            .title = Text::later("Pairs of hours"),
            .help =
                Text::later("Asks for days on which the lessons fill two periods in a row, as for classwork, without "
                            "saying which lessons. A wish costs its weight for each missing day."),
            .covers = {Covers::Lessons},
            .parameters = {{arg::min, Text::later("Fewest days with a pair"), Need::Required}},
            .checks = {checks::minAboveZero},
            .sentence = doublesSentence,
            .compile = compileDoubles};
}

} // namespace orario
