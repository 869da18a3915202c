#include "core/formats/files.h"
#include "core/io/publishing/safe_text.h"
#include "core/io/workbooks/sheet.h"
#include "core/io/workbooks/zip_reader.h"
#include "core/language/language.h"
#include "core/model/lists.h"
#include "core/model/queries.h"
#include "tests/support/helpers.h"
#include "tests/support/published_school.h"
#include "tests/support/small_school.h"

#include <QXmlStreamReader>

#include <gmock/gmock.h>

namespace orario::test {
namespace {

using publishing::Time;

Written handedOut(const School& school, const QString& path, const Audience& whose = Audience::everyone()) {
    return writableFormatOf(path).write(school, {path, {.whose = whose}});
}

/// A week as it was read back: the text in each period.
using WeekText = std::map<Time, QString>;

void expectWeek(const School& school, const Holder& holder, WeekText found) {
    const SchoolIndex index(school);
    for (const auto& [time, lessons] : lessonsOf(index, holder.owner)) {
        QString text = found[time];
        found.erase(time);
        const auto take = [&](const QString& name) {
            const qsizetype place = text.indexOf(name.simplified());
            ASSERT_GE(place, 0) << qPrintable(holder.name) << " lacks " << qPrintable(name) << " on day " << time.day;
            text.remove(place, name.simplified().size());
        };
        for (const LessonId id : lessons) {
            const Placement& placement = school.timetable().placementOf(id);
            take(index[index.courseOf(id).subject].name);
            for (const TeacherId teacher : teachersOf(index.courseOf(id), placement))
                if (publishing::Owner(teacher) != holder.owner)
                    take(index[teacher].name);
            if (placement.room && placement.suiteRooms.empty() && publishing::Owner(*placement.room) != holder.owner)
                take(index[*placement.room].name);
        }
    }
    for (const auto& [time, text] : found)
        EXPECT_EQ(text.trimmed(), "") << qPrintable(holder.name) << " is free on day " << time.day;
}

QByteArray partOfWorkbook(const QByteArray& workbook, const QString& name) {
    return sheets::ZipReader(workbook).read(name, 1'000'000).value_or("");
}

TEST(Workbook, HasEveryLessonInTheOverviewAndOnItsOwnersSheets) {
    for (const School& school : {solvedSecondary(), awkwardSchool()}) {
        const std::vector<sheets::Sheet> book = sheets::readXlsx(handedOut(school, "a.xlsx").bytes).sheets;
        const std::vector<Holder> holders = holdersOf(school);
        ASSERT_EQ(book.size(), holders.size() + 1);
        const int periods = countOf(school.week.periods);
        for (std::size_t sheet = 1; const Holder& holder : holders) {
            const sheets::Rows& rows = book[sheet++].rows;
            const auto overview = std::ranges::find(book.front().rows, holder.name.simplified(),
                                                    [](const QStringList& row) { return row.value(0); });
            ASSERT_NE(overview, book.front().rows.end());
            EXPECT_EQ(rows[0][0], holder.name.simplified());
            WeekText week;
            for (int slot = 0; slot < countOf(school.week.days) * periods; ++slot) {
                const Time time{slot / periods, slot % periods};
                week[time] = rows.at(static_cast<std::size_t>(time.period) + 3).value(1 + time.day);
                EXPECT_EQ(overview->value(1 + slot).isEmpty(), week[time].isEmpty());
            }
            expectWeek(school, holder, week);
        }
    }
}

TEST(Workbook, KeepsNamesAsTextAndMergesDoubleLessons) {
    const QByteArray bytes = handedOut(awkwardSchool(), "a.xlsx").bytes;
    QStringList names;
    for (const sheets::Sheet& sheet : sheets::readXlsx(bytes).sheets)
        names.append(sheet.name);
    EXPECT_EQ(names.mid(4, 6), (QStringList{"=1+1", "<b>A&B<_b>", ".._Oak_Yew", "Two lines", "O'Neil, \"Jo\"; %1",
                                            awkwardNames().last().left(31)}));
    const QByteArray overview = partOfWorkbook(bytes, "xl/worksheets/sheet1.xml");
    EXPECT_FALSE(overview.contains("<f>"));
    EXPECT_TRUE(overview.contains("location=\"'O''Neil, &quot;Jo&quot;; %1'!A1\""));
    EXPECT_TRUE(partOfWorkbook(bytes, "xl/worksheets/sheet2.xml").contains("<mergeCell ref=\"B4:B5\"/>"));
}

TEST(SafeText, NamesOfFilesAndSheetsAreLegalAndDiffer) {
    using namespace publishing;
    DistinctNames files(fileNameFrom);
    EXPECT_EQ(files.take("../a/b\\c:d\n", "x"), "_a_b_c_d");
    EXPECT_EQ(files.take("nul", "x"), "nul_");
    EXPECT_EQ(files.take("..", "Room"), "Room");
    EXPECT_EQ(files.take("ROOM", "x"), "ROOM (2)");
    EXPECT_LT(files.take(QString("学").repeated(200), "x").toUtf8().size(), 250);
    DistinctNames tabs(sheetNameFrom);
    EXPECT_EQ(tabs.take("'History'", "x"), "History_");
    EXPECT_EQ(tabs.take(QString(40, u'a'), "x"), QString(31, u'a'));
    EXPECT_EQ(tabs.take(QString(41, u'A'), "x"), QString(27, u'A') + " (2)");
    EXPECT_EQ(tabs.take(QString(42, u'a'), "x"), QString(27, u'a') + " (3)");
    EXPECT_EQ(tabs.take(QString("🙂").repeated(20), "x"), QString("🙂").repeated(15));
}

TEST(LessonList, HasARowForEachLesson) {
    const School& school = solvedSecondary();
    const SchoolIndex index(school);
    const sheets::Rows rows = sheets::readCsv(handedOut(school, "a.csv").bytes).sheets.front().rows;
    ASSERT_EQ(rows.size(), school.timetable().placements.size() + 1);
    for (const auto& [id, placement] : school.timetable().placements) {
        const auto row =
            std::ranges::find(rows, QString::number(id.value), [](const QStringList& one) { return one.last(); });
        ASSERT_NE(row, rows.end());
        const Course& course = index.courseOf(id);
        EXPECT_EQ(
            row->first(2) + row->mid(4, 5),
            (QStringList{index[placement.start->day].name, index[placement.start->period].name,
                         QString::number(index[id].length), index[course.subject].name,
                         index.names(course.classes).join("; "), index.names(teachersOf(course, placement)).join("; "),
                         index.names(roomsOf(placement)).join("; ")}));
    }
}

TEST(LessonList, KeepsNamesAndDisarmsFormulas) {
    const Written written = handedOut(withTerm(awkwardSchool()), "a.csv", {.classes = only(oneA)});
    const sheets::Rows rows = sheets::readCsv(written.bytes).sheets.front().rows;
    ASSERT_EQ(rows.size(), 8U);
    for (std::size_t row = 1; const QString& name : awkwardNames())
        EXPECT_EQ(rows[row++][7], name == "=1+1" ? "'=1+1" : name);
    EXPECT_EQ(rows.back().join('|'), "Wed|5|12:00|13:50|2|Art|1A; 2B|Ash; Birch|Field||Teaching|4");
    EXPECT_EQ(written.omitted.size(), 1);
}

struct ReadPage {
    QStringList links;
    std::map<QString, WeekText> weeks;
};

ReadPage readWebPage(const QByteArray& bytes) {
    ReadPage page;
    QXmlStreamReader xml(bytes);
    QString section;
    Time time;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        const QXmlStreamAttributes attributes = xml.attributes();
        if (xml.name() == u"a" && section.isEmpty()) {
            page.links.append(attributes.value("href").toString());
        } else if (xml.name() == u"section") {
            section = attributes.value("id").toString();
            time = {-1, 0};
        } else if (attributes.value("scope") == u"row") {
            time = {time.day + 1, 0};
        } else if (xml.name() == u"td") {
            const QString text = xml.readElementText(QXmlStreamReader::IncludeChildElements);
            for (int spanned = 0; spanned < std::max(1, attributes.value("colspan").toInt()); ++spanned)
                page.weeks[section][{time.day, time.period++}] = text;
        }
    }
    EXPECT_EQ(xml.hasError() ? xml.errorString() : QString(), "");
    return page;
}

TEST(WebPage, HasAnIndexAndEveryLessonAndNeedsNoOtherFile) {
    for (const School& school : {solvedSecondary(), awkwardSchool()}) {
        const QByteArray bytes = handedOut(school, "a.html").bytes;
        ReadPage page = readWebPage(bytes);
        QStringList links;
        for (const Holder& holder : holdersOf(school)) {
            links.append('#' + publishing::keyOf(holder.owner));
            expectWeek(school, holder, page.weeks[publishing::keyOf(holder.owner)]);
        }
        EXPECT_EQ(page.links, links);
        for (const char* unwanted : {"src=", "url(", "<link", "<script", "<b>A&B", "\"/>\n<td"})
            EXPECT_FALSE(bytes.contains(unwanted)) << unwanted;
    }
}

TEST(Handout, ADoubleLessonIsOneCellUnlessItsNeighboursChange) {
    const publishing::Handout handout =
        publishing::handoutOf(awkwardSchool(), {.teachers = only(ash), .classes = only(twoB)});
    const std::vector<publishing::Cell>& ofAsh = handout.weeks.front().cells;
    const std::vector<publishing::Cell>& of2B = handout.weeks.back().cells;
    EXPECT_EQ(ofAsh.front().length, 2);
    EXPECT_EQ(ofAsh.front().cards.front().full.fill, fillOf(french.value, Ground::Light));
    EXPECT_EQ(of2B.front().length, 1);
    ASSERT_EQ(of2B.front().cards.size(), 2U);
    EXPECT_EQ(of2B.front().cards.front().full.details, (QStringList{"French", "Ash", "Lab", "Sport"}));
    EXPECT_EQ(of2B.front().cards.back().full.fill, fillOf(art.value, Ground::Light));
}

TEST(Handout, SaysWhatHasNoPlace) {
    SmallSchool school;
    school.course({1, 1});
    const publishing::Handout handout = publishing::handoutOf(school, Audience::everyone());
    EXPECT_EQ(handout.omitted, QStringList("Left out: 2 lessons without a place in the timetable."));
    EXPECT_EQ(handout.weeks.front().note, "2 lessons not yet placed: Maths");
}

TEST(Handout, RunsFromRightToLeftInArabic) {
    for (const bool arabic : {true, false}) {
        useLanguage(arabic ? "ar" : "en");
        EXPECT_EQ(handedOut(awkwardSchool(), "a.html").bytes.contains("dir=\"rtl\""), arabic);
        const QByteArray sheet = partOfWorkbook(handedOut(awkwardSchool(), "a.xlsx").bytes, "xl/worksheets/sheet2.xml");
        EXPECT_EQ(sheet.contains("rightToLeft=\"1\""), arabic);
    }
}

} // namespace
} // namespace orario::test
