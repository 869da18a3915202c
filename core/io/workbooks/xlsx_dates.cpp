#include "core/io/workbooks/xlsx_dates.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace orario::sheets {
namespace {

/// The later ones are East Asian.
bool isBuiltInDate(int format) {
    return (format >= 14 && format <= 17) || format == 22 || (format >= 27 && format <= 31) || format == 36 ||
           (format >= 50 && format <= 58);
}

bool showsDate(QString code) {
    static const QRegularExpression literals(R"("[^"]*"|\[[^\]]*\]|[\\_*].)");
    code.remove(literals);
    return code.contains(u'd', Qt::CaseInsensitive) || code.contains(u'y', Qt::CaseInsensitive);
}

} // namespace

void XlsxDates::visit(const QXmlStreamReader& xml) {
    const QXmlStreamAttributes attributes = xml.attributes();
    const int format = attributes.value("numFmtId").toInt();
    if (const QStringView from1904 = attributes.value("date1904"); from1904 == u"1" || from1904 == u"true")
        dayZero_ = {1904, 1, 1};
    else if (xml.name() == u"numFmt" && showsDate(attributes.value("formatCode").toString()))
        ownFormats_.insert(format);
    else if (xml.name().endsWith(u"Xfs"))
        inCellStyles_ = xml.name() == u"cellXfs";
    else if (xml.name() == u"xf" && inCellStyles_)
        isDateStyle_.push_back(isBuiltInDate(format) || ownFormats_.contains(format));
}

std::optional<QDate> XlsxDates::dateOf(double number, int style) const {
    constexpr double lastDay = 2'900'000;
    const bool isDate = style >= 0 && style < std::ssize(isDateStyle_) && isDateStyle_[static_cast<std::size_t>(style)];
    return isDate && number >= 1 && number <= lastDay ? std::optional(dayZero_.addDays(static_cast<qint64>(number)))
                                                      : std::nullopt;
}

} // namespace orario::sheets
