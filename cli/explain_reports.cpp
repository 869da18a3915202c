#include "cli/explain_reports.h"

#include "cli/json_line.h"
#include "core/explain/remedies/remedies.h"
#include "core/language/text.h"

#include <QJsonArray>

namespace orario::cli {
namespace {

QJsonArray suspectsAsJson(const std::vector<explain::Suspect>& suspects) {
    QJsonArray list;
    for (const explain::Suspect& suspect : suspects)
        list.append(QJsonObject{{"text", suspect.item.text}, {"attempts", suspect.attempts}});
    return list;
}

QString withRemedies(const explain::Item& item) {
    QStringList titles;
    for (const explain::Remedy& remedy : item.remedies)
        titles.append(explain::titleOf(remedy));
    return titles.isEmpty() ? item.text
                            : Text::tr("%1 [remedy: %2]", "a rule or course, what can be done about it")
                                  .arg(item.text, titles.join(" / "));
}

QJsonArray remediesAsJson(const explain::Finding& cause) {
    QJsonArray list;
    for (const explain::Item& item : cause.items)
        for (const explain::Remedy& remedy : item.remedies)
            list.append(QJsonObject{{"item", item.text}, {"action", explain::titleOf(remedy)}});
    return list;
}

} // namespace

QStringList causesAsText(const std::vector<explain::Finding>& causes, Remedies remedies) {
    QStringList lines;
    for (const explain::Finding& cause : causes) {
        lines.append(Text::tr("%1. These cannot all hold:").arg(cause.reason()));
        for (const explain::Item& item : cause.items)
            lines.append("  " + (remedies == Remedies::Shown ? withRemedies(item) : item.text));
    }
    return lines;
}

QJsonArray causesAsJson(const std::vector<explain::Finding>& causes) {
    QJsonArray list;
    for (const explain::Finding& cause : causes) {
        QJsonArray items;
        for (const explain::Item& item : cause.items)
            items.append(item.text);
        list.append(QJsonObject{
            {"text", cause.text()}, {"items", items}, {"minimal", cause.minimal}, {"remedies", remediesAsJson(cause)}});
    }
    return list;
}

QString asText(const explain::Explanation& explanation, int uncheckedRules) {
    QStringList lines{explanation.summary()};
    lines += causesAsText(explanation.causes);
    for (const auto& [title, suspects] : explanation.ranking.sections()) {
        lines.append(title);
        for (const explain::Suspect& suspect : suspects)
            lines.append(QStringLiteral("  %1 (%2)").arg(suspect.item.text, explanation.ranking.frequencyOf(suspect)));
    }
    if (uncheckedRules > 0)
        lines.append(Text::tr("%n imported rule(s) not checked", nullptr, uncheckedRules));
    return lines.join('\n');
}

QString asJson(const explain::Explanation& explanation, int uncheckedRules, const QStringList& ignored) {
    QJsonObject object{{"possible", explanation.possible ? QJsonValue(*explanation.possible) : QJsonValue()},
                       {"causes", causesAsJson(explanation.causes)},
                       {"ignored", QJsonArray::fromStringList(ignored)},
                       {"unchecked", uncheckedRules}};
    if (const explain::Ranking& ranking = explanation.ranking; !explanation.possible)
        object["ranking"] = QJsonObject{{"attempts", ranking.attempts},
                                        {"rules", suspectsAsJson(ranking.rules)},
                                        {"people", suspectsAsJson(ranking.people)},
                                        {"courses", suspectsAsJson(ranking.courses)}};
    return jsonLine(object);
}

} // namespace orario::cli
