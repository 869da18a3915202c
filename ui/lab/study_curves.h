#pragma once

#include "core/jobs/study.h"
#include "ui/widgets/curve_chart.h"

namespace orario::ui {

enum class Quantity : std::uint8_t { Hard, Soft, Diversity, Unpaired, Repair };

constexpr bool isCost(Quantity quantity) {
    return quantity == Quantity::Hard || quantity == Quantity::Soft;
}

/// One title for each Quantity, in the enumeration's order.
QStringList quantityTitles();
QColor curveColour(int contender, const QPalette& palette);

/// A curve for each of a contender's first runs. For a cost it is the best so far, and `withCurrent` adds a dotted one.
std::vector<Curve> curvesOf(const StudyResults& study, Quantity quantity, bool withCurrent, const QPalette& palette);

} // namespace orario::ui
