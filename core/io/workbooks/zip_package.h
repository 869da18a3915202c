#pragma once

#include "core/io/workbooks/zip_reader.h"

namespace orario::sheets {

/// The zip file around a workbook. It throws SchoolError if it is damaged, or if too much is unzipped from it.
class ZipPackage {
public:
    explicit ZipPackage(const QByteArray& bytes);

    [[nodiscard]] bool has(const QString& part) { return !part.isEmpty() && zip_.has(part); }
    QByteArray unzip(const QString& part);

private:
    ZipReader zip_;
    qint64 unzipped_ = 0;
};

} // namespace orario::sheets
