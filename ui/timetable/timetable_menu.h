#pragma once

class QMenu;

namespace orario::ui {

class Document;
class FileCommands;
class TimetablePage;

/// Fills the Timetable menu, and gives the grid the same actions as its context menu and keys.
void addTimetableActions(QMenu& menu, Document& document, TimetablePage& page, FileCommands& files);

} // namespace orario::ui
