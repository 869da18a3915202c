#include "core/rules/family.h"
#include "tests/support/helpers.h"

#include <gtest/gtest.h>

namespace orario::test {
namespace {

QString valuesOf(const Parameter& parameter) {
    const QStringList plain{"number", "true or false", "tag id", "day id", "period id", "slots", "room ids"};
    if (parameter.options.empty())
        return plain.at(static_cast<qsizetype>(parameter.blank.index()));
    QStringList options;
    for (const Parameter::Option& option : parameter.options)
        options.append(QStringLiteral("`%1`").arg(option.key));
    return options.join(", ");
}

QString sectionFor(const Family& family) {
    const QStringList coverNames{"teachers", "classes", "rooms", "lessons"};
    const QStringList needs{"", "yes", "one of these"};
    QStringList covers;
    for (const Covers covered : family.covers)
        covers.append(coverNames.at(static_cast<int>(covered)));
    QString text =
        QStringLiteral("\n### %1\n\n`%2`, for %3. %4\n\n| Parameter | Meaning | Values | Needed |\n|---|---|---|---|\n")
            .arg(family.title.text(), family.key, listInWords(covers), family.help.text());
    for (const Parameter& parameter : family.parameters)
        text += QStringLiteral("| `%1` | %2 | %3 | %4 |\n")
                    .arg(parameter.key, parameter.label.text(), valuesOf(parameter),
                         needs.at(static_cast<int>(parameter.need)));
    return text;
}

TEST(RuleReference, FollowsTheFamilies) {
    const QString path = sourcePath("docs/rules.md");
    const QString page = QString::fromUtf8(readFile(path));
    const QString marker = "<!-- Generated from the families. See contributing.md. -->\n";
    ASSERT_TRUE(page.contains(marker));
    QString expected = page.section(marker, 0, 0) + marker;
    for (const Family& family : families())
        expected += sectionFor(family);
    if (qEnvironmentVariableIsSet("ORARIO_UPDATE_DOCS"))
        writeFile(path, expected.toUtf8());
    EXPECT_TRUE(readFile(path) == expected.toUtf8()) << "Run this test with ORARIO_UPDATE_DOCS=1 to rewrite the page.";
}

} // namespace
} // namespace orario::test
