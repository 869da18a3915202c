#include "core/rules/parameters.h"

#include "core/model/queries.h"

namespace orario {

std::vector<Slot> timesOf(const RuleArguments& arguments, const Week& week) {
    return arguments[arg::allOthers] ? otherSlots(week, arguments[arg::times]) : arguments[arg::times];
}

} // namespace orario
