#include "core/model/times.h"
#include "ui/sheets/columns.h"

namespace orario::ui {
namespace {

void addClockColumn(SheetOf<Period>& sheet, const QString& title, std::optional<ClockTime> Period::* member) {
    const auto read = [member](const Document&, const Period& period) {
        return period.*member ? clockText(*(period.*member)) : QString();
    };
    const auto write = [member](School&, Period& period, const QString& text) {
        period.*member = parseOptionalClockTime(text);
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
