#include "ui/printing/print_menu.h"

#include "core/formats/files.h"
#include "core/language/text.h"
#include "ui/document/document.h"
#include "ui/files/file_commands.h"
#include "ui/printing/calendar_dialog.h"
#include "ui/printing/print_dialog.h"

#include <QMenu>

namespace orario::ui {
namespace {

void showPrintDialog(Document& document, FileCommands& files, QWidget& window) {
    files.settle();
    if (PrintDialog dialog(document.school(), files, &window); dialog.exec() == QDialog::Accepted)
        document.edit(Text::tr("Change the paper or ink"),
                      [&](School& school) { school.publishing = dialog.options(); });
}

void exportCalendars(const Format& format, Document& document, FileCommands& files, QWidget& window) {
    files.settle();
    if (CalendarDialog dialog(document.school(), &window); dialog.exec() == QDialog::Accepted) {
        if (document.edit(Text::tr("Set up the calendars"), [&](School& school) { dialog.writeTo(school); }))
            files.exportSchool(format);
    }
}

void prepareAndExport(const Format& format, Document& document, FileCommands& files, QWidget& window) {
    if (format.preparation == Preparation::Pages)
        showPrintDialog(document, files, window);
    else if (format.preparation == Preparation::Calendar)
        exportCalendars(format, document, files, window);
    else
        files.exportSchool(format);
}

} // namespace

QList<QAction*> addPrintActions(QMenu& menu, Document& document, FileCommands& files, QWidget& window) {
    const auto print = [&] { showPrintDialog(document, files, window); };
    QAction* printAction = menu.addAction(Text::tr("&Print…"), QKeySequence::Print, &window, print);
    printAction->setObjectName("print");
    printAction->setIconText(Text::tr("Print"));

    QMenu* exports = menu.addMenu(Text::tr("Export the &timetable"));
    QList actions{printAction, exports->menuAction()};
    for (const Format& format : formats()) {
        if (!format.exportEntry)
            continue;
        QMenu& parent = format.exportEntry->menu == ExportEntry::Menu::Timetable ? *exports : menu;
        actions.append(parent.addAction(format.exportEntry->text.text(), &window,
                                        [&] { prepareAndExport(format, document, files, window); }));
        actions.last()->setObjectName(format.exportEntry->objectName);
    }
    return actions;
}

} // namespace orario::ui
