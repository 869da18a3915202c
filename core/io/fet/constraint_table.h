#pragma once

#include "core/model/rule.h"
#include "core/rules/families/list.h"

#include <string>

/// FET's constraint types as forms of Orario's rule families. Reader and writer both follow this table.
namespace orario::fet {

/// The capacity that FET gives a room for which none was entered.
constexpr int unlimitedCapacity = 30'000;

constexpr const char* minimumDaysWithTag = "Minimum_Days_With_Tag";

/// How a constraint says whom or what it is about.
enum class About : std::uint8_t {
    OneTeacher,
    AllTeachers,
    OneClass,
    AllClasses,
    OneRoom,
    OneActivity,
    TwoActivities,
    ThreeActivities,
    Activities,
    /// Teacher, students, subject and tag, any of which may be blank.
    Filter,
    FilterWithLength,
    FilterWithPosition,
    BySubject,
    ByTag,
    BySubjectAndTag,
};

namespace field {

struct Number {
    const char* tag = "";
    NumberKey key;
};

struct Flag {
    const char* tag = "";
    Key<bool> key;
    /// FET's flag says the opposite of ours.
    bool negated = false;
    /// FET's value when the element is missing.
    bool otherwise = false;
};

struct TagName {
    const char* tag = "";
    Key<std::optional<TagId>> key;
};

struct Times {
    const char* count = "";
    const char* item = "";
    const char* day = "Day";
    const char* hour = "Hour";
};

/// An element that FET needs, with the value at which it asks for nothing. Only written.
struct Constant {
    const char* tag = "";
    const char* text = "";
};

/// A day, an hour or both, standing for all the slots that match. Only read: Times expresses the same.
struct DayOrHour {};
/// From a start hour up to, but not including, an end hour; a blank one is the end of the day.
struct Interval {};
struct OneRoom {};
struct Rooms {};

} // namespace field

using Field = std::variant<field::Number, field::Flag, field::TagName, field::Times, field::Constant, field::DayOrHour,
                           field::Interval, field::OneRoom, field::Rooms>;

struct ConstraintType {
    enum class Weights : std::uint8_t { Any, MustOnly };

    /// Without "Constraint".
    std::string name;
    About about = About::OneTeacher;
    RuleKind kind = RuleKind::Hours;
    /// The weights that FET accepts. Orario reads any.
    Weights weights = Weights::Any;
    /// The arguments that the name itself implies.
    RuleArguments preset;
    std::vector<Field> fields;
    /// How FET 6.8.5 spells the element that names the teacher.
    const char* teacherTag = "Teacher_Name";
    /// FET 6.8.5 opens a file that has it, but skips it.
    bool newerThanExport = false;

    [[nodiscard]] bool isAboutSpace() const;
};

/// Rather than about how lessons relate. FET then has a constraint for each lesson, and may have it twice.
bool isAboutEachLesson(RuleKind kind);

/// Where several types can express a rule, the first is the one to write. Where several have one name, the first is the
/// one to read.
const std::vector<ConstraintType>& constraintTypes();

} // namespace orario::fet
