#pragma once

#include <QDate>
#include <QSet>

#include <optional>
#include <vector>

class QXmlStreamReader;

namespace orario::sheets {

/// A workbook holds a date as a number, and only the cell's style tells the two apart.
class XlsxDates {
public:
    /// Takes each element of the workbook's main part and of its styles.
    void visit(const QXmlStreamReader& xml);
    [[nodiscard]] std::optional<QDate> dateOf(double number, int style) const;

private:
    QDate dayZero_{1899, 12, 30};
    QSet<int> ownFormats_;
    std::vector<bool> isDateStyle_;
    bool inCellStyles_ = false;
};

} // namespace orario::sheets
