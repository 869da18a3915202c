#include "core/io/workbooks/xlsx_package.h"

#include "core/language/text.h"
#include "core/model/school_error.h"

namespace orario::sheets {

XlsxPackage::XlsxPackage(const QByteArray& bytes) : zip_(bytes) {
    if (bytes.startsWith("\xD0\xCF\x11\xE0"))
        throw SchoolError(
            Text::tr("this is an old Excel file, or one with a password; save it as a plain .xlsx or as CSV"));
    if (!zip_.isOpen())
        throw SchoolError(bytes.startsWith("PK")
                              ? Text::tr("the workbook is damaged; it may have been cut off while it was copied")
                              : Text::tr("this is not an xlsx workbook"));
}

XlsxPart XlsxPackage::unzip(const QString& part) {
    constexpr qint64 mostMegabytes = 100;
    constexpr qint64 mostBytes = mostMegabytes * 1024 * 1024;
    if (!has(part))
        throw SchoolError(Text::tr("this is not a whole xlsx workbook: %1 is missing").arg(part));
    const std::optional<QByteArray> bytes = zip_.read(part, mostBytes - unzipped_);
    if (!bytes)
        throw SchoolError(part, Text::tr("the workbook is damaged; it may have been cut off while it was copied"));
    unzipped_ += bytes->size();
    if (unzipped_ > mostBytes)
        throw SchoolError(Text::tr("the workbook holds more than %1 MB").arg(mostMegabytes));
    return {part, *bytes};
}

} // namespace orario::sheets
