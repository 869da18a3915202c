#include "ui/timetable/grid_marks.h"

#include "core/language/text.h"
#include "ui/style/colours.h"
#include "ui/timetable/change_wording.h"

#include <QPainter>
#include <QPixmapCache>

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
        labelArea = {area.left(), area.center().y() - line + 2, area.width(), line};
        painter.setFont(small);
        drawFitted(painter, labelArea.translated(0, line - 1), block.detail);
        painter.setFont(normal);
    }
    if (painter.fontMetrics().horizontalAdvance(block.label) > area.width() || area.height() < line - 2)
        painter.setFont(small);
    if (area.height() >= line / 2)
        drawFitted(painter, labelArea, block.label);
    painter.setFont(normal);
}

void renderBlock(QPainter& painter, const QRect& cell, const GridBlock& block, const QPalette& palette) {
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
    if (block.roomLocked)
        painter.fillRect(area.right() - 3, area.top(), 4, 4, palette.text());
    if (block.coTaught)
        for (const int rise : {1, 3})
            painter.fillRect(area.left() + 2, area.bottom() - rise + 1, area.width() - 4, 1, mutedText(palette));
    if (block.breaksAMust)
        drawFrame(painter, cell.adjusted(1, 1, -1, -1), faultColour(palette), 2);
}

/// A veil and a cross in the corner, so that the lesson which is in the way can still be read.
void drawRefusal(QPainter& painter, const QRect& cell, const QPalette& palette) {
    QColor veil = blend(palette.base().color(), faultColour(palette), 0.18);
    veil.setAlphaF(0.6F);
    painter.fillRect(cell.adjusted(1, 1, 0, 0), veil);
    const QRectF cross(cell.right() - 7, cell.top() + 4, 5, 5);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(faultColour(palette), 1.3));
    painter.drawLine(cross.topLeft(), cross.bottomRight());
    painter.drawLine(cross.topRight(), cross.bottomLeft());
    painter.restore();
}

} // namespace

void drawBlock(QPainter& painter, const QRect& cell, const GridBlock& block, const QPalette& palette) {
    const double ratio = painter.device()->devicePixelRatio();
    const QString key =
        QString::asprintf("%d %d %d %d %d%d%d%d %g %g %lld ", cell.width(), cell.height(), block.colourId,
                          static_cast<int>(block.kind), int{block.pinned}, int{block.roomLocked}, int{block.coTaught},
                          int{block.breaksAMust}, ratio, painter.font().pointSizeF(), palette.cacheKey()) +
        block.label + '\n' + block.detail;
    QPixmap picture;
    if (!QPixmapCache::find(key, &picture)) {
        picture = QPixmap(cell.size() * ratio);
        picture.setDevicePixelRatio(ratio);
        picture.fill(Qt::transparent);
        QPainter own(&picture);
        own.setFont(painter.font());
        renderBlock(own, {{}, cell.size()}, block, palette);
        own.end();
        QPixmapCache::insert(key, picture);
    }
    painter.drawPixmap(cell.topLeft(), picture);
}

void drawFrame(QPainter& painter, const QRect& cell, const QColor& colour, int width) {
    painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(cell.adjusted(1, 1, 0, 0));
}

void drawHint(QPainter& painter, QRect cell, const MoveHint& hint, const QPalette& palette) {
    if (hint.kind == MoveHint::Kind::Here)
        return;
    if (!hint.isAllowed()) {
        drawRefusal(painter, cell, palette);
        return;
    }
    // A tall cell has room for its lesson as well.
    if (const int line = painter.fontMetrics().height(); cell.height() >= line * 4)
        cell.setTop(cell.bottom() - line);
    QColor tint = hint.change < engine::Cost{} ? goodColour() : cautionColour();
    if (hint.change == engine::Cost{})
        tint = accentColour(palette);
    const QRect area = cell.adjusted(1, 1, 0, 0);
    painter.fillRect(area, blend(palette.base().color(), tint, 0.45));
    painter.setPen(palette.text().color());
    const QFont normal = painter.font();
    QFont small = normal;
    small.setPointSizeF(normal.pointSizeF() * 0.82);
    const QString words = briefChange(hint.change);
    if (painter.fontMetrics().horizontalAdvance(words) > area.width())
        painter.setFont(small);
    painter.drawText(area, Qt::AlignCenter | Qt::TextForceLeftToRight, words);
    painter.setFont(normal);
    if (hint.kind == MoveHint::Kind::Swap)
        painter.fillRect(area.left(), area.bottom() - 1, area.width(), 2, palette.text());
}

void drawOrigin(QPainter& painter, const QRect& from, const QRect& to, const QPalette& palette) {
    painter.setPen(QPen(palette.text(), 1, Qt::DashLine));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(from.adjusted(1, 1, -1, -1));

    // Arrows to the right run along the top and those to the left along the bottom, so that a swap shows both.
    const bool rightward = to.left() > from.left();
    const QPointF shift(0, (from.height() / 2.0 - 3) * (rightward ? -1 : 1));
    const QLineF shaft(QRectF(to).center() + shift, QRectF(from).center() + shift);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(accentColour(palette), 1.6));
    painter.drawLine(shaft);
    for (const int turn : {-28, 28})
        painter.drawLine(QLineF::fromPolar(7, shaft.angle() + turn).translated(shaft.p1()));
    painter.restore();
}

void drawUnavailable(QPainter& painter, const QRect& cell, const QPalette& palette) {
    // Otherwise the lines are one pixel of a dense screen wide, and all but vanish.
    painter.setRenderHint(QPainter::NonCosmeticBrushPatterns);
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
