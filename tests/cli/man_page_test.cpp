#include "cli/arguments.h"
#include "tests/support/helpers.h"

#include <QRegularExpression>

#include <gtest/gtest.h>

namespace orario::test {
namespace {

TEST(ManPage, HasEveryCommandOptionAndFormatOfTheUsage) {
    const QString page = QString::fromUtf8(readFile(sourcePath("packaging/orario-cli.1"))).replace("\\-", "-");
    const QRegularExpression term(R"(orario-cli \w+|--[a-z-]+|(?<= )\.[a-z]+)");
    QStringList terms;
    for (const QRegularExpressionMatch& match : term.globalMatch(cli::usage()))
        terms.append(match.captured());
    EXPECT_TRUE(terms.contains("--json"));
    for (const QString& wanted : std::as_const(terms))
        EXPECT_TRUE(page.contains(wanted)) << wanted.toStdString();
}

} // namespace
} // namespace orario::test
