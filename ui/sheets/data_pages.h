#pragma once

class QWidget;

namespace orario::ui {

class Document;
struct SheetSpec;

/// The school's name, its days and periods, and its breaks.
QWidget* weekPage(Document& document);
/// A sheet, beside the week of its selected rows if they have preferences.
QWidget* sheetPage(Document& document, const SheetSpec& spec);
/// The same for the classes, which can also be divided.
QWidget* classesPage(Document& document);

} // namespace orario::ui
