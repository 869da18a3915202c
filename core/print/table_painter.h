#pragma once

#include "core/print/pagination.h"

namespace orario::print {

/// From the top of `area`, and from the side on which reading starts.
void paintTable(QPainter& painter, const publishing::Table& table, const TablePart& part, const QRectF& area, Ink ink,
                const TypeSetter& setter);

} // namespace orario::print
