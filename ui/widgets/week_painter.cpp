#include "ui/widgets/week_painter.h"

#include "core/model/lists.h"
#include "ui/style/cells.h"
#include "ui/style/colours.h"

#include <QMouseEvent>
#include <QPainter>
#include <QStyle>

namespace orario::ui {

WeekPainter::WeekPainter(QWidget* parent) : QWidget(parent) {
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void WeekPainter::display(const Week& week, const Preferences& marks, const std::vector<Slot>& shaded) {
    week_ = week;
    marks_ = marks;
    shaded_ = sortedSet(shaded);
    headerWidth_ = 0;
    for (const Period& period : week.periods)
        headerWidth_ = std::max(
            headerWidth_, std::min(fontMetrics().horizontalAdvance(period.name), fontMetrics().height() * 6) + 12);
    if (std::max(anchor_.x(), cursor_.x()) >= countOf(week.days) ||
        std::max(anchor_.y(), cursor_.y()) >= countOf(week.periods))
        anchor_ = cursor_ = {};
    updateGeometry();
    update();
}

void WeekPainter::display(const Week& week, const std::vector<Slot>& marked, const std::vector<Slot>& shaded) {
    Preferences marks;
    for (const Slot slot : marked)
        marks[slot] = brush_;
    display(week, marks, shaded);
}

void WeekPainter::setBrush(Preference brush, bool keysChoose) {
    brush_ = brush;
    keysChoose_ = keysChoose;
}

QString WeekPainter::symbolOf(Preference preference) {
    return QStringList{"", "✕", "−", "✓"}.at(static_cast<int>(preference));
}

QSize WeekPainter::minimumSizeHint() const {
    const int line = fontMetrics().height();
    return {headerWidth_ + (countOf(week_.days) * line * 2) + 1, ((countOf(week_.periods) + 1) * (line + 12)) + 1};
}

QRect WeekPainter::cellRect(int day, int period) const {
    return QStyle::visualRect(layoutDirection(), rect(), unmirroredRect(day, period));
}

QRect WeekPainter::unmirroredRect(int day, int period) const {
    const int cellWidth =
        std::clamp((width() - headerWidth_ - 1) / std::max(1, countOf(week_.days)), 1, fontMetrics().height() * 6);
    const int cellHeight = fontMetrics().height() + 12;
    return {day < 0 ? 0 : headerWidth_ + (day * cellWidth), (period + 1) * cellHeight,
            day < 0 ? headerWidth_ : cellWidth, cellHeight};
}

QPoint WeekPainter::cellAt(QPoint position) const {
    position = QStyle::visualPos(layoutDirection(), rect(), position);
    const QRect first = unmirroredRect(0, 0);
    return {position.x() < first.left()
                ? -1
                : std::min((position.x() - first.left()) / first.width(), countOf(week_.days) - 1),
            position.y() < first.top()
                ? -1
                : std::min((position.y() - first.top()) / first.height(), countOf(week_.periods) - 1)};
}

QRect WeekPainter::selection() const {
    QRect cells = QRect::span({std::max(anchor_.x(), 0), std::max(anchor_.y(), 0)},
                              {std::max(cursor_.x(), 0), std::max(cursor_.y(), 0)});
    // A stroke that begins on a header takes whole days or periods.
    if (anchor_.x() < 0)
        cells.setCoords(0, cells.top(), countOf(week_.days) - 1, cells.bottom());
    if (anchor_.y() < 0)
        cells.setCoords(cells.left(), 0, cells.right(), countOf(week_.periods) - 1);
    return cells;
}

Slot WeekPainter::slotAt(int day, int period) const {
    return {week_.days[static_cast<std::size_t>(day)].id, week_.periods[static_cast<std::size_t>(period)].id};
}

Preference WeekPainter::markAt(Slot slot) const {
    const auto found = marks_.find(slot);
    return found == marks_.end() ? Preference::None : found->second;
}

std::vector<Slot> WeekPainter::selectedTimes() const {
    std::vector<Slot> times;
    const QRect cells = selection() & QRect(0, 0, countOf(week_.days), countOf(week_.periods));
    for (int day = cells.left(); day <= cells.right(); ++day)
        for (int period = cells.top(); period <= cells.bottom(); ++period)
            times.push_back(slotAt(day, period));
    return times;
}

Preference WeekPainter::stroke() const {
    return std::ranges::all_of(selectedTimes(), [&](Slot slot) { return markAt(slot) == brush_; }) ? Preference::None
                                                                                                   : brush_;
}

void WeekPainter::paintCell(QPainter& painter, int day, int period, Preference mark) const {
    const QRect cell = cellRect(day, period);
    const std::array tints{palette().base().color(), faultColour(palette()), cautionColour(), goodColour()};
    painter.fillRect(
        cell, blend(palette().base().color(), tints.at(static_cast<std::size_t>(mark)), isEnabled() ? 0.4 : 0.1));
    if (mark == Preference::None && std::ranges::binary_search(shaded_, slotAt(day, period)))
        drawBreak(painter, cell, palette());
    painter.setPen(blend(palette().base().color(), palette().text().color(), 0.25));
    painter.drawRect(cell);
    painter.setPen(palette().text().color());
    painter.drawText(cell, Qt::AlignCenter, symbolOf(mark));
}

void WeekPainter::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const QRect selected = selection();
    const Preference pending = stroke();
    for (int day = 0; day < countOf(week_.days); ++day) {
        for (int period = 0; period < countOf(week_.periods); ++period)
            paintCell(painter, day, period,
                      dragging_ && selected.contains(day, period) ? pending : markAt(slotAt(day, period)));
        drawFitted(painter, cellRect(day, -1), week_.days[static_cast<std::size_t>(day)].name);
    }
    for (int period = 0; const Period& named : week_.periods)
        drawFitted(painter, cellRect(-1, period++).adjusted(6, 0, -6, 0), named.name, Qt::AlignTrailing);
    if (hasFocus()) {
        painter.setPen(QPen(accentColour(palette()), 2));
        painter.drawRect(cellRect(selected.left(), selected.top())
                             .united(cellRect(selected.right(), selected.bottom()))
                             .adjusted(1, 1, -1, -1));
    }
}

void WeekPainter::select(QPoint anchor, QPoint cursor) {
    anchor_ = anchor;
    cursor_ = cursor;
    if (const std::vector<Slot> times = selectedTimes(); !times.empty())
        setAccessibleDescription(tr("%1 %2 %3", "day, period, mark")
                                     .arg(week_.days[static_cast<std::size_t>(selection().left())].name,
                                          week_.periods[static_cast<std::size_t>(selection().top())].name,
                                          symbolOf(markAt(times.front()))));
    update();
}

void WeekPainter::mousePressEvent(QMouseEvent* event) {
    dragging_ = event->button() == Qt::LeftButton && QStyle::visualPos(layoutDirection(), rect(), event->pos()).x() <=
                                                         unmirroredRect(countOf(week_.days) - 1, 0).right();
    if (dragging_)
        select(cellAt(event->pos()), cellAt(event->pos()));
}

void WeekPainter::mouseMoveEvent(QMouseEvent* event) {
    if (dragging_)
        select(anchor_, cellAt(event->pos()));
}

void WeekPainter::mouseReleaseEvent(QMouseEvent* event) {
    if (!std::exchange(dragging_, false))
        return;
    select(anchor_, cellAt(event->pos()));
    Q_EMIT painted(selectedTimes(), stroke());
}

void WeekPainter::keyPressEvent(QKeyEvent* event) {
    const int right = isRightToLeft() ? -1 : 1;
    const std::map<int, QPoint> steps{
        {Qt::Key_Left, {-right, 0}}, {Qt::Key_Right, {right, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    const int key = event->key();
    if (const auto step = steps.find(key); step != steps.end()) {
        const QPoint moved(std::clamp(cursor_.x() + step->second.x(), 0, countOf(week_.days) - 1),
                           std::clamp(cursor_.y() + step->second.y(), 0, countOf(week_.periods) - 1));
        select(event->modifiers().testFlag(Qt::ShiftModifier) ? anchor_ : moved, moved);
    } else if (key == Qt::Key_Space) {
        Q_EMIT painted(selectedTimes(), stroke());
    } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
        Q_EMIT painted(selectedTimes(), Preference::None);
    } else if (keysChoose_ && key >= Qt::Key_0 && key <= Qt::Key_3) {
        Q_EMIT painted(selectedTimes(), static_cast<Preference>(key - Qt::Key_0));
    } else {
        event->ignore();
    }
}

std::vector<Slot> afterStroke(std::vector<Slot> marked, const std::vector<Slot>& times, Preference preference) {
    std::erase_if(marked, [&](Slot slot) { return contains(times, slot); });
    if (preference != Preference::None)
        append(marked, times);
    return sortedSet(std::move(marked));
}

} // namespace orario::ui
