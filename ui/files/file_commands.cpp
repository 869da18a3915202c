#include "ui/files/file_commands.h"

#include "core/editing/new_school.h"
#include "core/io/file_bytes.h"
#include "core/io/format_list.h"
#include "core/io/publishing/safe_text.h"
#include "core/io/sheets/load_export.h"
#include "core/model/school_error.h"
#include "core/rules/problem_size.h"
#include "ui/background/waiting.h"
#include "ui/document/document.h"
#include "ui/document/page.h"
#include "ui/files/file_guard.h"
#include "ui/files/reading.h"
#include "ui/files/recent_files.h"
#include "ui/importing/import_dialog.h"
#include "ui/solving/solve_controller.h"
#include "ui/widgets/save_dialog.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QStandardPaths>

namespace orario::ui {
namespace {

/// Such as "*.csv *.tsv".
QString patternsOf(const Format& format) {
    return "*." + format.extensions.join(" *.");
}

QString fileNameOf(const QString& path) {
    return QFileInfo(path).fileName();
}

/// Makes and stores a file in the background. Returns what its format left out, or no value if the user cancels, and
/// then nothing has been written.
std::optional<QStringList> writeInBackground(const QString& path, const QString& activity,
                                             const FileCommands::Content& content) {
    return waitFor(activity, [path, content](JobControl& control) {
        const Written written = namingFile(path, [&] { return content(path, control); });
        if (control.commit())
            store(written, path);
        return written.omitted;
    });
}

FileCommands::Content contentOf(const Document::Snapshot& school, const Format& format) {
    return [school, write = format.write](const QString& path, JobControl&) { return write(*school, {path}); };
}

/// Between steps that together would hold the window up. Keys and clicks wait.
void letWindowDraw() {
    QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
}

bool isBundled(const QString& path) {
    return path.startsWith(':');
}

} // namespace

FileCommands::FileCommands(Document& document, SolveController& solver, QWidget* window)
    : QObject(window), document_(&document), solver_(&solver), window_(window), guard_(new FileGuard(this)) {
    connect(&document, &Document::savedStateChanged, this, &FileCommands::guardFile);
    connect(guard_, &FileGuard::changedOnDisk, this, &FileCommands::changedOnDisk);
}

void FileCommands::guardFile() {
    const QString& path = document_->path();
    if (!guard_->guard(isBundled(path) || !isNativeFile(path) ? QString() : path))
        Q_EMIT reported(tr("%1 is also open in another window. If you change it in both, one will overwrite the other.")
                            .arg(fileNameOf(path)),
                        {});
}

void FileCommands::startNewSchool() {
    if (releaseSchool())
        document_->replace(newSchool(), {});
}

void FileCommands::chooseAndImport() {
    QStringList patterns;
    for (const Format& format : formats())
        if (format.readSheets != nullptr)
            patterns.append(patternsOf(format));
    if (const QString path = QFileDialog::getOpenFileName(window_, tr("Import teaching loads"), folder(),
                                                          tr("Spreadsheets (%1)").arg(patterns.join(' ')));
        !path.isEmpty())
        open(path);
}

void FileCommands::importSheet(const QString& path) {
    commitTyping();
    std::optional<PlannedWorkbook> source =
        waitFor(tr("Reading %1…").arg(fileNameOf(path)), [path](JobControl&) { return PlannedWorkbook::load(path); });
    if (!source)
        return;
    ImportDialog dialog(path, std::move(*source), document_->isOpen() ? document_->snapshot() : nullptr, window_);
    if (dialog.exec() != QDialog::Accepted)
        return;

    const bool adds = dialog.addsToOpenSchool();
    Document::Snapshot base;
    std::optional<sheets::Import> result;
    // Once more if a run has ended meanwhile, and has put its timetable into the school.
    while (!result || (adds && base != document_->snapshot())) {
        base = adds ? document_->snapshot() : nullptr;
        result = waitFor(tr("Adding the courses…"), [base, run = dialog.importer()](JobControl&) {
            sheets::Import next = run(base.get());
            checkEngineLimits(next.school);
            next.rows.clear();
            return next;
        });
        if (!result)
            return;
    }
    if (!adds && !releaseSchool())
        return;
    if (!adds) {
        document_->replace(newSchool(), {});
        letWindowDraw();
    }
    if (!document_->edit(dialog.windowTitle(), [&](School& school) { school = result->school; }))
        return;
    letWindowDraw();
    Q_EMIT imported(result->hasOwnWeek);
    Q_EMIT reported(result->outcome.join(' '), result->faults);
}

void FileCommands::saveTemplate() {
    const QString path =
        askWhereToSave(window_, tr("Save a spreadsheet to fill in"),
                       QDir(folder()).filePath(Text::tr("Teaching loads") + ".xlsx"), loadsFormat().title.text());
    if (path.isEmpty())
        return;
    lastFile_ = path;
    exportTo(path, [](const QString&, JobControl&) { return sheets::writeTemplate(); });
}

void FileCommands::complain(const QString& headline, const QString& cause) {
    QMessageBox box(QMessageBox::Warning, tr("Orario"), headline + "\n\n" + cause, QMessageBox::Ok, window_);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

void FileCommands::open(const QString& path) {
    if (!isBundled(path))
        lastFile_ = path;
    try {
        if (isSheetFile(path)) {
            importSheet(path);
            return;
        }
        const QString activity = tr("Opening %1…").arg(fileNameOf(path));
        std::optional<Loaded> loaded = readSchool(path, activity);

        if (!loaded || !releaseSchool())
            return;
        // Saving may just have changed the very file that is being opened.
        if (QFileInfo(path) == QFileInfo(document_->path()))
            loaded = readSchool(path, activity);
        if (!loaded)
            return;
        document_->replace(std::move(loaded->school), path);
        if (!isBundled(path))
            rememberRecentFile(path);
        if (!loaded->ignored.isEmpty())
            Q_EMIT reported(tr("Orario cannot use everything in this file."), loaded->ignored);
    } catch (const SchoolError& error) {
        complain(tr("The file could not be opened."), error.message());
    }
}

QString FileCommands::folder() const {
    if (const QString nearby = lastFile_.isEmpty() ? recentFiles().value(0) : lastFile_; !nearby.isEmpty())
        return QFileInfo(nearby).absolutePath();
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    return QFileInfo::exists(documents) ? documents : QDir::homePath();
}

QString FileCommands::askForSource(const QString& title) {
    QStringList patterns;
    QStringList filters;
    for (const Format& format : formats()) {
        if (!format.isReadable())
            continue;
        patterns.append(patternsOf(format));
        filters.append(QStringLiteral("%1 (%2)").arg(format.title.text(), patterns.last()));
    }
    filters.prepend(tr("Schools (%1)").arg(patterns.join(' ')));
    return QFileDialog::getOpenFileName(window_, title, folder(), filters.join(";;"));
}

void FileCommands::chooseAndOpen() {
    if (const QString path = askForSource(tr("Open a school")); !path.isEmpty())
        open(path);
}

std::optional<School> FileCommands::chooseAndRead(const QString& title) {
    try {
        const QString path = askForSource(title);
        std::optional<Loaded> loaded =
            path.isEmpty() ? std::nullopt : readSchool(path, tr("Opening %1…").arg(fileNameOf(path)));
        return loaded ? std::optional(std::move(loaded->school)) : std::nullopt;
    } catch (const SchoolError& error) {
        complain(tr("The file could not be opened."), error.message());
        return std::nullopt;
    }
}

QString FileCommands::askForTarget(const QString& title, const Format& format) {
    QString name = QFileInfo(document_->path()).completeBaseName();
    if (name.isEmpty())
        name = publishing::fileNameFrom(document_->school().name);
    const QString suggested = (name.isEmpty() ? tr("School") : name) + '.' + format.extension();
    QString path = askWhereToSave(window_, title, QDir(folder()).filePath(suggested), format.title.text());
    if (!path.isEmpty())
        lastFile_ = path;
    return path;
}

void FileCommands::settle() {
    commitTyping();
    solver_->keepBestSoFar();
    Q_EMIT aboutToWrite();
}

bool FileCommands::write(const QString& path) {
    if (path.isEmpty())
        return false;
    settle();
    try {
        const Document::Snapshot school = document_->snapshot();
        if (!writeInBackground(path, tr("Saving %1…").arg(fileNameOf(path)), contentOf(school, formats().front())))
            return false;
        document_->markSaved(path, school);
        rememberRecentFile(path);
        return true;
    } catch (const SchoolError& error) {
        complain(tr("The school could not be saved. It is still open, and any earlier file is unchanged."),
                 error.message());
        return false;
    }
}

bool FileCommands::save() {
    commitTyping();
    const QString path = document_->path();
    if (!isNativeFile(path) || isBundled(path))
        return saveAs();
    if (!guard_->hasChanged())
        return write(path);
    const auto answer = QMessageBox::warning(window_, tr("Orario"),
                                             tr("The file has been changed by someone else since you opened it. "
                                                "Overwrite their changes?\n\nChoose No to save under another name."),
                                             QMessageBox::Yes | QMessageBox::No | QMessageBox::Cancel, QMessageBox::No);
    return answer == QMessageBox::Yes ? write(path) : answer == QMessageBox::No && saveAs();
}

bool FileCommands::saveAs() {
    return write(askForTarget(tr("Save the school"), formats().front()));
}

bool FileCommands::exportSchool(const Format& format) {
    const QString path = askForTarget(tr("Export"), format);
    if (path.isEmpty())
        return false;
    settle();
    return exportTo(path, contentOf(document_->snapshot(), format));
}

bool FileCommands::exportAs(const Format& format, const Content& content) {
    const QString path = askForTarget(tr("Export"), format);
    return !path.isEmpty() && exportTo(path, content);
}

bool FileCommands::exportTo(const QString& path, const Content& content) {
    try {
        const std::optional<QStringList> omitted =
            writeInBackground(path, tr("Exporting to %1…").arg(fileNameOf(path)), content);
        if (!omitted)
            return false;
        Q_EMIT reported(
            (omitted->isEmpty() ? tr("Exported to %1.") : tr("Exported to %1, which cannot hold everything."))
                .arg(fileNameOf(path)),
            *omitted);
        return true;
    } catch (const SchoolError& error) {
        complain(tr("The export failed. The school is still open."), error.message());
        return false;
    }
}

bool FileCommands::releaseSchool() {
    commitTyping();
    if (!document_->askToGoOn())
        return false;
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
