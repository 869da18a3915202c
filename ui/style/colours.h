#pragma once

#include <QPalette>

/// Every colour follows the palette, so that a dark one works too.
namespace orario::ui {

bool isDark(const QPalette& palette);

/// `share` of the way from one colour to the other.
QColor blend(const QColor& from, const QColor& to, double share);

/// The fill of a class or subject, the same wherever it appears. Text in the palette's colour is legible on it.
QColor itemColour(int id, const QPalette& palette);
QColor faultColour(const QPalette& palette);
inline QColor goodColour() {
    return {40, 165, 80};
}
inline QColor cautionColour() {
    return {235, 165, 20};
}
QColor accentColour(const QPalette& palette);
QColor mutedText(const QPalette& palette);

} // namespace orario::ui
