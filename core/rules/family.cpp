#include "core/rules/family.h"

#include "core/rules/families/list.h"

namespace orario {

std::span<const Family> families() {
#define ORARIO_CALL(kind, function) function(),
    static const std::vector<Family> all{ORARIO_FAMILIES(ORARIO_CALL)};
    return all;
}

const Family& familyOf(RuleKind kind) {
    return families()[static_cast<std::size_t>(kind)];
}

Covers coverageOf(const Scope& scope) {
    if (std::holds_alternative<Selection<Teacher>>(scope))
        return Covers::Teachers;
    if (std::holds_alternative<Selection<SchoolClass>>(scope))
        return Covers::Classes;
    return std::holds_alternative<Selection<Room>>(scope) ? Covers::Rooms : Covers::Lessons;
}

const ArgumentValue& Parameter::valueIn(const RuleArguments& arguments) const {
    const ArgumentValue* given = arguments.find(key);
    return given == nullptr ? blank : *given;
}

} // namespace orario
