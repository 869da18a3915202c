#include "core/io/sheets/load_export.h"
#include "core/language/language.h"
#include "tests/core/io/sheet_import.h"
#include "tests/support/small_school.h"
#include "tests/support/zip_writer.h"

#include <QStringEncoder>

namespace orario::test {
namespace {

constexpr auto cleanLoads = "Class,Subject,Teacher,Hours,Room\n"
                            "3C,Physics,Larch,4,201\n"
                            "3D,Physics,Larch,3,202\n"
                            "3C,Español,Álamo,2+1,201\n"
                            "3C+3D,Choir,Álamo+Yew,2,Hall\n";

constexpr auto weekNote = "The week has 5 days of 4 periods, the fewest that fit; --days and --periods choose another.";

class LoadImport : public SheetImport {
protected:
    static QStringList cleanCourses() {
        return {"Physics 3C Larch 1+1+1+1 201", "Physics 3D Larch 1+1+1 202", "Español 3C Álamo 2+1 201",
                "Choir 3C|3D Álamo|Yew 1+1 Hall"};
    }
};

TEST_F(LoadImport, ACleanSheetNeedsNoRemarkButOnItsWeek) {
    const Loaded loaded = import(cleanLoads);
    EXPECT_EQ(coursesOf(loaded.school), cleanCourses());
    EXPECT_EQ(loaded.ignored + loaded.notes, QStringList{weekNote});
}

TEST_F(LoadImport, ASheetAsTypedGivesTheSameSchoolAndAccountsForEveryRow) {
    const QString typed =
        "Orario delle cattedre;;;;;\r\n;;;;;\r\n DOCENTE ;classe;Materia;Ore settimanali;Aula;Firma\r\n"
        "Larch;3C;Physics;4,0;201.0;x\r\nlarch ;3D;physics;3 h;202;\r\n DOCENTE ;classe;Materia;Ore "
        "settimanali;Aula;Firma\r\n"
        "Álamo;3c;Español;2 + 1;201;\r\nÁlamo / Yew;3C, 3D;Choir;2;Hall;\r\n;;Totale;12;;\r\n";
    const Loaded loaded = import(typed.toLatin1());
    const QString doubt = ". Read as: ";
    EXPECT_TRUE(loaded.school == import(cleanLoads).school);
    EXPECT_EQ(loaded.ignored, QStringList());
    EXPECT_EQ(loaded.notes,
              (QStringList{"The text is not Unicode and was read as windows-1252; --encoding picks another.",
                           "Row 1 was skipped as a title or remark: Orario delle cattedre",
                           "Row 6 repeats the headers, and was skipped.", "Row 9 was skipped as a total: Totale 12",
                           R"(Column F (Firma) was not used. Its first value is "x".)",
                           R"(Row 8 has "Álamo / Yew")" + doubt + "it is 2 names.",
                           "Row 8 is the first with several classes (3C and 3D)" + doubt + "they are taught together.",
                           weekNote}));
}

TEST_F(LoadImport, EncodingsDelimitersAndLanguagesChangeNothing) {
    const QString text = QString::fromUtf8(cleanLoads);
    const QString body = text.section('\n', 1);
    const std::vector<QByteArray> variants{
        QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(QString(text).replace(',', '\t')),
        QStringEncoder(QStringConverter::Utf16BE)(text),
        "\xEF\xBB\xBF" + text.toUtf8().replace('\n', '\r'),
        "sep=|\n" + text.toUtf8().replace(',', '|'),
        ("Grupo,Asignatura,Profesor,Horas,Aula\n" + body).toUtf8(),
        ("الصف,المادة,اسم المعلم,عدد الحصص,القاعة\n" + body).toUtf8()};
    for (const QByteArray& bytes : variants)
        EXPECT_EQ(coursesOf(import(bytes).school), cleanCourses());
}

TEST_F(LoadImport, AFewAccentsAreEnoughToGuessTheEncoding) {
    for (const auto& [bytes, subject] : {std::pair{"Fran\xE7"
                                                   "ais,\xC9rable",
                                                   "Français"},
                                         {"Idr\xE6t,S\xF8ren H\xE5kon", "Idræt"},
                                         {"J\xEAzyk polski,Wi\x9Cniewska \xA3ucja \xAF"
                                          "ak",
                                          "Język polski"}})
        EXPECT_EQ(import(QByteArray("Class,Hours,Subject,Teacher\n1A,4,") + bytes).school.subjects.at(0).name, subject);
}

TEST_F(LoadImport, AnAccentStoredApartMakesNoNewName) {
    const School school =
        import("Class,Hours,Subject,Teacher\n1A,4,Caf\u00E9,Zo\u00EB\n1B,4,Cafe\u0301,Zoe\u0308").school;
    EXPECT_EQ(school.subjects.size(), 1U);
    EXPECT_EQ(school.teachers.size(), 1U);
}

TEST_F(LoadImport, AStrayByteInUnicodeIsNotTakenForACodePage) {
    EXPECT_THAT([&] { import("Class,Hours,Subject,Teacher\n1A,4,Été,Zoë\n1B,4,Art,Zo\xEB\n"); },
                testing::ThrowsMessage<SchoolError>(testing::HasSubstr("line 3: the text is not valid UTF-8")));
}

TEST_F(LoadImport, FaultsNameTheirCellAndLoseNoCourse) {
    const Loaded loaded = import("Class,Subject,Teacher,Hours\n3C,Physics,Larch,#REF!\n3C,Art,,2\n3D,Art,#N/A,2.5\n");
    EXPECT_EQ(coursesOf(loaded.school), (QStringList{"Physics 3C Larch", "Art 3C 1+1", "Art 3D"}));
    ASSERT_EQ(loaded.ignored.size(), 4);
    EXPECT_TRUE(loaded.ignored[0].startsWith("Row 2, column D: \"#REF!\" is neither"));
    EXPECT_EQ(loaded.ignored[1], "Row 3, column C: there is no teacher; the course is kept without one.");
    EXPECT_EQ(loaded.ignored[2], "Row 4, column C: \"#N/A\" is an error or a formula, not a value.");
    EXPECT_THAT(errorOf([&] { return import("a,b\n1,2\n"); }), testing::HasSubstr("--columns"));
}

TEST_F(LoadImport, DoubtsAreAskedAndAnswersObeyed) {
    const sheets::Workbook book =
        sheets::readCsv("Teacher;Class;Subject;Hours\nOak, A.;10/1;Art;1\n;10/2;Art;1\n;10/3;Art;1\n");
    const sheets::Import guessed = sheets::importSheets(book, sheets::guessPlan(book), {}, nullptr);
    EXPECT_EQ(coursesOf(guessed.school),
              (QStringList{"Art 10/1 Oak, A. 1", "Art 10/2 Oak, A. 1", "Art 10/3 Oak, A. 1"}));
    sheets::Answers contrary;
    for (const sheets::Question& question : guessed.questions)
        if (!question.text.contains("10/"))
            contrary[question.key] = 1 - question.chosen;
    EXPECT_EQ(coursesOf(sheets::importSheets(book, sheets::guessPlan(book), contrary, nullptr).school),
              (QStringList{"Art 10/1 Oak|A. 1", "Art 10/2 1", "Art 10/3 1"}));
}

TEST_F(LoadImport, ColumnsCanBeNamed) {
    const QByteArray body = QByteArray(cleanLoads).mid(QByteArray(cleanLoads).indexOf('\n') + 1);
    EXPECT_EQ(coursesOf(import(body, {.columns = "class=A,subject=2,teacher=c,hours=D,room=E"}).school),
              cleanCourses());
    EXPECT_EQ(coursesOf(import("Klasse,Fach,Lehrer,Std,Raum\n" + body,
                               {.columns = "class=Klasse,subject=Fach,teacher=lehrer,hours=Std,room=E"})
                            .school),
              cleanCourses());
    EXPECT_THAT(errorOf([&] { return import(body, {.columns = "class=Nothing"}); }),
                testing::EndsWith("the sheet has no column \"Nothing\""));
}

TEST_F(LoadImport, FetsActivitiesKeepTheirBlocksAndNames) {
    const Loaded loaded = import("\"Students Sets\",\"Subject\",\"Teachers\",\"Total Duration\",\"Split Duration\"\n"
                                 "\"3C+3D\",\"Choir\",\"Oak, A.+Yew\",3,\"2+1\"\n\"3C/x\",\"Lab\",\"Yew\",2,\"\"\n");
    EXPECT_EQ(coursesOf(loaded.school), (QStringList{"Choir 3C|3D Oak, A.|Yew 2+1", "Lab 3C/x Yew 1×2"}));
}

TEST_F(LoadImport, AnOpenSchoolsCourseIsUpdatedInPlace) {
    SmallSchool school;
    const LessonId lesson = school.lesson(at(tue, 2), {.length = 2});
    const School result =
        import("Class,Subject,Teacher,Hours\n1a,MATHS,Birch,2\n1A,Art,Oak,1\n", {.into = school}).school;
    EXPECT_EQ(coursesOf(result), (QStringList{"Maths 1A Birch 1×2 @Tue2", "Art 1A Oak 1"}));
    EXPECT_EQ(result.timetable().placementOf(lesson).start, at(tue, 2));
}

TEST_F(LoadImport, TheWeekIsTheSmallestThatFitsUnlessItIsGiven) {
    const auto weekFor = [&](const QByteArray& rows, const sheets::ImportOptions& options) {
        const Week week = import("Class,Subject,Teacher,Hours,Room\n" + rows, options).school.week;
        return std::pair(countOf(week.days), countOf(week.periods));
    };
    EXPECT_EQ(weekFor("1A,Art,Ash,20\n1A,Maths,Oak,11", {}), std::pair(5, 7));
    EXPECT_EQ(weekFor("1A,Art,Ash,20\n1A,Maths,Oak,10", {.days = 6}), std::pair(6, 5));
    EXPECT_EQ(weekFor("1A,Art,Ash,20,Hall\n1B,Art,Oak,20,Hall", {}), std::pair(5, 8));
    EXPECT_EQ(weekFor("1A,Art,Ash,1x6", {}), std::pair(5, 6));
    EXPECT_EQ(weekFor("1A,Art,Ash,2", {.days = 10, .periods = 9}), std::pair(10, 9));
}

TEST_F(LoadImport, ACorrectedSheetChangesOnlyWhatChangedAndListsIt) {
    const QByteArray same = "Class,Subject,Teacher,Hours\n1A,Art,Ash,2\n1B,Art,Ash,2\n1C,Art,Ash,2\n1D,Art,Ash,2\n";
    const School first = import(same + "1A,Mahts,Oak,3\n1B,Maths,Oak,4\n1A,Music,Elm,1\n1B,Latin,Fir,2\n").school;
    const Loaded second =
        import(same + "1A,Maths,Oak,3\n1B,Maths,Yew,5\n1C,Music,Elm,1\n1D,Sport,Fir,3\n", {.into = first});
    EXPECT_EQ(second.notes, (QStringList{"1 course of the school is not in the sheet. Read as: they are kept.",
                                         "Teachers who are new to the school: Yew", "Mahts 1A (Oak): Mahts → Maths",
                                         "Maths 1B (Oak): Oak → Yew · 1+1+1+1 → 1+1+1+1+1", "Music 1A (Elm): 1A → 1C",
                                         "New: Sport 1D (Fir)", "Not in the sheet, and kept: Latin 1B (Fir)",
                                         "1 course added.", "3 courses changed.", "4 courses unchanged."}));
    EXPECT_EQ(second.school.courses.size(), 9U);

    const sheets::Workbook book = sheets::readCsv(same + "1A,Mahts,Oak,3\n");
    EXPECT_EQ(sheets::importSheets(book, sheets::guessPlan(book), {{"missing", 1}}, &first).school.courses.size(), 5U);
}

TEST_F(LoadImport, ATimetableThatIsReplacedIsKeptAsAVersion) {
    const QByteArray headers = "Day,Period,Class,Subject,Teacher\nTue,2,1A,Maths,Oak\n";
    const School first = import(headers + "Mon,1,1A,Art,Ash").school;
    EXPECT_TRUE(import(headers + "Mon,1,1A,Art,Ash", {.into = first}).school == first);
    const Loaded second = import(headers + "Mon,2,1A,Art,Ash", {.into = first});
    EXPECT_TRUE(says(second.notes, "The sheet's timetable moves 1 lesson."));
    ASSERT_EQ(second.school.timetables.size(), 2U);
    EXPECT_TRUE(second.school.timetables.back().placements == first.timetable().placements);
}

TEST_F(LoadImport, TeachersWhoseNamesLookAlikeAreReported) {
    EXPECT_EQ(
        import("Class,Subject,Teacher,Hours\n1A,Art,O'Larch,1\n1B,Art,OLarch,1").ignored,
        QStringList{R"("O'Larch" and "OLarch" are taken for two teachers. If they are one, correct the spelling.)"});
}

TEST_F(LoadImport, ARowsOwnCourseIsNotTakenByAnEarlierRow) {
    const School first = import("Class,Subject,Teacher,Hours\n1A,Art,Ash,2\n").school;
    const School second = import("Class,Subject,Teacher,Hours\n1A,Art,Oak,1\n1A,Art,Ash,2\n", {.into = first}).school;
    EXPECT_EQ(coursesOf(second), (QStringList{"Art 1A Ash 1+1", "Art 1A Oak 1"}));
}

TEST_F(LoadImport, ExportedLoadsImportBackTheSameInEveryLanguage) {
    const School school = import("Class,Group,Subject,Teacher,Hours,Room,Home room,Block,Tags,Notes\n"
                                 "1-2,,Maths,\"Oak, A.\",2+1,,R1,,hard,early\n1B,,Art,Ash+Elm,1x2,Hall+Studio,,,,\n"
                                 "1-2+1B,French,French,Fir,2,,,Languages,,\n1-2+1B,German,German,Yew,2,,,Languages,,\n")
                              .school;
    for (const Language& language : languages()) {
        useLanguage(language.code);
        const Written written = sheets::writeLoads(school);
        useLanguage("en");
        EXPECT_EQ(written.omitted, QStringList());
        EXPECT_TRUE(import(written.bytes, {}, "own.xlsx").school == school) << qPrintable(language.code);
        EXPECT_TRUE(import(written.bytes, {.into = school}, "own.xlsx").school == school) << qPrintable(language.code);
    }
    School odd = school;
    odd.teachers.front().name = "Oak + Elm";
    EXPECT_EQ(sheets::writeLoads(odd).omitted.size(), 1);
}

TEST_F(LoadImport, TheTemplateIsUnderstoodInEveryLanguageOnceItIsFilledIn) {
    for (const Language& language : languages()) {
        useLanguage(language.code);
        sheets::Workbook book = sheets::readXlsx(sheets::writeTemplate().bytes);
        useLanguage("en");
        book.sheets.at(0).rows.push_back({"1A", "", "Art", "Ash", "2"});
        EXPECT_EQ(coursesOf(sheets::importLoads(book, {}).school), QStringList{"Art 1A Ash 1+1"})
            << qPrintable(language.code);
        book.sheets.at(1).rows.push_back({"Ash", "Tue", "1-2"});
        EXPECT_EQ(closedTimesOf(sheets::importLoads(book, {}).school, "Ash"), "Tue1 Tue2") << qPrintable(language.code);
    }
}

TEST_F(LoadImport, AWorkbookHasSheetsAndMergedCells) {
    const QByteArray workbook = readFile(sourcePath("tests/fixtures/loads.xlsx"));
    const Loaded loaded = import(workbook, {.sheet = "2"}, "loads.XLSX");
    EXPECT_EQ(coursesOf(loaded.school), cleanCourses());
    EXPECT_EQ(loaded.notes.mid(0, 2),
              (QStringList{R"(Sheets that were read: "Loads".)", R"(Sheets that were not read: "Cover", "Broken".)"}));
    EXPECT_EQ(import(workbook, {.sheet = "broken"}, "loads.xlsx").ignored.size(), 1);
    EXPECT_THAT(errorOf([&] { return import(workbook, {.sheet = "4"}, "loads.xlsx"); }),
                testing::EndsWith("the sheets are Cover, Loads, Broken"));
    EXPECT_THAT(errorOf([&] { return import(cleanLoads, {.sheet = "2"}); }), testing::EndsWith("the sheets are 1"));
    EXPECT_THAT(errorOf([&] { return import(workbook.left(2000), {}, "loads.xlsx"); }), testing::HasSubstr("cut off"));
    EXPECT_THAT(errorOf([&] { return import(cleanLoads, {}, "loads.xlsx"); }),
                testing::EndsWith("this is not an xlsx workbook"));
    EXPECT_THAT(errorOf([&] { return import(workbook); }), testing::EndsWith("its name must end in .xlsx"));
}

TEST_F(LoadImport, ANameThatBecameADateIsReported) {
    const auto text = [](const QByteArray& value) -> QByteArray { return R"(<c t="str"><v>)" + value + "</v></c>"; };
    QByteArray rows = "<row>" + text("Class") + text("Subject") + text("Hours") + "</row>";
    for (const QByteArray style : {"0", "1", "2", "3"})
        rows += R"(<row><c s=")" + style + R"("><v>46024</v></c>)" + text("Art " + style) + text("1") + "</row>";
    const Loaded loaded = import(
        zipped(
            {{"xl/_rels/workbook.xml.rels",
              R"(<a><b Id="1" Type="/worksheet" Target="1.xml"/><b Type="/styles" Target="2.xml"/></a>)"},
             {"xl/workbook.xml", R"(<sheet name="Loads" id="1"/>)"},
             {"xl/1.xml", "<worksheet>" + rows + "</worksheet>"},
             {"xl/2.xml",
              R"(<a><numFmt numFmtId="164" formatCode="m\-d"/><numFmt numFmtId="165" formatCode="[Red]0&quot; days&quot;"/>
                    <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
                    <cellXfs><xf/><xf numFmtId="16"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></a>)"}}),
        {}, "loads.xlsx");
    EXPECT_EQ(coursesOf(loaded.school),
              (QStringList{"Art 0 46024 1", "Art 1 2026-01-02 1", "Art 2 2026-01-02 1", "Art 3 46024 days 1"}));
    ASSERT_EQ(loaded.ignored.size(), 3);
    EXPECT_THAT(loaded.ignored[0].toStdString(), testing::StartsWith("No teachers were found"));
    EXPECT_THAT(loaded.ignored[1].toStdString(), testing::StartsWith("Row 3, column A: \"2026-01-02\" is a date"));
}

} // namespace
} // namespace orario::test
