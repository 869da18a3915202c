#include "core/model/rule_arguments.h"

#include <algorithm>

namespace orario {

RuleArguments::RuleArguments(std::initializer_list<Argument> arguments) {
    for (const Argument& argument : arguments)
        set(argument);
}

void RuleArguments::set(Argument argument) {
    auto place = std::ranges::lower_bound(given_, argument.name, {}, &Argument::name);
    if (place != given_.end() && place->name == argument.name)
        place = given_.erase(place);
    if (std::visit([]<class T>(const T& value) { return value != T{}; }, argument.value))
        given_.insert(place, std::move(argument));
}

const ArgumentValue* RuleArguments::find(std::string_view name) const {
    const auto found = std::ranges::find(given_, name, &Argument::name);
    return found == given_.end() ? nullptr : &found->value;
}

} // namespace orario
