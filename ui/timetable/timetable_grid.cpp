#include "ui/timetable/timetable_grid.h"

#include "core/model/lists.h"
#include "ui/style/colours.h"
#include "ui/timetable/grid_accessibility.h"
#include "ui/timetable/grid_painter.h"
#include "ui/widgets/plain_text.h"

#include <QHelpEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

namespace orario::ui {

TimetableGrid::TimetableGrid(std::function<QString(LessonId)> describe, QWidget* parent)
    : QAbstractScrollArea(parent), describe_(std::move(describe)) {
    installGridAccessibility();
    setAccessibleName(tr("Timetable"));
    setFocusPolicy(Qt::StrongFocus);
    announcement_.setSingleShot(true);
    connect(&announcement_, &QTimer::timeout, this, [this] { announceCursor(*this); });
}

void TimetableGrid::setContent(GridContent content) {
    content_ = std::move(content);
    if (cursor_ && (cursor_->row >= countOf(content_.rows) || cursor_->column >= content_.columnCount()))
        cursor_.reset();
    layOut();
}

void TimetableGrid::changeOverlay(const std::function<void(GridOverlay&)>& change) {
    change(overlay_);
    viewport()->update();
}

void TimetableGrid::zoom(int steps) {
    zoom_ = steps == 0 ? 0 : std::clamp(zoom_ + steps, -5, 8);
    QFont scaled = parentWidget()->font();
    scaled.setPointSizeF(scaled.pointSizeF() * std::pow(1.12, zoom_));
    setFont(scaled);
    layOut();
}

void TimetableGrid::layOut() {
    // Measured without the scroll bars, whose coming and going would otherwise change the layout that calls for them.
    const QSize available = maximumViewportSize() - QSize(verticalScrollBar()->sizeHint().width(), 0);
    geometry_ = GridGeometry(content_, fontMetrics(), available, layoutDirection());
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
    const QSize size = viewport()->size() - geometry_.headers();
    // The scroll bar counts from the first column, on whichever side that is.
    const int scrolled = horizontalScrollBar()->value();
    const int left = isRightToLeft() ? geometry_.body().width() + 1 - size.width() - scrolled : scrolled;
    return {QPoint(left, verticalScrollBar()->value()), size};
}

QPoint TimetableGrid::origin() const {
    return geometry_.origin(visibleArea());
}

GridCell TimetableGrid::cellAt(QPoint point) const {
    const GridCell nearest = geometry_.cellNear(point - origin());
    const QRect names = geometry_.namesRect(visibleArea());
    const bool onNames = isRightToLeft() ? point.x() >= names.left() : point.x() <= names.right();
    return {point.y() < geometry_.headers().height() ? -1 : nearest.row, onNames ? -1 : nearest.column};
}

const GridBlock* TimetableGrid::blockAt(QPoint point) const {
    const GridCell cell = cellAt(point);
    if (cell.row < 0 || cell.column < 0)
        return nullptr;
    const std::vector<GridBlock>& blocks = content_.row(cell.row).blocks;
    const auto found = std::ranges::find_if(blocks, [&](const GridBlock& block) {
        return geometry_.blockRect(cell.row, block).contains(point - origin());
    });
    return found == blocks.end() ? nullptr : &*found;
}

QRect TimetableGrid::rectOf(GridCell cell) const {
    QRect area = geometry_.cellRect({std::max(cell.row, 0), std::max(cell.column, 0)}).translated(origin());
    if (cell.row < 0)
        area.setCoords(area.left(), 0, area.right(), geometry_.headers().height() - 1);
    if (const QRect names = geometry_.namesRect(visibleArea()); cell.column < 0)
        area.setCoords(names.left(), area.top(), names.right(), area.bottom());
    return area;
}

std::optional<GridCell> TimetableGrid::cellOf(const std::vector<LessonId>& lessons) const {
    for (int row = 0; row < countOf(content_.rows); ++row)
        for (const GridBlock& block : content_.row(row).blocks)
            if (std::ranges::binary_search(lessons, block.lesson))
                return GridCell{row, block.column};
    return std::nullopt;
}

void TimetableGrid::scrollHome() {
    cursor_.reset();
    horizontalScrollBar()->setValue(0);
    verticalScrollBar()->setValue(0);
}

void TimetableGrid::scrollTo(GridCell cell) {
    const QRect wanted = geometry_.cellRect(cell);
    const QRect visible = visibleArea();
    const int left = std::min(wanted.left(), std::max(visible.left(), wanted.right() + 2 - visible.width()));
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() +
                                    ((left - visible.left()) * (isRightToLeft() ? -1 : 1)));
    verticalScrollBar()->setValue(
        std::min(wanted.top(), std::max(visible.top(), wanted.bottom() + 2 - visible.height())));
}

QStringList TimetableGrid::describeCell(GridCell cell) const {
    const GridRow& row = content_.row(cell.row);
    const QString& heading = content_.days[cell.column / content_.periodCount()];
    QStringList lines{tr("%1, %2 %3", "whose, day, period")
                          .arg(content_.isOneWeek ? heading : row.name, content_.isOneWeek ? row.name : heading,
                               content_.periods[cell.column % content_.periodCount()])};
    for (const GridBlock* block : row.blocksAt(cell.column))
        lines.append(describe_(block->lesson));
    if (content_.holds(content_.breaks, row, cell.column))
        lines.append(tr("Break"));
    else if (content_.holds(row.unavailable, row, cell.column))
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
    announcement_.start();
    viewport()->update();
}

QString TimetableGrid::cursorInWords() const {
    QStringList lines = cursor_ ? describeCell(*cursor_) : QStringList();
    if (!remark_.isEmpty())
        lines.append(remark_);
    return lines.join(". ");
}

void TimetableGrid::setRemark(const QString& words) {
    remark_ = words;
    announcement_.start();
}

void TimetableGrid::focusInEvent(QFocusEvent* event) {
    QAbstractScrollArea::focusInEvent(event);
    // The cursor is what shows that the grid has the focus.
    if (!cursor_ && !content_.rows.empty() &&
        (event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason)) {
        const QRect visible = visibleArea();
        moveCursor(geometry_.cellNear(isRightToLeft() ? visible.topRight() : visible.topLeft()));
    }
    announcement_.start();
    viewport()->update();
}

void TimetableGrid::focusOutEvent(QFocusEvent* event) {
    QAbstractScrollArea::focusOutEvent(event);
    viewport()->update();
}

void TimetableGrid::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.setFont(font());
    if (content_.rows.empty()) {
        painter.setPen(mutedText(palette()));
        painter.drawText(viewport()->rect(), Qt::AlignCenter,
                         tr("There is nothing to show here. Choose other rows above, or clear the search."));
        return;
    }
    GridPainter(painter, content_, geometry_, palette(), visibleArea())
        .paint(overlay_, hasFocus() && !overlay_.held ? cursor_ : std::nullopt);
}

void TimetableGrid::resizeEvent(QResizeEvent* /*event*/) {
    layOut();
}

void TimetableGrid::wheelEvent(QWheelEvent* event) {
    if (!event->modifiers().testFlag(Qt::ControlModifier))
        QAbstractScrollArea::wheelEvent(event);
    else if (event->angleDelta().y() != 0)
        zoom(event->angleDelta().y() > 0 ? 1 : -1);
}

bool TimetableGrid::viewportEvent(QEvent* event) {
    const auto* help = dynamic_cast<QHelpEvent*>(event);
    if (event->type() != QEvent::ToolTip || help == nullptr || content_.rows.empty())
        return QAbstractScrollArea::viewportEvent(event);
    const GridCell cell = cellAt(help->pos());
    QStringList lines;
    if (cell.row >= 0 && cell.column >= 0)
        lines = describeCell(cell);
    else if (cell.row >= 0)
        lines = {content_.row(cell.row).name, content_.row(cell.row).detail};
    else if (cell.column >= 0)
        lines = {content_.days[cell.column / content_.periodCount()],
                 content_.periods[cell.column % content_.periodCount()]};
    QToolTip::showText(help->globalPos(), plainToolTip(lines.join('\n').trimmed()), viewport());
    return true;
}

} // namespace orario::ui
