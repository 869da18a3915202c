#include "cli/reports.h"

#include "cli/explain_reports.h"
#include "cli/json_line.h"
#include "core/advice/verdict.h"
#include "core/language/text.h"
#include "core/model/class_rows.h"
#include "core/model/lists.h"
#include "core/rules/wording.h"

#include <QJsonArray>

namespace orario::cli {
namespace {

std::vector<Violation> listedViolations(const Report& report) {
    std::vector<Violation> listed;
    // With nothing placed, a list of everything that is missing says no more than the summary.
    if (report.lists != Report::Lists::Nothing && report.assessment.unplaced < report.assessment.lessons)
        listed = report.assessment.violations;
    if (report.lists == Report::Lists::Musts)
        std::erase_if(listed, [](const Violation& violation) { return violation.cost.feasible(); });
    return listed;
}

/// Many unplaced lessons share one line, so that they do not bury the other faults.
QStringList violationsInWords(const Report& report) {
    constexpr int mostUnplacedLines = 10;
    const SchoolIndex index(*report.school);
    QStringList lines;
    std::vector<LessonId> unplaced;
    const QString must = Text::tr("must: %1");
    for (const Violation& violation : listedViolations(report)) {
        if (violation.origin.cause == Cause::Unplaced && report.assessment.unplaced > mostUnplacedLines)
            append(unplaced, violation.lessons);
        else if (violation.cost.feasible())
            lines.append(Text::tr("wish (%1): %2").arg(formatPoints(violation.cost), describe(violation, index)));
        else
            lines.append(must.arg(describe(violation, index)));
    }
    if (!unplaced.empty())
        lines.prepend(must.arg(Text::tr("%n lesson(s) not placed, of %1", "their courses", countOf(unplaced))
                                   .arg(describe(unplaced, index))));
    return lines;
}

QStringList movesInWords(const Report& report) {
    const SchoolIndex index(*report.school);
    QStringList lines;
    for (const LessonChange& move : *report.moves)
        lines.append(describe(move, index));
    return lines;
}

QJsonArray violationsAsJson(const Report& report) {
    const SchoolIndex index(*report.school);
    QJsonArray list;
    for (const Violation& violation : listedViolations(report)) {
        QJsonArray lessons;
        for (const LessonId lesson : violation.lessons)
            lessons.append(lesson.value);
        list.append(QJsonObject{{"text", describe(violation, index)},
                                {"hard", qint64{violation.cost.hard}},
                                {"soft", violation.cost.points()},
                                {"lessons", lessons}});
    }
    return list;
}

/// Null if it is not known whether a timetable exists.
QJsonValue possibleAsJson(std::optional<RepairFailure> failure) {
    if (failure == RepairFailure::Undecided || failure == RepairFailure::NotExamined)
        return {};
    return failure != RepairFailure::Impossible;
}

} // namespace

QString asText(const Report& report) {
    QStringList lines = violationsInWords(report);
    if (report.repairFailure)
        lines << describe(*report.repairFailure) << causesAsText(report.outlook->causes, Remedies::Shown);
    if (report.moves)
        lines += movesInWords(report) << Text::tr("%n lesson(s) moved", nullptr, countOf(*report.moves));
    lines.append(summarize(report.assessment));
    if (report.outlook && report.outlook->lowerBound.soft > 0)
        lines.append(
            report.outlook->isOptimal(report.assessment.cost)
                ? Text::tr("The timetable is optimal: some wishes cannot all be met, and no timetable costs less.")
                : Text::tr("No timetable can cost less than %1.").arg(formatPoints(report.outlook->lowerBound)));
    return lines.join('\n');
}

QString asJson(const Report& report) {
    const Assessment& assessment = report.assessment;
    QJsonObject object{{"feasible", assessment.cost.feasible()},
                       {"hard", qint64{assessment.cost.hard}},
                       {"soft", assessment.cost.points()},
                       {"unplaced", assessment.unplaced},
                       {"lessons", assessment.lessons},
                       {"periods", assessment.periods},
                       {"teachers", countOf(report.school->teachers)},
                       {"classes", countOf(ClassRows(SchoolIndex(*report.school)).classes())},
                       {"seconds", report.seconds},
                       {"ignored", QJsonArray::fromStringList(report.ignored)},
                       {"notes", QJsonArray::fromStringList(report.notes)},
                       {"unchecked", assessment.uncheckedRules},
                       {"omitted", QJsonArray::fromStringList(report.omitted)}};
    if (report.lists != Report::Lists::Nothing)
        object["violations"] = violationsAsJson(report);
    if (report.outlook) {
        object["causes"] = causesAsJson(report.outlook->causes);
        object["bound"] = report.outlook->lowerBound.points();
        object["optimal"] = report.outlook->isOptimal(assessment.cost);
    }
    if (const std::optional<solvers::Variety>& variety = report.variety) {
        object["diversity"] = variety->diversity;
        if (variety->unpaired)
            object["unpaired"] = *variety->unpaired;
        if (variety->repair)
            object["repair"] = *variety->repair;
    }
    if (report.moves) {
        object["moved"] = countOf(*report.moves);
        object["moves"] = QJsonArray::fromStringList(movesInWords(report));
        object["repaired"] = !report.repairFailure;
        object["possible"] = possibleAsJson(report.repairFailure);
    }
    return jsonLine(object);
}

} // namespace orario::cli
