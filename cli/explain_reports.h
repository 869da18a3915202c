#pragma once

#include "core/explain/findings.h"

class QJsonArray;

namespace orario::cli {

enum class Remedies : std::uint8_t { Hidden, Shown };

/// A line for each cause, and under it one for each of its items.
QStringList causesAsText(const std::vector<explain::Finding>& causes, Remedies remedies = Remedies::Hidden);
QJsonArray causesAsJson(const std::vector<explain::Finding>& causes);

/// What explain prints.
QString asText(const explain::Explanation& explanation, int uncheckedRules);
QString asJson(const explain::Explanation& explanation, int uncheckedRules, const QStringList& ignored);

} // namespace orario::cli
