#include "ui/files/autosave.h"

#include "core/formats/files.h"
#include "core/io/atomic_write.h"
#include "core/model/school_error.h"
#include "ui/document/document.h"
#include "ui/files/file_guard.h"
#include "ui/files/reading.h"
#include "ui/solving/solve_controller.h"

#include <QDir>
#include <QUuid>

namespace orario::ui {
namespace {

constexpr int autosaveMilliseconds = 1000;
/// Autosave waits longer during a run, whose timetable changes all the time and is quickly found again.
constexpr int autosaveMillisecondsInRun = 3000;

} // namespace

Autosave::Autosave(Document& document, SolveController& solver)
    : document_(&document),
      solver_(&solver),
      stem_(dataFolder("recovery") + '/' + QUuid::createUuid().toString(QUuid::Id128)),
      lock_(stem_ + ".lock") {
    lock_.tryLock(0);
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, [this] { write(); });
    connect(&document, &Document::changed, this, &Autosave::schedule);
    connect(&document, &Document::savedStateChanged, this, &Autosave::schedule);
    connect(&solver, &SolveController::improved, this, &Autosave::schedule);
    connect(&solver, &SolveController::stateChanged, this, &Autosave::schedule);
}

Autosave::~Autosave() {
    writing_.cancelAndWait();
    discard(stem_);
}

bool Autosave::hasUnsavedWork() const {
    return document_->isModified() || solver_->isRunning();
}

void Autosave::schedule() {
    if (!hasUnsavedWork()) {
        timer_.stop();
        // As a job, so that it comes after any copy that is still being written.
        writing_.start(
            [stem = stem_](JobControl&) {
                discard(stem);
                return true;
            },
            [](bool) {}, [](const QString&) {});
        writing_.awaitBriefly();
    } else if (!timer_.isActive()) {
        timer_.start(solver_->isRunning() ? autosaveMillisecondsInRun : autosaveMilliseconds);
    }
}

void Autosave::write(const std::function<void()>& then) {
    writing_.start(
        [stem = stem_, origin = document_->path(), school = solver_->schoolWithBestSoFar(), then](JobControl&) {
            writeAtomically(stem + ".path", origin.toUtf8());
            saveSchool(school(), stem + ".orario");
            if (then)
                then();
            return true;
        },
        [this](bool) { failing_ = false; },
        [this](const QString& cause) {
            if (!std::exchange(failing_, true))
                Q_EMIT failed(cause);
        });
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

bool Autosave::recover(const Orphan& orphan) {
    std::optional<Loaded> loaded = readSchool(orphan.stem + ".orario", tr("Recovering the work…"));
    if (!loaded)
        return false;
    // If the file has been saved since, a plain Save must not put this older work over it.
    const bool overtaken = QFileInfo(orphan.path).lastModified() > orphan.saved;
    document_->replace(std::move(loaded->school), overtaken ? QString() : orphan.path);
    document_->markUnsaved();
    write([orphan] { discard(orphan.stem); });
    writing_.awaitBriefly();
    return true;
}

} // namespace orario::ui
