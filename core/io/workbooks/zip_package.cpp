#include "core/io/workbooks/zip_package.h"

#include "core/io/workbooks/sheet_builder.h"
#include "core/language/text.h"
#include "core/model/school_error.h"

namespace orario::sheets {

ZipPackage::ZipPackage(const QByteArray& bytes) : zip_(bytes) {
    if (!zip_.isOpen())
        refuseDamagedWorkbook();
}

QByteArray ZipPackage::unzip(const QString& part) {
    constexpr qint64 mostMegabytes = 100;
    constexpr qint64 mostBytes = mostMegabytes * 1024 * 1024;
    if (!has(part))
        throw SchoolError(Text::tr("this is not a whole workbook: %1 is missing").arg(part));
    const std::optional<QByteArray> bytes = zip_.read(part, mostBytes - unzipped_);
    if (!bytes)
        throw SchoolError(part, Text::tr("the workbook is damaged; it may have been cut off while it was copied"));
    unzipped_ += bytes->size();
    if (unzipped_ > mostBytes)
        throw SchoolError(Text::tr("the workbook holds more than %1 MB").arg(mostMegabytes));
    return *bytes;
}

} // namespace orario::sheets
