#include "core/print/table_painter.h"

#include <QPainter>

namespace orario::print {
namespace {

/// Where a run of rows or columns starts on the page, and how long it is there; 0 if it is on other pages.
std::pair<double, double> stretchOf(const Tracks& tracks, int first, int count) {
    std::pair<double, double> stretch;
    if (tracks.lower_bound(first) == tracks.lower_bound(first + count))
        return stretch;
    for (const auto& [number, length] : tracks)
        if (number < first + count)
            (number < first ? stretch.first : stretch.second) += length;
    return stretch;
}

void paintEntries(QPainter& painter, const publishing::Box& box, const QRectF& frame, TextStyle style, Ink ink,
                  const TypeSetter& setter) {
    const QMarginsF padding(cellPadding, cellPadding, cellPadding, cellPadding);
    const auto neededBy = [&](const publishing::Entry& entry) {
        return setter.height(entry, frame.marginsRemoved(padding).width(), style) + (2 * cellPadding);
    };
    double needed = 0;
    for (const publishing::Entry& entry : box.entries)
        needed += neededBy(entry);
    QRectF share(frame.topLeft(), QSizeF(frame.width(), 0));
    for (const publishing::Entry& entry : box.entries) {
        share = {share.bottomLeft(), QSizeF(frame.width(), frame.height() * neededBy(entry) / needed)};
        if (entry.fill && ink == Ink::Colour)
            painter.fillRect(share, QColor::fromRgb(entry.fill->value));
        painter.setPen(QPen(Qt::darkGray, 0.6, Qt::DashLine));
        if (&entry != &box.entries.front())
            painter.drawLine(share.topLeft(), share.topRight());
        painter.setPen(Qt::black);
        setter.draw(painter, entry, share.marginsRemoved(padding), style);
    }
}

} // namespace

void paintTable(QPainter& painter, const publishing::Table& table, const TablePart& part, const QRectF& area, Ink ink,
                const TypeSetter& setter) {
    using Role = publishing::Box::Role;
    const auto frameOf = [&](const publishing::Box& box) {
        const auto [top, height] = stretchOf(part.rows, box.row, box.rows);
        const auto [start, width] = stretchOf(part.columns, box.column, box.columns);
        return QRectF(setter.isRightToLeft() ? area.right() - start - width : area.left() + start, area.top() + top,
                      width, height);
    };
    QList<QRectF> frames;
    for (const std::size_t position : part.boxes) {
        const publishing::Box& box = table.boxes[position];
        const QRectF frame = frameOf(box);
        frames.append(frame);
        if (box.role == Role::Break)
            painter.fillRect(frame, QColor(225, 225, 225));
        else if (box.role == Role::Heading)
            painter.fillRect(frame, QColor(244, 244, 244));
        paintEntries(painter, box, frame, styleOf(box, table.shape, part.style), ink, setter);
    }
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(QColor(120, 120, 120), 0.5));
    painter.drawRects(frames);
    // Heavier lines go round the whole, and round each day of a chart.
    painter.setPen(QPen(Qt::black, 1));
    painter.drawRect(frameOf({.rows = table.rows, .columns = table.columns}));
    for (int first = 1; table.shape == publishing::Table::Shape::Chart && first < table.columns; first += table.run)
        if (const QRectF day = frameOf({.column = first, .rows = table.rows, .columns = table.run}); !day.isEmpty())
            painter.drawRect(day);
}

} // namespace orario::print
