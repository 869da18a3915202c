#include "core/formats/formats.h"
#include "tests/core/io/fet_sketch.h"
#include "tests/support/small_school.h"

#include <gmock/gmock.h>

namespace orario::test {
namespace {

/// Also checks that Orario's own format holds what was read.
Loaded openedAndSaved(const QByteArray& bytes) {
    Loaded loaded = readFet(bytes);
    const Format native = formats().front();
    EXPECT_TRUE(native.read(native.write(loaded.school, {}).bytes, {}).school == loaded.school);
    return loaded;
}

TEST(FetOddities, AConstraintThatAppliesToNothingIsSkippedAndReported) {
    const std::vector<std::array<QString, 3>> cases{
        {"TeacherMaxGapsPerDay", "Teacher=Oak Max_Gaps=1", "there is no teacher \"Oak\""},
        {"StudentsSetHomeRoom", "Students=9Z Room=A", "there is no students set \"9Z\""},
        {"TeacherHomeRoom", "Teacher=Ash Room=Attic", "there is no room \"Attic\""},
        {"TeacherHomeRooms", "Teacher=Ash Preferred_Room=Attic", "none of its rooms exists"},
        {"SubjectPreferredRoom", "Subject= Room=A", "there is no subject \"\""},
        {"SubjectPreferredRoom", "Room=A", "it has no Subject"},
        {"ActivityTagPreferredRoom", "Activity_Tag=Gym Room=A", "there is no activity tag \"Gym\""},
        {"ActivitiesEndStudentsDay", "Subject_Name=Art", "there is no subject \"Art\""},
        {"ActivityEndsStudentsDay", "Activity_Id=9", "there is no activity with the id 9"},
        {"ActivitiesNotOverlapping", "Activity_Id=8 Activity_Id=9", "none of its activities exists"},
        {"SubactivitiesPreferredTimeSlots", "Component_Number=0", "there is no component number 0"},
        {"TeachersMaxGapsPerDay", "", "it has no Max_Gaps"},
        {"TeachersMaxGapsPerDay", "Max_Gaps=-1", "its Max_Gaps is below 0"},
        {"TeachersIntervalMaxDaysPerWeek", "Interval_Start_Hour=2 Interval_End_Hour=2 Max_Days_Per_Week=1",
         "its interval does not end after it starts"}};
    for (const auto& [type, fields, cause] : cases) {
        const Loaded loaded = openedAndSaved(FetSketch{.time = constraint(type, 100, fields)}.bytes());
        EXPECT_TRUE(loaded.school == FetSketch().school()) << type.toStdString();
        EXPECT_THAT(loaded.ignored, testing::Contains("Constraints that apply to nothing were left out: Constraint" +
                                                      type + ", since " + cause + " (line 7)."));
    }
}

TEST(FetOddities, AListKeepsTheItemsThatExist) {
    const FetSketch sketch{
        .time = constraint("ActivitiesNotOverlapping", 100, "Activity_Id=1 Activity_Id=9 Activity_Id=3"),
        .space = constraint("TeacherHomeRooms", 100, "Teacher=Ash Preferred_Room=Attic Preferred_Room=A")};
    const Loaded loaded = openedAndSaved(sketch.bytes());
    EXPECT_TRUE(loaded.school.rules[0].scope == Scope(group({{1}, {3}})));
    EXPECT_EQ(sketch.sentences()[1], "Ash has A as home room");
    EXPECT_EQ(loaded.ignored, QStringList{"References to things that do not exist were left out: Activity_Id \"9\" "
                                          "(line 7); Preferred_Room \"Attic\" (line 7)."});
}

TEST(FetOddities, OfTwoItemsWithOneNameTheFirstIsKept) {
    for (const auto& [tag, name] : {std::pair<QByteArray, QByteArray>{"Subject", "Maths"},
                                    {"Activity_Tag", "Lab"},
                                    {"Teacher", "Ash"},
                                    {"Room", "A"}}) {
        const QByteArray end = "</" + tag + "s_List>";
        const QByteArray again = "<" + tag + "><Name>" + name + "</Name><Code>2</Code></" + tag + ">" + end;
        const Loaded loaded = openedAndSaved(FetSketch().bytes().replace(end, again));
        EXPECT_TRUE(loaded.school == FetSketch().school());
        ASSERT_EQ(loaded.ignored.size(), 1);
        EXPECT_THAT(loaded.ignored[0].toStdString(),
                    testing::HasSubstr(("second time: " + tag + " \"" + name).toStdString()));
    }
}

TEST(FetOddities, AnEmptyTagIsNoTag) {
    const FetSketch sketch{.activities = FetSketch::activity(1, 0, "Ash", "<Activity_Tag></Activity_Tag>")};
    EXPECT_TRUE(openedAndSaved(sketch.bytes()).school.courses[0].tags.empty());
}

TEST(FetOddities, AnEmptyListOfPreferredTimesAllowsNone) {
    const FetSketch sketch{.time = constraint("ActivityPreferredStartingTimes", 50, "Activity_Id=1")};
    EXPECT_EQ(assess(solved(sketch.school(), repeatable(100))).cost, soft(0.5));
}

TEST(FetOddities, ActivityZeroKeepsItsConstraints) {
    const FetSketch sketch{.activities = FetSketch::activity(0, 0) + FetSketch::activity(1, 0),
                           .time = constraint("ActivityPreferredStartingTime", 100, "Activity_Id=0 Day=Tue Hour=2") +
                                   constraint("ActivityEndsStudentsDay", 100, "Activity_Id=2")};
    const Loaded loaded = openedAndSaved(sketch.bytes());
    EXPECT_EQ(loaded.notes, QStringList{"Some activities have another id here: 0 is now 3."});
    EXPECT_EQ(loaded.school.timetable().placementOf({3}).start, at(tue, 2));
    EXPECT_TRUE(loaded.school.rules.empty());
}

TEST(FetOddities, OddValuesAreReadAsFetReadsThem) {
    const FetSketch sketch{.time = constraint("TeachersMaxGapsPerDay", 101, "Max_Gaps=few Active=maybe")};
    const Loaded loaded = openedAndSaved(sketch.bytes());
    EXPECT_TRUE(loaded.school == FetSketch{.time = constraint("TeachersMaxGapsPerDay", 100, "Max_Gaps=0")}.school());
    EXPECT_EQ(
        loaded.ignored,
        QStringList{"Values that are not as they should be: Active \"maybe\" was read as true (line 7); "
                    "Weight_Percentage \"101\" was read as 100 (line 7); Max_Gaps \"few\" was read as 0 (line 7)."});
}

TEST(FetOddities, ConstraintsOfEarlyVersionsBecomeTheirSuccessors) {
    const FetSketch old{
        .time = constraint("MinNDaysBetweenActivities", 95,
                           "Adjacent_If_Broken=yes Activity_Id=1 Activity_Id=2 MinDays=1") +
                constraint("TeacherNotAvailable", 100, "Teacher_Name=Ash Day=Tue Start_Hour=2 End_Hour=4") +
                "<ConstraintStudentsNoGaps><Weight>1</Weight><Compulsory>yes</Compulsory></ConstraintStudentsNoGaps>"};
    const FetSketch current{.time = constraint("MinDaysBetweenActivities", 95,
                                               "Consecutive_If_Same_Day=true Activity_Id=1 Activity_Id=2 MinDays=1") +
                                    constraint("TeacherNotAvailableTimes", 100,
                                               "Teacher=Ash <Not_Available_Time>Day=Tue Hour=2</Not_Available_Time>"
                                               "<Not_Available_Time>Day=Tue Hour=3</Not_Available_Time>") +
                                    constraint("StudentsMaxGapsPerWeek", 100, "Max_Gaps=0")};
    const Loaded loaded = openedAndSaved(old.bytes());
    EXPECT_EQ(loaded.school.rules.size(), 3U);
    EXPECT_TRUE(loaded.school == current.school());
    EXPECT_EQ(loaded.ignored, QStringList());
}

TEST(FetOddities, AMissingWeekIsTheUsualOneAndTrailingTextIsPassedOver) {
    const QString text =
        QString::fromUtf8(FetSketch().bytes()).remove(QRegularExpression("<Days_List>.*</Hours_List>"));
    const Loaded loaded = openedAndSaved(text.toUtf8() + "\nSent from my phone");
    EXPECT_EQ(loaded.school.week.days.size(), 5U);
    EXPECT_EQ(loaded.school.week.periods.size(), 12U);
    EXPECT_EQ(loaded.notes.size(), 3);
}

TEST(FetOddities, ZeroBytesAtTheEndArePassedOver) {
    EXPECT_TRUE(readFet(FetSketch().bytes() + QByteArray(512, '\0')).school == FetSketch().school());
}

/// Four tagged lessons in a week of three days.
School withTagMinimum(const QString& form, int hours, int days) {
    FetSketch sketch{.activities = {}};
    for (int id = 1; id <= 4; ++id)
        sketch.activities += FetSketch::activity(id, 0, "Ash", "<Activity_Tag>Lab</Activity_Tag>");
    sketch.time = constraint(form + "ActivityTagMinHoursDaily", 100,
                             QStringLiteral("%1 Activity_Tag=Lab Minimum_Hours_Daily=%2 Minimum_Days_With_Tag=%3")
                                 .arg(form == u"Teacher" ? "Teacher=Ash" : "Students=1A")
                                 .arg(hours)
                                 .arg(days));
    const Loaded loaded =
        openedAndSaved(sketch.bytes().replace("</Days_List>", "<Day><Name>Wed</Name></Day></Days_List>"));
    EXPECT_EQ(loaded.ignored, QStringList());
    return loaded.school;
}

TEST(FetTagMinimum, HoldsOnEachDayWithTheTagAndOnEnoughDays) {
    const std::vector<std::vector<int>> allLoads{{3, 1, 0}, {2, 2, 0}, {2, 1, 1}};
    for (const char* form : {"Teacher", "StudentsSet"}) {
        for (int asked = 0; asked < 15; ++asked) {
            const int hours = asked % 3;
            const int days = asked / 3;
            School school = withTagMinimum(form, hours, days);
            for (const std::vector<int>& loads : allLoads) {
                for (int id = 1, day = 1; const int load : loads) {
                    for (int period = 1; period <= load; ++period)
                        school.timetable().placements[{id++}] = {.start = at({day}, period)};
                    ++day;
                }
                const bool isMet = 3 - std::ranges::count(loads, 0) >= days &&
                                   std::ranges::all_of(loads, [&](int load) { return load == 0 || load >= hours; });
                EXPECT_EQ(assess(school).cost.feasible(), isMet) << form << hours << " on " << days;
                if (days <= 3) {
                    EXPECT_EQ(assess(readFet(writeFet(school).bytes).school).cost.feasible(), isMet)
                        << form << hours << " on " << days;
                }
            }
        }
    }
}

TEST(FetTagMinimum, TheSolverMeetsItAndAnExportSaysWhichFetFollowsIt) {
    const School school = withTagMinimum("StudentsSet", 2, 2);
    EXPECT_EQ(assess(solved(school, repeatable(2000))).cost, noCost);
    const Written written = writeFet(school);
    EXPECT_TRUE(readFet(written.bytes).school == school);
    ASSERT_EQ(written.omitted.size(), 1);
    EXPECT_TRUE(written.omitted[0].startsWith("Only a FET newer than 6.8.5"));
}

} // namespace
} // namespace orario::test
