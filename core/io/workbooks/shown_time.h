#pragma once

#include "core/io/workbooks/format_code.h"

#include <optional>

/// A workbook holds a date or a time as a number of days from 30 December 1899, and only its format tells it from any
/// other number. Whatever their format, a date reads as 2026-09-14 and a time as 13:05.
namespace orario::sheets {

enum class FirstYear : std::uint8_t { Of1900, Of1904 };

bool showsDateOrTime(const FormatSection& section);
/// No value if the number is no date.
std::optional<QString> shownDateOrTime(double days, const FormatSection& section, FirstYear firstYear);
/// "26:30", with the seconds if there are any.
QString shownDuration(qint64 seconds);
/// From 2026-09-14T08:00:00, or either half of it. Any other text is kept.
QString shownIsoDate(const QString& iso);

} // namespace orario::sheets
