#pragma once

#include "ui/timetable/grid_geometry.h"
#include "ui/timetable/grid_overlay.h"

#include <QAbstractScrollArea>
#include <QTimer>

#include <functional>

namespace orario::ui {

/// Shows a GridContent with its headers frozen, and knows what is where. It changes nothing: see GridInput.
class TimetableGrid : public QAbstractScrollArea {
    Q_OBJECT

public:
    /// `describe` gives a lesson in words, for tool tips and screen readers.
    explicit TimetableGrid(std::function<QString(LessonId)> describe, QWidget* parent = nullptr);

    [[nodiscard]] const GridContent& content() const { return content_; }
    void setContent(GridContent content);
    [[nodiscard]] const GridOverlay& overlay() const { return overlay_; }
    void changeOverlay(const std::function<void(GridOverlay&)>& change);
    /// By a step of a tenth or so; 0 goes back to the normal size.
    void zoom(int steps);

    [[nodiscard]] std::optional<GridCell> cursorCell() const { return cursor_; }
    /// Keeps it within the grid, and scrolls to it.
    void moveCursor(GridCell cell);
    /// For screen readers: the cursor's cell, its lessons, and the remark.
    [[nodiscard]] QString cursorInWords() const;
    /// Advice that is shown elsewhere, and that a screen reader should say with the cell.
    void setRemark(const QString& words);
    void scrollHome();
    /// The first cell that has one of the lessons, which must be sorted.
    [[nodiscard]] std::optional<GridCell> cellOf(const std::vector<LessonId>& lessons) const;
    void scrollTo(GridCell cell);

    /// These take and give points of the viewport. A header counts as row or column -1. The grid must have a row.
    [[nodiscard]] GridCell cellAt(QPoint point) const;
    [[nodiscard]] const GridBlock* blockAt(QPoint point) const;
    [[nodiscard]] QRect rectOf(GridCell cell) const;

Q_SIGNALS:
    /// The cursor has moved to a cell that holds this.
    void cellDescribed(const QString& words);

protected:
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void layOut();
    [[nodiscard]] QRect visibleArea() const;
    [[nodiscard]] QPoint origin() const;
    [[nodiscard]] QStringList describeCell(GridCell cell) const;

    std::function<QString(LessonId)> describe_;
    GridContent content_;
    GridGeometry geometry_;
    GridOverlay overlay_;
    std::optional<GridCell> cursor_;
    QString remark_;
    /// One key may move the cursor, the selection and the advice, and they are announced together.
    QTimer announcement_;
    int zoom_ = 0;
};

} // namespace orario::ui
