#pragma once

#include <QFileSystemWatcher>
#include <QLockFile>

#include <memory>

namespace orario::ui {

/// Notices when someone else has the open file, or changes it.
class FileGuard : public QObject {
    Q_OBJECT

public:
    explicit FileGuard(QObject* parent);

    /// Starts watching the file for changes from its present state; an empty path stops. False if another window of
    /// this user has it open.
    bool guard(const QString& path);
    /// A file that is gone is no change: saving over it loses nothing.
    [[nodiscard]] bool hasChanged() const;

Q_SIGNALS:
    void changedOnDisk();

private:
    QFileSystemWatcher watcher_;
    std::unique_ptr<QLockFile> lock_;
    QString path_;
    QByteArray digest_;
};

/// A folder of this name in the user's application data, made if need be.
QString dataFolder(const QString& name);

} // namespace orario::ui
