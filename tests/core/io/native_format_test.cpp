#include "core/editing/removal.h"
#include "core/formats/files.h"
#include "core/io/native/native_format.h"
#include "tests/support/helpers.h"
#include "tests/support/random_school.h"

#include <gmock/gmock.h>

namespace orario::test {
namespace {

QByteArray smallFile() {
    SmallSchool school;
    school.lesson(at(mon, 1));
    school.wish(RuleKind::Gaps, only(ash), {arg::max(2), arg::per(Per::Week)});
    return writeNative(school).bytes;
}

std::string nativeErrorAfter(const char* before, const char* after) {
    const QByteArray changed = smallFile().replace(before, after);
    return errorOf([&] { return readNative(changed); });
}

TEST(NativeFormat, KeepsEverySchoolExactly) {
    for (std::uint64_t seed = 1; seed <= 20; ++seed) {
        RandomSchools schools(seededDraw(seed));
        SmallSchool sketch = schools.rich();
        for (const Family& family : families())
            schools.addRule(sketch, family);
        School school = solved(sketch, repeatable(10));
        school.comment = "\"Quoted\",\nمدرسة \\ 学校";
        school.week.periods[0].start = ClockTime{(8 * 60) + 5};
        school.timetables.push_back(
            {.id = {7}, .name = "Last year", .placements = {{{1}, {.room = lab, .roomLocked = true}}}});
        const QByteArray bytes = writeNative(school).bytes;
        const Loaded loaded = readNative(bytes);
        EXPECT_TRUE(loaded.school == school) << "seed " << seed;
        EXPECT_TRUE(loaded.ignored.isEmpty());
    }
}

TEST(NativeFormat, MovingALessonChangesOneLine) {
    School school = readNative(smallFile()).school;
    school.timetable().placements.at({1}).start = at(wed, 2);
    QByteArray expected = smallFile();
    ASSERT_TRUE(expected.contains("\n        {\"lesson\": 1, \"start\": [1, 1]}\n"));
    EXPECT_EQ(writeNative(school).bytes, expected.replace("\"start\": [1, 1]", "\"start\": [3, 2]"));
}

TEST(NativeFormat, SamplesAreInTheirSavedFormAndSayTheyAreInvented) {
    for (const char* name : {"liceo", "secondary", "college"}) {
        const School school = loadSchool(samplePath(name)).school;
        EXPECT_EQ(writeNative(school).bytes, readFile(samplePath(name))) << name;
        EXPECT_TRUE(school.name.contains("invented"));
    }
}

TEST(NativeFormat, AFileOfVersion1OpensWhole) {
    const Loaded loaded = loadSchool(sourcePath("tests/fixtures/version-1.orario"));
    EXPECT_TRUE(loaded.ignored.size() == 1 && loaded.ignored[0].startsWith("ConstraintOfTheFuture"));
    EXPECT_EQ(writeNative(loaded.school).bytes, readFile(sourcePath("tests/fixtures/version-1.orario")));
    EXPECT_EQ(loaded.school.rules.size(), 22U);
}

TEST(NativeFormat, AFileWithATermOpensWholeAndForgetsDeletedTeachers) {
    const QByteArray bytes = readFile(sourcePath("tests/fixtures/version-1-term.orario"));
    Loaded loaded = readNative(bytes);
    EXPECT_TRUE(loaded.ignored.isEmpty());
    EXPECT_EQ(writeNative(loaded.school).bytes, bytes);
    EXPECT_EQ(errorOf([&] { return readNative(QByteArray(bytes).replace("2026-12-23", "2026-02-30")); }),
              "publishing.holidays[0].first: expected a date such as 2026-09-14, found \"2026-02-30\"");
    removeItems(loaded.school, std::vector{ash});
    EXPECT_TRUE(loaded.school.publishing.calendars == Audience{.classes = {.all = true}});
}

TEST(NativeFormat, NamesThePlaceAndCauseOfAFault) {
    EXPECT_EQ(nativeErrorAfter(R"("teachers": [1], "lessons")", R"("teachers": [9], "lessons")"),
              "courses[0].teachers[0]: no item of that kind has the id 9");
    EXPECT_EQ(nativeErrorAfter(R"({"id": 2, "name": "Birch"})", R"({"id": 1, "name": "Birch"})"),
              "teachers[1]: the id 1 is used twice");
    EXPECT_EQ(nativeErrorAfter(R"("name": "Birch")", "\"name\": 7"), "teachers[1].name: expected text, found 7");
    EXPECT_EQ(nativeErrorAfter("[{\"id\": 1}]", R"([{"id": 1, "length": 0}])"),
              "courses[0].lessons[0].length: expected a whole number from 1 to 60, found 0");
    EXPECT_EQ(nativeErrorAfter(R"("per": "week")", R"("per": "year")"),
              "rules[0].per: expected one of day, week, found \"year\"");
    EXPECT_EQ(nativeErrorAfter("{\"teachers\": [1]}", "{\"courses\": [1]}"),
              "rules[0]: a rule of kind \"gaps\" cannot cover that kind of item");
    EXPECT_EQ(nativeErrorAfter("\"weight\": 1", "\"weight\": -1"),
              "rules[0].weight: expected a number from 0 to 1000, found -1");
    EXPECT_EQ(nativeErrorAfter("\"subject\": 1, ", ""), "courses[0]: \"subject\" is missing");
    EXPECT_THAT(nativeErrorAfter("\"version\": 1,", "\"version\": 1"),
                testing::StartsWith("line 4: the file is damaged"));
}

TEST(NativeFormat, ListsFieldsThatItDoesNotKnow) {
    const Loaded loaded = readNative(smallFile().replace(R"("name": "Birch")", R"("name": "Birch", "age": 40)"));
    EXPECT_EQ(loaded.ignored, QStringList{"The field \"teachers.age\" is not known, and was left out."});
}

TEST(NativeFormat, EveryTruncationIsRefusedAsSuch) {
    const QByteArray whole = smallFile().trimmed();
    for (qsizetype size = 1; size < whole.size(); ++size)
        ASSERT_THAT(errorOf([&] { return readNative(whole.left(size)); }), testing::HasSubstr("ends too early"))
            << size;
}

} // namespace
} // namespace orario::test
