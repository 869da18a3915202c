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

/// Where the rows and columns of a grid are, with (0, 0) at the top left of its cells. In a language that is written
/// from the right, the first column is the rightmost.
class GridGeometry {
public:
    GridGeometry() = default;
    /// Columns fill the width if they can, and otherwise are as wide as most labels need.
    GridGeometry(const GridContent& content, const QFontMetrics& metrics, QSize available,
                 Qt::LayoutDirection direction);

    [[nodiscard]] Qt::LayoutDirection direction() const { return direction_; }

    /// The width of the names at the side, and the height of the days and periods on top.
    [[nodiscard]] QSize headers() const { return headers_; }
    [[nodiscard]] int nameWidth() const { return nameWidth_; }
    [[nodiscard]] QSize body() const { return {columns_ * columnWidth_, rowTops_.back()}; }
    [[nodiscard]] int columnWidth() const { return columnWidth_; }
    [[nodiscard]] int rowCount() const { return static_cast<int>(rowTops_.size()) - 1; }

    [[nodiscard]] QRect cellRect(GridCell cell, int columns = 1) const;
    [[nodiscard]] QRect blockRect(int row, const GridBlock& block) const;
    /// Where in the viewport (0, 0) lies while `visible` is in view.
    [[nodiscard]] QPoint origin(const QRect& visible) const;
    /// The part of the viewport that the names take, headings included.
    [[nodiscard]] QRect namesRect(const QRect& visible) const;
    /// The nearest cell. There must be at least one row.
    [[nodiscard]] GridCell cellNear(QPoint point) const;

private:
    /// How many columns lie to the left of these.
    [[nodiscard]] int leftOf(int column, int columns) const;

    Qt::LayoutDirection direction_ = Qt::LeftToRight;
    QSize headers_{0, 0};
    int nameWidth_ = 0;
    int columns_ = 0;
    int columnWidth_ = 1;
    /// The top of each row, and then the bottom of the last.
    std::vector<int> rowTops_{0};
};

} // namespace orario::ui
