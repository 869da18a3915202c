#pragma once

#include "core/language/text.h"
#include "core/model/rule.h"

#include <span>

namespace orario {

class RuleContext;
class Wording;

/// Reads and writes an enum field of RuleArguments by the position of its value.
struct Choice {
    struct Option {
        const char* key = "";
        Text::Phrase label;
    };

    std::size_t (*get)(const RuleArguments&) = nullptr;
    void (*set)(RuleArguments&, std::size_t) = nullptr;
    std::vector<Option> options;
};

template <auto Field>
Choice choiceOf(std::vector<Choice::Option> options) {
    return {[](const RuleArguments& arguments) { return static_cast<std::size_t>(arguments.*Field); },
            [](RuleArguments& arguments, std::size_t option) {
                arguments.*Field = static_cast<std::remove_cvref_t<decltype(arguments.*Field)>>(option);
            },
            std::move(options)};
}

struct Parameter {
    template <class T>
    using Member = T RuleArguments::*;
    using Field = std::variant<Member<std::optional<int>>, Member<bool>, Member<std::optional<TagId>>,
                               Member<std::optional<DayId>>, Member<std::optional<PeriodId>>, Member<std::vector<Slot>>,
                               Member<std::vector<RoomId>>, Choice>;
    /// A rule needs at least one of the parameters that its family marks OneOf.
    enum class Need : std::uint8_t { Optional, Required, OneOf };

    /// Its name in a file.
    const char* key = "";
    Text::Phrase label;
    Field field;
    Need need = Need::Optional;

    [[nodiscard]] bool isGiven(const RuleArguments& arguments) const;
};

enum class Covers : std::uint8_t { Teachers, Classes, Rooms, Lessons };

/// The one definition of a kind of rule. Its file form and its reference page follow from this.
struct Family {
    RuleKind kind = RuleKind::Hours;
    /// Its name in a file.
    const char* key = "";
    Text::Phrase title;
    /// What it asks for, and what a wish is charged for.
    Text::Phrase help;
    std::vector<Covers> covers;
    std::vector<Parameter> parameters;
    QString (*sentence)(const Wording&) = nullptr;
    /// Adds the terms that measure the rule, and the links that help a search to keep it.
    void (*compile)(RuleContext&) = nullptr;
    /// The most units of weight that one person's wish can cost, if that is not 1. Normalisation divides by it.
    int (*reach)(const RuleArguments&, const Week&) = nullptr;
};

std::span<const Family> families();
const Family& familyOf(RuleKind kind);
Covers coverageOf(const Scope& scope);

/// Why the rule cannot be used as it stands; empty if it can.
QString faultIn(const Rule& rule);

} // namespace orario
