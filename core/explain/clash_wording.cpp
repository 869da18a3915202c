#include "core/explain/clash_wording.h"

#include "core/advice/verdict.h"
#include "core/explain/counting/counting.h"
#include "core/language/text.h"
#include "core/model/cohorts.h"
#include "core/model/lists.h"
#include "core/rules/wording.h"

namespace orario::explain {
namespace {

/// The ways to say it of one kind: teachers, classes or rooms.
struct Clauses {
    /// Of one of them, after two lessons have been named.
    QString oneForBoth;
    QString one;
    QString several;
};

Clauses clausesAbout(const Who& who) {
    if (std::holds_alternative<TeacherId>(who))
        return {Text::tr("%1 cannot teach both at once"), Text::tr("%1 cannot teach two lessons at once"),
                Text::tr("%1 can each teach only one lesson at a time")};
    if (std::holds_alternative<ClassId>(who))
        return {Text::tr("%1 cannot attend both at once"), Text::tr("%1 cannot attend two lessons at once"),
                Text::tr("%1 can each attend only one lesson at a time")};
    return {Text::tr("%1 cannot hold both at once"), Text::tr("%1 cannot hold two lessons at once"),
            Text::tr("%1 can each hold only one lesson at a time")};
}

/// The classes through which a cohort attends the lessons, without those that contain another of them.
std::vector<ClassId> classesAttending(ClassId cohort, const std::vector<LessonId>& lessons, const SchoolIndex& index) {
    const Cohorts cohorts(index);
    std::vector<ClassId> all;
    for (const LessonId lesson : lessons)
        std::ranges::copy_if(index.courseOf(lesson).classes, std::back_inserter(all),
                             [&](ClassId id) { return cohorts.shareStudents(id, cohort); });
    std::ranges::stable_sort(all, {}, [&](ClassId id) { return cohorts.of(id).size(); });
    std::vector<ClassId> smallest;
    for (const ClassId id : all)
        if (std::ranges::none_of(smallest,
                                 [&](ClassId part) { return std::ranges::includes(cohorts.of(id), cohorts.of(part)); }))
            smallest.push_back(id);
    return smallest;
}

/// A cohort is named as the courses name it. Two lessons of all of 2B clash for 2B, not for its French group.
QString nameIn(const Clash& clash, const DemandModel& model) {
    const SchoolIndex& index = model.index();
    const auto* cohort = std::get_if<ClassId>(&clash.who);
    if (cohort == nullptr || clash.events.empty())
        return nameOf(clash.who, index);
    const QStringList classes = index.names(classesAttending(*cohort, lessonsOf(clash.events, model), index));
    if (classes.size() == 2 && clash.events.size() == 2)
        return Text::tr("a student who is in %1 and in %2", "two groups").arg(classes.front(), classes.back());
    return classes.size() == 1 ? classes.front() : nameOf(clash.who, index);
}

QString exclusion(const std::vector<Clash>& clashes, bool ofTwoNamedLessons, const DemandModel& model) {
    std::map<std::size_t, std::pair<Who, QStringList>> ofEachKind;
    for (const Clash& clash : clashes)
        ofEachKind.try_emplace(clash.who.index(), clash.who, QStringList()).first->second.second
            << nameIn(clash, model);
    QString text;
    for (auto& [kind, named] : ofEachKind) {
        auto& [who, names] = named;
        names.removeDuplicates();
        names.sort();
        const Clauses clauses = clausesAbout(who);
        const QString& forOne = ofTwoNamedLessons ? clauses.oneForBoth : clauses.one;
        const QString clause = (names.size() == 1 ? forOne : clauses.several).arg(listInWords(names));
        text = text.isEmpty() ? clause : Text::tr("%1, and %2", "two clauses").arg(text, clause);
    }
    return text;
}

QString lessonsInWords(const std::vector<LessonId>& lessons, const SchoolIndex& index) {
    if (lessons.size() > 2)
        return Text::tr("Some lessons of %1 would have to overlap").arg(describe(lessons, index));
    const QString first = describe(index.courseOf(lessons.front()), index);
    const QString second = describe(index.courseOf(lessons.back()), index);
    return first == second ? Text::tr("Two lessons of %1 would have to overlap").arg(first)
                           : Text::tr("A lesson of %1 and one of %2 would have to overlap").arg(first, second);
}

} // namespace

QString exclusionInWords(const std::vector<Clash>& clashes, const DemandModel& model) {
    return exclusion(clashes, false, model);
}

QString overlapInWords(const std::vector<Clash>& clashes, int mostLessons, const DemandModel& model) {
    EventGroup events;
    for (const Clash& clash : clashes)
        append(events, clash.events);
    const std::vector<LessonId> lessons = lessonsOf(events, model);
    if (lessons.size() < 2 || countOf(lessons) > mostLessons)
        return {};
    return Text::tr("%1, but %2", "lessons would have to overlap, Ash cannot teach both at once")
        .arg(lessonsInWords(lessons, model.index()), exclusion(clashes, lessons.size() == 2, model));
}

} // namespace orario::explain
