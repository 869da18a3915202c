#pragma once

#include "core/editing/items.h"
#include "core/editing/lesson_pattern.h"
#include "core/formats/files.h"
#include "core/io/sheets/load_import.h"
#include "core/model/school_index.h"
#include "tests/support/helpers.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace orario::test {

class SheetImport : public testing::Test {
protected:
    Loaded import(const QByteArray& bytes, const sheets::ImportOptions& options = {},
                  const QString& name = "loads.csv") {
        writeFile(folder.filePath(name), bytes);
        return loadSchool(folder.filePath(name), options);
    }

    /// Cells are separated by commas, and a backslash is a line break within one.
    static sheets::Sheet sheet(const QString& name, const QString& text) {
        sheets::Sheet made{name};
        for (const QString& line : text.split('\n'))
            made.rows.push_back(line.split(',').replaceInStrings("\\", "\n"));
        return made;
    }

    static Loaded importSheets(const std::vector<sheets::Sheet>& all) { return sheets::importLoads({all}, {}); }
    static Loaded importText(const QString& text) { return importSheets({sheet({}, text)}); }

    /// Such as "Maths 1A|1B Ash 2+1 Lab @Mon1 @Tue3".
    static QStringList coursesOf(const School& school) {
        const SchoolIndex index(school);
        QStringList lines;
        for (const Course& course : school.courses) {
            QStringList words{index[course.subject].name, index.names(course.classes).join('|'),
                              index.names(course.teachers).join('|'), lessonPatternOf(course),
                              index.names(course.rooms).join('|')};
            for (const Lesson& lesson : course.lessons)
                if (const std::optional<Slot> start = school.timetable().placementOf(lesson.id).start)
                    words.append('@' + index[start->day].name + index[start->period].name);
            lines.append(words.join(' ').simplified());
        }
        return lines;
    }

    /// Such as "Mon1 Tue3".
    static QString closedTimesOf(const School& school, const QString& teacher) {
        const SchoolIndex index(school);
        QStringList times;
        for (const auto& [slot, preference] : preferencesOf(school, findNamed<Teacher>(school, teacher).value()))
            times.append(index[slot.day].name + index[slot.period].name +
                         (preference == Preference::Cannot ? "" : "?"));
        return times.join(' ');
    }

    static bool says(const QStringList& lines, const QString& words) { return lines.join('\n').contains(words); }

    QTemporaryDir folder;
};

} // namespace orario::test
