#include "core/rules/family.h"

#include "core/model/lists.h"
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

QString faultIn(const Rule& rule) {
    const Family& family = familyOf(rule.kind);
    const QString kind = QString::fromUtf8(family.key);
    if (!contains(family.covers, coverageOf(rule.scope)))
        return Text::tr("a rule of kind \"%1\" cannot cover that kind of item").arg(kind);
    QStringList oneOf;
    bool oneGiven = false;
    for (const Parameter& parameter : family.parameters) {
        if (parameter.need == Parameter::Need::Required && !parameter.isGiven(rule.arguments))
            return Text::tr(R"(a rule of kind "%1" needs "%2")").arg(kind, QString::fromUtf8(parameter.key));
        if (parameter.need == Parameter::Need::OneOf) {
            oneOf.append(QString::fromUtf8(parameter.key));
            oneGiven = oneGiven || parameter.isGiven(rule.arguments);
        }
    }
    if (!oneOf.isEmpty() && !oneGiven)
        return Text::tr("a rule of kind \"%1\" needs at least one of %2").arg(kind, listInWords(oneOf));
    return {};
}

} // namespace orario
