#include "core/io/publishing/handout.h"

#include "core/io/publishing/safe_text.h"
#include "core/language/language.h"
#include "core/language/text.h"
#include "core/model/class_rows.h"
#include "core/model/lists.h"
#include "core/model/queries.h"
#include "core/model/school_error.h"
#include "core/model/times.h"

namespace orario::publishing {
namespace {

/// "1A, 1B +7": an assembly must not swell a whole row of the chart.
QString briefList(const QStringList& names) {
    constexpr int shown = 2;
    return names.size() <= shown + 1
               ? listLine(names)
               : QStringLiteral("%1 +%2").arg(listLine(names.first(shown)), QString::number(names.size() - shown));
}

class HandoutBuilder {
public:
    HandoutBuilder(const School& school, const Audience& whose)
        : index_(school), cohorts_(index_), everyone_(whose == Audience::everyone()) {
        handout_.school = oneLine(school.name);
        handout_.rightToLeft = readingDirection() == Qt::RightToLeft;
        handout_.week = withImpliedTimes(school.week);
        for (const Slot slot : school.week.breaks)
            breaks_.insert({index_.position(slot.day), index_.position(slot.period)});
        for (const TeacherId id : index_.selected(whose.teachers))
            addWeek(id);
        const ClassRows rows(index_);
        for (const ClassId id : whose.classes.all ? rows.classes() : whose.classes.ids) {
            addWeek(id);
            for (const int cohort : cohorts_.of(id))
                classesOfCohort_[cohort].emplace_back(id);
        }
        // A suite is no place of its own: its lessons are in the rooms that it takes.
        for (const RoomId id : index_.selected(whose.rooms))
            if (!whose.rooms.all || index_[id].suite.empty())
                addWeek(id);
        if (handout_.weeks.empty() && !everyone_)
            throw SchoolError(Text::tr("the choice includes no teacher, class or room"));
    }

    Handout build() {
        for (const Course& course : index_.school().courses)
            for (const Lesson& lesson : course.lessons)
                if (lesson.active)
                    addLesson(course, lesson.id);
        for (OwnWeek& week : handout_.weeks)
            fill(week);
        if (unplaced_ > 0)
            handout_.omitted.append(
                Text::tr("Left out: %n lesson(s) without a place in the timetable.", nullptr, unplaced_));
        if (ownerless_ > 0)
            handout_.omitted.append(
                Text::tr("Left out: %n lesson(s) without a teacher, class or room.", nullptr, ownerless_));
        return std::move(handout_);
    }

private:
    template <class Item>
    void addWeek(Id<Item> id) {
        if (weekOf_.emplace(id, handout_.weeks.size()).second)
            handout_.weeks.push_back(
                {id, oneLine(index_[id].name),
                 index_[id].longName == index_[id].name ? QString() : oneLine(index_[id].longName)});
    }

    [[nodiscard]] const Placement& placementOf(LessonId id) const {
        return index_.school().timetable().placementOf(id);
    }

    void addLesson(const Course& course, LessonId id) {
        std::set<Owner> owners;
        for (const TeacherId teacher : teachersOf(course, placementOf(id)))
            owners.emplace(teacher);
        for (const int cohort : cohorts_.of(course.classes))
            owners.insert(classesOfCohort_[cohort].begin(), classesOfCohort_[cohort].end());
        for (const RoomId room : roomsOf(placementOf(id)))
            owners.emplace(room);
        std::erase_if(owners, [&](const Owner& owner) { return !weekOf_.contains(owner); });
        if (owners.empty() && !everyone_)
            return;
        for (const Owner& owner : owners)
            handout_.weeks[weekOf_.at(owner)].lessons.push_back(id);
        handout_.lessons[id] = listed(index_, id, placementOf(id));
        if (!handout_.lessons[id].start)
            ++unplaced_;
        else if (owners.empty())
            ++ownerless_;
    }

    [[nodiscard]] Card cardOf(const ListedLesson& lesson, const Owner& owner) const {
        const Course& course = index_.courseOf(lesson.id);
        const bool forClass = std::holds_alternative<ClassId>(owner);
        std::vector<TeacherId> teachers = teachersOf(course, placementOf(lesson.id));
        std::erase_if(teachers, [&](TeacherId id) { return Owner(id) == owner; });
        const bool justTheOwner = course.classes.size() == 1 && Owner(course.classes.front()) == owner;
        const bool isDuty = course.kind != CourseKind::Teaching && kindName(course.kind) != lesson.subject;
        // One class's week in the colour of that class would say nothing.
        const bool bySubject = forClass || course.classes.empty();
        const Rgb fill = fillOf(bySubject ? course.subject.value : course.classes.front().value, Ground::Light);
        const QString subject = listLine(shortNamesOf(index_, std::vector{course.subject}));

        Card card{.full = {oneLine(lesson.subject),
                           {isDuty ? kindName(course.kind) : QString(),
                            justTheOwner ? QString() : listLine(lesson.classes), listLine(index_.names(teachers)),
                            std::holds_alternative<RoomId>(owner) ? QString() : listLine(lesson.rooms),
                            listLine(lesson.tags)},
                           fill},
                  .brief = bySubject ? Entry{subject, {briefList(shortNamesOf(index_, teachers))}, fill}
                                     : Entry{briefList(shortNamesOf(index_, course.classes)), {subject}, fill}};
        if (course.kind != CourseKind::Teaching)
            card.brief = {dutyLetter(course.kind), {subject}, fill};
        card.full.details.removeAll(QString());
        card.brief.details.removeAll(QString());
        return card;
    }

    void fill(OwnWeek& week) const {
        std::map<Time, std::vector<LessonId>> held;
        QStringList unplaced;
        for (const LessonId id : week.lessons) {
            const ListedLesson& lesson = handout_.lessons.at(id);
            if (!lesson.start)
                unplaced.append(oneLine(lesson.subject));
            for (int offset = 0; lesson.start && offset < lesson.length; ++offset)
                held[{lesson.start->day, lesson.start->period + offset}].push_back(id);
        }
        for (int day = 0; day < countOf(handout_.week.days); ++day) {
            for (int period = 0; period < countOf(handout_.week.periods); ++period) {
                const std::vector<LessonId>& now = held[{day, period}];
                if (!now.empty() && now == held[{day, period - 1}]) {
                    ++week.cells.back().length;
                    continue;
                }
                week.cells.push_back(
                    {.start = {day, period}, .isBreak = now.empty() && breaks_.contains({day, period})});
                for (const LessonId id : now)
                    week.cells.back().cards.push_back(cardOf(handout_.lessons.at(id), week.owner));
            }
        }
        if (const int count = countOf(unplaced); count > 0) {
            unplaced.removeDuplicates();
            week.note = Text::tr("%n lesson(s) not yet placed: %1", nullptr, count).arg(listInWords(unplaced));
        }
    }

    SchoolIndex index_;
    Cohorts cohorts_;
    bool everyone_;
    Handout handout_;
    std::set<Time> breaks_;
    std::map<Owner, std::size_t> weekOf_;
    std::map<int, std::vector<Owner>> classesOfCohort_;
    int unplaced_ = 0;
    int ownerless_ = 0;
};

} // namespace

QString Handout::hours(int first, int length) const {
    const std::optional<ClockTime> start = period(first).start;
    const std::optional<ClockTime> end = period(first + length - 1).end;
    if (!start)
        return {};
    const QString name = QString(period(first).name).replace('.', ':');
    if (name.contains(clockText(*start)) && (!end || name.contains(clockText(*end))))
        return {};
    return end ? QStringLiteral("%1–%2").arg(clockText(*start), clockText(*end)) : clockText(*start);
}

Handout handoutOf(const School& school, const Audience& whose) {
    return HandoutBuilder(school, whose).build();
}

ListedLesson listed(const SchoolIndex& index, LessonId id, const Placement& placement) {
    const Course& course = index.courseOf(id);
    ListedLesson lesson{.id = id,
                        .length = index[id].length,
                        .kind = course.kind,
                        .subject = index[course.subject].name,
                        .classes = index.names(course.classes),
                        .teachers = index.names(teachersOf(course, placement)),
                        .rooms = index.names(placement.suiteRooms.empty() ? roomsOf(placement) : placement.suiteRooms)};
    for (const TagId tag : course.tags)
        if (index[tag].printable)
            lesson.tags.append(index[tag].name);
    if (const std::optional<Slot> start = placement.start ? placement.start : index[id].fixedStart) {
        lesson.start = {index.position(start->day), index.position(start->period)};
        lesson.length = std::min(lesson.length, countOf(index.school().week.periods) - lesson.start->period);
    }
    return lesson;
}

QString keyOf(const Owner& owner) {
    constexpr std::array kinds{"teacher-", "class-", "room-"};
    return kinds.at(owner.index()) + QString::number(std::visit([](auto id) { return id.value; }, owner));
}

QString kindOf(const Owner& owner) {
    return std::array{Text::tr("Teacher"), Text::tr("Class"), Text::tr("Room")}.at(owner.index());
}

QString groupOf(const Owner& owner) {
    return std::array{Text::tr("Teachers"), Text::tr("Classes"), Text::tr("Rooms")}.at(owner.index());
}

} // namespace orario::publishing
