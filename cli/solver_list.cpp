#include "cli/solver_list.h"

#include "cli/json_line.h"
#include "core/jobs/solver_text.h"
#include "core/language/text.h"
#include "core/solvers/registry.h"

#include <QJsonArray>
#include <QLocale>

namespace orario::cli {

QString settingText(double value) {
    return QString::number(value, 'f', QLocale::FloatingPointShortest);
}

QString solversAsText() {
    constexpr int keyWidth = 26;
    QStringList lines;
    for (const solvers::Solver& solver : solvers::allSolvers()) {
        lines.append(Text::tr("%1: %2. %3", "solver name, title, help")
                         .arg(QString::fromUtf8(solver.name), solverText(solver.title), solverText(solver.help)));
        for (const solvers::Setting& setting : solver.settings) {
            const QString assignment =
                QStringLiteral("  %1=%2").arg(QString::fromUtf8(setting.key), settingText(setting.standard));
            lines.append(assignment.leftJustified(keyWidth) +
                         Text::tr("%1 (%2 to %3)")
                             .arg(solverText(setting.help), settingText(setting.least), settingText(setting.most)));
            if (setting.paper)
                lines.last() += Text::tr("; %1 with preset=paper").arg(settingText(*setting.paper));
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
    return jsonLine({{"solvers", list}});
}

} // namespace orario::cli
