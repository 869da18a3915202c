#include "ui/style/cells.h"

#include "ui/style/colours.h"

#include <QPainter>
#include <QPalette>
#include <QStyle>

namespace orario::ui {

void drawBreak(QPainter& painter, const QRect& cell, const QPalette& palette) {
    painter.fillRect(cell, blend(palette.base().color(), palette.text().color(), 0.11));
}

void drawFitted(QPainter& painter, const QRect& area, const QString& text, Qt::Alignment alignment) {
    const QFontMetrics metrics = painter.fontMetrics();
    QString fitted = metrics.elidedText(text, Qt::ElideRight, area.width());
    if (constexpr int fewLetters = 5; fitted != text && fitted.size() < fewLetters)
        for (fitted = text.left(fewLetters); fitted.size() > 1 && metrics.horizontalAdvance(fitted) > area.width();)
            fitted.chop(1);
    // The side follows the window, but a name keeps its own direction: "10 A" must not become "A 10".
    const Qt::Alignment side = QStyle::visualAlignment(painter.layoutDirection(), alignment | Qt::AlignVCenter);
    const int direction = text.isRightToLeft() ? Qt::TextForceRightToLeft : Qt::TextForceLeftToRight;
    painter.drawText(area, static_cast<int>(side) | Qt::TextSingleLine | direction, fitted);
}

} // namespace orario::ui
