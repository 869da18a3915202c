#include "core/editing/items.h"
#include "core/editing/placing.h"
#include "core/model/school_index.h"

namespace orario {
namespace {

template <class Item>
QString namesKey(const SchoolIndex& index, const std::vector<Id<Item>>& ids) {
    QStringList names;
    for (const QString& name : index.names(ids))
        names.append(foldedName(name));
    names.sort();
    return names.join('\n');
}

class CarryOver {
public:
    CarryOver(const School& school, const School& other)
        : school_(&school), other_(&other), ours_(school), theirs_(other), result_(school.timetable()) {
        for (const Course& course : other.courses)
            unmatched_[keyOf(course, theirs_)].push_back(&course);
    }

    Timetable take() {
        std::vector<const Course*> waiting;
        for (const Course& course : school_->courses)
            if (!match(course, true))
                waiting.push_back(&course);
        for (const Course* course : waiting)
            if (!course->classes.empty())
                match(*course, false);
        return std::move(result_);
    }

private:
    static std::pair<QString, QString> keyOf(const Course& course, const SchoolIndex& index) {
        return {namesKey(index, std::vector{course.subject}), namesKey(index, course.classes)};
    }

    template <class Item>
    [[nodiscard]] std::optional<Id<Item>> ours(std::optional<Id<Item>> theirs) const {
        return theirs ? findNamed<Item>(*school_, theirs_[*theirs].name) : std::nullopt;
    }

    bool match(const Course& course, bool sameTeachers) {
        std::vector<const Course*>& alike = unmatched_[keyOf(course, ours_)];
        const auto found = std::ranges::find_if(alike, [&](const Course* old) {
            return !sameTeachers || namesKey(theirs_, old->teachers) == namesKey(ours_, course.teachers);
        });
        if (found == alike.end())
            return false;
        std::vector<Lesson> spare = (*found)->lessons;
        alike.erase(found);
        for (const Lesson& lesson : course.lessons) {
            if (const auto old = std::ranges::find(spare, lesson.length, &Lesson::length); old != spare.end()) {
                copy(other_->timetable().placementOf(old->id), lesson.id);
                spare.erase(old);
            }
        }
        return true;
    }

    void copy(const Placement& old, LessonId lesson) {
        const std::optional<DayId> day = old.start ? ours<Day>(old.start->day) : std::nullopt;
        const std::optional<PeriodId> period = old.start ? ours<Period>(old.start->period) : std::nullopt;
        if (!day || !period || result_.placementOf(lesson).timeLocked)
            return;
        Placement& placement = result_.placements[lesson];
        placement.start = {*day, *period};
        placement.teacher = ours_.courseOf(lesson).anyQualifiedTeacher ? ours(old.teacher) : std::nullopt;
        if (placement.roomLocked)
            return;
        placement.room = ours(old.room);
        placement.suiteRooms.clear();
        for (const RoomId member : old.suiteRooms)
            if (const std::optional<RoomId> known = ours<Room>(member))
                placement.suiteRooms.push_back(*known);
    }

    const School* school_;
    const School* other_;
    SchoolIndex ours_;
    SchoolIndex theirs_;
    Timetable result_;
    std::map<std::pair<QString, QString>, std::vector<const Course*>> unmatched_;
};

} // namespace

Timetable carriedOver(const School& school, const School& other) {
    return CarryOver(school, other).take();
}

} // namespace orario
