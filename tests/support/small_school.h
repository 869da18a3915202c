#pragma once

#include "core/advice/assessment.h"
#include "core/rules/families/day_off.h"
#include "core/rules/families/list.h"
#include "core/rules/parameters.h"

#include <QStringList>

#include <ostream>

namespace orario::test {

constexpr DayId mon{1};
constexpr DayId tue{2};
constexpr DayId wed{3};
constexpr SubjectId maths{1};
constexpr SubjectId art{2};
constexpr TagId sport{1};
constexpr TagId exam{2};
constexpr TeacherId ash{1};
constexpr TeacherId birch{2};
constexpr TeacherId cedar{3};
constexpr ClassId oneA{1};
constexpr ClassId twoB{2};
/// The parts of 2B.
constexpr ClassId french{3};
constexpr ClassId german{4};
/// In the main building.
constexpr RoomId room1{1};
constexpr RoomId room2{2};
/// In the annex.
constexpr RoomId lab{3};
/// In no building.
constexpr RoomId field{4};

/// Periods count from 1.
constexpr Slot at(DayId day, int period) {
    return {day, PeriodId{period}};
}

template <class Item>
Selection<Item> only(Id<Item> id) {
    return {.ids = {id}};
}

inline LessonGroups group(const std::vector<LessonId>& lessons) {
    return {{lessons}};
}

/// A lesson that is a course of its own.
struct LessonSketch {
    int length = 1;
    std::vector<TeacherId> teachers{ash};
    std::vector<ClassId> classes{oneA};
    std::optional<RoomId> room;
    std::vector<TagId> tags;
    SubjectId subject = maths;
    CourseKind kind = CourseKind::Teaching;
};

/// An invented school of three days with six periods, to which a test adds lessons and rules.
struct SmallSchool : School {
    SmallSchool();

    LessonId lesson(std::optional<Slot> start, const LessonSketch& sketch = {});
    /// Unplaced lessons of these lengths.
    Course& course(const std::vector<int>& lengths, const LessonSketch& sketch = {});
    Placement& placement(LessonId lesson) { return timetable().placements[lesson]; }
    Rule& must(RuleKind kind, const Scope& scope, const RuleArguments& arguments = {});
    Rule& wish(RuleKind kind, const Scope& scope, const RuleArguments& arguments = {}, double weight = 1);

    [[nodiscard]] engine::Cost cost() const { return assess(*this).cost; }
    /// The violations in words.
    [[nodiscard]] std::vector<std::string> problems() const;
};

constexpr engine::Cost noCost;
constexpr engine::Cost hard(int units) {
    return engine::oneHard * units;
}
inline engine::Cost soft(double points) {
    return engine::Cost::ofPoints(points);
}

} // namespace orario::test

namespace orario::engine {
inline std::ostream& operator<<(std::ostream& out, Cost cost) {
    return out << "hard " << cost.hard << ", soft " << cost.points();
}
} // namespace orario::engine

inline void PrintTo(const QString& text, std::ostream* out) {
    *out << text.toStdString();
}
