#include "ui/files/recent_files.h"

#include <QFileInfo>
#include <QSettings>

namespace orario::ui {
namespace {

constexpr auto recentFilesKey = "recentFiles";
constexpr int mostRecentFiles = 6;

} // namespace

QStringList recentFiles() {
    QStringList paths = QSettings().value(recentFilesKey).toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void rememberRecentFile(const QString& path) {
    QStringList paths = recentFiles();
    paths.prepend(QFileInfo(path).absoluteFilePath());
    paths.removeDuplicates();
    QSettings().setValue(recentFilesKey, paths.mid(0, mostRecentFiles));
}

} // namespace orario::ui
