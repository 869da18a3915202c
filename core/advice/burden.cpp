#include "core/advice/burden.h"

namespace orario {

Burden burdenOf(const Assessment& assessment, const SchoolIndex& index) {
    Burden burden;
    for (const Teacher& teacher : index.school().teachers)
        burden.teachers[teacher.id] = {};
    for (const Violation& violation : assessment.violations) {
        if (!violation.cost.feasible() || !violation.origin.rule)
            continue;
        burden.groups.at(static_cast<std::size_t>(index[*violation.origin.rule].group)) += violation.cost;
        if (const auto* teacher = std::get_if<TeacherId>(&violation.origin.who))
            burden.teachers[*teacher] += violation.cost;
    }
    return burden;
}

} // namespace orario
