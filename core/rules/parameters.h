#pragma once

#include "core/rules/family.h"

/// Parameters that mean the same in every family that has them.
namespace orario::parameters {

using Need = Parameter::Need;

inline Parameter min(Text::Phrase label, Need need) {
    return {"min", label, &RuleArguments::min, need};
}

inline Parameter max(Text::Phrase label, Need need) {
    return {"max", label, &RuleArguments::max, need};
}

inline Parameter times(Text::Phrase label) {
    return {"times", label, &RuleArguments::times};
}

inline Parameter allOthers() {
    return {"allOthers", Text::later("Mean all times other than these"), &RuleArguments::allOthers};
}

inline Parameter per() {
    return {"per", Text::later("Counted over"),
            choiceOf<&RuleArguments::per>({{"day", Text::later("each day")}, {"week", Text::later("the week")}})};
}

inline Parameter tag() {
    return {"tag", Text::later("Count only lessons with this tag"), &RuleArguments::tag};
}

inline Parameter teachingOnly() {
    return {"teachingOnly", Text::later("Leave out duties such as standby"), &RuleArguments::teachingOnly};
}

inline Parameter from() {
    return {"from", Text::later("First period that counts"), &RuleArguments::from};
}

inline Parameter until() {
    return {"until", Text::later("Last period that counts"), &RuleArguments::until};
}

} // namespace orario::parameters
