#pragma once

#include "core/io/workbooks/shown_time.h"

namespace orario::sheets {

/// Shows values as an Excel format code does, but alike in every country: with a decimal point, without marks between
/// thousands, and with dates and times in one form.
class NumberFormat {
public:
    /// No code is the same as "General".
    explicit NumberFormat(QStringView code = {}) : sections_(parseFormatCode(code)) {}

    [[nodiscard]] QString shownNumber(double number, FirstYear firstYear = FirstYear::Of1900) const;
    [[nodiscard]] QString shownText(const QString& text) const;

private:
    std::vector<FormatSection> sections_;
};

QString shownTruth(bool value);

} // namespace orario::sheets
