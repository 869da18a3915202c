#pragma once

#include <QList>

class QAction;
class QMenu;
class QWidget;

namespace orario::ui {

class Document;
class FileCommands;

/// Adds Print, and the exports of the timetable. Returns the actions, Print first; they all need an open school.
QList<QAction*> addPrintActions(QMenu& menu, Document& document, FileCommands& files, QWidget& window);

} // namespace orario::ui
