#pragma once

#include <QIcon>

namespace orario::ui {

enum class Glyph : std::uint8_t { Play, Restart, Pause, Stop, Next, Down, Close, Fault, Wish };

/// Drawn in the palette's colours at whatever size is asked for.
QIcon glyphIcon(Glyph glyph);
QIcon applicationIcon();

} // namespace orario::ui
