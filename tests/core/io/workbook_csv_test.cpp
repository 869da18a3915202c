#include "core/io/workbooks/sheet.h"

#include <QRandomGenerator>

#include <gmock/gmock.h>

namespace orario::test {
namespace {

/// The rows below a header of four columns, with bars between their cells.
std::vector<std::string> csvRowsOf(const QByteArray& body) {
    std::vector<std::string> lines;
    const sheets::Workbook book = sheets::readCsv("Class,Subject,Teacher,Notes\n" + body);
    for (const QStringList& row : book.sheets.front().rows)
        lines.push_back(row.join('|').toStdString());
    lines.erase(lines.begin());
    return lines;
}

TEST(WorkbookCsv, AStrayMarkSwallowsNoRows) {
    using testing::ElementsAre;
    EXPECT_THAT(csvRowsOf("1A,Art,Ash,\"Hall\n1B,Art,Ash,\n"), ElementsAre("1A|Art|Ash|\"Hall", "1B|Art|Ash|"));
    EXPECT_THAT(csvRowsOf("1A,Art,Ash,\"Hall\n1B,Art,Ash\n2A,Art,Oak,saw 12\"\n"),
                ElementsAre("1A|Art|Ash|\"Hall", "1B|Art|Ash", "2A|Art|Oak|saw 12\""));
    EXPECT_THAT(csvRowsOf("1A,\"Art,Ash,\n1B,Art,\"Ash, Oak\",\n"), ElementsAre("1A|\"Art|Ash|", "1B|Art|Ash, Oak|"));
    EXPECT_THAT(csvRowsOf("1A,\"Fine\" art,Ash,12\"\n"), ElementsAre("1A|\"Fine\" art|Ash|12\""));
    EXPECT_THAT(csvRowsOf("1A,\"Art,\",\n"), ElementsAre("1A|\"Art|\"|"));
    EXPECT_THAT(sheets::readCsv("a,b\nc,\"d\ne,f\n").cautions,
                ElementsAre("A quotation mark that begins a cell is read as a plain character in these rows: 2."));
}

TEST(WorkbookCsv, DittoMarksStayInTheirCells) {
    using testing::ElementsAre;
    EXPECT_THAT(csvRowsOf("1A,\",Ash,\n1B,\",Oak,\n"), ElementsAre("1A|\"|Ash|", "1B|\"|Oak|"));
    EXPECT_THAT(csvRowsOf("1A,\",\",\n\",Art,\",x\n\",\",\",\""),
                ElementsAre("1A|\"|\"|", "\"|Art|\"|x", "\"|\"|\"|\""));
    EXPECT_THAT(csvRowsOf("1A,Art,Ash,\"\n\nYear 2\n2A,Art,Ash,\"\n"),
                ElementsAre("1A|Art|Ash|\"", "", "Year 2", "2A|Art|Ash|\""));
    EXPECT_THAT(csvRowsOf("1A,\",Ash,\n1B,\",Oak,\"two\nlines\"\n"), ElementsAre("1A|\"|Ash|", "1B|\"|Oak|two\nlines"));
}

TEST(WorkbookCsv, QuotedCellsKeepTheirLinesAndDelimiters) {
    using testing::ElementsAre;
    EXPECT_THAT(csvRowsOf("1A,Art,Ash,\"Needs:\r\npens, ink, glue, paper\r\nrulers, tape, pins, string\"\r\n"),
                ElementsAre("1A|Art|Ash|Needs:\npens, ink, glue, paper\nrulers, tape, pins, string"));
    EXPECT_THAT(csvRowsOf("1A,\"Art\nAsh\",\"Music\nOak\",\"\nlate\n\"\n"),
                ElementsAre("1A|Art\nAsh|Music\nOak|\nlate\n"));
    EXPECT_THAT(csvRowsOf("1A, \",\" ,\"\"\"\",\"the \"big\" hall, if free\"\n"),
                ElementsAre("1A|,|\"|the \"big\" hall, if free"));
    EXPECT_EQ(sheets::parseDelimited("a,b,c\n1,\"A,B\nC,D\",2\n", ',')[1], (QStringList{"1", "A,B\nC,D", "2"}));
    EXPECT_EQ(sheets::readCsv("Class;Hours\n\"1A,1B,1C,1D\";2\n\"2A,2B,2C,2D\";2\n").sheets.front().rows[1],
              (QStringList{"1A,1B,1C,1D", "2"}));
}

TEST(WorkbookCsv, WhatIsCopiedIsPastedTheSame) {
    const QStringList pieces{"Ash", "\"", "\n", "12\"", "a, b", "\"\"", "x y"};
    QRandomGenerator random(1);
    for (int attempt = 0; attempt < 2000; ++attempt) {
        sheets::Rows rows(4, QStringList(random.bounded(2, 6)));
        for (QStringList& row : rows)
            for (QString& cell : row)
                for (int count = random.bounded(4); count > 0; --count)
                    cell += pieces[random.bounded(pieces.size())];
        const QString text = sheets::toTabSeparated(rows);
        ASSERT_EQ(sheets::parseDelimited(text, '\t'), rows) << text.toStdString();
    }
}

} // namespace
} // namespace orario::test
