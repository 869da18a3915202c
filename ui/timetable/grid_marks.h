#pragma once

#include "ui/timetable/grid_content.h"

class QPainter;
class QPalette;
class QRect;

/// How each thing in the grid is drawn. The legend draws with the same functions.
namespace orario::ui {

void drawBlock(QPainter& painter, const QRect& cell, const GridBlock& block, const QPalette& palette);
void drawBreak(QPainter& painter, const QRect& cell, const QPalette& palette);
void drawUnavailable(QPainter& painter, const QRect& cell, const QPalette& palette);
void drawDayOff(QPainter& painter, const QRect& day, const QPalette& palette);

/// The text, cut short to fit. In a very narrow space its first letters say more than an ellipsis.
void drawFitted(QPainter& painter, const QRect& area, const QString& text, Qt::Alignment alignment = Qt::AlignCenter);

} // namespace orario::ui
