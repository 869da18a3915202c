#include "core/model/labels.h"

#include "core/language/text.h"

#include <cmath>

namespace orario {

QString dutyLetter(CourseKind kind) {
    const QStringList letters{QString(),
                              Text::tr("S", "standby"),
                              Text::tr("T", "training"),
                              Text::tr("P", "parents' hour"),
                              Text::tr("E", "elsewhere"),
                              Text::tr("D", "other duty")};
    return letters.at(static_cast<int>(kind));
}

Text::Phrase kindPhrase(CourseKind kind) {
    constexpr std::array names{Text::later("Teaching"),      Text::later("Standby"),   Text::later("Training"),
                               Text::later("Parents' hour"), Text::later("Elsewhere"), Text::later("Other duty")};
    return names.at(static_cast<std::size_t>(kind));
}

QString kindName(CourseKind kind) {
    return kindPhrase(kind).text();
}

Rgb fillOf(int id, Ground ground) {
    // Steps of the golden angle keep neighbouring ids far apart on the colour wheel.
    constexpr double goldenAngle = 137.508;
    const double hue = std::floor(std::fmod((id * goldenAngle) + 70, 360));
    const int shade = (id % 3) * 11;
    const int lightness = ground == Ground::Dark ? 64 + shade : 220 - shade;
    const double reach = (ground == Ground::Dark ? 100 : 170) * std::min(lightness, 255 - lightness) / 255.0;
    Rgb fill;
    for (const int channel : {0, 8, 4}) {
        const double sector = std::fmod(channel + (hue / 30), 12);
        const double level = lightness - (reach * std::clamp(std::min(sector - 3, 9 - sector), -1.0, 1.0));
        fill.value = (fill.value << 8U) | static_cast<std::uint32_t>(std::lround(level));
    }
    return fill;
}

} // namespace orario
