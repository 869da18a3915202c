#include "core/io/file_bytes.h"

#include "core/language/text.h"

namespace orario {

QByteArray readBytes(const QString& path) {
    constexpr qint64 largestFileMegabytes = 100;
    const QFileInfo info(path);
    if (!info.exists())
        throw SchoolError(Text::tr("there is no such file"));
    if (info.isDir())
        throw SchoolError(Text::tr("this is a folder, not a file"));
    if (info.size() > largestFileMegabytes * 1024 * 1024)
        throw SchoolError(Text::tr("the file is larger than %1 MB").arg(largestFileMegabytes));
    QFile file(path);
    QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (file.error() != QFileDevice::NoError)
        throw SchoolError(Text::tr("the file cannot be read (%1)").arg(file.errorString()));
    if (QByteArrayView(bytes).trimmed().isEmpty())
        throw SchoolError(Text::tr("the file is empty"));
    return bytes;
}

} // namespace orario
