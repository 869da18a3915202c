#include "core/advice/loads.h"

#include "core/advice/closures.h"
#include "core/model/lists.h"
#include "core/model/queries.h"

namespace orario {
namespace {

struct Tally {
    int taken = 0;
    engine::WeekMask closed;
};

class LoadCounter {
public:
    explicit LoadCounter(const SchoolIndex& index)
        : index_(&index),
          school_(&index.school()),
          cohorts_(index),
          breaks_(weekMaskOf(school_->week.breaks, index)),
          students_(cohorts_.all().size()) {
        for (const Course& course : school_->courses)
            count(course);
        for (const Closure& closure : closuresOf(index))
            close(closure);
    }

    Loads take() {
        for (const Teacher& teacher : school_->teachers)
            loads_.teachers[teacher.id] = loadOf(teachers_[teacher.id]);
        for (const Room& room : school_->rooms)
            loads_.rooms[room.id] = loadOf(rooms_[room.id]);
        std::vector<Load> ofCohort;
        ofCohort.reserve(students_.size());
        for (Tally& tally : students_)
            ofCohort.push_back(loadOf(tally));
        const auto loadAt = [&](int cohort) { return ofCohort[static_cast<std::size_t>(cohort)]; };
        const auto spare = [&](int cohort) { return loadAt(cohort).available - loadAt(cohort).taken; };
        for (const SchoolClass& schoolClass : school_->classes)
            loads_.classes[schoolClass.id] = loadAt(std::ranges::min(cohorts_.of(schoolClass.id), {}, spare));
        return std::move(loads_);
    }

private:
    void count(const Course& course) {
        int periods = 0;
        for (const Lesson& lesson : course.lessons) {
            const Placement& placement = school_->timetable().placementOf(lesson.id);
            const int length = lesson.active ? lesson.length : 0;
            periods += length;
            for (const TeacherId teacher : teachersOf(course, placement))
                teachers_[teacher].taken += length;
            for (const RoomId room : roomsOf(placement))
                rooms_[room].taken += placement.start ? length : 0;
        }
        loads_.subjects[course.subject] += periods;
        for (const int cohort : cohorts_.of(course.classes))
            students_[static_cast<std::size_t>(cohort)].taken += periods;
    }

    void close(const Closure& closure) {
        if (const auto* teachers = std::get_if<Selection<Teacher>>(&closure.whose))
            for (const TeacherId teacher : index_->selected(*teachers))
                addTimes(teachers_[teacher].closed, closure.times);
        if (const auto* rooms = std::get_if<Selection<Room>>(&closure.whose))
            for (const RoomId room : index_->selected(*rooms))
                addTimes(rooms_[room].closed, closure.times);
        if (const auto* classes = std::get_if<Selection<SchoolClass>>(&closure.whose))
            for (const int cohort : cohorts_.of(index_->selected(*classes)))
                addTimes(students_[static_cast<std::size_t>(cohort)].closed, closure.times);
    }

    Load loadOf(Tally& tally) const {
        addTimes(tally.closed, breaks_);
        Load load{.taken = tally.taken};
        for (const engine::PeriodMask day : tally.closed)
            load.available += countOf(school_->week.periods) - engine::periodCount(day);
        return load;
    }

    const SchoolIndex* index_;
    const School* school_;
    Cohorts cohorts_;
    engine::WeekMask breaks_;
    std::vector<Tally> students_;
    std::map<TeacherId, Tally> teachers_;
    std::map<RoomId, Tally> rooms_;
    Loads loads_;
};

} // namespace

Loads loadsOf(const SchoolIndex& index) {
    return LoadCounter(index).take();
}

} // namespace orario
