#pragma once

#include "core/model/rule_arguments.h"

namespace orario::arg {

inline constexpr Key<std::optional<TagId>> secondTag{"secondTag"};

} // namespace orario::arg
