#pragma once

#include "core/advice/assessment.h"
#include "core/advice/loads.h"
#include "core/editing/undo_history.h"
#include "core/model/school_index.h"
#include "ui/background/job.h"

#include <QObject>

namespace orario {
class MoveAdvisor;
}

namespace orario::ui {

/// The open school. Every change to it is a step that can be undone, and says what kind of thing it changed.
class Document : public QObject {
    Q_OBJECT

public:
    using Edit = std::function<void(School&)>;
    using Snapshot = std::shared_ptr<const School>;
    /// What can be undone and redone from a school.
    struct History {
        Snapshot school;
        UndoHistory steps;
    };
    /// The user's answer when a change would throw away work that is not yet part of the school.
    struct Consent {
        bool given = true;
        /// To be done once the change is made.
        std::function<void()> afterwards;
    };

    using QObject::QObject;

    [[nodiscard]] const School& school() const { return school_; }
    [[nodiscard]] const SchoolIndex& index() const { return index_; }
    /// The school as it is now, for work on another thread.
    [[nodiscard]] Snapshot snapshot() const;
    [[nodiscard]] const Loads& loads() const;

    /// A large school is assessed in the background. Until assessed(), this is the assessment of the last timetable if
    /// only the timetable has changed, and otherwise empty.
    [[nodiscard]] const Assessment& assessment() const { return assessment_; }
    [[nodiscard]] bool isAssessed() const { return isAssessed_; }
    /// Null until assessed().
    [[nodiscard]] MoveAdvisor* advisor() const { return advisor_.get(); }
    /// Still null if the user would rather not wait.
    MoveAdvisor* awaitAdvisor();

    [[nodiscard]] bool isOpen() const { return open_; }
    [[nodiscard]] bool isModified() const { return !steps_.isSaved(); }
    /// Where the school came from, or was last saved. Empty for a new one.
    [[nodiscard]] const QString& path() const { return path_; }

    /// The school must have passed checkEngineLimits().
    void replace(School school, const QString& path);
    void close();
    /// The document stays modified if it has changed since the snapshot that was saved.
    void markSaved(const QString& path, const Snapshot& saved);
    void markUnsaved();

    /// Makes `change` to a copy of the school, and the copy the school, as one undoable step. If `change` throws
    /// SchoolError or the result could not be used, the school stays as it was, and the cause is returned.
    [[nodiscard]] QString tryEdit(const QString& undoText, const Edit& change);
    /// The same for a caller that has no place to show the cause, which refused() then announces.
    bool edit(const QString& undoText, const Edit& change);
    /// The school as `change` would leave it. Throws SchoolError as `change` does.
    [[nodiscard]] School edited(const Edit& change) const;
    /// `known` is the new timetable's assessment, if the caller has it.
    void setTimetable(const Timetable& timetable, const QString& undoText, const Assessment* known = nullptr);

    [[nodiscard]] const UndoHistory& steps() const { return steps_; }
    void undo();
    void redo();
    [[nodiscard]] History history() const { return {snapshot(), steps_}; }
    /// For a school that has just been opened. Does nothing if the history is that of another.
    void resume(const History& history);

    /// `ask` is called before every change that affects solving.
    void setGuard(std::function<Consent()> ask) { guard_ = std::move(ask); }
    /// Asks the guard before something else that ends the same work, such as a run or closing the school.
    bool askToGoOn();

Q_SIGNALS:
    /// Another school, or none, is open. changed() follows.
    void replaced();
    void aboutToChange(orario::SchoolChange change);
    void changed(orario::SchoolChange change);
    /// The assessment and the advisor have caught up with the last change. Not sent if changed() found them ready.
    void assessed();
    /// The path is another, or the school has been marked as saved or unsaved.
    void savedStateChanged();
    void refused(const QString& cause);
    void assessmentFailed(const QString& cause);

private:
    void makeEdit(const QString& undoText, const Edit& change, const Assessment* known);
    void takeStep(const UndoHistory::Step* step, void (UndoHistory::*take)(School&));
    [[nodiscard]] Consent consentTo(SchoolChange change);
    void catchUp(SchoolChange change, const Assessment* known);
    void startAssessing();
    void install(School school, const QString& path, bool open);

    School school_;
    SchoolIndex index_{school_};
    mutable Snapshot snapshot_;
    mutable std::optional<Loads> loads_;
    Assessment assessment_;
    std::shared_ptr<MoveAdvisor> advisor_;
    Job assessing_;
    UndoHistory steps_;
    std::function<Consent()> guard_;
    QString path_;
    bool open_ = false;
    bool isAssessed_ = true;
    /// An edit is waiting for the user or for a check. A field that loses the focus meanwhile would send it again.
    bool deciding_ = false;
};

} // namespace orario::ui
