#include "ui/style/colours.h"

#include "core/model/labels.h"

#include <cmath>

namespace orario::ui {

bool isDark(const QPalette& palette) {
    return palette.base().color().lightness() < palette.text().color().lightness();
}

QColor blend(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int one, int other) {
        return static_cast<int>(std::lround(one + ((other - one) * share)));
    };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QColor itemColour(int id, const QPalette& palette) {
    return QColor::fromRgb(fillOf(id, isDark(palette) ? Ground::Dark : Ground::Light).value);
}

QColor faultColour(const QPalette& palette) {
    return isDark(palette) ? QColor(255, 115, 105) : QColor(198, 30, 30);
}

QColor accentColour(const QPalette& palette) {
    return isDark(palette) ? QColor(110, 175, 255) : QColor(25, 100, 200);
}

QColor mutedText(const QPalette& palette) {
    return blend(palette.text().color(), palette.base().color(), 0.38);
}

} // namespace orario::ui
