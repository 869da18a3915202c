#include "core/model/cohorts.h"

#include "core/language/text.h"
#include "core/model/limits.h"
#include "core/model/lists.h"
#include "core/model/school_error.h"

#include <set>

namespace orario {
namespace {

constexpr std::size_t mostMemberships = 5'000'000;

void checkCohortCount(std::size_t count, const SchoolClass& schoolClass) {
    if (count > limits::cohorts)
        throw SchoolError(Text::tr("with class \"%1\" the school has more than %2 combinations of groups")
                              .arg(schoolClass.name, QString::number(limits::cohorts)));
}

/// Spells out the combinations of a class's parts.
class Expander {
public:
    explicit Expander(const SchoolIndex& index) : index_(&index) {}

    std::vector<Cohort> expand(ClassId id) {
        const SchoolClass& schoolClass = (*index_)[id];
        if (contains(ancestors_, id))
            throw SchoolError(Text::tr("class \"%1\" is a part of itself").arg(schoolClass.name));
        if (ancestors_.size() > limits::classNesting)
            throw SchoolError(Text::tr("class \"%1\" is nested too deeply in other classes").arg(schoolClass.name));
        ancestors_.push_back(id);

        std::vector<Cohort> result{{.classes = {id}}};
        for (const Division& division : schoolClass.divisions) {
            std::vector<Cohort> parts;
            for (const ClassId part : division.parts) {
                std::ranges::move(expand(part), std::back_inserter(parts));
                checkCohortCount(result.size() * parts.size(), schoolClass);
            }
            if (!parts.empty())
                result = combine(result, parts);
        }
        if (result.front().leaves.empty())
            result.front().leaves = {id};
        ancestors_.pop_back();
        return result;
    }

private:
    std::vector<Cohort> combine(const std::vector<Cohort>& first, const std::vector<Cohort>& second) {
        std::vector<Cohort> result;
        for (const Cohort& one : first) {
            for (const Cohort& other : second) {
                Cohort both = one;
                append(both.leaves, other.leaves);
                append(both.classes, other.classes);
                count(both);
                result.push_back(std::move(both));
            }
        }
        return result;
    }

    /// Few cohorts can still be slow to list, where many classes share the same parts.
    void count(const Cohort& cohort) {
        memberships_ += cohort.classes.size();
        if (memberships_ > mostMemberships)
            throw SchoolError(Text::tr("with class \"%1\" the classes share their parts in too many ways")
                                  .arg((*index_)[ancestors_.front()].name));
    }

    const SchoolIndex* index_;
    std::vector<ClassId> ancestors_;
    std::size_t memberships_ = 0;
};

} // namespace

Cohorts::Cohorts(const SchoolIndex& index) {
    const std::vector<SchoolClass>& classes = index.school().classes;
    std::set<ClassId> parts;
    for (const SchoolClass& schoolClass : classes)
        for (const Division& division : schoolClass.divisions)
            parts.insert(division.parts.begin(), division.parts.end());

    Expander expander(index);
    std::map<std::vector<ClassId>, std::size_t> positionOfLeaves;
    for (const SchoolClass& root : classes) {
        if (parts.contains(root.id))
            continue;
        roots_.push_back(root.id);
        for (const Cohort& cohort : expander.expand(root.id)) {
            const auto [known, isNew] = positionOfLeaves.try_emplace(sortedSet(cohort.leaves), cohorts_.size());
            if (isNew)
                cohorts_.push_back({.leaves = known->first});
            append(cohorts_[known->second].classes, cohort.classes);
        }
        checkCohortCount(cohorts_.size(), root);
    }

    for (int position = 0; Cohort & cohort : cohorts_) {
        cohort.classes = sortedSet(cohort.classes);
        for (const ClassId id : cohort.classes)
            cohortsOfClass_[id].push_back(position);
        ++position;
    }
    // Only a loop of parts hides a class from every root. Expanding its members names the loop.
    for (const SchoolClass& schoolClass : classes)
        if (!cohortsOfClass_.contains(schoolClass.id))
            expander.expand(schoolClass.id);
}

std::vector<int> Cohorts::of(const std::vector<ClassId>& classes) const {
    std::vector<int> result;
    for (const ClassId id : classes)
        append(result, of(id));
    return sortedSet(std::move(result));
}

bool Cohorts::shareStudents(ClassId first, ClassId second) const {
    const std::vector<int>& others = of(second);
    return std::ranges::any_of(of(first), [&](int cohort) { return std::ranges::binary_search(others, cohort); });
}

} // namespace orario
