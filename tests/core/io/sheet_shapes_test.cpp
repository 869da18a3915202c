#include "core/advice/assessment.h"
#include "core/model/school_error.h"
#include "core/model/validation.h"
#include "tests/core/io/sheet_import.h"

#include <random>

namespace orario::test {
namespace {

struct Shape {
    const char* name = "";
    const char* text = "";
    /// Separated by semicolons.
    const char* courses = "";
};

constexpr auto fourCourses = "Maths 1A Ash 1+1+1; Maths 1B Ash 1+1; Art 1A Oak 1; Art 1B Elm 1+1";
constexpr auto fourPlaced =
    "Maths 1A Ash 1+1 @Mon1 @Tue2; Art 1B Oak 1 @Mon1; Art 1A Oak 1 @Mon2; Maths 1B Ash 1 @Mon2";

void PrintTo(const Shape& shape, std::ostream* out) {
    *out << shape.name;
}

class SheetShapes : public SheetImport, public testing::WithParamInterface<Shape> {};

TEST_P(SheetShapes, GiveTheirCourses) {
    const Loaded loaded = importText(GetParam().text);
    QStringList found = coursesOf(loaded.school);
    QStringList expected = QString(GetParam().courses).split("; ");
    found.sort();
    expected.sort();
    EXPECT_EQ(found.join("; "), expected.join("; ")) << qPrintable(loaded.notes.join('\n'));
}

std::string nameOfShape(const testing::TestParamInfo<Shape>& info) {
    return info.param.name;
}

INSTANTIATE_TEST_SUITE_P(
    Lists, SheetShapes,
    testing::Values(
        Shape{"CamelCase",
              "ClassName,SubjectName,TeacherName,PeriodsPerWeek\n1A,Maths,Ash,3\n1B,Maths,Ash,2\n1A,Art,Oak,1\n1B,Art,"
              "Elm,2",
              fourCourses},
        Shape{"Turkish",
              "SIRA NO,SINIFI,DERSİN ADI,ÖĞRETMENİN ADI SOYADI,HAFTALIK DERS "
              "SAATİ\n1,1A,Maths,Ash,3\n2,1B,Maths,Ash,2\n3,1A,Art,Oak,1\n4,1B,Art,Elm,2",
              fourCourses},
        Shape{"Russian",
              "№ п/п,ФИО учителя,Предмет,Класс,Часов в год,Кол-во часов в "
              "неделю\n1,Ash,Maths,1A,102,3\n2,Ash,Maths,1B,68,2\n3,Oak,Art,1A,34,1\n4,Elm,Art,1B,68,2",
              fourCourses},
        Shape{"Brazilian",
              "Turma,Componente curricular,Professor(a),Nº de "
              "aulas\n1A,Maths,Ash,3\n1B,Maths,Ash,2\n1A,Art,Oak,1\n1B,Art,Elm,2",
              fourCourses},
        Shape{"GermanCompounds",
              "Klasse,Unterrichtsfach,Fachlehrer,Wochenstunden\n1A,Maths,Ash,3\n1B,Maths,Ash,2\n1A,Art,Oak,1\n1B,Art,"
              "Elm,2",
              fourCourses},
        Shape{"Chinese", "班级,科目,任课教师,每周课时\n1A,Maths,Ash,3\n1B,Maths,Ash,2\n1A,Art,Oak,1\n1B,Art,Elm,2",
              fourCourses},
        Shape{"UnknownLanguage",
              "Lukuvuosi "
              "2026\nOpettaja,Luokka,Oppiaine,Tunnit\nSaarni,1A,Laskento,3\nSaarni,1B,Laskento,2\nSaarni,1A,Kuvis,"
              "1\nTammi,1B,Kuvis,2\nYhteensä,,,8",
              "Laskento 1A Saarni 1+1+1; Laskento 1B Saarni 1+1; Kuvis 1A Saarni 1; Kuvis 1B Tammi 1+1"},
        Shape{"NoHeaders", "Ash,Maths,1A,3\nAsh,Maths,1B,2\nOak,Art,1A,1\nElm,Art,1B,2", fourCourses},
        Shape{"CodesBeforeNames",
              "Class,Subject code,Subject,Teacher ID,Teacher name,Max "
              "hours,Hours\n1A,M,Maths,7,Ash,18,3\n1B,M,Maths,7,Ash,18,2\n1A,A,Art,8,Oak,9,1\n1B,A,Art,9,Elm,9,2",
              fourCourses},
        Shape{"YearBesideItsClass",
              "Year,Class,Subject,Teacher,Hours\n1,1A,Maths,Ash,3\n1,1B,Maths,Ash,2\n1,1A,Art,Oak,1\n1,1B,Art,Elm,2",
              fourCourses},
        Shape{"ClassAndSection", "Grade,Section,Subject,Teacher,Hours\n6,A,Art,Ash,1\n6,B,Art,Ash,1\n7,A,Art,Oak,1",
              "Art 6 A Ash 1; Art 6 B Ash 1; Art 7 A Oak 1"},
        Shape{"SpanishCourseAndGroup",
              "Curso,Grupo,Materia,Profesor,Horas\n1º ESO,A,Art,Ash,1\n1º ESO,B,Art,Ash,1\n2º ESO,A,Art,Oak,1",
              "Art 1º ESO A Ash 1; Art 1º ESO B Ash 1; Art 2º ESO A Oak 1"},
        Shape{"SurnameAndFirstName", "Cognome,Nome,Materia,Classe,Ore\nOak,Red,Art,1A,1\nOak,White,Art,1B,1",
              "Art 1A Oak Red 1; Art 1B Oak White 1"},
        Shape{"DittoMarks", "Teacher,Subject,Class,Hours\nAsh,Maths,1A,3\n\",\",1B,2\nOak,Art,1A,1\nElm,-do-,1B,2",
              fourCourses},
        Shape{"TitlesNameTheClass",
              "Subject,Teacher,Hours\nClass 1A\nMaths,Ash,3\nArt,Oak,1\nTotal,,4\n\nClass 1B\nMaths,Ash,2\nArt,Elm,2",
              fourCourses},
        Shape{
            "ANameHeadsItsRows",
            "Teacher,Subject,Class,Hours\nAsh\n,Maths,1A,3\n,Maths,1B,2\nTotal Ash,,,5\nOak\n,Art,1A,1\nElm\n,Art,1B,2",
            fourCourses},
        Shape{"EachTeachersClasses", "Teacher,Subject,Classes,Hours\nAsh,Maths,1A 1B,2\nOak,Art,1A/B,1",
              "Maths 1A Ash 1+1; Maths 1B Ash 1+1; Art 1A Oak 1; Art 1B Oak 1"},
        Shape{"NamesLikeTotals",
              "Class,Subject,Teacher,Hours\n1A,Art,Ash,1\n,Total fitness,Oak,1\n,Chess,Suma Elm,1\n1A,Maths,Ash,1",
              "Art 1A Ash 1; Total fitness Oak 1; Chess Suma Elm 1; Maths 1A Ash 1"},
        Shape{
            "AFewWishedDays",
            "Class,Subject,Teacher,Hours,Day,Period\n1A,Maths,Ash,3,Mon,1\n1B,Maths,Ash,2\n1A,Art,Oak,1\n1B,Art,Elm,2",
            fourCourses},
        Shape{"GroupsNamedAfterSubjects",
              "Class,Group,Subject,Teacher,Hours\n1A,,Art,Ash,1\n1A,French,French,Fir,1\n1A,German,German,Oak,1",
              "Art 1A Ash 1; French 1A French Fir 1; German 1A German Oak 1"},
        Shape{"ClassesNamedAfterSubjects", "Class,Subject,Teacher,Hours\nScience North,Art,Ash,1",
              "Art Science North Ash 1"},
        Shape{"RoomTypeIsNoRoom", "Class,Subject,Teacher,Hours,Room type\n1A,Art,Ash,1,Ordinary", "Art 1A Ash 1"},
        Shape{"HoursAsInFrance",
              "Classe,Matière,Professeur,Horaire\n1A,Maths,Ash,3h00\n1B,Maths,Ash,2h00\n1A,Art,Oak,1h00\n1B,Art,Elm,2h",
              fourCourses},
        Shape{"HoursAfterEachClass",
              "Teacher,Subject,Classes,Total\nAsh,Maths,1A (3); 1B (2),5\nOak,Art,1A (1),1\nElm,Art,1B,2", fourCourses},
        Shape{"SeveralCoursesInARow",
              "Teacher,Subject,Class 1,Hours 1,Class 2,Hours 2\nAsh,Maths,1A,3,1B,2\nOak,Art,1A,1,,\nElm,Art,1B,2",
              fourCourses},
        Shape{"ClassIsTheSubject",
              "Class,Grade,Teacher,Hours\nMaths,1A,Ash,3\nMaths,1B,Ash,2\nArt,1A,Oak,1\nArt,1B,Elm,2", fourCourses},
        Shape{"ListsSideBySide",
              "1A,,,,1B\nSubject,Teacher,Hours,,Subject,Teacher,Hours\nMaths,Ash,3,,Art,Elm,2\nArt,Oak,1,,Maths,Ash,2",
              fourCourses},
        Shape{"FetWithBars", "Students Sets,Subject,Teachers,Total Duration,Split Duration\n1A|1B,C++,Ash|Oak,2,2",
              "C++ 1A|1B Ash|Oak 1×2"}),
    nameOfShape);

INSTANTIATE_TEST_SUITE_P(
    Matrices, SheetShapes,
    testing::Values(
        Shape{
            "TeacherByClass",
            "Loads\n\nNo.,Teacher,Subject,1A,1B,Total\n1,Ash,Maths,3,2,5\n2,Oak,Art,1,0,1\n3,Elm,,-,2,2\n,Total,,4,4,8",
            fourCourses},
        Shape{"TeacherByClassInAnUnknownLanguage",
              "Opettaja,Oppiaine,1A,1B,Yhteensä\nAsh,Maths,3,2,5\nOak,Art,1,,1\nElm,Art,,2,2\nYhteensä,,4,4,8",
              fourCourses},
        Shape{"SubjectsInTheCells", "Teacher,1A,1B\nAsh,Maths 3,Maths (2)\nOak,Art 1,\nElm,,Art 2", fourCourses},
        Shape{"ClassBySubject", "Class,Maths,Art\n1A,Ash 3,Oak 1\n1B,Ash 2,Elm 2", fourCourses},
        Shape{"SubjectByClass", ",1A,1B\nMaths,3 Ash,2 Ash\nArt,1\\Oak,2\\Elm", fourCourses},
        Shape{"TwoColumnsForEachClass",
              "Subject,1A,,1B,\n,Teacher,Hours,Teacher,Hours\nMaths,Ash,3,Ash,2\nArt,Oak,1,Elm,2", fourCourses},
        Shape{"HoursInAColumn", "Subject,Hours,1A,1B\nMaths,2,Ash,Elm\nArt,1,Oak,",
              "Maths 1A Ash 1+1; Maths 1B Elm 1+1; Art 1A Oak 1"},
        Shape{"YearsAboveSections", "Teacher,Subject,1,,2,\n,,A,B,A,B\nAsh,Art,1,1,,1\nOak,Maths,,,2,",
              "Art 1 A Ash 1; Art 1 B Ash 1; Art 2 B Ash 1; Maths 2 A Oak 1+1"},
        Shape{"TeachersAcross", "Class,Subject,Ash,Oak,Elm\n1A,Maths,3,,\n1B,Maths,2,,\n1A,Art,,1,\n1B,Art,,,2",
              fourCourses},
        Shape{"NamedClassesAcross", "Teacher,Subject,Robins,Wrens,Owls\nAsh,Maths,1,1,\nOak,Art,,,2",
              "Maths Robins Ash 1; Maths Wrens Ash 1; Art Owls Oak 1+1"},
        Shape{"HoursAfterEachSubject", "Class,Maths,Hours,Art,Hours\n1A,Ash,3,Oak,1\n1B,Ash,2,Elm,2", fourCourses},
        Shape{"HoursThatReadAsClasses", "Fach,1A,,1B,\n,Lehrer,Std.,Lehrer,Std.\nMaths,Ash,3,Ash,2\nArt,Oak,1,Elm,2",
              fourCourses},
        Shape{"ThreeRowsOfHeaders",
              "Teacher,Subject,Class,,,,Hours\n,,VII,,VIII,\n,,A,B,A,B\nAsh,Art,1,1,,1,3\nOak,Maths,,,2,,2",
              "Art VII A Ash 1; Art VII B Ash 1; Art VIII B Ash 1; Maths VIII A Oak 1+1"},
        Shape{"ClassesWithTheirLabel", "Teacher,Subject,Class I,Class II,Total\nAsh,Maths,2,1,3\nOak,Art,1,,1",
              "Maths Class I Ash 1+1; Maths Class II Ash 1; Art Class I Oak 1"},
        Shape{"TwoTeachersInACell", "Class,Maths,Art\n1A,Ash 2 / Elm 1,Oak 1",
              "Maths 1A Ash 1+1; Maths 1A Elm 1; Art 1A Oak 1"}),
    nameOfShape);

INSTANTIATE_TEST_SUITE_P(
    Timetables, SheetShapes,
    testing::Values(
        Shape{"List",
              "Day,Period,Class,Subject,Teacher\nTue,2,1A,Maths,Ash\nMon,1,1A,Maths,Ash\nMonday,1,1B,Art,Oak\nMon,2,1A,"
              "Art,Oak\nMon,2,1B,Maths,Ash",
              fourPlaced},
        Shape{"ListWithEnds",
              "Day,Start,End,Class,Subject,Teacher\nMon,9:00,11:00,1A,Art,Ash\nMon,10:00,11:00,1B,Art,Oak\nMon,1:00,2:"
              "00,1B,Maths,Elm",
              "Art 1A Ash 1×2 @Mon9:00; Art 1B Oak 1 @Mon10:00; Maths 1B Elm 1 @Mon1:00"},
        Shape{"ListFromFet",
              "Activity Id,Day,Hour,Students "
              "Sets,Subject,Teachers,Room\n3,Mon,1,1A+1B,Art,Ash,Hall\n3,Mon,2,1A+1B,Art,Ash,Hall\n4,Mon,3,1A+1B,Art,"
              "Ash,Hall",
              "Art 1A|1B Ash 2+1 Hall @Mon1 @Mon3"},
        Shape{"GridsBelowEachOther",
              "Timetable of class 1A\n,Mon,Tue\n1,Maths\\Ash,\n,Break,Break\n2,Art\\Oak,Maths\\Ash\n\nTimetable of "
              "class 1B\n,Mon,Tue\n1,Art\\Oak,\n2,Maths\\Ash,-",
              fourPlaced},
        Shape{"DaysDown", "Class: 1A\nDay,1st,2nd,Lunch,3rd\nMon,Maths (Ash),Art (Oak),L,\nTue,,Maths (Ash),U,",
              "Maths 1A Ash 1+1 @Mon1 @Tue2; Art 1A Oak 1 @Mon2"},
        Shape{"TeacherOnASecondRow", "1A,Mon,Tue\n1,Maths,\n,Ash,\n2,Art,Maths\n,Oak,Ash",
              "Maths 1A Ash 1+1 @Mon1 @Tue2; Art 1A Oak 1 @Mon2"},
        Shape{"TeacherByHour", "Teacher,Subject,Mon,,Tue,\n,,1,2,1,2\nAsh,Maths,1A,1B,,1A\nOak,Art,1B,1A,,",
              fourPlaced},
        Shape{"ClassesAcross",
              "Day,Period,1A,1B\nMon,1,Maths - Ash,Art - Oak\n,2,Art - Oak,Maths - Ash\nTue,1,,\n,2,Maths - Ash,",
              fourPlaced},
        Shape{"ClassAndPeriodDown",
              "Class,Period,Mon,Tue\n1A,1,Ash\\Maths,\n,2,Oak\\Art,Ash\\Maths\n1B,1,Oak\\Art,\n,2,Ash\\Maths,",
              fourPlaced},
        Shape{"ATeachersOwnWeek", "Teacher: Ash\nPeriod,Mon,Tue\n1,1A Maths,\n2,1B Maths,1A Maths",
              "Maths 1A Ash 1+1 @Mon1 @Tue2; Maths 1B Ash 1 @Mon2"},
        Shape{"JointLessonsAndDoubles",
              "Day,Period,1A,1B\nMon,1,Art\\Ash\\Hall,Art\\Ash\\Hall\nMon,2,Art\\Ash\\Hall,Art\\Ash\\Hall",
              "Art 1A|1B Ash 1×2 Hall @Mon1"},
        Shape{"DayAndPeriodInOneHeader",
              "Teacher,Mon_P1,Mon_P2,Tue_P1,Tue_P2\nAsh,1A Maths,1B Maths,,1A Maths\nOak,1B Art,1A Art,,", fourPlaced},
        Shape{"DayAndPeriodInOneColumn",
              "When,Class,Subject,Teacher\nMon 1,1A,Maths,Ash\nMon 1,1B,Art,Oak\nMon 2,1A,Art,Oak\nMon "
              "2,1B,Maths,Ash\nTue 2,1A,Maths,Ash",
              fourPlaced},
        Shape{"DatesAreNoPeriods", "1A,Mon 14,Tue 15\n1,Art\\Ash,\n2,,Maths\\Oak",
              "Art 1A Ash 1 @Mon 141; Maths 1A Oak 1 @Tue 152"},
        Shape{"ATableForEachDay",
              "Mon\nClass,P1,P2,P3\n1A,Maths (Ash),Art (Oak)\n1B,Art (Oak),Maths "
              "(Ash)\n\nTue\nClass,P1,P2,P3\n1A,,Maths (Ash)",
              fourPlaced},
        Shape{"DaysBetweenTheRows",
              "Period,1A,1B\nMon\n1,Maths/Ash,Art/Oak\n2,Art/Oak,Maths/Ash\nTue\n1,,\n2,Maths/Ash,", fourPlaced},
        Shape{"DaysAboveClassesAndALegend",
              "Period,Mon,,Tue,\n,1A,1B,1A,1B\n1,A,B,,\n2,B,A,A,\n\nCode,Teacher,Subject\nA,Ash,Maths\nB,Oak,Art",
              fourPlaced},
        Shape{"WeeksSideBySide",
              "1A,,,,1B\n,Mon,Tue,,,Mon,Tue\n1,Maths\\Ash,,,1,Art\\Oak,\n2,Art\\Oak,Maths\\Ash,,2,Maths\\Ash,",
              fourPlaced},
        Shape{"ARoomAfterEachClass", "Day,No.,1A,Room,1B,Room\nMon,1,Art,21,Maths,22\n,2,,,Art,21\nTue,1,Maths,22,,",
              "Art 1A 1 21 @Mon1; Maths 1B 1 22 @Mon1; Art 1B 1 21 @Mon2; Maths 1A 1 22 @Tue1"},
        Shape{"CountedDaysAndWholeHours", "1A,2ª feira,3ª feira\n8h-9h,Art\\Ash,\n9h-10h,,Maths\\Oak",
              "Art 1A Ash 1 @2ª feira8h-9h; Maths 1A Oak 1 @3ª feira9h-10h"},
        Shape{"TitlesThatSayTimetable",
              "Horario 1A\nHora,Mon,Tue\n1,Maths\\Ash,\n2,Art\\Oak,Maths\\Ash\nHorario "
              "1B\nHora,Mon,Tue\n1,Art\\Oak,\n,LUN,CH\n2,Maths\\Ash,",
              fourPlaced},
        Shape{"DutiesAmongClasses", "Teacher,Mon,,Tue,\n,1,2,1,2\nAsh,1A,Standby,,1A\nOak,,1A,,",
              "Unknown subject 1A Ash 1+1 @Mon1 @Tue2; Standby Ash 1 @Mon2; Unknown subject 1A Oak 1 @Mon2"},
        Shape{"ALoneWordIsASubject", "1A,Mon,Tue\n1,Assembly,Ash (Maths)\n2,Oak (Art),Elm (Music)",
              "Assembly 1A 1 @Mon1; Maths 1A Ash 1 @Tue1; Art 1A Oak 1 @Mon2; Music 1A Elm 1 @Tue2"},
        Shape{"TheSameWeekOfClassesBelow",
              "Teacher,Mon,,Tue,\n,1,2,1,2\nAsh,1A\\Maths,1B\\Maths,,1A\\Maths\nOak,1B\\Art,1A\\Art,,\n\nClass,Mon,,"
              "Tue,\n,1,2,1,2\n1A,Maths\\Ash,Art\\Oak,,Maths\\Ash",
              fourPlaced},
        Shape{"FreePeriodsInAList", "Day,Period,Class,Subject,Teacher\nMon,1,1A,Art,Ash\nMon,2,1A,-,-\nTue,1,,Free,Ash",
              "Art 1A Ash 1 @Mon1"},
        Shape{"OwnListOfLessons",
              "Day,Period,Length,Subject,Classes,Teachers,Lesson\nMon,1,1,Art,1A,Ash,1\nMon,2,1,Art,1A,Ash,2",
              "Art 1A Ash 1+1 @Mon1 @Mon2"},
        Shape{"OwnListOfUnplacedLessons",
              "Day,Period,Length,Subject,Classes,Teachers,Lesson\n,,2,Art,1A,Ash,1\n,,1,Art,1A,Ash,2",
              "Art 1A Ash 2+1"},
        Shape{"AHyphenAfterTheClass",
              "Teacher,Day,1,2,3\nAsh,Mon,1A-Maths,1B-Maths\n,Tue,,1A-Maths\nOak,Mon,1B-Art,1A-Art", fourPlaced},
        Shape{"OptionsInOneCell", "1A,Mon,Tue\n1,French\\Ash\\German\\Oak,Art\\Elm\n2,Maths\\Fir,Maths\\Fir",
              "French 1A French Ash 1 @Mon1; German 1A German Oak 1 @Mon1; Art 1A Elm 1 @Tue1; Maths 1A Fir 1+1 @Mon2 "
              "@Tue2"}),
    nameOfShape);

class SheetMeaning : public SheetImport {
protected:
    static constexpr auto headers = "Class,Subject,Teacher,Hours\n";
};

TEST_F(SheetMeaning, SheetsOfOneShapeAreAllReadButNotCopiesOrHiddenOnes) {
    sheets::Sheet old = sheet("Old", QString(headers) + "2C,Latin,Yew,1");
    old.isHidden = true;
    const Loaded loaded = importSheets({sheet("Staff", "Teacher,Subject,Max hours\nAsh,Maths,18"),
                                        old,
                                        sheet("Science", QString(headers) + "1A,Maths,Ash,1"),
                                        sheet("Arts", "Teacher,Class,Subject,Hours\nOak,1A,Art,1"),
                                        sheet("Copy", QString(headers) + "1A,Art,Oak,1\n1A,Maths,Ash,1"),
                                        {.name = "Wide", .fault = "too wide"}});
    EXPECT_EQ(coursesOf(loaded.school), (QStringList{"Maths 1A Ash 1", "Art 1A Oak 1"}));
    EXPECT_EQ(loaded.notes.mid(0, 3), (QStringList{R"(Sheets that were read: "Science", "Arts".)",
                                                   R"(Sheets that were not read: "Staff", "Old" (hidden), "Copy".)",
                                                   R"(Sheet "Wide" could not be read: too wide.)"}));
}

TEST_F(SheetMeaning, ASheetsNameIsItsClassOrTeacher) {
    EXPECT_EQ(coursesOf(importSheets({sheet("1A", "Subject,Teacher,Hours\nArt,Ash,1"),
                                      sheet("1B", "Subject,Teacher,Hours\nArt,Ash,1")})
                            .school),
              (QStringList{"Art 1A Ash 1", "Art 1B Ash 1"}));
    EXPECT_EQ(coursesOf(importSheets(
                            {sheet("Ash", ",Mon,Tue\n1,1A\\Art,\n2,,1B\\Art"), sheet("Oak", ",Mon,Tue\n1,,1A\\Maths")})
                            .school),
              (QStringList{"Art 1A Ash 1 @Mon1", "Maths 1A Oak 1 @Tue1", "Art 1B Ash 1 @Tue2"}));
}

TEST_F(SheetMeaning, ASheetsNameMayBeItsDay) {
    EXPECT_EQ(coursesOf(importSheets(
                            {sheet("Mon", "Teacher,1,2,3\nAsh,1A Art,,"), sheet("Tue", "Teacher,1,2,3\nAsh,,1A Art,")})
                            .school),
              QStringList{"Art 1A Ash 1+1 @Mon1 @Tue2"});
}

TEST_F(SheetMeaning, GridsThatCannotBeReadAreRefused) {
    EXPECT_THROW(importText("Mon,English,Art,Maths\nTue,Art,English,Maths\nWed,Maths,Art,English"), SchoolError);
    EXPECT_THROW(importText(",Mon,Tue,Mon,Tue\n1,Art,Maths,Music,Art\n2,Maths,Art,Art,Music"), SchoolError);
    QString crowded = "Day,Period,Class,Subject,Teacher";
    for (int lesson = 0; lesson <= 1000; ++lesson)
        crowded += QStringLiteral("\nMon,1,1A,S%1,T%1").arg(lesson);
    EXPECT_THROW(importText(crowded), SchoolError);
}

TEST_F(SheetMeaning, ATimetableWithTooManyOptionsArrivesWithClashes) {
    QString text = "Day,Period,Class,Subject,Teacher";
    for (int option = 0; option < 60; ++option)
        text += QStringLiteral("\nMon,%1,12A,S%2,T%2").arg((option % 10) + 1).arg(option);
    const Loaded loaded = importText(text);
    EXPECT_EQ(loaded.school.courses.size(), 60U);
    EXPECT_TRUE(says(loaded.notes, "they are clashes"));
}

TEST_F(SheetMeaning, AnOddSheetGivesAValidSchoolOrARefusal) {
    const QStringList words =
        QString(
            R"(,,,Mon,Tue,Mon 1,Tue 1,1,2,3,1A,1B,A,Class,Subject,Teacher,Hours,Day,Room,Code,Total,Lunch,Art,Ash,8h-9h,Art\Ash,1A (2),x)")
            .split(',');
    const QStringList starts{"Class,Subject,Teacher,Hours,Subject,Hours",
                             ",Mon,Tue,Wed",
                             "Day,Period,1A,1B",
                             "Teacher,Mon,,Tue\n,1,2,1,2",
                             "Mon\nClass,1,2,3",
                             "Subject,1A,,1B",
                             ""};
    std::mt19937 random(1);
    const auto any = [&](const QStringList& list) {
        return list[static_cast<qsizetype>(random() % static_cast<std::size_t>(list.size()))];
    };
    int imported = 0;
    for (int trial = 0; trial < 400; ++trial) {
        QString text = any(starts) + '\n';
        for (int cell = 0; cell < 24; ++cell)
            text += any(words) + (random() % 5 == 0 ? '\n' : ',');
        SCOPED_TRACE(qPrintable(text));
        std::optional<Loaded> loaded;
        try {
            loaded = importText(text);
        } catch (const SchoolError& error) {
            EXPECT_FALSE(error.message().isEmpty());
            continue;
        }
        EXPECT_NO_THROW(validate(loaded->school));
        ++imported;
    }
    EXPECT_GT(imported, 20);
}

TEST_F(SheetMeaning, MergedHoursCountOnceAndHiddenRowsNotAtAll) {
    sheets::Sheet loads =
        sheet({}, QString(headers) + "1A,Sport,Ash,2\n1A,Sport,Oak,2\n1A,Choir,Elm,1\n1B,Choir,Elm,1\n1B,Latin,Yew,1");
    loads.merges = {{1, 3, 2, 3}, {3, 3, 4, 3}};
    loads.hiddenRows = {5};
    const Loaded loaded = importSheets({loads});
    EXPECT_EQ(coursesOf(loaded.school), (QStringList{"Sport 1A Ash|Oak 1+1", "Choir 1A|1B Elm 1"}));
    EXPECT_TRUE(says(loaded.notes, "Row 6 is hidden, and was skipped: 1B Latin Yew 1"));

    sheets::Sheet matrix = sheet({}, "Teacher,Subject,1A,1B,1C\nAsh,Sport,2,2,2");
    matrix.merges = {{1, 2, 1, 3}};
    EXPECT_EQ(coursesOf(importSheets({matrix}).school), (QStringList{"Sport 1A|1B Ash 1+1", "Sport 1C Ash 1+1"}));
}

TEST_F(SheetMeaning, WhatIsMissingOrGuessedIsSaid) {
    EXPECT_TRUE(says(importText("Class,Maths,Art\n1A,3,1\n1B,2,2").ignored, "No teachers were found"));
    EXPECT_TRUE(says(importText("Teacher,Subject,Hours\nAsh,Art,1").ignored, "No classes were found"));
    EXPECT_TRUE(says(importText("Teacher,1A,1B\nAsh,3,1\nOak,2,2").ignored, "No subjects were found"));
    EXPECT_TRUE(
        says(importText("Class,Subject,Teacher,Hours,Weeks\n1A,Art,Ash,1,A").ignored, "Column E (Weeks) names weeks"));
    EXPECT_TRUE(says(importText("Class,Subject,Opettaja,Hours\n1A,Art,Ash,1").notes,
                     "Column C (Opettaja) has no header that Orario knows. By its cells, it was read as: Teacher."));
}

TEST_F(SheetMeaning, AGroupClashesWithItsClassButNotWithItsFellows) {
    const auto clashes = [](const QString& first, const QString& second) {
        const Loaded loaded = importText("Day,Period,Class,Subject,Teacher\nMon,1," + first + ",Art,Ash\nMon,1," +
                                         second + ",Maths,Oak\nTue,1," + first +
                                         ",Art,Ash\nWed,1,7A,Latin,Elm\nWed,2,7B,Latin,Elm\n"
                                         "Thu,1,7A Set 1,Music,Fir\nThu,2,7A Set 2,Music,Fir");
        return !assess(loaded.school).cost.feasible();
    };
    EXPECT_TRUE(clashes("7A French", "7A"));
    EXPECT_TRUE(clashes("7A-French", "7A Set 1"));
    EXPECT_TRUE(clashes("Year 7", "7B"));
    EXPECT_FALSE(clashes("7A French", "7A German"));
    EXPECT_FALSE(clashes("7A Set 1", "7A Set 2"));
    EXPECT_FALSE(clashes("7A French", "7B"));
}

TEST_F(SheetMeaning, ABlocksLessonsGoTogetherOneByOne) {
    const School school = importText("Class,Group,Subject,Teacher,Hours,Block\n7A+7B,,French,Ash,1+2,Languages\n"
                                     "7A+7B,,German,Oak,2+1,languages\n7A,1,Art,Elm,1,\n7A,2,Art,Fir,1,")
                              .school;
    EXPECT_EQ(coursesOf(school),
              (QStringList{"French 7A French|7B French Ash 1+2", "German 7A German|7B German Oak 2+1", "Art 7A 1 Elm 1",
                           "Art 7A 2 Fir 1"}));
    EXPECT_EQ(school.classes.front().divisions.size(), 2U);
    EXPECT_TRUE(school.rules.back().isMust());
    EXPECT_EQ(school.rules.back().comment, "Languages");
    EXPECT_TRUE(school.rules.back().scope == Scope(LessonGroups{{{{2}, {3}}, {{1}, {4}}}}));
}

TEST_F(SheetMeaning, AHomeRoomBelongsToTheClass) {
    const School school =
        importText("Class,Home room,Subject,Teacher,Hours,Room\n1A,R1,Maths,Ash,1,\n1A,R1,Sport,Oak,1,Gym").school;
    EXPECT_EQ(coursesOf(school), (QStringList{"Maths 1A Ash 1", "Sport 1A Oak 1 Gym"}));
    EXPECT_EQ(homeRoomsOf(school, school.classes.front().id), std::vector{findNamed<Room>(school, "R1").value()});
}

TEST_F(SheetMeaning, AvailabilityIsReadInEveryShape) {
    const auto closed = [](const QString& name, const QString& text) {
        return closedTimesOf(
            importSheets({sheet("Loads", QString(headers) + "1A,Art,Ash,1\n1A,Maths,Oak,1"), sheet(name, text)}).school,
            "Ash");
    };
    EXPECT_EQ(closed("Sheet2", "Teacher,Mon,,Tue,\n,1,2,1,2\nAsh,x,,,?\nOak,,,x,"), "Mon1 Tue2?");
    EXPECT_EQ(closed("Availability", "Teacher,Mon,,Tue,\n,1,2,1,2\nAsh,yes,no,yes,yes"), "Mon2");
    EXPECT_EQ(closed("Unavailable", "Teacher,Mon,Tue,Wed\nAsh,1-2,,all day"), "Mon1 Mon2 Wed1 Wed2 Wed3 Wed4");
    EXPECT_EQ(closed("Time off", "Teacher,Day,Period\nAsh,Friday,4\nAsh,Tue,"), "Tue1 Tue2 Tue3 Tue4 Fri4");
    EXPECT_EQ(closed("Availability", "Teacher,Mon,Tue,Wed,Thu,Fri\nAsh,1-4,1-4,1-3,all,1-4"), "Wed4");
    EXPECT_EQ(closed("Ash", "Unavailable\nPeriod,Mon,Tue\n1,,x\n2,,"), "Tue1");
}

TEST_F(SheetMeaning, AvailabilityReplacesATeachersOldTimesAndNamesStrangers) {
    const School school =
        importSheets({sheet("Loads", QString(headers) + "1A,Art,Ash,1"), sheet("Off", "Teacher,Day,Period\nAsh,Mon,1")})
            .school;
    const Loaded loaded =
        sheets::importLoads({{sheet({}, "Teacher,Day,Period\nAsh,Tue,2\nAhs,Tue,2\nAsh,Sun,1")}}, {.into = school});
    EXPECT_EQ(closedTimesOf(loaded.school, "Ash"), "Tue2");
    EXPECT_TRUE(says(loaded.ignored, "times that the week does not have: Sun."));
    EXPECT_TRUE(says(loaded.ignored, "perhaps spelled differently: Ahs."));
}

} // namespace
} // namespace orario::test
