#include "core/rules/wording.h"

#include "core/model/lists.h"
#include "core/rules/parameters.h"

namespace orario {
namespace {

template <class Item>
QString selectionInWords(const Selection<Item>& selection, const SchoolIndex& index, const QString& everyone) {
    if (selection.all)
        return everyone;
    if (selection.ids.empty())
        return Text::tr("Nobody");
    const QString names = listInWords(index.names(selection.ids));
    return selection.ids.size() == 1 ? names : Text::tr("Each of %1").arg(names);
}

struct ScopeInWords {
    const SchoolIndex* index;

    QString operator()(const Selection<Teacher>& teachers) const {
        return selectionInWords(teachers, *index, Text::tr("Every teacher"));
    }
    QString operator()(const Selection<SchoolClass>& classes) const {
        return selectionInWords(classes, *index, Text::tr("Every class"));
    }
    QString operator()(const Selection<Room>& rooms) const {
        return selectionInWords(rooms, *index, Text::tr("Every room"));
    }
    QString operator()(const Selection<Course>& courses) const {
        if (courses.all)
            return Text::tr("every course");
        if (courses.ids.empty())
            return Text::tr("no course yet");
        if (courses.ids.size() == 1)
            return describe((*index)[courses.ids.front()], *index);
        return Text::tr("each of %n course(s)", nullptr, countOf(courses.ids));
    }
    QString operator()(const LessonGroups& picked) const {
        if (std::ranges::all_of(picked.groups, &std::vector<LessonId>::empty))
            return Text::tr("no course yet");
        if (picked.groups.size() == 1)
            return describe(picked.groups.front(), *index);
        return Text::tr("each of %n set(s)", nullptr, countOf(picked.groups));
    }
    QString operator()(const LessonFilter& filter) const {
        QString words = filter.subject ? (*index)[*filter.subject].name : Text::tr("every subject");
        if (filter.schoolClass)
            words = Text::tr("%1 in %2", "subject, class").arg(words, (*index)[*filter.schoolClass].name);
        if (filter.teacher)
            words = Text::tr("%1 taught by %2").arg(words, (*index)[*filter.teacher].name);
        if (filter.tag)
            words = Text::tr("%1 tagged %2").arg(words, (*index)[*filter.tag].name);
        if (filter.length)
            words = Text::tr("%1 that last %n period(s)", nullptr, *filter.length).arg(words);
        if (filter.position)
            words = Text::tr("%1 that are number %2 in their course").arg(words, QString::number(*filter.position));
        return words;
    }
};

} // namespace

QString Wording::periods(int count) {
    return Text::tr("%n period(s)", nullptr, count);
}

QString Wording::days(int count) {
    return Text::tr("%n day(s)", nullptr, count);
}

QString Wording::lessons(int count) {
    return Text::tr("%n lesson(s)", nullptr, count);
}

QString Wording::bounds(QString (*quantity)(int)) const {
    const std::optional<int> min = arguments()[arg::min];
    const std::optional<int> max = arguments()[arg::max];
    if (min && max)
        return min == max ? Text::tr("exactly %1").arg(quantity(*max))
                          : Text::tr("%1 to %2", "2 to 4 periods").arg(QString::number(*min), quantity(*max));
    return max ? Text::tr("at most %1").arg(quantity(*max)) : Text::tr("at least %1").arg(quantity(min.value_or(0)));
}

QString Wording::times() const {
    return describeTimes(arguments()[arg::times], index());
}

QString Wording::qualified(QString sentence) const {
    const RuleArguments& given = arguments();
    const std::vector<Period>& allPeriods = index().school().week.periods;
    if (given[arg::from] || given[arg::until]) {
        const QString& first = index()[given[arg::from].value_or(allPeriods.front().id)].name;
        const QString& last = index()[given[arg::until].value_or(allPeriods.back().id)].name;
        sentence = first == last ? Text::tr("%1 in period %2").arg(sentence, first)
                                 : Text::tr("%1 in periods %2 to %3").arg(sentence, first, last);
    }
    if (given[arg::tag])
        sentence = Text::tr("%1, counting lessons tagged %2").arg(sentence, index()[*given[arg::tag]].name);
    return given[arg::teachingOnly] ? Text::tr("%1, not counting duties").arg(sentence) : sentence;
}

QString describe(const Course& course, const SchoolIndex& index) {
    QString words = index[course.subject].name;
    if (!course.classes.empty())
        words = Text::tr("%1 %2", "subject, classes").arg(words, listInWords(index.names(course.classes)));
    if (!course.teachers.empty())
        words = Text::tr("%1 (%2)", "course, teachers").arg(words, listInWords(index.names(course.teachers)));
    return words;
}

QString describeTime(const Day& day, const Period& period) {
    return Text::tr("%1 %2", "day, period").arg(day.name, period.name);
}

QString describe(Slot slot, const SchoolIndex& index) {
    return describeTime(index[slot.day], index[slot.period]);
}

QString describeTimes(const std::vector<Slot>& times, const SchoolIndex& index) {
    const Week& week = index.school().week;
    const std::vector<Slot> given = sortedSet(times);
    std::map<DayId, std::size_t> periodsOfDay;
    std::map<PeriodId, std::size_t> daysOfPeriod;
    for (const Slot slot : given) {
        ++periodsOfDay[slot.day];
        ++daysOfPeriod[slot.period];
    }
    QStringList parts;
    for (const Day& day : week.days)
        if (periodsOfDay[day.id] == week.periods.size())
            parts.append(Text::tr("all of %1", "a day").arg(day.name));
    for (const Period& period : week.periods)
        if (daysOfPeriod[period.id] == week.days.size())
            parts.append(Text::tr("period %1 of every day").arg(period.name));
    for (const Slot slot : given)
        if (periodsOfDay[slot.day] != week.periods.size() && daysOfPeriod[slot.period] != week.days.size())
            parts.append(describe(slot, index));
    return parts.isEmpty() ? Text::tr("no time at all") : listInWords(parts);
}

QString describe(const std::vector<LessonId>& lessons, const SchoolIndex& index) {
    QStringList courses;
    const Course* previous = nullptr;
    for (const LessonId lesson : lessons)
        if (const Course& course = index.courseOf(lesson); std::exchange(previous, &course) != &course)
            courses.append(describe(course, index));
    courses.removeDuplicates();
    return listInWords(courses);
}

QString sentenceOf(const Rule& rule, const SchoolIndex& index) {
    return sentenceOf(rule, index, std::visit(ScopeInWords{&index}, rule.scope));
}

QString sentenceOf(const Rule& rule, const SchoolIndex& index, const QString& subject) {
    return familyOf(rule.kind).sentence(Wording(rule, index, subject));
}

} // namespace orario
