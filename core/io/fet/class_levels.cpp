#include "core/io/fet/class_levels.h"

#include "core/language/text.h"
#include "core/model/cohorts.h"
#include "core/model/lists.h"

namespace orario::fet {
namespace {

bool fitsLevels(const SchoolIndex& index, ClassId id, int level, std::map<ClassId, int>& levels) {
    constexpr int subgroupLevel = 2;
    const std::vector<Division>& divisions = index[id].divisions;
    if (level > subgroupLevel || divisions.size() > 1 || levels.try_emplace(id, level).first->second != level)
        return false;
    return divisions.empty() || std::ranges::all_of(divisions.front().parts, [&](ClassId part) {
               return fitsLevels(index, part, level + 1, levels);
           });
}

/// Cohorts become subgroups, and every part becomes a group of them, however deep it was.
class Regrouping {
public:
    Regrouping(const SchoolIndex& index, const Cohorts& cohorts)
        : index_(&index), cohorts_(&cohorts), classes_(index.school().classes), freeId_(nextId(classes_)) {}

    std::vector<SchoolClass> take() {
        std::map<ClassId, std::vector<ClassId>> groupsOfYear;
        for (const SchoolClass& schoolClass : index_->school().classes) {
            const ClassId year = yearOf(schoolClass.id);
            std::vector<ClassId>& groups = groupsOfYear[year];
            if (year != schoolClass.id) {
                groups.push_back(schoolClass.id);
                setParts(schoolClass.id, subgroupsOf(schoolClass.id));
            }
        }
        for (auto& [year, groups] : groupsOfYear) {
            const bool standsAlone = contains(cohorts_->roots(), year) && (*index_)[year].divisions.empty();
            if (!standsAlone && cohorts_->of(groups) != cohorts_->of(year))
                groups.push_back(add(Text::tr("%1, all").arg((*index_)[year].name), subgroupsOf(year)));
            setParts(year, groups);
        }
        return std::move(classes_);
    }

private:
    /// A part that several classes share may lie within none of them, and is then a year of its own.
    [[nodiscard]] ClassId yearOf(ClassId id) const {
        const std::vector<ClassId>& roots = cohorts_->roots();
        const auto holder = std::ranges::find_if(
            roots, [&](ClassId root) { return std::ranges::includes(cohorts_->of(root), cohorts_->of(id)); });
        return contains(roots, id) || holder == roots.end() ? id : *holder;
    }

    std::vector<ClassId> subgroupsOf(ClassId id) {
        std::vector<ClassId> subgroups;
        for (const int cohort : cohorts_->of(id)) {
            const auto [known, isNew] = subgroups_.try_emplace(cohort);
            if (isNew)
                known->second =
                    add('[' + index_->names(cohorts_->all()[static_cast<std::size_t>(cohort)].leaves).join(" + ") + ']',
                        {});
            subgroups.push_back(known->second);
        }
        return subgroups;
    }

    static std::vector<Division> dividedInto(const std::vector<ClassId>& parts) {
        return parts.empty() ? std::vector<Division>() : std::vector<Division>{{.parts = parts}};
    }

    ClassId add(const QString& name, const std::vector<ClassId>& parts) {
        classes_.push_back({{.id = freeId_, .name = name}, 0, dividedInto(parts)});
        return {freeId_.value++};
    }

    void setParts(ClassId id, const std::vector<ClassId>& parts) {
        classes_[static_cast<std::size_t>(index_->position(id))].divisions = dividedInto(parts);
    }

    const SchoolIndex* index_;
    const Cohorts* cohorts_;
    std::vector<SchoolClass> classes_;
    ClassId freeId_;
    std::map<int, ClassId> subgroups_;
};

} // namespace

void arrangeInThreeLevels(School& school) {
    const SchoolIndex index(school);
    const Cohorts cohorts(index);
    std::map<ClassId, int> levels;
    if (!std::ranges::all_of(cohorts.roots(), [&](ClassId root) { return fitsLevels(index, root, 0, levels); }))
        school.classes = Regrouping(index, cohorts).take();
}

} // namespace orario::fet
