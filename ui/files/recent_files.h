#pragma once

#include <QStringList>

namespace orario::ui {

/// The newest first, and only those that still exist.
QStringList recentFiles();
void rememberRecentFile(const QString& path);

} // namespace orario::ui
