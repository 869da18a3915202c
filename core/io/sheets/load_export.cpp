#include "core/io/sheets/load_export.h"

#include "core/editing/blocks.h"
#include "core/editing/lesson_pattern.h"
#include "core/io/format_list.h"
#include "core/io/publishing/xlsx_file.h"
#include "core/io/sheets/load_import.h"
#include "core/model/lists.h"
#include "core/model/school_index.h"

#include <xlsxwriter.h>

namespace orario::sheets {
namespace {

using publishing::cellBytes;
using publishing::checkXlsx;

constexpr std::array exportedRoles{Role::Class, Role::Group,    Role::Subject, Role::Teacher, Role::Hours,
                                   Role::Room,  Role::HomeRoom, Role::Block,   Role::Tags,    Role::Notes};

QStringList headersOfLoads() {
    QStringList headers;
    for (const Role role : exportedRoles)
        headers.append(titleOf(role));
    return headers;
}

/// The cells for the class and the group. "7A French" and "7B French" are "7A+7B" and "French".
QStringList studentCells(const Course& course, const SchoolIndex& index, const std::map<ClassId, ClassId>& wholes) {
    QStringList classes;
    QStringList groups;
    for (const ClassId id : course.classes) {
        const QString& name = index[id].name;
        const QString whole = wholes.contains(id) ? index[wholes.at(id)].name : QString();
        const bool isNamedAfterWhole = !whole.isEmpty() && name.startsWith(whole + ' ');
        classes.append(isNamedAfterWhole ? whole : name);
        groups.append(isNamedAfterWhole ? name.mid(whole.size() + 1) : QString());
    }
    groups.removeDuplicates();
    return groups.size() == 1 ? QStringList{classes.join('+'), groups.first()}
                              : QStringList{index.names(course.classes).join('+'), {}};
}

Sheet sheetOfLoads(const School& school) {
    const SchoolIndex index(school);
    const std::map<CourseId, QString> blocks = blockNamesOf(school);
    std::map<ClassId, ClassId> wholes;
    std::map<ClassId, QString> homeRooms;
    for (const SchoolClass& schoolClass : school.classes)
        for (const Division& division : schoolClass.divisions)
            for (const ClassId part : division.parts)
                wholes.try_emplace(part, schoolClass.id);
    Sheet sheet{Text::tr("Teaching loads"), {headersOfLoads()}};
    for (const Course& course : school.courses) {
        const bool isOneClass = course.classes.size() == 1 && !wholes.contains(course.classes.front());
        if (isOneClass && !homeRooms.contains(course.classes.front()))
            homeRooms[course.classes.front()] = index.names(homeRoomsOf(school, course.classes.front())).join('+');
        const bool areSingles =
            std::ranges::all_of(course.lessons, [](const Lesson& lesson) { return lesson.length == 1; });
        sheet.rows.push_back(studentCells(course, index, wholes) +
                             QStringList{index[course.subject].name, index.names(course.teachers).join('+'),
                                         areSingles ? QString::number(course.lessons.size()) : lessonPatternOf(course),
                                         index.names(course.rooms).join('+'),
                                         isOneClass ? homeRooms[course.classes.front()] : QString(),
                                         blocks.contains(course.id) ? blocks.at(course.id) : QString(),
                                         index.names(course.tags).join('+'), course.comment});
    }
    return sheet;
}

void addSheet(lxw_workbook* book, const Sheet& sheet, double columnWidth) {
    lxw_worksheet* added = workbook_add_worksheet(book, sheet.name.toUtf8().constData());
    checkXlsx(added == nullptr ? LXW_ERROR_MEMORY_MALLOC_FAILED : LXW_NO_ERROR);
    // As text, or a spreadsheet would turn class 1-2 into a date.
    lxw_format* text = workbook_add_format(book);
    format_set_num_format(text, "@");
    lxw_format* header = workbook_add_format(book);
    format_set_bold(header);
    format_set_bg_color(header, 0xF0F0F0U);
    checkXlsx(worksheet_set_column(added, 0, static_cast<lxw_col_t>(widthOf(sheet.rows) - 1), columnWidth, text));
    worksheet_freeze_panes(added, 1, 0);
    for (lxw_row_t row = 0; row < sheet.rows.size(); ++row)
        for (lxw_col_t column = 0; const QString& cell : sheet.rows[row])
            checkXlsx(
                worksheet_write_string(added, row, column++, cellBytes(cell).constData(), row == 0 ? header : text));
}

std::multiset<QStringList> coursesInWords(const School& school) {
    const SchoolIndex index(school);
    std::multiset<QStringList> courses;
    for (const Course& course : school.courses)
        courses.insert(QStringList{index[course.subject].name, lessonPatternOf(course)} + index.names(course.classes) +
                       index.names(course.teachers) + index.names(course.rooms));
    return courses;
}

/// A name may hold a separator, or look like a group or a total. Reading the sheet back finds all such cases.
int countMisread(const School& school, const Sheet& sheet) {
    Layout layout{.headerRow = 0};
    for (const Role role : exportedRoles)
        layout.positions.emplace(role, countOf(layout.positions));
    const std::multiset<QStringList> read =
        coursesInWords(importSheets({{sheet}}, {{layout, true}}, {}, nullptr).school);
    std::vector<QStringList> missing;
    std::ranges::set_difference(coursesInWords(school), read, std::back_inserter(missing));
    return countOf(missing);
}

constexpr double usualColumnWidth = 18;

} // namespace

Written writeLoads(const School& school) {
    const Sheet sheet = sheetOfLoads(school);
    Written written{publishing::xlsxFile([&](lxw_workbook* book) { addSheet(book, sheet, usualColumnWidth); })};
    if (const int misread = countMisread(school, sheet); misread > 0)
        written.omitted.append(Text::tr(
            "%n course(s) have names that would be read otherwise in a new school, such as one with a + in it. "
            "Import the sheet into this school to keep them.",
            nullptr, misread));
    return written;
}

Written writeTemplate() {
    constexpr double widthOfHelp = 130;
    const Sheet loads{Text::tr("Teaching loads"), {headersOfLoads()}};
    const Sheet unavailable{Text::tr("Unavailable"),
                            {{titleOf(Role::Teacher), titleOf(Role::Day), titleOf(Role::Period)}}};
    const Sheet help{
        Text::tr("How to fill this in"),
        {{Text::tr("On the first sheet, write a row for each course. Only the class, the subject, the teacher and the "
                   "hours are needed.")},
         {Text::tr("Hours: 4 is four single lessons, 2+1+1 is a double and two singles, and 1x2 is one double.")},
         {Text::tr(
             "Classes that are taught together, or teachers who teach together, are joined by a plus sign: 1A+1B.")},
         {Text::tr("Group: the part of the class that takes the course, such as French. Leave it empty for the whole "
                   "class.")},
         {Text::tr("Block: give the same name, such as Languages 7, to courses that run side by side.")},
         {Text::tr("Room: where the course must be. Home room: where the class has its other lessons.")},
         {Text::tr(
             "On the second sheet, list when teachers cannot teach: a day alone, or a day and periods such as 1-3.")}}};
    return {publishing::xlsxFile([&](lxw_workbook* book) {
        addSheet(book, loads, usualColumnWidth);
        addSheet(book, unavailable, usualColumnWidth);
        addSheet(book, help, widthOfHelp);
    })};
}

} // namespace orario::sheets

orario::Format orario::loadsFormat() {
    return {.extensions = {"xlsx"},
            .title = Text::later("Excel workbook"),
            .write = wholeSchool<sheets::writeLoads>,
            .exportEntry = {{ExportEntry::Menu::File, Text::later("Export the teaching &loads…"), "loads"}}};
}
