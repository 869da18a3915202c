#include "core/io/fet/constraint_table.h"
#include "core/io/fet/import.h"
#include "core/io/fet/rule_merger.h"
#include "core/model/limits.h"
#include "core/model/lists.h"
#include "core/model/queries.h"
#include "core/rules/families/allowed_rooms.h"
#include "core/rules/parameters.h"

namespace orario::fet {
namespace {

std::vector<Slot> slotsIn(const Element& constraint, const char* item, const Import& import) {
    std::vector<Slot> times;
    for (const Element* slot : constraint.all(item))
        times.push_back({import.days(slot->get("Day")), import.hours(slot->get("Hour"))});
    return sortedSet(times);
}

struct FieldReader {
    const Element* constraint;
    const Import* import;
    RuleArguments* arguments;

    void operator()(const field::Number& number) const {
        arguments->set(number.key, constraint->get(number.tag).integer(0, limits::number));
    }
    void operator()(const field::Flag& flag) const {
        arguments->set(flag.key, constraint->flag(flag.tag, flag.otherwise) != flag.negated);
    }
    void operator()(const field::TagName& name) const {
        arguments->set(name.key, import->tags(constraint->get(name.tag)));
    }
    void operator()(const field::Times& times) const {
        arguments->set(arg::times, slotsIn(*constraint, times.item, *import));
    }
    void operator()(field::OneRoom /*field*/) const {
        arguments->set(arg::rooms, {import->rooms(constraint->get("Room"))});
    }
    void operator()(field::Rooms /*field*/) const {
        arguments->set(arg::rooms, import->rooms(constraint->all("Preferred_Room")));
    }

    void operator()(field::DayOrHour /*field*/) const {
        const auto given = [&](const char* child, const auto& names) {
            return names(names.has({}) ? constraint->find(child) : constraint->filled(child));
        };
        const std::optional<DayId> day = given("Day", import->days);
        const std::optional<PeriodId> hour = given("Hour", import->hours);
        if (day && hour) {
            arguments->set(arg::times, {{*day, *hour}});
            return;
        }
        std::vector<Slot> times = otherSlots(import->school.week, {});
        std::erase_if(times,
                      [&](Slot slot) { return slot != Slot{day.value_or(slot.day), hour.value_or(slot.period)}; });
        arguments->set(arg::times, std::move(times));
    }

    void operator()(field::Interval /*field*/) const {
        const PeriodId first = import->hours(constraint->get("Interval_Start_Hour"));
        arguments->set(arg::from, first);
        if (const Element* end = constraint->filled("Interval_End_Hour")) {
            // Imported hours are numbered in order.
            const PeriodId last{import->hours(*end).value - 1};
            if (last < first)
                end->fail(Text::tr("the interval must end after it starts"));
            arguments->set(arg::until, last);
        }
    }
};

/// FET lists the real rooms of a virtual one in any order. Rooms that fit no order stay as they are.
std::vector<RoomId> inOrderOfSets(const std::vector<RoomId>& rooms, const std::vector<std::vector<RoomId>>& sets) {
    std::vector<RoomId> matched(sets.size());
    std::vector<bool> tried;
    const auto assign = [&](const auto& self, RoomId room) -> bool {
        for (const bool mayDisplace : {false, true}) {
            for (std::size_t set = 0; set < sets.size(); ++set) {
                if (tried[set] || !contains(sets[set], room) || (matched[set] != RoomId{}) != mayDisplace)
                    continue;
                tried[set] = true;
                if (!mayDisplace || self(self, matched[set])) {
                    matched[set] = room;
                    return true;
                }
            }
        }
        return false;
    };
    for (const RoomId room : rooms) {
        tried.assign(sets.size(), false);
        if (rooms.size() != sets.size() || !assign(assign, room))
            return rooms;
    }
    return rooms.empty() ? rooms : matched;
}

WishGroup wishGroupOf(const ConstraintType& type) {
    if (type.about == About::OneTeacher || type.about == About::AllTeachers)
        return WishGroup::Personal;
    return type.isAboutSpace() ? WishGroup::Organisation : WishGroup::Teaching;
}

class ConstraintReader {
public:
    explicit ConstraintReader(Import& import)
        : import_(&import), index_(import.school), cohorts_(index_), merger_(index_) {
        for (const ConstraintType& type : constraintTypes())
            types_.insert("Constraint" + QString::fromStdString(type.name), &type);
    }

    void read(const Element& constraint, ForeignItem::Kind section) {
        constraint.used = true;
        const bool enabled = constraint.flag("Active", true);
        const ConstraintType* type = types_.value(constraint.name);
        if (type != nullptr) {
            const Rule rule = ruleOf(constraint, *type);
            if (!takeAsPlacement(constraint, rule))
                merger_.add(rule);
        } else if (constraint.name == u"ConstraintBreakTimes" && enabled) {
            std::vector<Slot>& breaks = import_->school.week.breaks;
            append(breaks, slotsIn(constraint, "Break_Time", *import_));
            breaks = sortedSet(breaks);
            keepComment(constraint);
        } else if (constraint.name == u"ConstraintBasicCompulsoryTime" ||
                   constraint.name == u"ConstraintBasicCompulsorySpace") {
            keepComment(constraint);
        } else {
            import_->school.foreign.push_back(
                {.kind = section, .name = constraint.tag, .xml = constraint.takeAsXml(), .enabled = enabled});
        }
    }

    void finish() { import_->school.rules = merger_.take(); }

private:
    /// For constraints that become no rule: breaks, and the two that FET needs to forbid clashes.
    void keepComment(const Element& constraint) {
        std::ignore = constraint.find("Weight_Percentage");
        QString& comment = import_->school.comment;
        if (const Element* own = constraint.filled("Comments"))
            comment += (comment.isEmpty() ? "" : "\n") + own->text;
    }

    Rule ruleOf(const Element& constraint, const ConstraintType& type) const {
        Rule rule{.kind = type.kind,
                  .scope = scopeOf(constraint, type.about),
                  .arguments = type.preset,
                  .enabled = constraint.flag("Active", true),
                  .comment = constraint.textOf("Comments")};
        if (const double percent = constraint.get("Weight_Percentage").percentage(); percent < 100) {
            rule.weight = Weight{std::round(percent * 1e6) / 1e8};
            rule.group = wishGroupOf(type);
        }
        for (const Field& field : type.fields)
            std::visit(FieldReader{&constraint, import_, &rule.arguments}, field);
        return rule;
    }

    [[nodiscard]] LessonGroups lessonsIn(const Element& constraint, std::initializer_list<const char*> children) const {
        LessonGroup group;
        for (const char* child : children)
            group.push_back(import_->lessonOf(constraint.get(child)));
        return {{group}};
    }

    [[nodiscard]] Scope scopeOf(const Element& constraint, About about) const {
        switch (about) {
        case About::OneTeacher:
            return Selection<Teacher>{.ids = {import_->teachers(constraint.get("Teacher"))}};
        case About::AllTeachers:
            return Selection<Teacher>{.all = true};
        case About::OneClass:
            return Selection<SchoolClass>{.ids = {import_->classes(constraint.get("Students"))}};
        case About::AllClasses:
            return Selection<SchoolClass>{.all = true};
        case About::OneRoom:
            return Selection<Room>{.ids = {import_->rooms(constraint.get("Room"))}};
        case About::OneActivity:
            return lessonsIn(constraint, {"Activity_Id"});
        case About::TwoActivities:
            return lessonsIn(constraint, {"First_Activity_Id", "Second_Activity_Id"});
        case About::ThreeActivities:
            return lessonsIn(constraint, {"First_Activity_Id", "Second_Activity_Id", "Third_Activity_Id"});
        case About::Activities: {
            LessonGroup group;
            for (const Element* id : constraint.all("Activity_Id"))
                group.push_back(import_->lessonOf(*id));
            return LessonGroups{{sortedSet(group)}};
        }
        case About::BySubject:
            return LessonFilter{.subject = import_->subjects(constraint.get("Subject"))};
        case About::ByTag:
            return LessonFilter{.tag = import_->tags(constraint.get("Activity_Tag"))};
        case About::BySubjectAndTag:
            return LessonFilter{.subject = import_->subjects(constraint.get("Subject")),
                                .tag = import_->tags(constraint.get("Activity_Tag"))};
        case About::FilterWithPosition:
            return componentsOf(filterIn(constraint), constraint.get("Component_Number").integer(1, limits::number));
        case About::Filter:
        case About::FilterWithLength:
            break;
        }
        return filterIn(constraint);
    }

    [[nodiscard]] LessonFilter filterIn(const Element& constraint) const {
        LessonFilter filter{.teacher = import_->teachers(constraint.filled("Teacher")),
                            .schoolClass = import_->classes(constraint.filled("Students")),
                            .subject = import_->subjects(constraint.filled("Subject")),
                            .tag = import_->tags(constraint.filled("Activity_Tag"))};
        if (const Element* length = constraint.filled("Duration");
            length != nullptr && length->integer(-1, limits::number) > 0)
            filter.length = length->integer(1, limits::number);
        return filter;
    }

    /// Where a split activity became several courses, FET's numbers are not ours, and the lessons are listed instead.
    [[nodiscard]] Scope componentsOf(LessonFilter filter, int component) const {
        std::vector<LessonGroup> meant = lessonGroupsOf(filter, index_, cohorts_);
        std::erase_if(meant.front(),
                      [&](LessonId lesson) { return import_->activities.at(lesson).component != component; });
        filter.position = component;
        return lessonGroupsOf(filter, index_, cohorts_) == meant ? Scope(filter) : LessonGroups{meant};
    }

    /// FET holds a timetable as musts that pin single activities. True if the rule has nothing more to say.
    bool takeAsPlacement(const Element& constraint, const Rule& rule) {
        const bool pinsTime = constraint.name == u"ConstraintActivityPreferredStartingTime";
        if (!pinsTime && constraint.name != u"ConstraintActivityPreferredRoom")
            return false;
        const bool permanent = constraint.flag("Permanently_Locked", false);
        if (!rule.isMust() || !rule.enabled || (pinsTime && rule.arguments[arg::times].size() != 1))
            return false;
        const LessonId lesson = std::get<LessonGroups>(rule.scope).groups.front().front();
        const bool taken = pinsTime ? pinTime(lesson, rule.arguments[arg::times].front(), permanent)
                                    : pinRoom(lesson, rule.arguments[arg::rooms].front(),
                                              import_->rooms(constraint.all("Real_Room")), permanent);
        return taken && rule.comment.isEmpty();
    }

    bool pinTime(LessonId id, Slot start, bool permanent) {
        const Import::Activity& activity = import_->activities.at(id);
        Lesson& lesson = import_->school.courses[activity.course].lessons[activity.lesson];
        Placement& placement = import_->school.timetable().placements[id];
        if (permanent ? lesson.fixedStart.has_value() : placement.timeLocked)
            return (permanent ? lesson.fixedStart : placement.start) == start;
        if (permanent)
            lesson.fixedStart = start;
        if (!placement.timeLocked)
            placement.start = start;
        placement.timeLocked = placement.timeLocked || !permanent;
        return true;
    }

    bool pinRoom(LessonId id, RoomId room, const std::vector<RoomId>& suiteRooms, bool permanent) {
        Placement& placement = import_->school.timetable().placements[id];
        if (placement.roomLocked && (placement.room != room || suiteRooms.empty()))
            return !permanent && placement.room == room;
        placement.room = room;
        placement.suiteRooms = inOrderOfSets(suiteRooms, index_[room].suite);
        placement.roomLocked = !permanent || !suiteRooms.empty();
        return !permanent;
    }

    Import* import_;
    SchoolIndex index_;
    Cohorts cohorts_;
    RuleMerger merger_;
    QHash<QString, const ConstraintType*> types_;
};

} // namespace

void readConstraints(const Element& root, Import& import) {
    ConstraintReader reader(import);
    for (const auto& [name, section] : {std::pair{"Time_Constraints_List", ForeignItem::Kind::TimeRule},
                                        {"Space_Constraints_List", ForeignItem::Kind::SpaceRule}})
        for (const Element* list : root.all(name))
            for (const Element& constraint : list->children)
                reader.read(constraint, section);
    reader.finish();
}

} // namespace orario::fet
