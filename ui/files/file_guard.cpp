#include "ui/files/file_guard.h"

#include <QCryptographicHash>
#include <QDir>
#include <QStandardPaths>

namespace orario::ui {
namespace {

QByteArray digestOf(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    return !path.isEmpty() && file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result() : QByteArray();
}

} // namespace

QString dataFolder(const QString& name) {
    QString path = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + '/' + name;
    QDir().mkpath(path);
    return path;
}

FileGuard::FileGuard(QObject* parent) : QObject(parent) {
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, [this] {
        // Qt stops watching a file that another program has replaced, so it is watched anew.
        if (QFile::exists(path_) && watcher_.files().isEmpty())
            watcher_.addPath(path_);
        if (hasChanged())
            Q_EMIT changedOnDisk();
    });
}

bool FileGuard::guard(const QString& path) {
    lock_.reset();
    if (!watcher_.files().isEmpty())
        watcher_.removePaths(watcher_.files());
    path_ = path;
    digest_ = digestOf(path);
    if (path.isEmpty())
        return true;
    watcher_.addPath(path);
    const QByteArray name =
        QCryptographicHash::hash(QFileInfo(path).canonicalFilePath().toUtf8(), QCryptographicHash::Sha1).toHex();
    lock_ = std::make_unique<QLockFile>(dataFolder("open") + '/' + name);
    // Stale only when its process is gone, however long a window stays open.
    lock_->setStaleLockTime(0);
    return lock_->tryLock(0) || lock_->error() != QLockFile::LockFailedError;
}

bool FileGuard::hasChanged() const {
    const QByteArray now = digestOf(path_);
    return !now.isEmpty() && now != digest_;
}

} // namespace orario::ui
