#include "core/model/class_rows.h"

#include "core/model/lists.h"

namespace orario {

ClassRows::ClassRows(const SchoolIndex& index) : index_(&index), cohorts_(index), rowsOfCohort_(cohorts_.all().size()) {
    for (const Course& course : index.school().courses)
        for (const ClassId id : course.classes)
            for (const Lesson& lesson : course.lessons)
                ownPeriods_[id] += lesson.length;
    for (const ClassId root : cohorts_.roots())
        descend(root);
}

int ClassRows::ownPeriods(ClassId id) const {
    const auto found = ownPeriods_.find(id);
    return found == ownPeriods_.end() ? 0 : found->second;
}

int ClassRows::heaviestPart(ClassId id) const {
    int most = 0;
    for (const Division& division : (*index_)[id].divisions)
        for (const ClassId part : division.parts)
            most = std::max({most, ownPeriods(part), heaviestPart(part)});
    return most;
}

void ClassRows::descend(ClassId id) {
    if (ownPeriods(id) < heaviestPart(id)) {
        for (const Division& division : (*index_)[id].divisions)
            for (const ClassId part : division.parts)
                descend(part);
        return;
    }
    // A part that several classes share is reached more than once.
    const auto isOwnRow = [&](int row) { return classes_[static_cast<std::size_t>(row)] == id; };
    if (std::ranges::any_of(rowsOfCohort_[static_cast<std::size_t>(cohorts_.of(id).front())], isOwnRow))
        return;
    for (const int cohort : cohorts_.of(id))
        rowsOfCohort_[static_cast<std::size_t>(cohort)].push_back(countOf(classes_));
    classes_.push_back(id);
}

std::vector<int> ClassRows::rowsTouching(const std::vector<ClassId>& classes) const {
    std::vector<int> rows;
    for (const int cohort : cohorts_.of(classes))
        append(rows, rowsOfCohort_[static_cast<std::size_t>(cohort)]);
    return sortedSet(std::move(rows));
}

std::vector<int> ClassRows::rowsWithin(const std::vector<ClassId>& classes) const {
    const std::vector<int> covered = cohorts_.of(classes);
    std::vector<int> rows = rowsTouching(classes);
    std::erase_if(rows, [&](int row) {
        return !std::ranges::includes(covered, cohorts_.of(classes_[static_cast<std::size_t>(row)]));
    });
    return rows;
}

} // namespace orario
