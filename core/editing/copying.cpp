#include "core/editing/copying.h"

#include "core/language/text.h"
#include "core/model/school_error.h"

namespace orario {
namespace {

ClassId copyWithParts(School& school, ClassId id, const QString& oldName, const QString& newName,
                      std::map<ClassId, ClassId>& copies) {
    if (const auto known = copies.find(id); known != copies.end())
        return known->second;
    SchoolClass copy = itemOf(school, id);
    copy.id = copies[id] = nextId(school.classes);
    copy.name = freeName<SchoolClass>(school, copy.name.startsWith(oldName) ? newName + copy.name.mid(oldName.size())
                                                                            : copy.name);
    school.classes.push_back(copy);
    for (Division& division : copy.divisions)
        for (ClassId& part : division.parts)
            part = copyWithParts(school, part, oldName, newName, copies);
    itemOf(school, copy.id).divisions = copy.divisions;
    return copy.id;
}

} // namespace

void divideClass(School& school, ClassId id, const QStringList& parts) {
    if (parts.size() < 2)
        throw SchoolError(Text::tr("a class is divided into at least two parts"));
    const SchoolClass whole = itemOf(school, id);
    Division added;
    for (const QString& part : parts) {
        const ClassId partId = findOrAdd<SchoolClass>(
            school, freeName<SchoolClass>(school, Text::tr("%1 %2", "class, part").arg(whole.name, part.simplified())));
        itemOf(school, partId).size = (whole.size + countOf(parts) - 1 - countOf(added.parts)) / countOf(parts);
        added.parts.push_back(partId);
    }
    itemOf(school, id).divisions.push_back(added);
}

CourseId duplicate(School& school, CourseId id) {
    Course copy = itemOf(school, id);
    copy.id = nextId(school.courses);
    for (LessonId freeId = nextLessonId(school); Lesson & lesson : copy.lessons) {
        lesson.id = {freeId.value++};
        lesson.fixedStart.reset();
    }
    return school.courses.emplace_back(std::move(copy)).id;
}

ClassId duplicate(School& school, ClassId id) {
    const QString name = itemOf(school, id).name;
    std::map<ClassId, ClassId> copies;
    const ClassId copy = copyWithParts(school, id, name, freeName<SchoolClass>(school, name), copies);
    for (SchoolClass& parent : school.classes)
        for (Division& division : parent.divisions)
            if (contains(division.parts, id))
                division.parts.push_back(copy);
    for (const Course& course : std::vector(school.courses)) {
        if (course.classes.empty() ||
            !std::ranges::all_of(course.classes, [&](ClassId attending) { return copies.contains(attending); }))
            continue;
        for (ClassId& attending : itemOf(school, duplicate(school, course.id)).classes)
            attending = copies.at(attending);
    }
    return copy;
}

} // namespace orario
