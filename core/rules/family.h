#pragma once

#include "core/language/text.h"
#include "core/model/rule.h"

#include <span>

namespace orario {

class RuleContext;
class SchoolIndex;
class Wording;
struct Flaw;
struct Origin;

/// Something that a rule of a family can set.
struct Parameter {
    /// A rule needs at least one of the parameters that its family marks OneOf.
    enum class Need : std::uint8_t { Optional, Required, OneOf };
    struct Option {
        /// Its name in a file.
        const char* key = "";
        Text::Phrase label;
    };

    template <class T>
        requires(!std::is_enum_v<T>)
    Parameter(Key<T> typed, Text::Phrase shownAs, Need needed = Need::Optional)
        : key(typed.name), label(shownAs), blank(std::in_place_type<T>), need(needed) {}

    /// A choice, with an option for each value of its enum in their order. The first is the default.
    template <class Enum>
        requires std::is_enum_v<Enum>
    Parameter(Key<Enum> typed, Text::Phrase shownAs, std::vector<Option> offered)
        : key(typed.name), label(shownAs), blank(ChosenOption{}), options(std::move(offered)) {}

    /// Its name in a file.
    const char* key;
    Text::Phrase label;
    /// Its default, which also tells its type.
    ArgumentValue blank;
    std::vector<Option> options;
    Need need = Need::Optional;

    [[nodiscard]] bool isGiven(const RuleArguments& arguments) const { return arguments.find(key) != nullptr; }
    [[nodiscard]] const ArgumentValue& valueIn(const RuleArguments& arguments) const;
};

enum class Covers : std::uint8_t { Teachers, Classes, Rooms, Lessons };

/// The one definition of a kind of rule. Its file form, its form in the window, its reference page and its property
/// tests follow from this.
struct Family {
    using Check = std::optional<Flaw> (*)(const Rule&, const SchoolIndex&);

    RuleKind kind{};
    /// Its name in a file.
    const char* key = "";
    Text::Phrase title;
    /// What it asks for, and what a wish is charged for.
    Text::Phrase help;
    std::vector<Covers> covers;
    std::vector<Parameter> parameters;
    /// Each finds one way in which a rule is empty or contradicts itself. flawIn() has already seen to an empty scope
    /// and to the parameters' needs. `compile` never meets a rule that fails one, but `sentence` does.
    std::vector<Check> checks;
    QString (*sentence)(const Wording&) = nullptr;
    /// Adds the terms that measure the rule, and the links that help a search to keep it.
    void (*compile)(RuleContext&) = nullptr;
    /// The most units of weight that one person's wish can cost, if that is not 1. Normalisation divides by it.
    int (*reach)(const RuleArguments&, const Week&) = nullptr;
    /// For a family that does nothing but keep times free: those times. A must closes them for whom it covers.
    std::vector<Slot> (*closedTimes)(const RuleArguments&, const Week&) = nullptr;
    /// The most that one term can find missing, if that is not the rule's `min`. It keeps costs from overflowing.
    int (*mostAskedFor)(const Origin& term, const SchoolIndex&) = nullptr;
};

std::span<const Family> families();
const Family& familyOf(RuleKind kind);
Covers coverageOf(const Scope& scope);

} // namespace orario
