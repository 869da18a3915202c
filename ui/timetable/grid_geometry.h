#pragma once

#include "ui/timetable/grid_content.h"

#include <QRect>

class QFontMetrics;

namespace orario::ui {

struct GridCell {
    int row = 0;
    int column = 0;
    bool operator==(const GridCell&) const = default;
};

/// Where the rows and columns of a grid are, with (0, 0) at the corner of its first cell.
class GridGeometry {
public:
    GridGeometry() = default;
    /// Columns fill the width if they can, and otherwise are as wide as most labels need.
    GridGeometry(const GridContent& content, const QFontMetrics& metrics, QSize available);

    /// The width of the names at the side, and the height of the days and periods on top.
    [[nodiscard]] QSize headers() const { return headers_; }
    [[nodiscard]] int nameWidth() const { return nameWidth_; }
    [[nodiscard]] QSize body() const { return {columns_ * columnWidth_, rowTops_.back()}; }
    [[nodiscard]] int columnWidth() const { return columnWidth_; }
    [[nodiscard]] int rowCount() const { return static_cast<int>(rowTops_.size()) - 1; }

    [[nodiscard]] QRect cellRect(GridCell cell, int columns = 1) const;
    [[nodiscard]] QRect blockRect(int row, const GridBlock& block) const;
    /// The nearest cell. There must be at least one row.
    [[nodiscard]] GridCell cellNear(QPoint point) const;

private:
    QSize headers_{0, 0};
    int nameWidth_ = 0;
    int columns_ = 0;
    int columnWidth_ = 1;
    /// With the bottom of the last row at the end.
    std::vector<int> rowTops_{0};
};

} // namespace orario::ui
