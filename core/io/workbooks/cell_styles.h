#pragma once

#include "core/io/workbooks/number_format.h"

#include <map>

namespace orario::sheets {

/// In xlsx and xls alike, a cell has the number of a style, and the style has the number of a format.
class CellStyles {
public:
    CellStyles();

    void defineFormat(int format, QStringView code);
    /// Styles are numbered in the order in which they are added.
    void addStyle(int format) { formatOfStyle_.push_back(format); }
    void setFirstYear(FirstYear year) { firstYear_ = year; }

    [[nodiscard]] QString shownNumber(double number, int style) const {
        return formatOf(style).shownNumber(number, firstYear_);
    }
    [[nodiscard]] QString shownText(const QString& text, int style) const { return formatOf(style).shownText(text); }

private:
    [[nodiscard]] const NumberFormat& formatOf(int style) const;

    NumberFormat general_;
    std::map<int, NumberFormat> formats_;
    std::vector<int> formatOfStyle_;
    FirstYear firstYear_ = FirstYear::Of1900;
};

} // namespace orario::sheets
