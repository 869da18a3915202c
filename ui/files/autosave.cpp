#include "ui/files/autosave.h"

#include "core/formats/files.h"
#include "core/io/atomic_write.h"
#include "core/model/school_error.h"
#include "ui/document/document.h"
#include "ui/files/file_guard.h"
#include "ui/solving/solve_controller.h"

#include <QDir>
#include <QUuid>

namespace orario::ui {
namespace {

constexpr int autosaveMilliseconds = 1000;
/// A run changes its best timetable all the time, and the last few seconds of it are quickly made up.
constexpr int autosaveMillisecondsInRun = 3000;

} // namespace

Autosave::Autosave(Document& document, SolveController& solver)
    : document_(&document),
      solver_(&solver),
      stem_(dataFolder("recovery") + '/' + QUuid::createUuid().toString(QUuid::Id128)),
      lock_(stem_ + ".lock") {
    lock_.tryLock(0);
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &Autosave::write);
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, &Autosave::schedule);
    connect(&document, &Document::pathChanged, this, &Autosave::schedule);
    connect(&solver, &SolveController::improved, this, &Autosave::schedule);
    connect(&solver, &SolveController::stateChanged, this, &Autosave::schedule);
}

Autosave::~Autosave() {
    discard(stem_);
}

bool Autosave::hasUnsavedWork() const {
    return document_->isModified() || solver_->isRunning();
}

void Autosave::schedule() {
    if (!hasUnsavedWork()) {
        timer_.stop();
        discard(stem_);
    } else if (!timer_.isActive()) {
        timer_.start(solver_->isRunning() ? autosaveMillisecondsInRun : autosaveMilliseconds);
    }
}

bool Autosave::write() {
    try {
        writeAtomically(stem_ + ".path", document_->path().toUtf8());
        saveSchool(solver_->schoolWithBestSoFar(), stem_ + ".orario");
        failing_ = false;
    } catch (const SchoolError& error) {
        if (!std::exchange(failing_, true))
            Q_EMIT failed(error.message());
    }
    return !failing_;
}

void Autosave::discard(const QString& stem) {
    QFile::remove(stem + ".orario");
    QFile::remove(stem + ".path");
}

std::vector<Autosave::Orphan> Autosave::orphans() {
    std::vector<Orphan> found;
    for (const QFileInfo& copy : QDir(dataFolder("recovery")).entryInfoList({"*.orario"}, QDir::Files, QDir::Time)) {
        const QString stem = copy.dir().filePath(copy.completeBaseName());
        const auto claim = std::make_shared<QLockFile>(stem + ".lock");
        claim->setStaleLockTime(0);
        if (!claim->tryLock(0))
            continue;
        QFile origin(stem + ".path");
        found.push_back({stem, origin.open(QIODevice::ReadOnly) ? QString::fromUtf8(origin.readAll()) : QString(),
                         copy.lastModified(), claim});
    }
    return found;
}

void Autosave::recover(const Orphan& orphan) {
    // If the file has been saved since, a plain Save must not put this older work over it.
    const bool overtaken = QFileInfo(orphan.path).lastModified() > orphan.saved;
    document_->replace(loadSchool(orphan.stem + ".orario").school, overtaken ? QString() : orphan.path);
    document_->undoStack().resetClean();
    if (write())
        discard(orphan.stem);
}

} // namespace orario::ui
