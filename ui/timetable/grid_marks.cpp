#include "ui/timetable/grid_marks.h"

#include "core/language/text.h"
#include "ui/style/colours.h"

#include <QPainter>

namespace orario::ui {
namespace {

void drawLabels(QPainter& painter, const QRect& area, const GridBlock& block, const QPalette& palette) {
    const QFont normal = painter.font();
    const int line = painter.fontMetrics().height();
    QFont small = normal;
    small.setPointSizeF(normal.pointSizeF() * 0.82);
    QRect labelArea = area;
    painter.setPen(palette.text().color());
    if (!block.detail.isEmpty() && area.height() >= (line * 2) - 2 && area.width() >= line * 2) {
        labelArea.setBottom(area.center().y() + 1);
        painter.setFont(small);
        drawFitted(painter, QRect(QPoint(area.left(), labelArea.bottom()), area.bottomRight()), block.detail);
        painter.setFont(normal);
    }
    if (painter.fontMetrics().horizontalAdvance(block.label) > area.width() || area.height() < line - 2)
        painter.setFont(small);
    if (area.height() >= line / 2)
        drawFitted(painter, labelArea, block.label);
    painter.setFont(normal);
}

} // namespace

void drawFitted(QPainter& painter, const QRect& area, const QString& text, Qt::Alignment alignment) {
    const QFontMetrics metrics = painter.fontMetrics();
    QString fitted = metrics.elidedText(text, Qt::ElideRight, area.width());
    if (constexpr int fewLetters = 5; fitted != text && fitted.size() < fewLetters)
        for (fitted = text.left(fewLetters); fitted.size() > 1 && metrics.horizontalAdvance(fitted) > area.width();)
            fitted.chop(1);
    painter.drawText(area, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextSingleLine, fitted);
}

void drawBlock(QPainter& painter, const QRect& cell, const GridBlock& block, const QPalette& palette) {
    const QRect area = cell.adjusted(2, 2, -1, -1);
    if (block.kind == CourseKind::Teaching) {
        painter.fillRect(area, itemColour(block.colourId, palette));
    } else {
        painter.fillRect(area, blend(palette.base().color(), palette.text().color(), 0.05));
        painter.setPen(blend(palette.base().color(), palette.text().color(), 0.4));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(area.adjusted(0, 0, -1, -1));
    }
    drawLabels(painter, area, block, palette);
    if (block.pinned) {
        constexpr int corner = 7;
        painter.setPen(Qt::NoPen);
        painter.setBrush(palette.text());
        painter.drawPolygon(
            QPolygon({area.topLeft(), area.topLeft() + QPoint(corner, 0), area.topLeft() + QPoint(0, corner)}));
    }
    if (block.breaksAMust) {
        painter.setPen(QPen(faultColour(palette), 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(area);
    }
}

void drawBreak(QPainter& painter, const QRect& cell, const QPalette& palette) {
    painter.fillRect(cell, blend(palette.base().color(), palette.text().color(), 0.11));
}

void drawUnavailable(QPainter& painter, const QRect& cell, const QPalette& palette) {
    painter.fillRect(cell, QBrush(blend(palette.base().color(), palette.text().color(), 0.28), Qt::BDiagPattern));
}

void drawDayOff(QPainter& painter, const QRect& day, const QPalette& palette) {
    const QString words = Text::tr("day off");
    const QRect area = day.adjusted(1, 1, 0, 0);
    painter.setPen(blend(palette.base().color(), palette.text().color(), 0.35));
    painter.drawLine(area.left() + 8, area.center().y(), area.right() - 8, area.center().y());
    QRect plate(0, 0, painter.fontMetrics().horizontalAdvance(words) + 12, painter.fontMetrics().height());
    plate.moveCenter(area.center());
    if (plate.width() > area.width())
        return;
    painter.fillRect(plate, palette.base());
    painter.setPen(mutedText(palette));
    drawFitted(painter, plate, words);
}

} // namespace orario::ui
