#include "ui/sheets/columns.h"

#include <QTime>

namespace orario::ui {
namespace {

void addClockColumn(SheetOf<Period>& sheet, const QString& title, std::optional<ClockTime> Period::* member) {
    const auto read = [member](const Document&, const Period& period) {
        return period.*member ? QTime(0, 0).addSecs((period.*member)->minutesAfterMidnight * 60).toString(u"H:mm")
                              : QString();
    };
    const auto write = [member](School&, Period& period, const QString& text) {
        (period.*member).reset();
        if (text.trimmed().isEmpty())
            return;
        for (const char* format : {"H:mm", "H.mm", "H:mm:ss", "H", "h:mm AP"}) {
            if (const QTime time = QTime::fromString(text.trimmed(), format); time.isValid()) {
                period.*member = ClockTime{(time.hour() * 60) + time.minute()};
                return;
            }
        }
        throw SchoolError(Text::tr("\"%1\" is not a time such as 8:30").arg(text.trimmed()));
    };
    sheet.column(title, 7, Text::tr("Optional, such as 8:30"), read, write);
}

} // namespace

SheetSpec daysSheet() {
    SheetOf<Day> sheet(Text::tr("Days"), {}, Text::tr("Add a day…"));
    sheet.name();
    sheet.keepInOrder();
    return sheet.spec();
}

SheetSpec periodsSheet() {
    SheetOf<Period> sheet(Text::tr("Periods"), {}, Text::tr("Add a period…"));
    sheet.name(14);
    addClockColumn(sheet, Text::tr("Starts"), &Period::start);
    addClockColumn(sheet, Text::tr("Ends"), &Period::end);
    sheet.keepInOrder();
    return sheet.spec();
}

} // namespace orario::ui
