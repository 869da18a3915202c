#include "ui/timetable/timetable_grid.h"

#include "core/model/lists.h"
#include "ui/style/colours.h"
#include "ui/timetable/grid_painter.h"

#include <QHelpEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

namespace orario::ui {

TimetableGrid::TimetableGrid(std::function<QString(LessonId)> describe, QWidget* parent)
    : QAbstractScrollArea(parent), describe_(std::move(describe)) {
    setAccessibleName(tr("Timetable"));
    setFocusPolicy(Qt::StrongFocus);
}

void TimetableGrid::setContent(GridContent content) {
    content_ = std::move(content);
    if (cursor_ && (cursor_->row >= countOf(content_.rows) || cursor_->column >= content_.columnCount()))
        cursor_.reset();
    layOut();
}

void TimetableGrid::layOut() {
    // Measured without the scroll bars, whose coming and going would otherwise change the layout that calls for them.
    const QSize available = maximumViewportSize() - QSize(verticalScrollBar()->sizeHint().width(), 0);
    geometry_ = GridGeometry(content_, fontMetrics(), available);
    const QSize visible = visibleArea().size();
    horizontalScrollBar()->setRange(0, std::max(0, geometry_.body().width() + 1 - visible.width()));
    verticalScrollBar()->setRange(0, std::max(0, geometry_.body().height() + 1 - visible.height()));
    horizontalScrollBar()->setPageStep(visible.width());
    verticalScrollBar()->setPageStep(visible.height());
    horizontalScrollBar()->setSingleStep(geometry_.columnWidth());
    verticalScrollBar()->setSingleStep(fontMetrics().height());
    viewport()->update();
}

QRect TimetableGrid::visibleArea() const {
    return {QPoint(horizontalScrollBar()->value(), verticalScrollBar()->value()),
            viewport()->size() - geometry_.headers()};
}

GridCell TimetableGrid::cellAt(QPoint viewportPoint) const {
    const QSize headers = geometry_.headers();
    return geometry_.cellNear(viewportPoint - QPoint(headers.width(), headers.height()) + visibleArea().topLeft());
}

void TimetableGrid::highlight(std::vector<LessonId> lessons) {
    highlighted_ = sortedSet(std::move(lessons));
    viewport()->update();
    for (int row = 0; const GridRow& line : content_.rows) {
        const auto found = std::ranges::find_if(line.blocks, [&](const GridBlock& block) {
            return std::ranges::binary_search(highlighted_, block.lesson);
        });
        if (found != line.blocks.end()) {
            scrollTo({row, found->column});
            return;
        }
        ++row;
    }
}

void TimetableGrid::scrollHome() {
    cursor_.reset();
    horizontalScrollBar()->setValue(0);
    verticalScrollBar()->setValue(0);
}

void TimetableGrid::scrollTo(GridCell cell) {
    const QRect wanted = geometry_.cellRect(cell);
    const QRect visible = visibleArea();
    horizontalScrollBar()->setValue(
        std::min(wanted.left(), std::max(visible.left(), wanted.right() + 2 - visible.width())));
    verticalScrollBar()->setValue(
        std::min(wanted.top(), std::max(visible.top(), wanted.bottom() + 2 - visible.height())));
}

QStringList TimetableGrid::describeCell(GridCell cell) const {
    const GridRow& row = content_.rows[static_cast<std::size_t>(cell.row)];
    const int day = cell.column / content_.periodCount();
    const int period = cell.column % content_.periodCount();
    QStringList lines{tr("%1, %2 %3", "row, day, period").arg(row.name, content_.days[day], content_.periods[period])};
    for (const GridBlock& block : row.blocks)
        if (block.column <= cell.column && cell.column < block.column + block.length)
            lines.append(describe_(block.lesson));
    if (engine::hasPeriod(engine::onDay(content_.breaks, day), period))
        lines.append(tr("Break"));
    else if (engine::hasPeriod(engine::onDay(row.unavailable, day), period))
        lines.append(tr("Not available"));
    else if (lines.size() == 1)
        lines.append(tr("Free"));
    return lines;
}

void TimetableGrid::moveCursor(GridCell cell) {
    cell = {std::clamp(cell.row, 0, countOf(content_.rows) - 1),
            std::clamp(cell.column, 0, content_.columnCount() - 1)};
    cursor_ = cell;
    scrollTo(cell);
    const QString words = describeCell(cell).join(tr(" · ", "between the parts of a status line"));
    setAccessibleDescription(words);
    Q_EMIT cellDescribed(words);
    viewport()->update();
}

void TimetableGrid::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    if (content_.rows.empty()) {
        painter.setPen(mutedText(palette()));
        painter.drawText(viewport()->rect(), Qt::AlignCenter,
                         tr("The school has none of these. Choose other rows above."));
        return;
    }
    GridPainter(painter, content_, geometry_, palette(), visibleArea())
        .paint(highlighted_, hasFocus() ? cursor_ : std::nullopt);
}

void TimetableGrid::resizeEvent(QResizeEvent* /*event*/) {
    layOut();
}

void TimetableGrid::mousePressEvent(QMouseEvent* event) {
    if (!content_.rows.empty())
        moveCursor(cellAt(event->pos()));
}

void TimetableGrid::keyPressEvent(QKeyEvent* event) {
    const int page = std::max(1, visibleArea().height() / (fontMetrics().height() * 2));
    const int week = content_.columnCount();
    const std::map<int, GridCell> steps{{Qt::Key_Up, {-1, 0}},        {Qt::Key_Down, {1, 0}},
                                        {Qt::Key_Left, {0, -1}},      {Qt::Key_Right, {0, 1}},
                                        {Qt::Key_PageUp, {-page, 0}}, {Qt::Key_PageDown, {page, 0}},
                                        {Qt::Key_Home, {0, -week}},   {Qt::Key_End, {0, week}}};
    const auto step = steps.find(event->key());
    if (step == steps.end() || content_.rows.empty())
        event->ignore();
    else
        moveCursor(cursor_ ? GridCell{cursor_->row + step->second.row, cursor_->column + step->second.column}
                           : GridCell{});
}

bool TimetableGrid::viewportEvent(QEvent* event) {
    const auto* help = dynamic_cast<QHelpEvent*>(event);
    if (event->type() != QEvent::ToolTip || help == nullptr || content_.rows.empty())
        return QAbstractScrollArea::viewportEvent(event);
    const GridCell cell = cellAt(help->pos());
    const GridRow& row = content_.rows[static_cast<std::size_t>(cell.row)];
    QStringList lines = describeCell(cell);
    if (help->pos().y() < geometry_.headers().height())
        lines = {content_.days[cell.column / content_.periodCount()],
                 content_.periods[cell.column % content_.periodCount()]};
    else if (help->pos().x() < geometry_.headers().width())
        lines = {row.name, row.detail};
    // Tool tips guess at markup, and a name may look like some.
    QToolTip::showText(help->globalPos(),
                       "<p style='white-space:pre'>" + lines.join('\n').trimmed().toHtmlEscaped() + "</p>", viewport());
    return true;
}

} // namespace orario::ui
