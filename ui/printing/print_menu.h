#pragma once

#include <QList>

class QAction;
class QMenu;
class QWidget;

namespace orario::ui {

class Document;
class FileCommands;

/// Adds Print, and the export of each format. Returns the actions, Print first; they all need an open school.
QList<QAction*> addPrintActions(QMenu& menu, Document& document, FileCommands& files, QWidget& window);

} // namespace orario::ui
