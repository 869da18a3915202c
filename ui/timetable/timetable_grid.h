#pragma once

#include "ui/timetable/grid_geometry.h"

#include <QAbstractScrollArea>

#include <functional>

namespace orario::ui {

/// The whole school's week: a row for each teacher, class or room, and a column for each period.
class TimetableGrid : public QAbstractScrollArea {
    Q_OBJECT

public:
    /// `describe` gives a lesson in words, for tool tips and screen readers.
    explicit TimetableGrid(std::function<QString(LessonId)> describe, QWidget* parent = nullptr);

    [[nodiscard]] const GridContent& content() const { return content_; }
    void setContent(GridContent content);
    /// Fades every other lesson, and scrolls to the first of these. An empty list shows all again.
    void highlight(std::vector<LessonId> lessons);
    void scrollHome();

Q_SIGNALS:
    /// The user has moved to another cell, which holds this.
    void cellDescribed(const QString& words);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void layOut();
    [[nodiscard]] QRect visibleArea() const;
    [[nodiscard]] GridCell cellAt(QPoint viewportPoint) const;
    [[nodiscard]] QStringList describeCell(GridCell cell) const;
    void moveCursor(GridCell cell);
    void scrollTo(GridCell cell);

    std::function<QString(LessonId)> describe_;
    GridContent content_;
    GridGeometry geometry_;
    std::vector<LessonId> highlighted_;
    std::optional<GridCell> cursor_;
};

} // namespace orario::ui
