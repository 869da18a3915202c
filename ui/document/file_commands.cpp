#include "ui/document/file_commands.h"

#include "core/io/files.h"
#include "core/model/school_error.h"
#include "ui/document/document.h"
#include "ui/document/recent_files.h"
#include "ui/solving/solve_controller.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QStandardPaths>

namespace orario::ui {
namespace {

QString filterFor(const Format& format) {
    return QStringLiteral("%1 (*.%2)").arg(format.title, format.extension);
}

bool isBundled(const QString& path) {
    return path.startsWith(':');
}

} // namespace

FileCommands::FileCommands(Document& document, SolveController& solver, QWidget* window)
    : QObject(window), document_(&document), solver_(&solver), window_(window) {}

void FileCommands::complain(const QString& headline, const QString& cause) {
    QMessageBox box(QMessageBox::Warning, tr("Orario"), headline + "\n\n" + cause, QMessageBox::Ok, window_);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

void FileCommands::open(const QString& path) {
    try {
        Loaded loaded = loadSchool(path);
        if (!releaseSchool())
            return;
        // Saving may just have changed the very file that is being opened.
        if (QFileInfo(path) == QFileInfo(document_->path()))
            loaded = loadSchool(path);
        document_->replace(std::move(loaded.school), path);
        if (!isBundled(path))
            rememberRecentFile(path);
        if (!loaded.ignored.isEmpty())
            Q_EMIT reported(tr("Orario does not understand everything in this file."), loaded.ignored);
    } catch (const SchoolError& error) {
        complain(tr("The file could not be opened."), error.message());
    }
}

QString FileCommands::folder() const {
    const QString nearby =
        document_->isOpen() && !isBundled(document_->path()) ? document_->path() : recentFiles().value(0);
    return nearby.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)
                            : QFileInfo(nearby).absolutePath();
}

void FileCommands::chooseAndOpen() {
    QStringList patterns;
    QStringList filters;
    for (const Format& format : formats()) {
        patterns.append("*." + format.extension);
        filters.append(filterFor(format));
    }
    filters.prepend(tr("Schools (%1)").arg(patterns.join(' ')));
    if (const QString path = QFileDialog::getOpenFileName(window_, tr("Open a school"), folder(), filters.join(";;"));
        !path.isEmpty())
        open(path);
}

QString FileCommands::askForTarget(const QString& title, const QString& extension) {
    const QString suggested = QFileInfo(document_->path()).completeBaseName() + '.' + extension;
    QFileDialog dialog(window_, title, folder(), filterFor(formatOf(suggested)));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(extension);
    dialog.selectFile(suggested);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

bool FileCommands::write(const QString& path) {
    if (path.isEmpty())
        return false;
    // What the user sees during a run is what they mean to save.
    solver_->keepBestSoFar();
    try {
        const QStringList omitted = saveSchool(document_->school(), path);
        if (isNativeFile(path)) {
            document_->markSaved(path);
            rememberRecentFile(path);
        } else {
            const QString name = QFileInfo(path).fileName();
            Q_EMIT reported(omitted.isEmpty() ? tr("Exported to %1.").arg(name)
                                              : tr("Exported to %1, which cannot hold everything.").arg(name),
                            omitted);
        }
        return isNativeFile(path);
    } catch (const SchoolError& error) {
        complain(tr("The school could not be saved. It is still open, and any earlier file is unchanged."),
                 error.message());
        return false;
    }
}

bool FileCommands::save() {
    const QString& path = document_->path();
    return isNativeFile(path) && !isBundled(path) ? write(path) : saveAs();
}

bool FileCommands::saveAs() {
    return write(askForTarget(tr("Save the school"), "orario"));
}

void FileCommands::exportToFet() {
    write(askForTarget(tr("Export to FET"), "fet"));
}

bool FileCommands::releaseSchool() {
    if (document_->isModified() || solver_->isRunning()) {
        const auto answer = QMessageBox::question(
            window_, tr("Orario"),
            solver_->isRunning() ? tr("The solver is still running. Save the best timetable so far?")
                                 : tr("Save the changes to this school?"),
            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
        if (answer == QMessageBox::Cancel || (answer == QMessageBox::Save && !save()))
            return false;
    }
    solver_->abandon();
    return true;
}

} // namespace orario::ui
