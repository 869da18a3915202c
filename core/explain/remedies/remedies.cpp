#include "core/explain/remedies/remedies.h"

#include "core/language/text.h"
#include "core/model/cohorts.h"
#include "core/model/lists.h"

namespace orario::explain {
namespace {

/// Above that of an ordinary wish, since it was a must.
constexpr Weight formerMustWeight{10};

/// Takes out of a scope the part that a remedy is about.
class ScopeSplitter {
public:
    ScopeSplitter(const Remedy& remedy, const SchoolIndex& index) : remedy_(&remedy), index_(&index) {}

    /// Returns the part that was taken out. If that would be all of the scope, takes nothing and returns nothing.
    template <class Kind>
    std::optional<Scope> operator()(Selection<Kind>& selection) const {
        Selection<Kind> part;
        Selection<Kind> rest;
        for (std::size_t position = 0; const Id<Kind> id : index_->selected(selection))
            (isMeant(id, position++) ? part : rest).ids.push_back(id);
        if (part.ids.empty() || rest.ids.empty())
            return {};
        selection = rest;
        return part;
    }

    std::optional<Scope> operator()(LessonGroups& picked) const {
        if (!remedy_->group || picked.groups.size() == 1)
            return {};
        LessonGroups part{{picked.groups.at(*remedy_->group)}};
        std::erase(picked.groups, part.groups.front());
        return part;
    }

    std::optional<Scope> operator()(LessonFilter& /*filter*/) const { return {}; }

private:
    template <class Kind>
    [[nodiscard]] bool isMeant(Id<Kind> id, std::size_t position) const {
        if constexpr (std::is_same_v<Kind, Course>)
            return remedy_->group == position;
        else if constexpr (std::is_same_v<Kind, SchoolClass>)
            return remedy_->who != Who{} && cohorts_.shareStudents(id, std::get<ClassId>(remedy_->who));
        else
            return remedy_->who == Who{id};
    }

    const Remedy* remedy_;
    const SchoolIndex* index_;
    Cohorts cohorts_{*index_};
};

/// Splits off a copy of the rule for just the remedy's person or lessons, and returns it. The original goes on holding
/// for the others. If there are no others, returns the rule itself.
Rule& ownRule(const Remedy& remedy, School& school) {
    const auto rule = std::ranges::find(school.rules, remedy.rule, &Rule::id);
    const SchoolIndex index(school);
    const std::optional<Scope> part = std::visit(ScopeSplitter(remedy, index), rule->scope);
    if (!part)
        return *rule;
    Rule own = *rule;
    own.id = nextId(school.rules);
    own.scope = *part;
    return *school.rules.insert(rule + 1, own);
}

void changeLesson(Remedy::Kind kind, Course& course, Lesson& lesson, Timetable& timetable) {
    if (kind == Remedy::Kind::LeaveOut) {
        lesson.active = false;
    } else if (kind == Remedy::Kind::FreeHour) {
        lesson.fixedStart.reset();
    } else if (kind == Remedy::Kind::DropRoomNeed) {
        course.rooms.clear();
        course.roomFeatures.clear();
    } else {
        Placement& placement = timetable.placements[lesson.id];
        (kind == Remedy::Kind::UnlockTime ? placement.timeLocked : placement.roomLocked) = false;
    }
}

} // namespace

QString titleOf(const Remedy& remedy) {
    switch (remedy.kind) {
    case Remedy::Kind::MakeWish:
        return Text::tr("Make it a wish");
    case Remedy::Kind::SwitchOff:
        return Text::tr("Switch it off");
    case Remedy::Kind::LeaveOut:
        return Text::tr("Leave out a lesson");
    case Remedy::Kind::FreeHour:
        return Text::tr("Free the hour");
    case Remedy::Kind::UnlockTime:
        return Text::tr("Unlock the time");
    case Remedy::Kind::UnlockRoom:
        return Text::tr("Unlock the room");
    case Remedy::Kind::DropRoomNeed:
        break;
    }
    return Text::tr("Do without the room");
}

void applyRemedy(const Remedy& remedy, School& school) {
    if (remedy.kind == Remedy::Kind::MakeWish)
        ownRule(remedy, school).weight = formerMustWeight;
    else if (remedy.kind == Remedy::Kind::SwitchOff)
        ownRule(remedy, school).enabled = false;
    for (Course& course : school.courses)
        for (Lesson& lesson : course.lessons)
            if (contains(remedy.lessons, lesson.id))
                changeLesson(remedy.kind, course, lesson, school.timetable());
}

} // namespace orario::explain
