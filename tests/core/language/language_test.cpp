#include "core/language/language.h"

#include "core/editing/items.h"
#include "core/formats/files.h"
#include "core/jobs/solver_text.h"
#include "core/rules/family.h"
#include "core/rules/wording.h"
#include "core/solvers/registry.h"
#include "tests/support/helpers.h"
#include "tests/support/small_school.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLocale>
#include <QProcess>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace orario::test {
namespace {

class Languages : public testing::Test {
protected:
    void TearDown() override { useLanguage("en"); }

    static std::string gapsSentenceIn(const QString& language, int most) {
        useLanguage(language);
        SmallSchool school;
        school.must(RuleKind::Gaps, only(ash), {arg::max(most)});
        return sentenceOf(school.rules.back(), SchoolIndex(school)).remove(u'\u200f').toStdString();
    }

    /// Both of its outputs.
    static QByteArray cliUnder(const QString& locale, const QStringList& words) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("LC_ALL", locale);
        QProcess program;
        program.setProcessEnvironment(environment);
        program.setProcessChannelMode(QProcess::MergedChannels);
        program.start(ORARIO_CLI, words);
        program.waitForFinished(-1);
        return program.readAll();
    }
};

TEST_F(Languages, TheFirstThatIsSpokenIsTaken) {
    EXPECT_EQ(bestLanguage({"de-CH", "it-CH", "en"}), "it");
    EXPECT_EQ(bestLanguage({"en-GB", "it"}), "en");
    EXPECT_EQ(bestLanguage({"es_MX"}), "es");
    EXPECT_EQ(bestLanguage({"he-IL", "C", "nonsense"}), "en");
}

TEST_F(Languages, RuleSentencesHaveTheirPlurals) {
    EXPECT_EQ(gapsSentenceIn("en", 1), "Ash has at most 1 gap a day");
    EXPECT_EQ(gapsSentenceIn("en", 2), "Ash has at most 2 gaps a day");
    EXPECT_EQ(gapsSentenceIn("it", 1), "Ash ha al massimo 1 ora buca al giorno");
    EXPECT_EQ(gapsSentenceIn("it", 2), "Ash ha al massimo 2 ore buche al giorno");
    EXPECT_EQ(gapsSentenceIn("es", 2), "Ash tiene como máximo 2 huecos al día");
    EXPECT_EQ(gapsSentenceIn("ar", 1), "لدى Ash ما لا يزيد على فراغ واحد يوميًا");
    EXPECT_EQ(gapsSentenceIn("ar", 2), "لدى Ash ما لا يزيد على فراغين يوميًا");
    EXPECT_EQ(gapsSentenceIn("ar", 3), "لدى Ash ما لا يزيد على 3 فراغات يوميًا");
    EXPECT_EQ(gapsSentenceIn("ar", 11), "لدى Ash ما لا يزيد على 11 فراغًا يوميًا");
}

TEST_F(Languages, EachCoversTheRulesAndTheSolvers) {
    for (const Language& language : languages().mid(1)) {
        useLanguage(language.code);
        for (const Family& family : families())
            EXPECT_NE(family.help.text(), family.help.source);
        for (const solvers::Solver& solver : solvers::allSolvers())
            EXPECT_NE(solverText(solver.help), solver.help);
    }
}

TEST_F(Languages, WhatACellShowsCanBeTypedBack) {
    const SmallSchool school;
    for (const Language& language : languages()) {
        useLanguage(language.code);
        const QStringList names{"1A", "1B"};
        const QString cell = names.join(Text::tr(", ", "between the items of a list"));
        EXPECT_EQ(splitNames(cell, [](const QString&) { return false; }), names);
        EXPECT_EQ(describe(at(mon, 1), SchoolIndex(school)), "Mon 1");
        EXPECT_EQ(QLocale().toString(12), "12");
    }
}

TEST_F(Languages, TheListOfLessonsIsTheSameInEach) {
    const QTemporaryDir folder;
    SmallSchool school;
    school.lesson(at(mon, 1));
    for (const Language& language : languages()) {
        useLanguage(language.code);
        saveSchool(school, folder.filePath(language.code + ".csv"));
        EXPECT_EQ(readFile(folder.filePath(language.code + ".csv")), readFile(folder.filePath("en.csv")));
    }
}

TEST_F(Languages, OnlyArabicRunsFromTheRight) {
    for (const Language& language : languages()) {
        useLanguage(language.code);
        EXPECT_EQ(readingDirection(), language.code == u"ar" ? Qt::RightToLeft : Qt::LeftToRight);
    }
}

#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
TEST_F(Languages, TheCommandLineFollowsTheEnvironment) {
    const QStringList words{"solve", samplePath("liceo"), "--solver", "x"};
    EXPECT_THAT(cliUnder("it_IT.UTF-8", words).toStdString(), testing::HasSubstr("il metodo \"x\" non esiste"));
    EXPECT_THAT(cliUnder("de_DE.UTF-8", words).toStdString(), testing::HasSubstr("there is no solver"));
}

TEST_F(Languages, FilesAndJsonValuesAreTheSameInEach) {
    const QTemporaryDir folder;
    const auto solveUnder = [&](const QString& locale) {
        const QString path = folder.filePath("out.orario");
        QJsonObject report =
            QJsonDocument::fromJson(cliUnder(locale, {"solve", samplePath("liceo"), "-o", path, "--json", "--threads",
                                                      "1", "--steps", "50000", "--target", "0.5"}))
                .object();
        EXPECT_TRUE(report.take("seconds").isDouble());
        report["violations"] = report["violations"].toArray().size();
        return std::pair(report, readFile(path));
    };
    const auto english = solveUnder("C.UTF-8");
    for (const char* locale : {"it_IT.UTF-8", "es_ES.UTF-8", "ar_EG.UTF-8"})
        EXPECT_TRUE(solveUnder(locale) == english) << locale;
}

TEST_F(Languages, ANewSchoolHasTheWorkingDaysOfTheRegion) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("out.orario");
    cliUnder("ar_EG.UTF-8", {"convert", sourcePath("tests/fixtures/loads.xlsx"), path});
    const Week week = loadSchool(path).school.week;
    EXPECT_EQ(week.days.front().name, "الأحد");
    EXPECT_EQ(week.days.back().name, "الخميس");
}
#endif

} // namespace
} // namespace orario::test
