#include "core/advice/staffing.h"

#include "core/advice/closures.h"
#include "core/model/lists.h"
#include "core/model/queries.h"

#include <set>

namespace orario {
namespace {

struct DayPart {
    int day = 0;
    engine::PeriodMask periods = 0;
};

std::optional<DayPart> timeTakenBy(const Lesson& lesson, const SchoolIndex& index) {
    const std::optional<Slot>& start = index.school().timetable().placementOf(lesson.id).start;
    if (!lesson.active || !start)
        return std::nullopt;
    return DayPart{index.position(start->day), engine::periodRun(index.position(start->period), lesson.length)};
}

std::map<TeacherId, engine::WeekMask> busyTimesApartFrom(CourseId exception, const SchoolIndex& index) {
    const School& school = index.school();
    std::map<TeacherId, engine::WeekMask> busy;
    for (const Teacher& teacher : school.teachers)
        busy[teacher.id].resize(school.week.days.size());
    for (const Closure& closure : closuresOf(index))
        if (const auto* teachers = std::get_if<Selection<Teacher>>(&closure.whose))
            for (const TeacherId teacher : index.selected(*teachers))
                addTimes(busy[teacher], closure.times);
    for (const Course& course : school.courses)
        for (const Lesson& lesson : course.lessons)
            if (const std::optional<DayPart> time = timeTakenBy(lesson, index); time && course.id != exception)
                for (const TeacherId teacher : teachersOf(course, school.timetable().placementOf(lesson.id)))
                    engine::onDay(busy[teacher], time->day) |= time->periods;
    return busy;
}

std::vector<TeacherId> possibleTeachersOf(const Course& course, const SchoolIndex& index) {
    if (course.anyQualifiedTeacher)
        return candidateTeachers(course, index.school());
    // The candidates replace the course's first teacher, so its other teachers are no candidates.
    std::vector<TeacherId> teachers = index.selected(Selection<Teacher>{.all = true});
    std::erase_if(teachers,
                  [&](TeacherId id) { return contains(course.teachers, id) && id != course.teachers.front(); });
    return teachers;
}

} // namespace

std::vector<TeacherFit> teacherFitsFor(const Course& course, const SchoolIndex& index) {
    std::set<TeacherId> teachingIt;
    for (const Course& other : index.school().courses)
        if (other.subject == course.subject)
            teachingIt.insert(other.teachers.begin(), other.teachers.end());
    const std::map<TeacherId, engine::WeekMask> busy = busyTimesApartFrom(course.id, index);
    std::vector<TeacherFit> fits;
    for (const TeacherId teacher : possibleTeachersOf(course, index)) {
        TeacherFit fit{teacher, teachingIt.contains(teacher) || contains(index[teacher].subjects, course.subject)};
        for (const Lesson& lesson : course.lessons)
            if (const std::optional<DayPart> time = timeTakenBy(lesson, index))
                fit.busyLessons += (engine::onDay(busy.at(teacher), time->day) & time->periods) != 0 ? 1 : 0;
        fits.push_back(fit);
    }
    return fits;
}

} // namespace orario
