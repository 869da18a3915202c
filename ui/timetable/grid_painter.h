#pragma once

#include "ui/timetable/grid_geometry.h"

#include <QPalette>

class QPainter;

namespace orario::ui {

/// Paints the part of a grid that is in view, with its headers kept in place.
class GridPainter {
public:
    /// `visible` is in the geometry's coordinates. The grid must have a row.
    GridPainter(QPainter& painter, const GridContent& content, const GridGeometry& geometry, QPalette palette,
                const QRect& visible);

    /// `highlighted` is sorted. If it has any lessons, the others are faded.
    void paint(const std::vector<LessonId>& highlighted, std::optional<GridCell> cursor);

private:
    void paintBackground(int row);
    void paintLines();
    void paintLessons(int row, const std::vector<LessonId>& highlighted);
    void paintNames();
    void paintTimes();
    [[nodiscard]] QColor lineColour(bool strong) const;

    QPainter* painter_;
    const GridContent* content_;
    const GridGeometry* geometry_;
    QPalette palette_;
    QRect visible_;
    GridCell first_;
    GridCell last_;
};

} // namespace orario::ui
