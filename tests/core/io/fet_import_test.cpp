#include "core/formats/files.h"
#include "tests/core/io/fet_sketch.h"
#include "tests/support/small_school.h"

#include <QRegularExpression>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace orario::test {
namespace {

TEST(FetImport, SubactivitiesBecomeOneCourseUnlessTheyDiffer) {
    FetSketch sketch;
    sketch.activities += FetSketch::activity(5, 5) +
                         FetSketch::activity(6, 5, "Birch", "<Active>false</Active><Comments>Later</Comments>");
    sketch.time = constraint("SubactivitiesPreferredStartingTimes", 100, "Component_Number=2");
    const School school = sketch.school();
    ASSERT_EQ(school.courses.size(), 4U);
    EXPECT_EQ(lessonIdsOf(school.courses[1]), (std::vector<LessonId>{{3}, {4}}));
    EXPECT_FALSE(school.courses[3].lessons[0].active);
    EXPECT_EQ(school.courses[3].comment, "Later");
    EXPECT_TRUE(school.rules[0].scope == Scope(group({{2}, {4}, {6}})));
    EXPECT_EQ(school.classes[0].size, 20);
    EXPECT_EQ(school.week.days[0].longName, "Monday");
    EXPECT_EQ(school.subjects[0].code, "M");
}

TEST(FetImport, RepeatedConstraintsBecomeOneRule) {
    FetSketch sketch;
    for (const char* activities : {"Activity_Id=1 Activity_Id=2", "Activity_Id=4 Activity_Id=3"})
        sketch.time +=
            constraint("MinDaysBetweenActivities", 95, QString("Consecutive_If_Same_Day=true MinDays=1 ") + activities);
    for (const char* teacher : {"Teacher_Name=Ash", "Teacher=Birch"})
        sketch.time += constraint("TeacherMaxGapsPerWeek", 100, QString("Max_Gaps=2 ") + teacher);
    EXPECT_THAT(sketch.sentences(), testing::ElementsAre("Lessons of every course are on different days, never more "
                                                         "than 2 on a day and next to each other if they share a day",
                                                         "Each of Ash and Birch has at most 2 gaps a week"));
    EXPECT_EQ(sketch.school().rules[0].weight, Weight{0.95});
}

TEST(FetImport, AWishThatIsListedTwiceCostsTwice) {
    FetSketch sketch;
    sketch.time = constraint("TeacherMaxHoursDaily", 50, "Teacher=Ash Maximum_Hours_Daily=1").repeated(2) +
                  constraint("ActivityPreferredStartingTime", 100, "Activity_Id=1 Day=Mon Hour=1") +
                  constraint("ActivityPreferredStartingTime", 100, "Activity_Id=2 Day=Mon Hour=2");
    EXPECT_EQ(assess(sketch.school()).cost.points(), 1);
}

TEST(FetImport, OldAndNewSpellingsAreTheSame) {
    FetSketch old;
    old.time =
        constraint(
            "ActivitiesPreferredStartingTimes", 95,
            "Teacher_Name=Ash Students_Name=1A Subject_Name=Maths Activity_Tag_Name= "
            "<Preferred_Starting_Time>Preferred_Starting_Day=Tue Preferred_Starting_Hour=2</Preferred_Starting_Time>") +
        constraint("ActivityPreferredTimeSlots", 100,
                   "Activity_Id=3 <Preferred_Time_Slot>Preferred_Day=Mon Preferred_Hour=1</Preferred_Time_Slot>") +
        constraint("ActivitiesOccupyMaxTimeSlotsFromSelection", 100,
                   "Activity_Id=3 Max_Number_of_Occupied_Time_Slots=1 <Selected_Time_Slot>Selected_Day=Mon "
                   "Selected_Hour=1</Selected_Time_Slot>");
    FetSketch current = old;
    current.time.remove("_Name").remove(QRegularExpression("(Preferred_Starting|Preferred|Selected)_(?=Day|Hour)"));
    EXPECT_NE(old.time, current.time);
    EXPECT_TRUE(old.school() == current.school());
    EXPECT_EQ(current.sentences().front(), "Lessons of Maths in 1A taught by Ash start only in Tue 2");
    EXPECT_TRUE(readFet(current.bytes()).ignored.isEmpty());
}

TEST(FetImport, AnIntervalEndsBeforeItsEndHour) {
    FetSketch sketch;
    sketch.time = constraint("TeacherMaxHoursDailyInInterval", 100,
                             "Teacher=Ash Interval_Start_Hour=1 Interval_End_Hour=3 Maximum_Hours_Daily=1") +
                  constraint("StudentsMaxHoursDailyInInterval", 100,
                             "Interval_Start_Hour=2 Interval_End_Hour= Maximum_Hours_Daily=1");
    sketch.space = constraint("StudentsSetMaxRoomChangesPerDay", 100, "Students=1A Max_Room_Changes_Per_Day=2");
    EXPECT_THAT(sketch.sentences(), testing::ElementsAre("Ash has at most 1 period a day in periods 1 to 2",
                                                         "Every class has at most 1 period a day in periods 2 to 3",
                                                         "1A changes room at most 2 times a day"));
}

TEST(FetImport, PinnedActivitiesAreTheTimetable) {
    FetSketch sketch;
    sketch.time =
        constraint("ActivityPreferredStartingTime", 100, "Activity_Id=1 Day=Tue Hour=2 Permanently_Locked=false") +
        constraint("ActivityPreferredStartingTime", 100, "Activity_Id=2 Day=Mon Hour=3 Permanently_Locked=true");
    sketch.space = constraint("ActivityPreferredRoom", 100, "Activity_Id=1 Room=V Real_Room=A Real_Room=B");
    const School school = sketch.school();
    EXPECT_TRUE(school.rules.empty());
    EXPECT_EQ(school.timetable().placementOf({1}), (Placement{at(tue, 2), RoomId{1}, {{3}, {2}}, {}, true, true}));
    EXPECT_EQ(school.timetable().placementOf({2}), Placement{.start = at(mon, 3)});
    EXPECT_EQ(school.courses[0].lessons[1].fixedStart, at(mon, 3));
}

TEST(FetImport, TwoPinsThatDisagreeCannotBothHold) {
    for (const char* first : {"true", "false"}) {
        for (const char* second : {"true", "false"}) {
            FetSketch sketch{.activities = FetSketch::activity(1, 0)};
            sketch.time = constraint("ActivityPreferredStartingTime", 100,
                                     QString("Activity_Id=1 Day=Tue Hour=2 Permanently_Locked=") + first) +
                          constraint("ActivityPreferredStartingTime", 100,
                                     QString("Activity_Id=1 Day=Mon Hour=2 Permanently_Locked=") + second);
            EXPECT_EQ(assess(solved(sketch.school(), repeatable(100))).cost, hard(1));
        }
    }
}

TEST(FetImport, UnknownConstraintsAreReportedAndKeptThroughSaveAndExport) {
    FetSketch sketch;
    sketch.time = constraint("TeacherMaxThreeConsecutiveDays", 100, "Teacher=Ash") +
                  constraint("TeachersMaxGapsPerDay", 100, "Max_Gaps=1 Colour=red");
    const QTemporaryDir folder;
    writeFile(folder.filePath("a.fet"), sketch.bytes());
    const Loaded loaded = loadSchool(folder.filePath("a.fet"));
    const QString unchecked = "ConstraintTeacherMaxThreeConsecutiveDays (1 rule) is a kind of rule that Orario lacks. "
                              "It is kept for export, but not checked.";
    EXPECT_EQ(loaded.ignored, (QStringList{unchecked, "Colour in ConstraintTeachersMaxGapsPerDay is not understood and "
                                                      "was left out (1 time, first on line 7)."}));
    EXPECT_EQ(assess(loaded.school).uncheckedRules, 1);

    saveSchool(loaded.school, folder.filePath("b.orario"));
    saveSchool(loadSchool(folder.filePath("b.orario")).school, folder.filePath("c.fet"));
    const Loaded again = loadSchool(folder.filePath("c.fet"));
    EXPECT_EQ(again.ignored, QStringList{unchecked});
    EXPECT_TRUE(again.school == loaded.school);
}

TEST(FetImport, FaultsGetTheirLineAndCause) {
    EXPECT_EQ((FetSketch{.activities = FetSketch::activity(1, 0, "Oak")}.error()),
              "line 6: there is no teacher \"Oak\"");
    EXPECT_EQ((FetSketch{.activities = FetSketch::activity(1, 0).repeated(2)}.error()),
              "line 6: the activity id 1 is used twice");
    EXPECT_EQ((FetSketch{.time = constraint("ActivityPreferredStartingTime", 100, "Activity_Id=1 Day=Sun")}.error()),
              "line 7: there is no day \"Sun\"");
    EXPECT_EQ(errorOf([] { return readFet(FetSketch().bytes().replace("<Duration>1", "<Duration>0")); }),
              "line 6: Duration must be a whole number from 1 to 60, not \"0\"");
    EXPECT_THAT((FetSketch{.time = "<A></B>"}.error()), testing::StartsWith("line 7: the XML is malformed"));
    EXPECT_EQ((FetSketch{.time = QString("<A>").repeated(100)}.error()), "line 7: the XML is nested too deeply");
    EXPECT_EQ(
        errorOf([] { return readFet(FetSketch().bytes().replace("</Year>", "</Year><Year><Name>1A</Name></Year>")); }),
        "line 4: the students set \"1A\" is listed twice");
    EXPECT_EQ(errorOf([] { return readFet("<!DOCTYPE fet [<!ENTITY a \"b\">]>" + FetSketch().bytes()); }),
              "line 1: a FET file does not declare entities");
}

TEST(FetImport, OtherModesAreNamed) {
    const auto modeError = [](const char* before, const char* after) {
        return errorOf([&] { return readFet(FetSketch().bytes().replace(before, after)); });
    };
    EXPECT_THAT(modeError("Official", "Mornings_Afternoons"), testing::HasSubstr("FET's mornings-afternoons mode"));
    EXPECT_THAT(modeError("Official", "Terms"), testing::HasSubstr("FET's terms mode"));
    EXPECT_THAT(modeError("Official", "Block_Planning"), testing::HasSubstr("FET's block planning mode"));
    EXPECT_THAT(modeError("7.0.0\"><Mode>Official</Mode>", "5.27.3-morocco8\">"),
                testing::HasSubstr("mornings-afternoons"));
    EXPECT_THAT(modeError("7.0.0\"><Mode>Official</Mode>", "5.42.2-mathmake\">"), testing::HasSubstr("terms"));
    EXPECT_THAT(modeError("7.0.0\"><Mode>Official</Mode>", "5.44.2-bp\">"), testing::HasSubstr("block planning"));
}

} // namespace
} // namespace orario::test
