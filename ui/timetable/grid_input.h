#pragma once

#include "ui/timetable/grid_geometry.h"

#include <QObject>

class QKeyEvent;
class QMouseEvent;

namespace orario::ui {

class Document;
class HandEditor;
class LessonTray;
class TimetableGrid;

/// Turns the mouse and the keys on the grid and the tray into hand edits. A drag is plain mouse handling, not a QDrag,
/// so that the grid can paint it and tests can drive it.
class GridInput : public QObject {
    Q_OBJECT

public:
    GridInput(const Document& document, HandEditor& hand, TimetableGrid& grid, LessonTray& tray);

Q_SIGNALS:
    /// A row's name was double-clicked.
    void rowOpened(int row);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void pressOnGrid(const QMouseEvent& event);
    void drag(QPoint global);
    void release(QPoint global);
    bool keyOnGrid(const QKeyEvent& event);
    bool moveByKey(const QKeyEvent& event);
    void pickUpByKey(LessonId lesson);
    void escape();
    void selectWithin(GridCell one, GridCell other, bool adds);
    void aimAt(GridCell cell);
    void showHand();

    const Document* document_;
    HandEditor* hand_;
    TimetableGrid* grid_;
    LessonTray* tray_;
    /// Where a selection by Shift began.
    GridCell anchor_;
    /// Where the keys last took the cursor. If it is elsewhere, the anchor is out of date.
    std::optional<GridCell> reached_;
    /// Where the lesson in the hand was picked up by a key.
    std::optional<GridCell> liftedFrom_;
    /// The lesson under a mouse button that is down, where it went down, and which of its periods it went down on.
    std::optional<LessonId> pressed_;
    QPoint pressedAt_;
    int grip_ = 0;
};

} // namespace orario::ui
