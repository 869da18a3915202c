#include "core/advice/verdict.h"

#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/rules/family.h"
#include "core/rules/wording.h"

#include <QLocale>

namespace orario {

QString nameOf(const Who& who, const SchoolIndex& index) {
    return std::visit(
        [&]<class T>(T id) {
            if constexpr (std::is_same_v<T, std::monostate>)
                return QString();
            else
                return index[id].name;
        },
        who);
}

QString unmetSentence(const Violation& violation, const SchoolIndex& index) {
    const Rule& rule = index[violation.origin.rule.value_or(RuleId{})];
    if (coverageOf(rule.scope) != Covers::Lessons)
        return sentenceOf(rule, index, nameOf(violation.origin.who, index));
    if (std::holds_alternative<LessonFilter>(rule.scope) && violation.lessons.size() != 1)
        return sentenceOf(rule, index);
    return sentenceOf(rule, index, describe(violation.lessons, index));
}

QString describe(const Violation& violation, const SchoolIndex& index) {
    const Origin& origin = violation.origin;
    const QString lessons = describe(violation.lessons, index);
    switch (origin.cause) {
    case Cause::Rule:
        break;
    case Cause::Clash:
        return Text::tr("%1 has %n lesson(s) at once on %2: %3", nullptr, countOf(violation.lessons))
            .arg(nameOf(origin.who, index),
                 describe(Slot{origin.day.value_or(DayId{}), violation.period.value_or(PeriodId{})}, index), lessons);
    case Cause::Unplaced:
        return Text::tr("A lesson of %1 is not placed").arg(lessons);
    case Cause::InBreak:
        return Text::tr("A lesson of %1 falls in a break").arg(lessons);
    case Cause::FixedStart:
        return Text::tr("A lesson of %1 is not at its fixed hour").arg(lessons);
    case Cause::RoomNeed:
        return Text::tr("A lesson of %1 does not have the room that it needs").arg(lessons);
    case Cause::RoomCapacity:
        return Text::tr("A lesson of %1 is in a room that is too small").arg(lessons);
    case Cause::SuiteRooms:
        return Text::tr("A lesson of %1 does not have one room from each set of its suite").arg(lessons);
    case Cause::SameTeacher:
        return Text::tr("The lessons of %1 have different teachers").arg(lessons);
    case Cause::NoQualifiedTeacher:
        return Text::tr("No teacher is qualified for %1").arg(lessons);
    }
    const QString sentence = unmetSentence(violation, index);
    return origin.day ? Text::tr("Not met on %1: “%2”").arg(index[*origin.day].name, sentence)
                      : Text::tr("Not met: “%1”").arg(sentence);
}

QString summarize(const Assessment& assessment) {
    QStringList parts;
    if (assessment.lessons == 0) {
        parts.append(Text::tr("The school has no lessons"));
    } else if (assessment.unplaced == assessment.lessons) {
        parts.append(Text::tr("%n lesson(s), none placed yet", nullptr, assessment.lessons));
    } else {
        parts.append(
            assessment.unplaced == 0
                ? Text::tr("All %n lesson(s) placed", nullptr, assessment.lessons)
                : Text::tr("%1 of %n lesson(s) not placed", nullptr, assessment.lessons).arg(assessment.unplaced));
        parts.append(assessment.brokenMusts() == 0
                         ? Text::tr("no clashes or broken musts")
                         : Text::tr("%n clash(es) or broken must(s)", nullptr, assessment.brokenMusts()));
        parts.append(assessment.unmetWishes() == 0
                         ? Text::tr("every wish met")
                         : Text::tr("%n wish(es) unmet, costing %1", nullptr, assessment.unmetWishes())
                               .arg(formatPoints(assessment.cost)));
    }
    if (assessment.faultyRules > 0)
        parts.append(Text::tr("%n faulty rule(s) not applied", nullptr, assessment.faultyRules));
    if (assessment.uncheckedRules > 0)
        parts.append(Text::tr("%n imported rule(s) not checked", nullptr, assessment.uncheckedRules));
    return parts.join(Text::tr(" · ", "between the parts of a status line"));
}

QString formatPoints(engine::Cost cost) {
    return QLocale().toString(std::round(cost.points() * 1000) / 1000, 'f', QLocale::FloatingPointShortest);
}

} // namespace orario
