#pragma once

#include "core/advice/move_advisor.h"
#include "ui/timetable/proposal.h"

#include <QObject>

#include <functional>

namespace orario::ui {

class Document;
class JobControl;

/// Editing the timetable by hand, apart from any widget: what is selected, what is in the hand, and what is proposed.
/// Slots are counted through the week, day by day.
class HandEditor : public QObject {
    Q_OBJECT

public:
    HandEditor(Document& document, QObject* parent);

    /// Hand editing is off while a solver runs, since the grid then shows the solver's timetable.
    void setEnabled(bool enabled);
    [[nodiscard]] bool canEdit() const { return enabled_ && !proposal_; }

    /// The selected lessons, sorted by id.
    [[nodiscard]] const std::vector<LessonId>& selection() const { return selection_; }
    void select(std::vector<LessonId> lessons);
    /// Call after the school has changed, before the selection is read.
    void forgetWhatIsGone();
    /// Sets the lock on every selected lesson, or lifts it if they all have it.
    void toggleLock(bool Placement::* lock);
    void unplaceSelection();
    void edit(const QString& undoText, const std::function<void(School&)>& change);

    /// Empty for a lesson that cannot be moved, and while the document has no advisor.
    std::vector<MoveHint> hintsFor(LessonId lesson);
    QString describeHint(LessonId lesson, const MoveHint& hint);
    void makeMove(LessonId lesson, const MoveHint& hint);

    /// If the lesson cannot be moved, says why instead.
    bool pickUp(LessonId lesson);
    [[nodiscard]] std::optional<LessonId> held() const { return held_; }
    [[nodiscard]] const std::vector<MoveHint>& hints() const { return hints_; }
    [[nodiscard]] std::optional<int> target() const { return target_; }
    void aimAt(std::optional<int> slot);
    /// Moves or swaps if that breaks no must, and otherwise makes a proposal.
    void drop();
    /// A drop on a room's row. At the lesson's own time, it changes the room.
    void dropIn(RoomId room);

    [[nodiscard]] const std::optional<Proposal>& proposal() const { return proposal_; }
    /// Waits while `make` runs in the background, since assessing a large school's timetable is slow. No value if the
    /// user cancels, or if it fails, which is then advised.
    std::optional<Proposal> prepare(const QString& activity, std::function<Proposal(JobControl&)> make);
    void propose(Proposal proposal);
    void choose(std::size_t option);
    /// Closes the proposal, and returns a function that carries out its first option, even after further edits.
    [[nodiscard]] std::function<void()> acceptLater();
    /// Puts down what is held, or drops the proposal.
    void cancel();
    /// Shows the words under the grid; empty for nothing.
    void advise(const QString& words);

Q_SIGNALS:
    void selectionChanged();
    void handChanged();
    void proposalChanged();
    /// What the user should know now; empty for nothing.
    void advised(const QString& words);

private:
    [[nodiscard]] QString whyImmovable(LessonId lesson) const;
    [[nodiscard]] QString moveText(LessonId lesson) const;
    void proposeFor(LessonId lesson, const MoveHint& hint);
    void carryOut(const Proposal::Option& option);

    Document* document_;

    std::vector<LessonId> selection_;
    std::optional<LessonId> held_;
    std::vector<MoveHint> hints_;
    std::optional<int> target_;
    std::optional<Proposal> proposal_;
    bool enabled_ = true;
};

} // namespace orario::ui
