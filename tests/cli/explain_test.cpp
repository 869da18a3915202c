#include "cli/commands.h"
#include "core/formats/files.h"
#include "tests/support/helpers.h"
#include "tests/support/impossible_schools.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTextStream>

#include <gtest/gtest.h>

namespace orario::test {
namespace {

class ExplainCommand : public testing::Test {
protected:
    /// With the school's file after the first word.
    cli::ExitStatus run(const School& school, QStringList words) {
        words.insert(1, folder.filePath("in.orario"));
        saveSchool(school, words[1]);
        out.clear();
        QTextStream outStream(&out);
        QTextStream errStream(&err);
        return cli::run(words, {&outStream, &errStream});
    }

    [[nodiscard]] QJsonObject json() const { return QJsonDocument::fromJson(out.toUtf8()).object(); }

    QTemporaryDir folder;
    QString out;
    QString err;
};

TEST_F(ExplainCommand, NamesTheCause) {
    EXPECT_EQ(run(oneLab(), {"explain"}), cli::ExitStatus::NotFeasible);
    EXPECT_EQ(out, "No timetable can exist, for 1 reason.\n"
                   "Lab must hold 5 lessons, for which only 4 periods can be used. Lab cannot hold two lessons at "
                   "once. These cannot all hold:\n"
                   "  Maths 1A (Ash) needs Lab\n"
                   "  Maths 2B (Birch) needs Lab\n"
                   "  Ash has no lessons in all of Tue and all of Wed\n"
                   "  Birch has no lessons in all of Tue and all of Wed\n"
                   "  Maths 1A (Ash) has 3 lessons\n"
                   "  Maths 2B (Birch) has 2 lessons\n");

    EXPECT_EQ(run(overloadedTeacher(), {"explain", "--json"}), cli::ExitStatus::NotFeasible);
    EXPECT_EQ(json()["possible"], QJsonValue(false));
    const QJsonObject cause = json()["causes"].toArray().at(0).toObject();
    EXPECT_TRUE(cause["text"].toString().startsWith("Ash has 9 lessons and is in for 8 periods. "));
    EXPECT_EQ(cause["items"].toArray().size(), 4);
}

TEST_F(ExplainCommand, SaysThatATimetableExists) {
    for (const SmallSchool& school : {innocentSchool(), SmallSchool()}) {
        EXPECT_EQ(run(school, {"explain", "--json"}), cli::ExitStatus::Done) << err.toStdString();
        EXPECT_EQ(
            json(),
            (QJsonObject{{"possible", true}, {"causes", QJsonArray()}, {"ignored", QJsonArray()}, {"unchecked", 0}}));
    }
}

TEST_F(ExplainCommand, SolveTellsOfACauseAndOfABound) {
    EXPECT_EQ(run(overloadedTeacher(), {"solve", "--steps", "5000", "--json"}), cli::ExitStatus::NotFeasible);
    EXPECT_TRUE(err.contains("Ash has 9 lessons and is in for 8 periods"));
    EXPECT_EQ(json()["causes"].toArray().size(), 1);
    EXPECT_EQ(json()["unplaced"], QJsonValue(1));
    EXPECT_EQ(json()["optimal"], QJsonValue(false));

    EXPECT_EQ(run(everybodyWantsWednesdayOff(), {"solve", "--json"}), cli::ExitStatus::Done);
    EXPECT_EQ(json()["bound"], QJsonValue(3));
    EXPECT_EQ(json()["optimal"], QJsonValue(true));
}

TEST_F(ExplainCommand, AFailedRepairWritesTheTimetableThatCameInAndGivesCausesAndRemedies) {
    School school = overloadedTeacher();
    school.timetable() = solved(school, repeatable(0)).timetable();
    const QString written = folder.filePath("out.orario");
    const QStringList words{"solve", "--repair", "--steps", "5000", "-o", written};
    EXPECT_EQ(run(school, words), cli::ExitStatus::NotFeasible);
    EXPECT_EQ(readFile(written), readFile(folder.filePath("in.orario")));
    for (const char* line :
         {"No repair is possible, and nothing was changed: no timetable can keep every must.\n",
          "Ash has 9 lessons and is in for 8 periods. ",
          "  Ash has no lessons in all of Wed [remedy: Make it a wish / Switch it off]\n", "0 lessons moved\n"})
        EXPECT_TRUE(out.contains(line)) << out.toStdString();
    EXPECT_EQ(err, "");

    EXPECT_EQ(run(school, words + QStringList{"--json"}), cli::ExitStatus::NotFeasible);
    EXPECT_EQ(json()["moved"], QJsonValue(0));
    EXPECT_EQ(json()["repaired"], QJsonValue(false));
    EXPECT_EQ(json()["possible"], QJsonValue(false));
    EXPECT_EQ(json()["causes"].toArray().at(0)["remedies"][0].toObject(),
              (QJsonObject{{"item", "Ash has no lessons in all of Wed"}, {"action", "Make it a wish"}}));
}

} // namespace
} // namespace orario::test
