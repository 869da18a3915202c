#include "cli/commands.h"
#include "core/formats/files.h"
#include "tests/support/helpers.h"
#include "tests/support/small_school.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <QTextStream>

#include <gmock/gmock.h>

namespace orario::test {
namespace {

class CommandLine : public testing::Test {
protected:
    struct Outcome {
        int status = 0;
        QString out;
        QString err;

        [[nodiscard]] QJsonObject json() const { return QJsonDocument::fromJson(out.toUtf8()).object(); }
    };

    static Outcome run(const QStringList& words) {
        QProcess program;
        program.start(ORARIO_CLI, words);
        program.waitForFinished(-1);
        return {program.exitStatus() == QProcess::NormalExit ? program.exitCode() : -1,
                QString::fromUtf8(program.readAllStandardOutput()), QString::fromUtf8(program.readAllStandardError())};
    }

    static void expectRefusal(const QStringList& words, const char* cause) {
        const Outcome outcome = run(words);
        EXPECT_EQ(outcome.status, 2) << cause;
        EXPECT_EQ(outcome.out, "");
        EXPECT_THAT(outcome.err.toStdString(), testing::HasSubstr(cause));
    }

    QString saved(const School& school) {
        const QString path = folder.filePath("in.orario");
        saveSchool(school, path);
        return path;
    }

    QTemporaryDir folder;
};

TEST_F(CommandLine, SolveConvertAndCheckAgree) {
    const QString out = folder.filePath("out.orario");
    const Outcome solve =
        run({"solve", samplePath("liceo"), "-o", out, "--target", "1000", "--threads", "1", "--json"});
    ASSERT_EQ(solve.status, 0);
    QJsonObject report = solve.json();
    EXPECT_TRUE(report["seconds"].isDouble());
    const QJsonObject expected{{"feasible", true}, {"hard", 0},      {"unplaced", 0},          {"lessons", 378},
                               {"periods", 380},   {"teachers", 20}, {"ignored", QJsonArray()}};
    for (const QString& key : expected.keys())
        EXPECT_EQ(report[key], expected[key]) << key.toStdString();

    const Outcome check = run({"check", out, "--json"});
    EXPECT_EQ(check.status, 0);
    EXPECT_EQ(check.json()["soft"], report["soft"]);
    const Outcome convert = run({"convert", out, folder.filePath("out.fet"), "--json"});
    EXPECT_EQ(convert.status, 0);
    EXPECT_FALSE(convert.json()["omitted"].toArray().isEmpty());
    EXPECT_EQ(run({"check", folder.filePath("out.fet")}).status, 0);
}

TEST_F(CommandLine, EveryCommandListsAFlawedRuleAndKeepsIt) {
    SmallSchool school;
    school.lesson(at(mon, 2));
    school.must(RuleKind::Hours, only(ash), {arg::max(0), arg::from(PeriodId{3}), arg::until(PeriodId{1})});
    const QString in = saved(school);
    const QString out = folder.filePath("out.orario");
    const QString line = "Rule 1, “Ash has at most 0 periods a day in periods 3 to 1”, is not applied: its first "
                         "period, 3, comes after its last period, 1.";
    for (const QStringList& words :
         {QStringList{"check", in}, {"explain", in}, {"solve", in, "-o", out, "--target", "0"}, {"convert", in, out}}) {
        const Outcome outcome = run(words + QStringList{"--json"});
        EXPECT_EQ(outcome.status, 0) << words.front().toStdString();
        EXPECT_EQ(outcome.json()["ignored"].toArray(), QJsonArray{line}) << words.front().toStdString();
        EXPECT_TRUE(outcome.err.contains(line));
    }
    EXPECT_TRUE(loadSchool(out).school.rules == school.rules);
}

TEST_F(CommandLine, AnInfeasibleTimetableIsExplainedAndStillWritten) {
    SmallSchool school;
    school.course({1, 1});
    school.must(RuleKind::AllowedTimes, LessonFilter{}, {arg::times({at(mon, 1)})});
    const QString out = folder.filePath("out.orario");
    EXPECT_EQ(run({"convert", saved(school), out}).status, 0);
    EXPECT_EQ(run({"solve", saved(school), "-o", out, "--steps", "100"}).status, 1);
    const Outcome check = run({"check", out});
    EXPECT_EQ(check.status, 1);
    EXPECT_TRUE(check.out.contains("must: Ash has 2 lessons at once on Mon 1: Maths 1A (Ash)\n"));
}

TEST_F(CommandLine, ManyUnplacedLessonsShareOneLine) {
    SmallSchool school;
    school.lesson(at(mon, 1));
    school.course(std::vector(10, 1));
    EXPECT_EQ(run({"check", saved(school)}).out.count("must: A lesson of Maths 1A (Ash) is not placed\n"), 10);
    school.course({1}, {.subject = art});
    const QStringList lines = run({"check", saved(school)}).out.trimmed().split('\n');
    ASSERT_EQ(lines.size(), 2);
    EXPECT_TRUE(lines[0].startsWith("must: 11 lesson"));
    EXPECT_TRUE(lines[0].endsWith(" not placed, of Maths 1A (Ash) and Art 1A (Ash)"));
    EXPECT_EQ(run({"check", saved(school), "--json"}).json()["violations"].toArray().size(), 11);
}

TEST_F(CommandLine, AReportThatCannotBeWrittenIsAFailure) {
    QByteArray nothing;
    QTextStream out(&nothing, QIODevice::ReadOnly);
    QString err;
    QTextStream errStream(&err);
    EXPECT_EQ(cli::run({"solvers"}, {&out, &errStream}), cli::ExitStatus::BadInput);
    EXPECT_TRUE(err.contains("cannot be written to standard output"));
}

TEST_F(CommandLine, UncheckedRulesAreMentionedWithTheVerdict) {
    SmallSchool school;
    school.lesson(at(mon, 1));
    school.foreign.push_back({.name = "ConstraintOfTheFuture", .xml = "<ConstraintOfTheFuture/>"});
    EXPECT_EQ(run({"check", saved(school)}).out,
              "1 lesson placed · no clashes or broken musts · every wish met · 1 imported rule not checked\n");
    const QJsonObject report = run({"check", saved(school), "--json"}).json();
    EXPECT_EQ(report["unchecked"], 1);
    EXPECT_TRUE(report["ignored"][0].toString().startsWith("ConstraintOfTheFuture"));
}

TEST_F(CommandLine, BadInputAndUsageExitWith2) {
    const QString liceo = samplePath("liceo");
    writeFile(folder.filePath("empty.fet"), "");
    expectRefusal({}, "a command is missing");
    expectRefusal({"dance"}, "there is no command \"dance\"");
    expectRefusal({"check", folder.filePath("none.orario"), "--json"}, "none.orario: there is no such file");
    expectRefusal({"convert", folder.filePath("empty.fet"), folder.filePath("a.orario")},
                  "empty.fet: the file is empty");
    expectRefusal({"convert", liceo}, "expected 2 file names, found 1");
    expectRefusal({"check", liceo, "--time", "3"}, "time");
    expectRefusal({"solve", liceo, "--solver", "magic"}, "choose one of auto, ga, ma, ts");
    expectRefusal({"solve", liceo, "--time", "soon"}, "--time: expected a number");
    expectRefusal({"solve", liceo, "--threads", "0"}, "--threads: expected a whole number from 1 to 256");
    expectRefusal({"solve", liceo, "--set", "colour=3"}, "no parameter \"colour\"");
    expectRefusal({"solve", liceo, "--solver", "ga", "--set", "crossover=2"},
                  "--set crossover: expected a number from 0 to 1");
    expectRefusal({"solve", liceo, "-o", folder.filePath("a.docx")}, "unknown kind of file");
    expectRefusal({"solve", liceo, "-o", folder.filePath("none/a.orario")}, "cannot be written");
    expectRefusal({"solve", liceo, "-o", folder.filePath("a.sln"), "--time", "100000"}, "5 days with 9 periods");
    expectRefusal({"solve", liceo, "-o", ""}, "a file name is empty");
    expectRefusal({"convert", liceo, ""}, "a file name is empty");
    expectRefusal({"convert", liceo, folder.filePath("a.orario"), "--time-zone", "Europe/Roma"},
                  "in place of \"Europe/Roma\"");
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files), QStringList{"empty.fet"});
}

TEST_F(CommandLine, ConvertImportsASheetAndSaysHowItReadIt) {
    writeFile(folder.filePath("loads.csv"), "Klasse;Fach;Lehrer;Std\n1A;Art;Oak / Yew;2\n");
    const Outcome outcome = run({"convert", folder.filePath("loads.csv"), folder.filePath("out.orario"), "--into",
                                 saved(SmallSchool()), "--columns", "class=A,subject=B,teacher=C,hours=Std", "--json"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.json()["teachers"], 5);
    EXPECT_TRUE(outcome.err.contains("Row 2 has \"Oak / Yew\". Read as: it is 2 names."));
    expectRefusal({"convert", samplePath("liceo"), folder.filePath("out.orario"), "--sheet", "2"},
                  "--sheet: this applies only");
}

TEST_F(CommandLine, RepairCountsAndListsItsMoves) {
    SmallSchool school;
    school.lesson(at(mon, 1));
    school.lesson(at(mon, 2), {.subject = art});
    school.must(RuleKind::AllowedTimes, group({{1}}), {arg::times({at(tue, 4)})});
    const Outcome outcome = run({"solve", saved(school), "--repair", "--json"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.json()["repaired"], true);
    EXPECT_EQ(outcome.json()["moved"], 1);
    EXPECT_EQ(outcome.json()["moves"][0], "Maths 1A (Ash): Mon 1 → Tue 4");
}

TEST_F(CommandLine, SolversListsEveryParameter) {
    const QJsonArray solvers = run({"solvers", "--json"}).json()["solvers"].toArray();
    ASSERT_EQ(solvers.size(), 11);
    EXPECT_EQ(solvers[0]["name"], "auto");
    EXPECT_EQ(solvers[1]["parameters"][0]["name"], "population");
    EXPECT_EQ(solvers[1]["parameters"][0]["paper"], 15);
    const QString text = run({"solvers"}).out;
    EXPECT_TRUE(text.contains("population=8"));
    EXPECT_TRUE(text.contains("(1 to 1000000)"));
}

TEST_F(CommandLine, AParameterOverridesThePresetInEitherOrder) {
    const auto softWith = [&](const QStringList& settings) {
        QStringList words{"solve", samplePath("college"), "--solver", "ts",    "--steps",
                          "20",    "--threads",           "1",        "--json"};
        for (const QString& setting : settings)
            words << "--set" << setting;
        return run(words).json()["soft"].toDouble();
    };
    EXPECT_NE(softWith({}), softWith({"preset=paper"}));
    EXPECT_NE(softWith({"preset=paper"}), softWith({"preset=paper", "chains=1"}));
    EXPECT_EQ(softWith({"chains=1", "preset=paper"}), softWith({"preset=paper", "chains=1"}));
    EXPECT_TRUE(
        run({"solve", samplePath("college"), "--set", "preset=paper"}).err.contains("solver auto follows no paper"));
}

TEST_F(CommandLine, AnInterruptedSolveShowsProgressAndWritesItsBest) {
    QString out;
    QString err;
    QTextStream outStream(&out);
    QTextStream errStream(&err);
    const QString path = folder.filePath("out.orario");
    const cli::Console console{&outStream, &errStream, true, [&] { return err.contains("best so far"); }};
    cli::run({"solve", samplePath("liceo"), "-o", path, "--time", "100000"}, console);
    EXPECT_EQ(assess(loadSchool(path).school).unplaced, 0);
}

} // namespace
} // namespace orario::test
