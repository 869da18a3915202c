#include "core/io/atomic_write.h"

#include "core/io/file_access.h"
#include "core/language/text.h"
#include "core/model/school_error.h"

#include <QDir>
#include <QSaveFile>
#include <QTemporaryFile>

namespace orario {
namespace {

SchoolError cannotWrite(const QFileDevice& file) {
    return SchoolError(Text::tr("the file cannot be written (%1)").arg(file.errorString()));
}

bool writeAll(QFileDevice& file, const QByteArray& bytes) {
    return file.write(bytes) == bytes.size() && file.flush();
}

/// This keeps the file's rights, but is not one step. So a whole copy lies beside the file until it is done.
void overwriteInPlace(const QString& path, const QByteArray& bytes) {
    QTemporaryFile copy(QFileInfo(path).canonicalFilePath() + ".XXXXXX");
    // Asking for its name puts the copy on the disk, where it outlasts a crash.
    if (!copy.open() || copy.fileName().isEmpty() || !writeAll(copy, bytes))
        throw cannotWrite(copy);
    QFile file(path);
    if (!file.open(QIODevice::ReadWrite | QIODevice::Unbuffered))
        throw cannotWrite(file);
    // The file grows first, so that a full disk shows while the old content is still whole.
    if (const qint64 oldSize = file.size(); !file.seek(oldSize) || !writeAll(file, bytes.mid(oldSize))) {
        const QString cause = cannotWrite(file).message();
        file.resize(oldSize);
        throw SchoolError(cause);
    }
    if (!file.seek(0) || !writeAll(file, bytes) || !file.resize(bytes.size())) {
        copy.setAutoRemove(false);
        throw SchoolError(Text::tr("%1; a whole copy is in %2")
                              .arg(cannotWrite(file).message(), QDir::toNativeSeparators(copy.fileName())));
    }
}

} // namespace

void writeAtomically(const QString& path, const QByteArray& bytes) {
    // Without a commit, the destructor discards the new file.
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        throw cannotWrite(file);
    if (!copyAccessRights(path, file))
        overwriteInPlace(path, bytes);
    // After a failed write, Qt 6.4's commit() still reports success and puts the truncated file in place.
    else if (!writeAll(file, bytes) || !file.commit())
        throw cannotWrite(file);
}

void checkWritable(const QString& path) {
    if (QSaveFile file(path); !file.open(QIODevice::WriteOnly))
        throw SchoolError(QDir::toNativeSeparators(path), cannotWrite(file).message());
}

} // namespace orario
