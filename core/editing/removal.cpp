#include "core/editing/removal.h"

#include "core/language/text.h"
#include "core/rules/parameters.h"
#include "core/rules/wording.h"

#include <span>

namespace orario {
namespace {

/// Each overload drops what is gone, and says whether the value still has a meaning.
class Sweep {
public:
    explicit Sweep(const School& school) : index_(school) {}

    template <class Item>
    bool operator()(Id<Item> id) const {
        return index_.has(id);
    }
    /// Numbers, flags and choices name no item.
    template <class T>
        requires std::is_integral_v<T> || std::is_same_v<T, ChosenOption>
    bool operator()(T /*value*/) const {
        return true;
    }
    bool operator()(Slot slot) const { return index_.has(slot.day) && index_.has(slot.period); }

    template <class T>
    bool operator()(std::optional<T>& value) const {
        const bool stays = !value || (*this)(*value);
        if (!stays)
            value.reset();
        return stays;
    }

    /// A list that was not empty loses its meaning with its last item.
    template <class T>
    bool operator()(std::vector<T>& items) const {
        std::vector<T> kept;
        for (T& item : items)
            if ((*this)(item))
                kept.push_back(std::move(item));
        const bool stays = items.empty() || !kept.empty();
        items = std::move(kept);
        return stays;
    }

    template <class Item>
    bool operator()(Selection<Item>& selection) const {
        return (*this)(selection.ids);
    }
    bool operator()(LessonGroups& picked) const { return (*this)(picked.groups); }
    bool operator()(LessonFilter& filter) const {
        return all(filter.teacher, filter.schoolClass, filter.subject, filter.tag);
    }
    bool operator()(Division& division) const { return (*this)(division.parts); }
    bool operator()(ForeignItem& item) const { return (*this)(item.schoolClass); }

    bool operator()(RuleArguments& arguments) const {
        bool stays = true;
        for (Argument argument : std::vector(arguments.given())) {
            stays = std::visit(*this, argument.value) && stays;
            arguments.set(std::move(argument));
        }
        return stays;
    }
    bool operator()(Rule& rule) const { return std::visit(*this, rule.scope) && (*this)(rule.arguments); }

    bool operator()(Course& course) const {
        all(course.tags, course.teachers, course.rooms, course.roomFeatures);
        for (Lesson& lesson : course.lessons)
            (*this)(lesson.fixedStart);
        return all(course.subject, course.classes);
    }

    void operator()(Timetable& timetable) const {
        for (auto& [lesson, placement] : timetable.placements) {
            placement.timeLocked = (*this)(placement.start) && placement.timeLocked;
            const std::size_t suiteSize = placement.suiteRooms.size();
            all(placement.teacher, placement.suiteRooms);
            if (!(*this)(placement.room) || placement.suiteRooms.size() != suiteSize) {
                placement.suiteRooms.clear();
                placement.roomLocked = false;
            }
        }
        std::erase_if(timetable.placements,
                      [&](const auto& entry) { return !index_.has(entry.first) || entry.second == Placement{}; });
    }

    template <class... T>
    bool all(T&... values) const {
        bool stays = true;
        ((stays = (*this)(values) && stays), ...);
        return stays;
    }

private:
    /// Only asked which ids exist, which stays true while the lists that it points into are rewritten.
    SchoolIndex index_;
};

/// The lessons that are still there, and have lost their time or their room.
int placesLost(const Timetable& before, const Timetable& after, const SchoolIndex& surviving) {
    return static_cast<int>(std::ranges::count_if(before.placements, [&](const auto& entry) {
        const auto& [lesson, was] = entry;
        const Placement& is = after.placementOf(lesson);
        return surviving.has(lesson) && was.start && (!is.start || (was.room && !is.room));
    }));
}

void describeTimetableLosses(const School& before, const SchoolIndex& after, QStringList& lines) {
    const std::vector<Timetable>& now = after.school().timetables;
    if (const int lost = placesLost(before.timetable(), now.front(), after); lost > 0)
        lines.append(Text::tr("%n lesson(s) will no longer have a place in the timetable.", nullptr, lost));
    for (const Timetable& version : std::span(before.timetables).subspan(1)) {
        const auto kept = std::ranges::find(now.begin() + 1, now.end(), version.id, &Timetable::id);
        if (const int lost = kept == now.end() ? 0 : placesLost(version, *kept, after); lost > 0)
            lines.append(Text::tr("%n lesson(s) will no longer have a place in the kept version “%1”.", nullptr, lost)
                             .arg(version.name));
    }
}

void describeCourseLosses(const SchoolIndex& before, const SchoolIndex& after, bool coursesWereChosen,
                          QStringList& lines) {
    QStringList gone;
    QStringList withoutTeacher;
    QStringList changed;
    for (const Course& course : before.school().courses) {
        if (!after.has(course.id))
            gone.append(describe(course, before));
        else if (after[course.id].teachers.empty() && !course.teachers.empty())
            withoutTeacher.append(describe(after[course.id], after));
        else if (after[course.id] != course)
            changed.append(describe(course, before));
    }
    if (!gone.isEmpty() && !coursesWereChosen)
        lines.append(Text::tr("%n course(s) will be deleted: %1.", nullptr, countOf(gone)).arg(listInWords(gone)));
    if (!withoutTeacher.isEmpty())
        lines.append(Text::tr("%n course(s) will have no teacher: %1.", nullptr, countOf(withoutTeacher))
                         .arg(listInWords(withoutTeacher)));
    if (!changed.isEmpty())
        lines.append(Text::tr("%n course(s) will no longer mention it: %1.", nullptr, countOf(changed))
                         .arg(listInWords(changed)));
}

} // namespace

void removeDangling(School& school) {
    Sweep{school}.all(school.courses);
    // Lessons went with those courses, so the rest needs a fresh look at what exists.
    const Sweep sweep(school);
    Audience& calendars = school.publishing.calendars;
    sweep.all(school.week.breaks, school.rules, school.foreign, calendars.teachers, calendars.classes, calendars.rooms);
    for (Teacher& teacher : school.teachers)
        sweep(teacher.subjects);
    for (SchoolClass& schoolClass : school.classes)
        sweep(schoolClass.divisions);
    for (Room& room : school.rooms)
        sweep.all(room.building, room.features, room.suite);
    for (Timetable& timetable : school.timetables)
        sweep(timetable);
}

std::vector<ClassId> withOwnParts(const School& school, std::vector<ClassId> classes) {
    std::map<ClassId, std::vector<ClassId>> parents;
    for (const SchoolClass& schoolClass : school.classes)
        for (const Division& division : schoolClass.divisions)
            for (const ClassId part : division.parts)
                parents[part].push_back(schoolClass.id);
    const auto isLeaving = [&](ClassId id) { return contains(classes, id); };
    for (std::size_t known = 0; known != classes.size();) {
        known = classes.size();
        for (const auto& [part, owners] : parents)
            if (std::ranges::all_of(owners, isLeaving) && !isLeaving(part))
                classes.push_back(part);
    }
    return classes;
}

void narrowWindows(School& school, const std::vector<PeriodId>& leaving) {
    const std::vector<Period>& periods = school.week.periods;
    for (Rule& rule : school.rules) {
        RuleArguments& given = rule.arguments;
        std::vector<PeriodId> window;
        bool inside = !given[arg::from];
        for (const Period& period : periods) {
            inside = inside || period.id == given[arg::from];
            if (inside && !contains(leaving, period.id))
                window.push_back(period.id);
            if (period.id == given[arg::until])
                break;
        }
        if (given[arg::from] && !window.empty())
            given.set(arg::from, window.front());
        if (given[arg::until] && !window.empty())
            given.set(arg::until, window.back());
    }
}

QStringList describeLosses(const School& before, const School& after, Chosen kind, int chosen) {
    const SchoolIndex old(before);
    const SchoolIndex now(after);
    QStringList lines;
    if (const int parts = countOf(before.classes) - countOf(after.classes) - chosen;
        kind == Chosen::Classes && parts > 0)
        lines.append(Text::tr("%n part(s) of the class will be deleted.", nullptr, parts));
    describeCourseLosses(old, now, kind == Chosen::Courses, lines);
    QStringList rules;
    for (const Rule& rule : before.rules)
        if (!now.has(rule.id))
            rules.append(Text::tr("“%1”").arg(sentenceOf(rule, old)));
    if (!rules.isEmpty())
        lines.append(Text::tr("%n rule(s) will be deleted: %1.", nullptr, countOf(rules)).arg(listInWords(rules)));
    describeTimetableLosses(before, now, lines);
    if (const int foreign = countOf(before.foreign) - countOf(after.foreign); foreign > 0)
        lines.append(Text::tr("%n imported item(s) that Orario keeps for FET will be deleted.", nullptr, foreign));
    return lines;
}

} // namespace orario
