#include "ui/printing/print_menu.h"

#include "core/io/files.h"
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

void exportCalendars(Document& document, FileCommands& files, QWidget& window) {
    files.settle();
    if (CalendarDialog dialog(document.school(), &window); dialog.exec() == QDialog::Accepted) {
        document.edit(Text::tr("Set up the calendars"), [&](School& school) { dialog.writeTo(school); });
        files.exportSchool("ics");
    }
}

} // namespace

QList<QAction*> addPrintActions(QMenu& menu, Document& document, FileCommands& files, QWidget& window) {
    const auto print = [&] { showPrintDialog(document, files, window); };
    QAction* printAction = menu.addAction(Text::tr("&Print…"), QKeySequence::Print, &window, print);
    printAction->setObjectName("print");
    printAction->setIconText(Text::tr("Print"));

    QMenu* exports = menu.addMenu(Text::tr("Export the &timetable"));
    const auto add = [&](const char* name, const QString& text, const std::function<void()>& handler) {
        exports->addAction(text, &window, handler)->setObjectName(name);
    };
    add("pdf", Text::tr("&PDF…"), print);
    add("xlsx", Text::tr("&Excel workbook…"), [&] { files.exportSchool("xlsx"); });
    add("csv", Text::tr("&List of lessons (CSV)…"), [&] { files.exportSchool("csv"); });
    add("html", Text::tr("&Web page…"), [&] { files.exportSchool("html"); });
    add("ics", Text::tr("&Calendars…"), [&] { exportCalendars(document, files, window); });
    return {printAction, exports->menuAction()};
}

} // namespace orario::ui
