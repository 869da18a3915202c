#pragma once

namespace orario::ui {

class TimetableGrid;

/// Gives every grid one child for screen readers: the cell that its cursor is on. Call before a grid is shown.
void installGridAccessibility();
/// Has screen readers say TimetableGrid::cursorInWords(), if the grid has the focus.
void announceCursor(TimetableGrid& grid);

} // namespace orario::ui
