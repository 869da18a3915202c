#include "core/io/workbooks/number_format.h"

#include <gtest/gtest.h>

namespace orario::test {
namespace {

std::string shownAs(QStringView code, double number) {
    return sheets::NumberFormat(code).shownNumber(number).toStdString();
}

TEST(WorkbookFormats, DigitsFillTheirPlaces) {
    EXPECT_EQ(shownAs(u"000", 7), "007");
    EXPECT_EQ(shownAs(u"00", 1234), "1234");
    EXPECT_EQ(shownAs(u"0.00", 1.1), "1.10");
    EXPECT_EQ(shownAs(u"0.00", 1.005), "1.01");
    EXPECT_EQ(shownAs(u"0", 2.5), "3");
    EXPECT_EQ(shownAs(u"0.0#", 4), "4.0");
    EXPECT_EQ(shownAs(u"0.##", 4), "4");
    EXPECT_EQ(shownAs(u"#.0#", 0.25), ".25");
    EXPECT_EQ(shownAs(u"0\\-00", 112), "1-12");
    EXPECT_EQ(shownAs(u"#,##0", 1201), "1201");
    EXPECT_EQ(shownAs(u"0.0,", 1250), "1.3");
    EXPECT_EQ(shownAs(u"0.0%", 0.125), "12.5%");
    EXPECT_EQ(shownAs(u"0.00E+00", 300), "3.00E+02");
    EXPECT_EQ(shownAs(u"# ?/?", 1.5), "1 1/2");
    EXPECT_EQ(shownAs(u"?/4", 0.5), "2/4");
    EXPECT_EQ(shownAs(u"# ?/?", 3), "3");
}

TEST(WorkbookFormats, LiteralTextIsKeptAndIsNoDate) {
    EXPECT_EQ(shownAs(u"0\"A\"", 7), "7A");
    EXPECT_EQ(shownAs(u"0\" h; days\"", 4), "4 h; days");
    EXPECT_EQ(shownAs(u"0 h", 4), "4 h");
    EXPECT_EQ(shownAs(u"0.", 5), "5.");
    EXPECT_EQ(shownAs(u"\"Room \"General", 1.5), "Room 1.5");
    EXPECT_EQ(shownAs(u"[Red]0\\ [$€-407]_)", 3), "3 €");
    EXPECT_EQ(sheets::NumberFormat(u"\"Mr \"@").shownText("Ash"), "Mr Ash");
    EXPECT_EQ(sheets::NumberFormat(u"0\"A\"").shownText("Ash"), "Ash");
}

TEST(WorkbookFormats, ASectionIsChosenBySignOrCondition) {
    EXPECT_EQ(shownAs(u"0.0", -2), "-2.0");
    EXPECT_EQ(shownAs(u"0;(0)", -2), "(2)");
    EXPECT_EQ(shownAs(u"0;(0)", 0), "0");
    EXPECT_EQ(shownAs(u"0;-0;;@", 0), "");
    EXPECT_EQ(shownAs(u"0;@", -2), "-2");
    EXPECT_EQ(shownAs(u";;;", 5), "");
    EXPECT_EQ(shownAs(u"[=1]0\" hour\";0\" hours\"", 1), "1 hour");
    EXPECT_EQ(shownAs(u"[=1]0\" hour\";0\" hours\"", 2), "2 hours");
    EXPECT_EQ(shownAs(u"[<10]\"low\";[>=20]\"high\";0", 15), "15");
}

TEST(WorkbookFormats, WhatIsNotUnderstoodLeavesThePlainNumber) {
    for (const QStringView code : {u"", u"General", u"@", u"Standard", u"G/標準", u"[>99]0"})
        EXPECT_EQ(shownAs(code, 12.5), "12.5") << code.toString().toStdString();
    EXPECT_EQ(shownAs(u"", 0.1 + 0.2), "0.3");
    EXPECT_EQ(shownAs(u"", 20'260'914'000'123), "20260914000123");
    EXPECT_EQ(shownAs(u"h:mm", -1), "-1");
}

TEST(WorkbookFormats, DatesAndTimesHaveOneForm) {
    constexpr double monday = 46'279;
    EXPECT_EQ(shownAs(u"hh:mm", 0.333333333), "8:00");
    EXPECT_EQ(shownAs(u"[$-409]h:mm:ss AM/PM;@", 13.5 / 24), "13:30");
    EXPECT_EQ(shownAs(u"h:mm", monday + 0.5), "12:00");
    EXPECT_EQ(shownAs(u"[h]:mm", 26.5 / 24), "26:30");
    EXPECT_EQ(shownAs(u"mm:ss", 1.5 / 24), "30:00");
    EXPECT_EQ(shownAs(u"[mm]", 1.5 / 24), "90");
    EXPECT_EQ(shownAs(u"d/m/yy", monday + 0.5), "2026-09-14");
    EXPECT_EQ(shownAs(u"d/m/yy h:mm", monday + 0.5), "2026-09-14 12:00");
    EXPECT_EQ(shownAs(u"dddd", monday), "Monday");
    EXPECT_EQ(sheets::NumberFormat(u"mmm-yy").shownNumber(monday - 1462, sheets::FirstYear::Of1904), "2026-09-14");
}

} // namespace
} // namespace orario::test
