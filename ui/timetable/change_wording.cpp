#include "ui/timetable/change_wording.h"

#include "core/advice/verdict.h"
#include "core/language/text.h"

#include <QLocale>

#include <cmath>

namespace orario::ui {

QString describeChange(engine::Cost change) {
    const QString points = formatPoints({0, std::abs(change.soft)});
    QString words = change.soft < 0 ? Text::tr("better by %1").arg(points) : Text::tr("worse by %1").arg(points);
    if (change.soft == 0)
        words = Text::tr("no change in cost");
    return change.hard < 0 ? Text::tr("mends a must, %1").arg(words) : words;
}

QString briefChange(engine::Cost change) {
    const double size = std::abs(change.points());
    return change.soft == 0 ? QStringLiteral("=")
                            : (change.soft < 0 ? u'−' : u'+') +
                                  QLocale().toString(size < 10 ? size : std::round(size), 'g', size < 10 ? 2 : 6);
}

} // namespace orario::ui
