#pragma once

#include "core/rules/family.h"

namespace orario {

enum class Per : std::uint8_t { Day, Week };

/// The keys that several families share. A family declares its own in its file, or in a header beside it if other code
/// makes its rules.
namespace arg {
inline constexpr NumberKey min{"min"};
inline constexpr NumberKey max{"max"};
inline constexpr Key<Per> per{"per"};
inline constexpr Key<bool> evenIfEmpty{"evenIfEmpty"};
inline constexpr Key<std::optional<TagId>> tag{"tag"};
inline constexpr Key<bool> teachingOnly{"teachingOnly"};
inline constexpr Key<std::optional<PeriodId>> from{"from"};
inline constexpr Key<std::optional<PeriodId>> until{"until"};
inline constexpr Key<std::vector<Slot>> times{"times"};
inline constexpr Key<bool> allOthers{"allOthers"};
} // namespace arg

/// The times that a rule is about: those that it lists, or all others.
std::vector<Slot> timesOf(const RuleArguments& arguments, const Week& week);

} // namespace orario

/// Parameters that have the same label in every family that has them.
namespace orario::parameters {

inline Parameter allOthers() {
    return {arg::allOthers, Text::later("Mean all times other than these")};
}

inline Parameter per() {
    return {
        arg::per, Text::later("Counted over"), {{"day", Text::later("each day")}, {"week", Text::later("the week")}}};
}

inline Parameter tag() {
    return {arg::tag, Text::later("Count only lessons with this tag")};
}

inline Parameter teachingOnly() {
    return {arg::teachingOnly, Text::later("Leave out duties such as standby")};
}

inline Parameter from() {
    return {arg::from, Text::later("First period that counts")};
}

inline Parameter until() {
    return {arg::until, Text::later("Last period that counts")};
}

} // namespace orario::parameters
