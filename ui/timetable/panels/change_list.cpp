#include "ui/timetable/panels/change_list.h"

#include "core/model/class_rows.h"
#include "core/model/lists.h"
#include "core/model/queries.h"

namespace orario::ui {

std::vector<LessonTree::Line> linesOfChanges(const std::vector<LessonChange>& changes, const SchoolIndex& index) {
    const ClassRows classRows(index);
    const int teacherCount = countOf(index.school().teachers);
    // The lines, keyed by the position of the teacher or class under which they are listed.
    std::map<int, std::vector<LessonTree::Line>> groups;
    for (const LessonChange& change : changes) {
        const Course& course = index.courseOf(change.lesson);
        const QString words = describe(change, index);
        const auto add = [&](int place, const QStringList& group) {
            groups[place].push_back({words, {}, {change.lesson}, group});
        };
        std::vector<TeacherId> teachers = teachersOf(course, change.before);
        append(teachers, teachersOf(course, change.after));
        for (const TeacherId teacher : sortedSet(teachers))
            add(index.position(teacher), {index[teacher].name});
        for (const int row : classRows.rowsTouching(course.classes))
            add(teacherCount + row, {index[classRows.classes()[static_cast<std::size_t>(row)]].name});
        if (teachers.empty() && course.classes.empty())
            add(teacherCount + countOf(classRows.classes()), {});
    }
    std::vector<LessonTree::Line> lines;
    for (const auto& [place, group] : groups)
        append(lines, group);
    return lines;
}

} // namespace orario::ui
