#include "tests/support/zip_writer.h"

#include <QTemporaryFile>

#include <zip.h>

namespace orario::test {

QByteArray zipped(const std::vector<std::pair<const char*, QByteArray>>& parts) {
    QTemporaryFile file;
    file.open();
    zipFile zip = zipOpen(QFile::encodeName(file.fileName()).constData(), APPEND_STATUS_CREATE);
    for (const auto& [name, bytes] : parts) {
        zipOpenNewFileInZip(zip, name, nullptr, nullptr, 0, nullptr, 0, nullptr, Z_DEFLATED, Z_BEST_SPEED);
        zipWriteInFileInZip(zip, bytes.constData(), static_cast<unsigned>(bytes.size()));
        zipCloseFileInZip(zip);
    }
    zipClose(zip, nullptr);
    return file.readAll();
}

} // namespace orario::test
