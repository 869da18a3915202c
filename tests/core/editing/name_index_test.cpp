#include "core/editing/items.h"

#include <gtest/gtest.h>

namespace orario::test {
namespace {

TEST(NameIndex, AnswersAlikeBeforeAndAfterItIsBuilt) {
    std::vector<Teacher> teachers{{{{7}, "ASH"}}, {{{3}, "Ash"}}, {{{5}, "Ash"}}};
    NameIndex index(teachers);
    for (int round = 0; round < 5; ++round) {
        EXPECT_EQ(index.find("Ash"), TeacherId{3});
        EXPECT_EQ(index.find(" ash"), TeacherId{7});
        EXPECT_EQ(index.findOrAddAll({"Red  Oak ", "Elm", "red oak"}), (std::vector<TeacherId>{{8}, {9}}));
        EXPECT_FALSE(index.find("Oak"));
    }
    ASSERT_EQ(teachers.size(), 5U);
    EXPECT_EQ(teachers[3].name, "Red Oak");
}

} // namespace
} // namespace orario::test
