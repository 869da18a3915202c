#include "core/model/cohorts.h"
#include "tests/support/helpers.h"
#include "tests/support/small_school.h"

#include <gtest/gtest.h>

namespace orario::test {
namespace {

ClassId addClass(School& school, const QString& name, const std::vector<Division>& divisions = {}) {
    const ClassId id{static_cast<int>(school.classes.size()) + 1};
    school.classes.push_back({{.id = id, .name = name}, 0, divisions});
    return id;
}

TEST(Cohorts, PartsOfOneDivisionShareNoStudents) {
    const SmallSchool school;
    const SchoolIndex index(school);
    const Cohorts cohorts(index);
    EXPECT_EQ(cohorts.all().size(), 3U);
    EXPECT_FALSE(cohorts.shareStudents(french, german));
    EXPECT_TRUE(cohorts.shareStudents(french, twoB));
    EXPECT_FALSE(cohorts.shareStudents(oneA, twoB));
}

TEST(Cohorts, TwoDivisionsGiveEveryCombination) {
    SmallSchool school;
    const ClassId choir = addClass(school, "Choir");
    const ClassId band = addClass(school, "Band");
    school.classes[1].divisions.push_back({"Music", {choir, band}});
    const SchoolIndex index(school);
    const Cohorts cohorts(index);
    EXPECT_EQ(cohorts.of(twoB).size(), 4U);
    EXPECT_TRUE(cohorts.shareStudents(french, band));
    EXPECT_FALSE(cohorts.shareStudents(choir, band));
}

TEST(Cohorts, ASharedPartMakesClassesOverlap) {
    SmallSchool school;
    const ClassId club = addClass(school, "Club", {{.parts = {french, oneA}}});
    const SchoolIndex index(school);
    const Cohorts cohorts(index);
    EXPECT_EQ(cohorts.all().size(), 3U);
    EXPECT_TRUE(cohorts.shareStudents(club, twoB));
    EXPECT_FALSE(cohorts.shareStudents(club, german));
}

TEST(Cohorts, ALoopOfPartsIsNamed) {
    SmallSchool school;
    school.classes[2].divisions = {{.parts = {twoB}}};
    EXPECT_EQ(errorOf([&] { return Cohorts(SchoolIndex(school)); }), "class \"2B\" is a part of itself");
}

TEST(Cohorts, TooManyCombinationsAreRefused) {
    SmallSchool school;
    for (int division = 0; division < 4; ++division) {
        std::vector<ClassId> parts(20);
        std::ranges::generate(parts, [&] { return addClass(school, "Part"); });
        school.classes[0].divisions.push_back({.parts = parts});
    }
    EXPECT_EQ(errorOf([&] { return Cohorts(SchoolIndex(school)); }),
              "with class \"1A\" the school has more than 100000 combinations of groups");
}

TEST(Cohorts, ManyClassesOverTheSamePartsAreRefused) {
    SmallSchool school;
    for (int division = 0; division < 2; ++division) {
        std::vector<ClassId> parts(100);
        std::ranges::generate(parts, [&] { return addClass(school, "Part"); });
        school.classes[0].divisions.push_back({.parts = parts});
    }
    for (int year = 0; year < 100; ++year)
        addClass(school, "Year", {{.parts = {oneA}}});
    EXPECT_EQ(errorOf([&] { return Cohorts(SchoolIndex(school)); }),
              "with class \"Year\" the classes share their parts in too many ways");
}

} // namespace
} // namespace orario::test
