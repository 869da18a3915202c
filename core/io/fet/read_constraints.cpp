#include "core/io/fet/constraint_table.h"
#include "core/io/fet/import.h"
#include "core/io/fet/rule_merger.h"
#include "core/model/limits.h"
#include "core/model/lists.h"
#include "core/model/queries.h"
#include "core/model/school_error.h"
#include "core/rules/families/allowed_rooms.h"
#include "core/rules/parameters.h"

namespace orario::fet {
namespace {

/// Thrown for a constraint that FET opens but cannot apply. It is skipped, and the rest of the file is read.
class Unusable : public SchoolError {
public:
    using SchoolError::SchoolError;
};

const Element& needed(const Element& constraint, const char* child) {
    const Element* found = constraint.find(child);
    if (found == nullptr)
        throw Unusable(Text::tr("it has no %1").arg(QLatin1String(child)));
    return *found;
}

template <class Item>
Id<Item> named(const Names<Item>& names, const Element& reference) {
    if (!names.has(reference.text))
        throw Unusable(names.whyUnknown(reference.text));
    return names(reference);
}

template <class Item>
Id<Item> named(const Names<Item>& names, const Element& constraint, const char* child) {
    return named(names, needed(constraint, child));
}

/// No value if the child is missing or blank.
template <class Item>
std::optional<Id<Item>> namedIfGiven(const Names<Item>& names, const Element& constraint, const char* child) {
    const Element* reference = constraint.filled(child);
    return reference == nullptr ? std::nullopt : std::optional(named(names, *reference));
}

int numberIn(const Element& constraint, const char* child, Import& import) {
    const Element& number = needed(constraint, child);
    if (number.text.toInt() < 0)
        throw Unusable(Text::tr("its %1 is below 0").arg(number.tag));
    return import.oddities.number(number, 0, limits::number);
}

std::vector<Slot> slotsIn(const Element& constraint, const char* item, const Import& import) {
    std::vector<Slot> times;
    for (const Element* slot : constraint.all(item))
        times.push_back({import.days(slot->get("Day")), import.hours(slot->get("Hour"))});
    return sortedSet(times);
}

struct FieldReader {
    const Element* constraint;
    Import* import;
    RuleArguments* arguments;

    void operator()(const field::Number& number) const {
        arguments->set(number.key, numberIn(*constraint, number.tag, *import));
    }
    void operator()(const field::Flag& flag) const {
        const bool given = import->oddities.flag(*constraint, flag.tag, flag.otherwise, Truth::TrueYesOrOne);
        arguments->set(flag.key, given != flag.negated);
    }
    void operator()(const field::TagName& name) const {
        arguments->set(name.key, named(import->tags, *constraint, name.tag));
    }
    void operator()(const field::Times& times) const {
        arguments->set(arg::times, slotsIn(*constraint, times.item, *import));
    }
    void operator()(const field::Constant& /*field*/) const {}
    void operator()(field::OneRoom /*field*/) const {
        arguments->set(arg::rooms, {named(import->rooms, *constraint, "Room")});
    }
    void operator()(field::Rooms /*field*/) const {
        const std::vector<const Element*> listed = constraint->all("Preferred_Room");
        arguments->set(arg::rooms, import->existing(import->rooms, listed));
        if (!listed.empty() && (*arguments)[arg::rooms].empty())
            throw Unusable(Text::tr("none of its rooms exists"));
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
        const PeriodId first = import->hours(needed(*constraint, "Interval_Start_Hour"));
        arguments->set(arg::from, first);
        if (const Element* end = constraint->filled("Interval_End_Hour")) {
            // Imported hours are numbered in order.
            const PeriodId last{import->hours(*end).value - 1};
            if (last < first)
                throw Unusable(Text::tr("its interval does not end after it starts"));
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
            types_.try_emplace("Constraint" + QString::fromStdString(type.name), &type);
    }

    void read(const Element& constraint, ForeignItem::Kind section) {
        constraint.used = true;
        const bool enabled = import_->oddities.flag(constraint, "Active", true, Truth::AllButFalse);
        if (const auto type = types_.find(constraint.name); type != types_.end()) {
            readRule(constraint, *type->second, enabled);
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
    void readRule(const Element& constraint, const ConstraintType& type, bool enabled) {
        try {
            const Rule rule = ruleOf(constraint, type, enabled);
            if (rule.kind == RuleKind::Hours && rule.arguments[arg::tag] && rule.arguments[arg::min])
                addTagMinimum(constraint, rule);
            else if (!takeAsPlacement(constraint, rule))
                merger_.add(rule);
        } catch (const Unusable& fault) {
            constraint.markUsed();
            import_->oddities.add(Text::later("Constraints that apply to nothing were left out: %1."), constraint,
                                  Text::tr("%1, since %2").arg(constraint.tag, fault.message()));
        }
    }

    /// Since FET 7.1.4, a minimum of hours with a tag also says on how many days there must be any. Unless that is
    /// every day or none, it is a rule of its own.
    void addTagMinimum(const Element& constraint, Rule hours) {
        if (constraint.find(minimumDaysWithTag) == nullptr) {
            merger_.add(hours);
            return;
        }
        const int days = numberIn(constraint, minimumDaysWithTag, *import_);
        const int periods = hours.arguments[arg::min].value_or(0);
        const bool everyDay = days == countOf(import_->school.week.days) && periods > 0;
        hours.arguments.set(arg::evenIfEmpty, everyDay);
        if (everyDay || days == 0 || periods > 1)
            merger_.add(hours);
        if (everyDay || days == 0)
            return;
        Rule daysUsed = hours;
        daysUsed.kind = RuleKind::DaysUsed;
        daysUsed.arguments.set(arg::min, days);
        merger_.add(daysUsed);
    }

    /// For constraints that become no rule: breaks, and the two that FET needs to forbid clashes.
    void keepComment(const Element& constraint) {
        std::ignore = constraint.find("Weight_Percentage");
        QString& comment = import_->school.comment;
        if (const Element* own = constraint.filled("Comments"))
            comment += (comment.isEmpty() ? "" : "\n") + own->text;
    }

    Rule ruleOf(const Element& constraint, const ConstraintType& type, bool enabled) const {
        Rule rule{.kind = type.kind,
                  .scope = scopeOf(constraint, type.about),
                  .arguments = type.preset,
                  .enabled = enabled,
                  .comment = constraint.textOf("Comments")};
        if (const double percent = import_->oddities.weightPercentage(constraint); percent < 100) {
            rule.weight = Weight{std::round(percent * 1e6) / 1e8};
            rule.group = wishGroupOf(type);
        }
        for (const Field& field : type.fields)
            std::visit(FieldReader{&constraint, import_, &rule.arguments}, field);
        // In FET an empty list allows no time, whereas Orario would take the rule for unfinished and not apply it.
        if (rule.kind == RuleKind::AllowedTimes && rule.arguments[arg::times].empty()) {
            rule.arguments.set(arg::times, otherSlots(import_->school.week, {}));
            rule.arguments.set(arg::allOthers, true);
        }
        return rule;
    }

    [[nodiscard]] LessonGroups lessonsIn(const Element& constraint, std::initializer_list<const char*> children) const {
        LessonGroup group;
        for (const char* child : children) {
            const Element& reference = needed(constraint, child);
            const std::optional<LessonId> lesson = import_->lessonOf(reference);
            if (!lesson)
                throw Unusable(Text::tr("there is no activity with the id %1").arg(reference.text));
            group.push_back(*lesson);
        }
        return {{group}};
    }

    [[nodiscard]] LessonGroups lessonListIn(const Element& constraint) const {
        const std::vector<const Element*> listed = constraint.all("Activity_Id");
        LessonGroup group;
        for (const Element* reference : listed) {
            if (const std::optional<LessonId> lesson = import_->lessonOf(*reference))
                group.push_back(*lesson);
            else
                import_->noteDangling(*reference);
        }
        if (!listed.empty() && group.empty())
            throw Unusable(Text::tr("none of its activities exists"));
        return {{sortedSet(group)}};
    }

    [[nodiscard]] Scope scopeOf(const Element& constraint, About about) const {
        switch (about) {
        case About::OneTeacher:
            return Selection<Teacher>{.ids = {named(import_->teachers, constraint, "Teacher")}};
        case About::AllTeachers:
            return Selection<Teacher>{.all = true};
        case About::OneClass:
            return Selection<SchoolClass>{.ids = {named(import_->classes, constraint, "Students")}};
        case About::AllClasses:
            return Selection<SchoolClass>{.all = true};
        case About::OneRoom:
            return Selection<Room>{.ids = {named(import_->rooms, constraint, "Room")}};
        case About::OneActivity:
            return lessonsIn(constraint, {"Activity_Id"});
        case About::TwoActivities:
            return lessonsIn(constraint, {"First_Activity_Id", "Second_Activity_Id"});
        case About::ThreeActivities:
            return lessonsIn(constraint, {"First_Activity_Id", "Second_Activity_Id", "Third_Activity_Id"});
        case About::Activities:
            return lessonListIn(constraint);
        case About::BySubject:
            return LessonFilter{.subject = named(import_->subjects, constraint, "Subject")};
        case About::ByTag:
            return LessonFilter{.tag = named(import_->tags, constraint, "Activity_Tag")};
        case About::BySubjectAndTag:
            return LessonFilter{.subject = named(import_->subjects, constraint, "Subject"),
                                .tag = named(import_->tags, constraint, "Activity_Tag")};
        case About::FilterWithPosition:
            return componentsOf(filterIn(constraint), numberIn(constraint, "Component_Number", *import_));
        case About::Filter:
        case About::FilterWithLength:
            break;
        }
        return filterIn(constraint);
    }

    [[nodiscard]] LessonFilter filterIn(const Element& constraint) const {
        LessonFilter filter{.teacher = namedIfGiven(import_->teachers, constraint, "Teacher"),
                            .schoolClass = namedIfGiven(import_->classes, constraint, "Students"),
                            .subject = namedIfGiven(import_->subjects, constraint, "Subject"),
                            .tag = namedIfGiven(import_->tags, constraint, "Activity_Tag")};
        // Any length is written as a blank, or as -1.
        if (const Element* length = constraint.filled("Duration"))
            if (const int periods = import_->oddities.number(*length, -1, limits::number); periods > 0)
                filter.length = periods;
        return filter;
    }

    /// Where a split activity became several courses, FET's numbers are not ours, and the lessons are listed instead.
    [[nodiscard]] Scope componentsOf(LessonFilter filter, int component) const {
        if (component == 0)
            throw Unusable(Text::tr("there is no component number 0"));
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
        const bool permanent = import_->oddities.flag(constraint, "Permanently_Locked", false, Truth::TrueYesOrOne);
        if (!rule.isMust() || !rule.enabled || (pinsTime && rule.arguments[arg::times].size() != 1))
            return false;
        const LessonId lesson = std::get<LessonGroups>(rule.scope).groups.front().front();
        const bool taken = pinsTime
                               ? pinTime(lesson, rule.arguments[arg::times].front(), permanent)
                               : pinRoom(lesson, rule.arguments[arg::rooms].front(),
                                         import_->existing(import_->rooms, constraint.all("Real_Room")), permanent);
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
    std::map<QString, const ConstraintType*> types_;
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
