#pragma once

#include "core/advice/move_advisor.h"
#include "ui/style/cells.h"
#include "ui/timetable/grid_content.h"

class QColor;
class QPainter;
class QPalette;
class QRect;

/// How each thing in the grid is drawn. The legend draws with the same functions.
namespace orario::ui {

/// From a cache, since laying out the text takes far longer than copying the picture.
void drawBlock(QPainter& painter, const QRect& cell, const GridBlock& block, const QPalette& palette);
/// Better, worse or forbidden, by colour and by sign.
void drawHint(QPainter& painter, QRect cell, const MoveHint& hint, const QPalette& palette);
/// An outline where a lesson was, with an arrow to where it is.
void drawOrigin(QPainter& painter, const QRect& from, const QRect& to, const QPalette& palette);
void drawFrame(QPainter& painter, const QRect& cell, const QColor& colour, int width);
void drawUnavailable(QPainter& painter, const QRect& cell, const QPalette& palette);
void drawDayOff(QPainter& painter, const QRect& day, const QPalette& palette);

} // namespace orario::ui
