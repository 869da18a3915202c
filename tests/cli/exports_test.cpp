#include "core/formats/files.h"
#include "core/model/lists.h"
#include "core/model/times.h"
#include "tests/support/helpers.h"
#include "tests/support/pdf_reader.h"
#include "tests/support/published_school.h"
#include "tests/support/small_school.h"

#include <QProcess>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace orario::test {
namespace {

using testing::HasSubstr;

class Exports : public testing::Test {
protected:
    /// Without a display. Returns what is on stderr.
    std::string exportWith(const QString& command, const School& school, const QString& out, const QStringList& flags,
                           int status = 0) {
        saveSchool(school, folder.filePath("in.orario"));
        QProcess program;
        program.setWorkingDirectory(folder.path());
        program.setEnvironment({"QT_QPA_PLATFORM=xcb", "LANG=" + language + ".UTF-8", "HOME=" + folder.path()});
        program.start(ORARIO_CLI, (command == u"solve" ? QStringList{command, "in.orario", "-o", out}
                                                       : QStringList{command, "in.orario", out}) +
                                      flags);
        program.waitForFinished(-1);
        const std::string errors = program.readAllStandardError().toStdString();
        EXPECT_EQ(program.exitStatus() == QProcess::NormalExit ? program.exitCode() : -1, status) << errors;
        EXPECT_EQ(QFile::exists(folder.filePath(out)), status == 0);
        return errors;
    }

    std::vector<PdfPage> printed(const School& school, const QStringList& flags = {}) {
        EXPECT_THAT(exportWith("convert", school, "out.pdf", flags),
                    testing::MatchesRegex("([^\n]*having no lessons[^\n]*\n)?"));
        return readPdf(folder.filePath("out.pdf"));
    }

    QTemporaryDir folder;
    QString language = "C";
};

/// Every name becomes one word that tells what it is: D0 for the first day, P0, T7 for the teacher with that id, and so
/// on. Each lesson gets a course and a subject of its own, L and its id.
School withTellingNames(School school) {
    for (int position = 0; Day & day : school.week.days)
        day.name = 'D' + QString::number(position++);
    for (int position = 0; Period & period : school.week.periods)
        period.name = 'P' + QString::number(position++);
    const auto rename = [](auto& items, char letter) {
        for (auto& item : items)
            item.name = item.code = letter + QString::number(item.id.value);
    };
    school.rules.clear();
    school.subjects.clear();
    for (Teacher& teacher : school.teachers)
        teacher.subjects.clear();
    for (const Course& course : std::exchange(school.courses, {})) {
        for (const Lesson& lesson : course.lessons) {
            Course& own = school.courses.emplace_back(course);
            own.id = {lesson.id.value};
            own.subject = school.subjects.emplace_back(Subject{{{lesson.id.value}}}).id;
            own.lessons = {lesson};
        }
    }
    rename(school.subjects, 'L');
    rename(school.teachers, 'T');
    rename(school.classes, 'C');
    rename(school.rooms, 'R');
    return school;
}

using Sightings = std::set<std::pair<LessonId, publishing::Time>>;

/// Each of the owner's lessons is seen, and only at times that it has.
void expectSightings(const SchoolIndex& index, const Holder& holder, const Sightings& seen) {
    std::set<LessonId> missing;
    Sightings right;
    for (const auto& [time, lessons] : lessonsOf(index, holder.owner)) {
        for (const LessonId id : lessons) {
            missing.insert(id);
            right.emplace(id, time);
        }
    }
    for (const auto& [id, time] : seen) {
        EXPECT_TRUE(right.contains({id, time}))
            << qPrintable(holder.name) << ": lesson " << id.value << " is misplaced";
        missing.erase(id);
    }
    EXPECT_EQ(missing.size(), 0U) << qPrintable(holder.name);
}

TEST_F(Exports, EachPageHasItsOwnersLessonsInTheirPlaces) {
    for (const School& school : {withTellingNames(solvedSecondary()), withTellingNames(awkwardSchool())}) {
        const std::vector<PdfPage> pages = printed(school);
        std::vector<Holder> holders = holdersOf(school);
        std::erase_if(holders,
                      [&](const Holder& holder) { return lessonsOf(SchoolIndex(school), holder.owner).empty(); });
        ASSERT_EQ(pages.size(), holders.size());
        for (std::size_t number = 0; const Holder& holder : holders) {
            const PdfPage& page = pages[number++];
            EXPECT_EQ(std::ranges::max(page.words, {}, [](const PdfWord& word) { return word.box.height(); }).text,
                      holder.name);
            Sightings seen;
            for (const PdfWord& lesson : page.numbered('L'))
                seen.insert({{lesson.number()},
                             {page.nearest('D', lesson, Qt::Horizontal).number(),
                              page.nearest('P', lesson, Qt::Vertical).number()}});
            expectSightings(SchoolIndex(school), holder, seen);
        }
    }
}

TEST_F(Exports, TheWallChartGoesOnOverAsManyPagesAsItNeeds) {
    School school = solvedSecondary();
    // With idle teachers at the top, the busy ones are on both sides of a page's end.
    for (int idle = 0; idle < 12; ++idle)
        school.teachers.insert(school.teachers.begin(), {{nextId(school.teachers)}});
    school = withTellingNames(school);
    const std::vector<PdfPage> pages = printed(school, {"--layout", "wall"});
    EXPECT_GT(pages.size(), 2U);
    std::map<int, Sightings> seen;
    for (const PdfPage& page : pages) {
        for (const PdfWord& lesson : page.numbered('L')) {
            const PdfWord period = page.nearest('P', lesson, Qt::Horizontal);
            seen[page.nearest('T', lesson, Qt::Vertical).number()].insert(
                {{lesson.number()}, {page.nearest('D', period, Qt::Horizontal).number(), period.number()}});
        }
    }
    for (const Teacher& teacher : school.teachers)
        expectSightings(SchoolIndex(school), {teacher.id, teacher.name}, seen[teacher.id.value]);
    EXPECT_LT(printed(school, {"--layout", "wall", "--paper", "a3"}).size(), pages.size());
}

TEST_F(Exports, PagesShowNamesAsTextOnThePaperThatIsAskedFor) {
    School school = withTerm(awkwardSchool());
    EXPECT_EQ(printed(school, {"--class", "1a"}).at(0).size.toSize(), QSize(842, 595));
    school.publishing.paper = Paper::Letter;
    const PdfPage page = printed(school, {"--class", "1A", "--ink", "grey"}).at(0);
    EXPECT_EQ(page.size.toSize(), QSize(792, 612));
    for (const QString& text : awkwardNames().first(5) + QStringList{school.name, "8:00–8:50"})
        EXPECT_THAT(page.text().toStdString(), HasSubstr(text.simplified().toStdString()));
}

TEST_F(Exports, ACrowdedWeekKeepsEveryLessonInLegibleType) {
    SmallSchool school;
    for (int lesson = 0; lesson < 120; ++lesson)
        school.lesson(at(tue, 1 + (lesson % 6)), {.classes = {french}, .room = lab});
    std::size_t seen = 0;
    for (const PdfPage& page : printed(withTellingNames(school), {"--class", "C2"})) {
        for (const PdfWord& lesson : page.numbered('L')) {
            EXPECT_GE(lesson.box.height(), 6);
            ++seen;
        }
    }
    EXPECT_EQ(seen, 120U);
}

TEST_F(Exports, TheFirstDayIsAtTheRightInArabic) {
    for (const bool arabic : {false, true}) {
        language = arabic ? "ar_EG" : "C";
        const PdfPage page = printed(withTellingNames(awkwardSchool()), {"--teacher", "T1"}).at(0);
        const PdfWord first = std::ranges::min(page.numbered('L'), {}, &PdfWord::number);
        EXPECT_EQ(page.nearest('D', first, Qt::Horizontal).text, "D0");
        EXPECT_EQ(first.box.left() > page.size.width() / 2, arabic);
    }
}

TEST_F(Exports, TheChangesBetweenVersionsAndOfARepairPrint) {
    SmallSchool school;
    school.lesson(at(mon, 1), {.room = lab});
    school.lesson(at(mon, 2), {.subject = art});
    EXPECT_THAT(exportWith("convert", school, "out.pdf", {"--layout", "changes"}, 2),
                HasSubstr("--since: the school has no named version"));
    school.timetables.push_back({{2}, "Autumn", school.timetable().placements});
    school.placement({1}) = {.start = at(wed, 4), .room = room1};
    EXPECT_THAT(exportWith("convert", school, "out.pdf", {"--since", "Spring"}, 2), HasSubstr("versions: “Autumn”"));
    const PdfPage page = printed(school, {"--since", "autumn"}).at(0);
    EXPECT_THAT(page.text().toStdString(), HasSubstr("Before After Maths 1A Ash Mon 1 Lab Wed 4 Room 1"));
    EXPECT_FALSE(page.text().contains("Art"));

    school.placement({1}).room.reset();
    school.must(RuleKind::AllowedTimes, group({{2}}), {arg::times({at(tue, 6)})});
    exportWith("solve", school, "out.pdf", {"--repair", "--layout", "changes"});
    EXPECT_THAT(readPdf(folder.filePath("out.pdf")).at(0).text().toStdString(),
                HasSubstr("After Art 1A Ash Mon 2 Tue 6"));
}

TEST_F(Exports, ACalendarAsksForItsFlagsBeforeSolvingAndTheyCanBeStored) {
    School school = awkwardSchool();
    school.week.days[0].name = "First";
    const std::string refusal = exportWith("solve", school, "out.ics", {"--time", "100000"}, 2);
    for (const char* flag : {"--teacher", "--term", "--time-zone", "--weekdays", "--period-times"})
        EXPECT_THAT(refusal, HasSubstr(flag));
    exportWith("convert", school, "set.orario",
               {"--teacher", "=1+1", "--term", "2026-09-14..2026-12-18", "--holiday", "2026-09-22", "--time-zone",
                "Europe/Rome", "--weekdays", "mon,thu,fri", "--period-times",
                "8-8:50,9-9:50,10-10:50,11-11:50,12-12:50,13-13:50"});
    school = loadSchool(folder.filePath("set.orario")).school;
    EXPECT_EQ(isoText(school.publishing.holidays.at(0).last), "2026-09-22");
    exportWith("convert", school, "out.ics", {});
    EXPECT_TRUE(readFile(folder.filePath("out.ics")).contains("DTSTART;TZID=Europe/Rome:20260917T080000"));
    exportWith("convert", school, "all.ics", {"--for", "classes"});
    EXPECT_EQ(QDir(folder.filePath("all")).entryList(QDir::Files), (QStringList{"1A.ics", "2B.ics"}));
}

TEST_F(Exports, ABadFlagIsNamed) {
    for (const auto& [flag, value, cause] : {std::tuple{"--paper", "a5", "expected one of a4, a3, letter"},
                                             {"--term", "2026-02-30..2026-06-01", "expected a first and a last day"},
                                             {"--period-times", "8-9", "expected 6 values, found 1"},
                                             {"--period-times", "8-25", "\"25\" is not a time"},
                                             {"--teacher", "Nobody", "the school has none called \"Nobody\""},
                                             {"--layout", "wall", "this applies only when OUT is a .pdf"}})
        EXPECT_THAT(exportWith("convert", awkwardSchool(), "out.xlsx", {flag, value}, 2),
                    HasSubstr(std::string(flag) + ": " + cause));
}

} // namespace
} // namespace orario::test
