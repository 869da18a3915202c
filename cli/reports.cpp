#include "cli/reports.h"

#include "cli/explain_reports.h"
#include "core/advice/verdict.h"
#include "core/jobs/solver_text.h"
#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/solvers/registry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace orario::cli {
namespace {

QString oneLine(const QJsonObject& object) {
    return QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact));
}

std::vector<Violation> listedViolations(const Report& report) {
    std::vector<Violation> listed;
    // With nothing placed, a list of everything that is missing says no more than the summary.
    if (report.lists != Report::Lists::Nothing && report.assessment.unplaced < report.assessment.lessons)
        listed = report.assessment.violations;
    if (report.lists == Report::Lists::Musts)
        std::erase_if(listed, [](const Violation& violation) { return violation.cost.feasible(); });
    return listed;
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

} // namespace

QString asText(const Report& report) {
    const SchoolIndex index(*report.school);
    QStringList lines;
    for (const Violation& violation : listedViolations(report))
        lines.append(violation.cost.feasible()
                         ? Text::tr("wish (%1): %2").arg(formatPoints(violation.cost), describe(violation, index))
                         : Text::tr("must: %1").arg(describe(violation, index)));
    if (report.moves)
        lines += movesInWords(report) << Text::tr("%n lesson(s) moved", nullptr, countOf(*report.moves));
    lines.append(summarize(report.assessment));
    if (report.outlook && report.outlook->lowerBound.soft > 0)
        lines.append(
            report.assessment.cost <= report.outlook->lowerBound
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
        object["optimal"] = assessment.cost <= report.outlook->lowerBound;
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
    }
    return oneLine(object);
}

QString solversAsText() {
    constexpr int keyWidth = 26;
    QStringList lines;
    for (const solvers::Solver& solver : solvers::allSolvers()) {
        lines.append(Text::tr("%1: %2. %3", "solver name, title, help")
                         .arg(QString::fromUtf8(solver.name), solverText(solver.title), solverText(solver.help)));
        for (const solvers::Setting& setting : solver.settings) {
            const QString assignment =
                QStringLiteral("  %1=%2").arg(QString::fromUtf8(setting.key)).arg(setting.standard);
            lines.append(assignment.leftJustified(keyWidth) +
                         Text::tr("%1 (%2 to %3)").arg(solverText(setting.help)).arg(setting.least).arg(setting.most));
            if (setting.paper)
                lines.last() += Text::tr("; %1 with preset=paper").arg(*setting.paper);
        }
    }
    return lines.join('\n');
}

QString solversAsJson() {
    QJsonArray list;
    for (const solvers::Solver& solver : solvers::allSolvers()) {
        QJsonArray parameters;
        for (const solvers::Setting& setting : solver.settings)
            parameters.append(QJsonObject{
                {"paper", solver.followsPaper ? QJsonValue(setting.paper.value_or(setting.standard)) : QJsonValue()},
                {"name", QString::fromUtf8(setting.key)},
                {"default", setting.standard},
                {"min", setting.least},
                {"max", setting.most},
                {"help", solverText(setting.help)}});
        list.append(QJsonObject{{"name", QString::fromUtf8(solver.name)},
                                {"title", solverText(solver.title)},
                                {"help", solverText(solver.help)},
                                {"parameters", parameters}});
    }
    return oneLine({{"solvers", list}});
}

} // namespace orario::cli
