#include "ui/document/document.h"

#include "core/advice/move_advisor.h"
#include "core/io/fet/foreign_references.h"
#include "core/model/validation.h"
#include "core/rules/problem_size.h"
#include "ui/background/waiting.h"

#include <QScopedValueRollback>

namespace orario::ui {
namespace {

/// Throws SchoolError if the school could not be compiled, or if the user gives up waiting to hear.
void checkUsable(const School& school) {
    validate(school);
    if (largestPossibleProblem(school).fitsTheEngine())
        return;
    const auto check = [copy = std::make_shared<const School>(school)](JobControl&) {
        checkEngineLimits(*copy);
        return true;
    };
    if (!waitFor(Document::tr("Checking the size of the school…"), check))
        throw SchoolError(Document::tr("the check of the school's size was cancelled"));
}

} // namespace

Document::Snapshot Document::snapshot() const {
    if (!snapshot_)
        snapshot_ = std::make_shared<const School>(school_);
    return snapshot_;
}

const Loads& Document::loads() const {
    if (!loads_)
        loads_ = loadsOf(index_);
    return *loads_;
}

MoveAdvisor* Document::awaitAdvisor() {
    waitUntilEnd(assessing_, tr("Checking the timetable…"), [] { return true; });
    return advisor();
}

void Document::startAssessing() {
    struct Assessed {
        std::shared_ptr<MoveAdvisor> advisor;
        Assessment assessment;
    };
    assessing_.start(
        [school = snapshot()](JobControl&) {
            auto advisor = std::make_shared<MoveAdvisor>(*school);
            return Assessed{advisor, advisor->assessment()};
        },
        [this](Assessed result) {
            advisor_ = std::move(result.advisor);
            advisor_->follow(school_);
            assessment_ = std::move(result.assessment);
            isAssessed_ = true;
            Q_EMIT assessed();
        },
        // Queued, since signals are blocked while catchUp() waits.
        [this](const QString& cause) {
            QMetaObject::invokeMethod(this, [this, cause] { Q_EMIT assessmentFailed(cause); }, Qt::QueuedConnection);
        });
}

/// Brings what is derived from the school up to date with it.
void Document::catchUp(SchoolChange change, const Assessment* known) {
    index_ = SchoolIndex(school_);
    releaseInBackground(std::move(snapshot_));
    if (!change.affectsSolving()) {
        if (advisor_)
            advisor_->follow(school_);
        return;
    }
    loads_.reset();
    releaseInBackground(std::move(advisor_));
    isAssessed_ = known != nullptr;
    if (known != nullptr)
        assessment_ = *known;
    else if (change.affectsCosts())
        assessment_ = {};
    startAssessing();
    // Listeners have not heard of the change yet.
    const QSignalBlocker quiet(this);
    assessing_.awaitBriefly();
}

void Document::install(School school, const QString& path, bool open) {
    Q_EMIT aboutToChange(SchoolChange::everything());
    school_ = std::move(school);
    releaseInBackground(std::make_shared<UndoHistory>(std::exchange(steps_, {})));
    catchUp(SchoolChange::everything(), nullptr);
    open_ = open;
    path_ = path;
    Q_EMIT replaced();
    Q_EMIT changed(SchoolChange::everything());
    Q_EMIT savedStateChanged();
}

void Document::replace(School school, const QString& path) {
    install(std::move(school), path, true);
}

void Document::close() {
    install({}, {}, false);
}

void Document::markSaved(const QString& path, const Snapshot& saved) {
    path_ = path;
    if (saved == snapshot_)
        steps_.markSaved();
    else
        steps_.markUnsaved();
    Q_EMIT savedStateChanged();
}

void Document::markUnsaved() {
    steps_.markUnsaved();
    Q_EMIT savedStateChanged();
}

School Document::edited(const Edit& change) const {
    School copy = school_;
    change(copy);
    fet::updateForeignReferences(school_, copy);
    return copy;
}

Document::Consent Document::consentTo(SchoolChange change) {
    const QScopedValueRollback busy(deciding_, true);
    return guard_ && change.affectsSolving() ? guard_() : Consent();
}

bool Document::askToGoOn() {
    const Consent consent = consentTo(SchoolChange::everything());
    if (consent.afterwards)
        consent.afterwards();
    return consent.given;
}

void Document::makeEdit(const QString& undoText, const Edit& change, const Assessment* known) {
    School copy = edited(change);
    const SchoolChange kind = changeBetween(school_, copy);
    if (deciding_ && kind.affectsCosts())
        return;
    if (kind.affectsCosts()) {
        const Snapshot before = snapshot();
        {
            const QScopedValueRollback busy(deciding_, true);
            checkUsable(copy);
        }
        // A run that ended during a long check has put its timetable into the school.
        if (before != snapshot_) {
            makeEdit(undoText, change, nullptr);
            return;
        }
    }
    SchoolPatch patch(school_, std::move(copy));
    if (patch.isEmpty())
        return;
    const Consent consent = consentTo(kind);
    if (!consent.given)
        throw SchoolError(tr("the repair is still waiting for your answer"));

    Q_EMIT aboutToChange(kind);
    steps_.prepare({undoText, kind, std::move(patch)});
    steps_.redo(school_);
    catchUp(kind, known);
    Q_EMIT changed(kind);
    if (consent.afterwards)
        consent.afterwards();
}

QString Document::tryEdit(const QString& undoText, const Edit& change) {
    try {
        makeEdit(undoText, change, nullptr);
        return {};
    } catch (const SchoolError& error) {
        return error.message();
    }
}

bool Document::edit(const QString& undoText, const Edit& change) {
    const QString cause = tryEdit(undoText, change);
    if (!cause.isEmpty())
        Q_EMIT refused(cause);
    return cause.isEmpty();
}

void Document::setTimetable(const Timetable& timetable, const QString& undoText, const Assessment* known) {
    try {
        makeEdit(undoText, [&](School& school) { school.timetable() = timetable; }, known);
    } catch (const SchoolError& error) {
        Q_EMIT refused(error.message());
    }
}

void Document::takeStep(const UndoHistory::Step* step, void (UndoHistory::*take)(School&)) {
    if (step == nullptr)
        return;
    const SchoolChange change = step->change;
    const Consent consent = consentTo(change);
    if (!consent.given)
        return;
    Q_EMIT aboutToChange(change);
    (steps_.*take)(school_);
    catchUp(change, nullptr);
    Q_EMIT changed(change);
    if (consent.afterwards)
        consent.afterwards();
}

void Document::undo() {
    takeStep(steps_.nextUndo(), &UndoHistory::undo);
}

void Document::redo() {
    takeStep(steps_.nextRedo(), &UndoHistory::redo);
}

void Document::resume(const History& history) {
    if (*history.school != school_)
        return;
    steps_ = history.steps;
    markSaved(path_, snapshot());
}

} // namespace orario::ui
