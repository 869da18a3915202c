#include "core/io/atomic_write.h"

#include "core/language/text.h"
#include "core/model/school_error.h"

#include <QDir>
#include <QSaveFile>

namespace orario {
namespace {

SchoolError cannotWrite(const QSaveFile& file) {
    return SchoolError(Text::tr("the file cannot be written (%1)").arg(file.errorString()));
}

} // namespace

void writeAtomically(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    // After a failed write, Qt 6.4's commit() still reports success and puts the truncated file in place.
    // Without a commit, the destructor discards it.
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush() || !file.commit())
        throw cannotWrite(file);
}

void checkWritable(const QString& path) {
    if (QSaveFile file(path); !file.open(QIODevice::WriteOnly))
        throw SchoolError(QDir::toNativeSeparators(path), cannotWrite(file).message());
}

} // namespace orario
