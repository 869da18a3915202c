#include "core/io/sheets/groups.h"

#include "core/editing/items.h"
#include "core/io/sheets/vocabulary.h"
#include "core/language/text.h"

#include <QRegularExpression>

#include <numeric>
#include <set>

namespace orario::sheets {
namespace {

struct KnownClass {
    QString name;
    int periods = 0;
};
/// By their folded names.
using KnownClasses = std::map<QString, KnownClass>;

KnownClasses classesIn(const std::vector<LoadCourse>& courses, const School& school) {
    KnownClasses known;
    for (const SchoolClass& schoolClass : school.classes)
        known.try_emplace(foldedName(schoolClass.name), schoolClass.name);
    for (const LoadCourse& course : courses) {
        const std::vector<int> lengths = course.lengths.value_or(std::vector<int>());
        for (const Students& students : course.students)
            known.try_emplace(foldedName(students.schoolClass), students.schoolClass).first->second.periods +=
                students.group.isEmpty() ? std::accumulate(lengths.begin(), lengths.end(), 0) : 0;
    }
    return known;
}

QStringList classesOfYear(const QString& name, const KnownClasses& known) {
    static const QRegularExpression year(R"(^(\D{0,12}?)\s*(\d{1,2})$)");
    static const QRegularExpression letter(R"(^[ \-/.]?\p{L}$)");
    const QRegularExpressionMatch match = year.match(name);
    if (!match.hasMatch() || !(match.captured(1).isEmpty() || means(match.captured(1), Meaning::Year)))
        return {};
    QStringList classes;
    for (const QString& start : sortedSet(std::vector{match.captured(2), foldedName(name)}))
        for (auto next = known.upper_bound(start); next != known.end() && next->first.startsWith(start); ++next)
            if (next->first.mid(start.size()).contains(letter))
                classes.append(next->second.name);
    return classes.size() >= 2 ? classes : QStringList();
}

/// The class with which the name begins, and the rest of it.
std::optional<Students> asGroup(const QString& name, const KnownClasses& known) {
    static const QRegularExpression clutter(R"(^[\s\-–_/.:(]+|\)$)");
    for (qsizetype cut = 1; cut + 1 < name.size(); ++cut)
        if (const auto whole =
                QStringView(u" -–_/.:(").contains(name[cut]) ? known.find(foldedName(name.left(cut))) : known.end();
            whole != known.end())
            if (const QString group = name.mid(cut).remove(clutter); !group.isEmpty())
                return Students{whole->second.name, group, name};
    return std::nullopt;
}

std::vector<Students> studentsMeantBy(const Students& named, const KnownClasses& known, Asker& asker) {
    // No student has more periods a week.
    constexpr int fullestWeek = 48;
    if (const QStringList classes = classesOfYear(named.schoolClass, known);
        !classes.isEmpty() && asker.ask({"years",
                                         Text::tr("Some names look like whole years, such as \"%1\" for %2")
                                             .arg(named.schoolClass, listInWords(classes)),
                                         {Text::tr("they stand for all classes of the year"),
                                          Text::tr("they are classes of their own")}}) == 0) {
        std::vector<Students> all;
        for (const QString& name : classes)
            all.push_back({name, named.group});
        return all;
    }
    const std::optional<Students> group = named.group.isEmpty() ? asGroup(named.schoolClass, known) : std::nullopt;
    if (!group || !classesOfYear(group->schoolClass, known).isEmpty())
        return {named};
    const bool fits =
        known.at(foldedName(group->schoolClass)).periods + known.at(foldedName(named.schoolClass)).periods <=
        fullestWeek;
    const bool isGroup =
        asker.ask({fits ? QStringLiteral("groups") : "group " + foldedName(named.schoolClass),
                   Text::tr("Some names begin with that of a class, such as \"%1\"").arg(named.schoolClass),
                   {Text::tr("they are groups of that class"), Text::tr("they are classes of their own")},
                   fits ? 0 : 1}) == 0;
    return {isGroup ? *group : named};
}

void nameGroupsOfBlocks(std::vector<LoadCourse>& courses) {
    using ClassInBlock = std::pair<QString, QString>;
    std::map<ClassInBlock, std::vector<std::pair<Students*, const LoadCourse*>>> members;
    for (LoadCourse& course : courses)
        for (Students& students : course.students)
            if (!course.block.isEmpty())
                members[{foldedName(students.schoolClass), foldedName(course.block)}].emplace_back(&students, &course);
    std::map<ClassInBlock, std::set<QString>> fellowsOfGroup;
    for (const auto& [key, parallel] : members) {
        std::set<QString> groups;
        for (const auto& [students, course] : parallel) {
            const bool sharesSubject = std::ranges::count(parallel, course->subject,
                                                          [](const auto& other) { return other.second->subject; }) > 1;
            if (students->group.isEmpty() && parallel.size() > 1)
                students->group =
                    sharesSubject ? (course->subject + ' ' + course->teachers.join(' ')).trimmed() : course->subject;
            groups.insert(foldedName(students->group));
        }
        // "Set 1" of a block of two sets is not "Set 1" of a block of three.
        const bool isReused = std::ranges::any_of(groups, [&](const QString& group) {
            return fellowsOfGroup.try_emplace({key.first, group}, groups).first->second != groups;
        });
        for (const auto& [students, course] : parallel)
            if (isReused && !students->group.isEmpty() && students->spelling.isEmpty())
                students->group += QStringLiteral(" (%1)").arg(course->block);
    }
}

struct Group {
    ClassId id;
    /// Groups with a key in common split the class in the same way.
    std::set<QString> keys;
    QString block;
};

std::set<QString> keysOf(const Students& students, const LoadCourse& course) {
    static const QRegularExpression counter(R"((\d+|\b\p{L}|\b[ivx]+)$)",
                                            QRegularExpression::UseUnicodePropertiesOption);
    if (!course.block.isEmpty())
        return {"block " + foldedName(course.block)};
    std::set<QString> keys{"subject " + foldedName(course.subject)};
    if (foldedName(students.group).contains(counter))
        keys.insert("stem " + foldedName(students.group).remove(counter).trimmed());
    return keys;
}

/// Those that have no key in common with any other, such as French and German, make one division together.
std::vector<std::vector<Group>> divisionsOf(const std::vector<Group>& groups) {
    std::vector<std::vector<Group>> divisions;
    for (const Group& group : groups) {
        const auto rest = std::ranges::stable_partition(divisions, [&](const std::vector<Group>& division) {
            return std::ranges::none_of(division, [&](const Group& other) {
                return std::ranges::any_of(group.keys, [&](const QString& key) { return other.keys.contains(key); });
            });
        });
        std::vector<Group> joined;
        for (const std::vector<Group>& division : rest)
            append(joined, division);
        joined.push_back(group);
        divisions.erase(rest.begin(), rest.end());
        divisions.push_back(joined);
    }
    std::vector<Group> loners;
    std::erase_if(divisions, [&](const std::vector<Group>& division) {
        const bool isLoner = division.size() == 1 && division.front().block.isEmpty();
        if (isLoner)
            loners.push_back(division.front());
        return isLoner;
    });
    if (!loners.empty())
        divisions.push_back(loners);
    return divisions;
}

/// Adds the classes and then their groups, as yet unrelated. Returns the groups of each class.
std::map<ClassId, std::vector<Group>> addClasses(School& school, const std::vector<LoadCourse>& courses) {
    NameIndex classes(school.classes);
    for (const LoadCourse& course : courses)
        for (const Students& students : course.students)
            classes.findOrAdd(students.schoolClass);
    std::map<ClassId, std::vector<Group>> groupsOfClass;
    for (const LoadCourse& course : courses) {
        for (const Students& students : course.students) {
            if (students.group.isEmpty())
                continue;
            std::vector<Group>& groups = groupsOfClass[classes.findOrAdd(students.schoolClass)];
            const ClassId id = classes.findOrAdd(students.name());
            const auto known = std::ranges::find(groups, id, &Group::id);
            (known == groups.end() ? groups.emplace_back(Group{id, {}, course.block}) : *known)
                .keys.merge(keysOf(students, course));
        }
    }
    return groupsOfClass;
}

/// Puts the members that are not yet among `parts` into the division that has one of the others, or into a new one.
/// Returns their names.
QStringList divide(School& school, ClassId whole, const std::vector<Group>& members, std::set<ClassId>& parts) {
    std::vector<Division>& divisions = itemOf(school, whole).divisions;
    const auto known = std::ranges::find_if(divisions, [&](const Division& division) {
        return std::ranges::any_of(members, [&](const Group& group) { return contains(division.parts, group.id); });
    });
    Division division = known == divisions.end() ? Division{members.front().block} : *known;
    QStringList added;
    for (const Group& group : members) {
        if (parts.insert(group.id).second) {
            division.parts.push_back(group.id);
            added.append(itemOf(school, group.id).name);
        }
    }
    if (!added.isEmpty())
        (known == divisions.end() ? divisions.emplace_back() : *known) = division;
    return added;
}

} // namespace

void recogniseGroups(std::vector<LoadCourse>& courses, const School& school, Asker& asker) {
    const KnownClasses known = classesIn(courses, school);
    NameIndex existing(school.classes);
    std::map<std::pair<QString, QString>, std::vector<Students>> meanings;
    for (LoadCourse& course : courses) {
        for (const Students& named : std::exchange(course.students, {})) {
            const auto [meant, isNew] = meanings.try_emplace({named.schoolClass, named.group});
            // What the school already has stays as it is, be it a year, a class or a group.
            if (isNew)
                meant->second =
                    existing.find(named.schoolClass) ? std::vector{named} : studentsMeantBy(named, known, asker);
            append(course.students, meant->second);
        }
    }
    nameGroupsOfBlocks(courses);
}

QStringList addClassesAndGroups(School& school, const std::vector<LoadCourse>& courses) {
    std::set<ClassId> parts;
    for (const SchoolClass& schoolClass : school.classes)
        for (const Division& division : schoolClass.divisions)
            parts.insert(division.parts.begin(), division.parts.end());
    QStringList guesses;
    for (const auto& [whole, groups] : addClasses(school, courses)) {
        for (const std::vector<Group>& members : divisionsOf(groups)) {
            const QStringList added = divide(school, whole, members, parts);
            if (added.size() > 1 && members.front().block.isEmpty())
                guesses.append(
                    Text::tr("%1 were taken to have no student in common, so their lessons may be at the same time.")
                        .arg(listInWords(added)));
        }
    }
    return guesses;
}

} // namespace orario::sheets
