#pragma once

#include <QByteArray>

#include <nlohmann/json_fwd.hpp>

namespace orario {

/// Throws SchoolError for text that is not a JSON object, or one too large to be a school.
nlohmann::json parseSchoolJson(const QByteArray& bytes);

} // namespace orario
