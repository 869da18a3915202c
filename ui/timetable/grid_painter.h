#pragma once

#include "ui/timetable/grid_geometry.h"
#include "ui/timetable/grid_overlay.h"

#include <QPalette>

class QPainter;

namespace orario::ui {

/// Paints the part of a grid that is in view, with its headers kept in place.
class GridPainter {
public:
    /// `visible` is in the geometry's coordinates. The grid must have a row.
    GridPainter(QPainter& painter, const GridContent& content, const GridGeometry& geometry, QPalette palette,
                const QRect& visible);

    void paint(const GridOverlay& overlay, std::optional<GridCell> cursor);

private:
    void paintBackground(int row);
    void paintLines();
    void paintLessons(int row, const GridOverlay& overlay);
    void paintOrigins(int row, const GridOverlay& overlay);
    void paintHints(int row, const GridOverlay& overlay);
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
