#pragma once

#include <QString>

class QPainter;
class QPalette;
class QRect;

/// Drawing shared by the timetable grid and the week painter.
namespace orario::ui {

void drawBreak(QPainter& painter, const QRect& cell, const QPalette& palette);
/// The text, cut short to fit. In a very narrow space its first letters say more than an ellipsis.
void drawFitted(QPainter& painter, const QRect& area, const QString& text, Qt::Alignment alignment = Qt::AlignCenter);

} // namespace orario::ui
