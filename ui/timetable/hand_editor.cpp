#include "ui/timetable/hand_editor.h"

#include "core/editing/placing.h"
#include "core/model/lists.h"
#include "core/model/queries.h"
#include "core/rules/wording.h"
#include "ui/background/waiting.h"
#include "ui/document/document.h"
#include "ui/document/page.h"
#include "ui/timetable/change_wording.h"

namespace orario::ui {

HandEditor::HandEditor(Document& document, QObject* parent) : QObject(parent), document_(&document) {
    connect(&document, &Document::aboutToChange, this, [this](SchoolChange change) {
        if (!change.affectsSolving())
            return;
        cancel();
        Q_EMIT advised({});
    });
    connect(&document, &Document::replaced, this, [this] { selection_.clear(); });
    connect(&document, &Document::changed, this, [this] {
        forgetWhatIsGone();
        // A proposal stays open through a renaming, and must then be shown with the new names.
        if (proposal_)
            Q_EMIT proposalChanged();
    });
}

void HandEditor::forgetWhatIsGone() {
    std::erase_if(selection_, [&](LessonId lesson) {
        return !document_->index().has(lesson) || !document_->index()[lesson].active;
    });
}

void HandEditor::advise(const QString& words) {
    Q_EMIT advised(words);
}

void HandEditor::setEnabled(bool enabled) {
    enabled_ = enabled;
    cancel();
    Q_EMIT advised({});
    Q_EMIT selectionChanged();
}

void HandEditor::select(std::vector<LessonId> lessons) {
    selection_ = sortedSet(std::move(lessons));
    Q_EMIT advised({});
    Q_EMIT selectionChanged();
}

void HandEditor::edit(const QString& undoText, const std::function<void(School&)>& change) {
    if (canEdit())
        Q_EMIT advised(tryEdit(*document_, undoText, change));
}

void HandEditor::toggleLock(bool Placement::* lock) {
    const Timetable& timetable = document_->school().timetable();
    const bool locks = std::ranges::any_of(selection_, [&](LessonId lesson) {
        return timetable.placementOf(lesson).start && !(timetable.placementOf(lesson).*lock);
    });
    edit(locks ? tr("Lock %n lesson(s)", nullptr, countOf(selection_))
               : tr("Unlock %n lesson(s)", nullptr, countOf(selection_)),
         [&](School& school) { setLocks(school, selection_, lock, locks); });
}

void HandEditor::unplaceSelection() {
    if (proposal_)
        return;
    std::vector<LessonId> movable = selection_;
    std::erase_if(movable, [&](LessonId lesson) { return !whyImmovable(lesson).isEmpty(); });
    cancel();
    if (!movable.empty())
        edit(tr("Unplace %n lesson(s)", nullptr, countOf(movable)), [&](School& school) { unplace(school, movable); });
    else if (!selection_.empty())
        Q_EMIT advised(whyImmovable(selection_.front()));
}

QString HandEditor::whyImmovable(LessonId lesson) const {
    const Placement& placement = document_->school().timetable().placementOf(lesson);
    if (!enabled_)
        return tr("Stop the solver to move lessons by hand.");
    if (placement.timeLocked)
        return tr("This lesson is locked. Press L to unlock it.");
    const std::optional<Slot>& fixed = document_->index()[lesson].fixedStart;
    return fixed && fixed == placement.start ? tr("This is a fixed hour. Change it on the Courses page.") : QString();
}

std::vector<MoveHint> HandEditor::hintsFor(LessonId lesson) {
    MoveAdvisor* advisor = document_->advisor();
    return advisor != nullptr && whyImmovable(lesson).isEmpty() ? advisor->hintsFor(lesson) : std::vector<MoveHint>();
}

QString HandEditor::describeHint(LessonId lesson, const MoveHint& hint) {
    const QString time = describe(hint.start, document_->index());
    const QString reason = document_->advisor()->reasonFor(lesson, hint);
    if (hint.isAllowed())
        return tr("%1, %2: %3", "time, change in cost, reason").arg(time, describeChange(hint.change), reason);
    return (hint.kind == MoveHint::Kind::Here ? tr("%1: %2", "time, reason") : tr("%1, forbidden: %2"))
        .arg(time, reason);
}

QString HandEditor::moveText(LessonId lesson) const {
    return tr("Move %1").arg(describe(document_->index().courseOf(lesson), document_->index()));
}

void HandEditor::makeMove(LessonId lesson, const MoveHint& hint) {
    document_->setTimetable(document_->advisor()->after(hint), moveText(lesson));
}

bool HandEditor::pickUp(LessonId lesson) {
    cancel();
    document_->awaitAdvisor();
    select({lesson});
    hints_ = hintsFor(lesson);
    if (hints_.empty()) {
        Q_EMIT advised(whyImmovable(lesson));
        return false;
    }
    held_ = lesson;
    aimAt(std::nullopt);
    return true;
}

void HandEditor::aimAt(std::optional<int> slot) {
    if (!held_ || (slot && slot == target_))
        return;
    target_ = slot;
    Q_EMIT handChanged();
    Q_EMIT advised(slot ? describeHint(*held_, hints_.at(static_cast<std::size_t>(*slot)))
                        : tr("Choose a time, or press Escape."));
}

void HandEditor::drop() {
    const std::optional<LessonId> lesson = held_;
    const MoveHint hint =
        target_ ? hints_.at(static_cast<std::size_t>(*target_)) : MoveHint{.kind = MoveHint::Kind::Here};
    cancel();
    if (!lesson || hint.kind == MoveHint::Kind::Here)
        return;
    if (hint.isAllowed())
        makeMove(*lesson, hint);
    else if (hint.kind == MoveHint::Kind::Forbidden)
        proposeFor(*lesson, hint);
    else
        Q_EMIT advised(describeHint(*lesson, hint));
}

void HandEditor::dropIn(RoomId room) {
    const std::optional<LessonId> lesson = held_;
    const School& school = document_->school();
    if (!lesson || !target_ || contains(roomsOf(school.timetable().placementOf(*lesson)), room)) {
        drop();
    } else if (hints_.at(static_cast<std::size_t>(*target_)).start != school.timetable().placementOf(*lesson).start) {
        drop();
        Q_EMIT advised(
            tr("A drag changes the time or the room, not both. Drag it straight up or down for another room."));
    } else if (contains(roomsTakenDuring(school, *lesson), room)) {
        cancel();
        Q_EMIT advised(tr("%1 is taken then.").arg(document_->index()[room].name));
    } else {
        edit(tr("Change the room"), [&](School& edited) { setRoom(edited, *lesson, room); });
    }
}

void HandEditor::proposeFor(LessonId lesson, const MoveHint& hint) {
    const QString reason = describeHint(lesson, hint);
    const Timetable forced = document_->advisor()->after(hint);
    const auto makeRoom = [search = document_->advisor()->chainSearch(lesson, hint),
                           school = document_->snapshot()](JobControl&) {
        const std::optional<Timetable> chained = search(MoveAdvisor::chainTime);
        return chained ? Proposal::showing(*school, school->timetable(), *chained) : Proposal();
    };
    std::optional<Proposal> proposal = prepare(tr("Looking for a way to make room…"), makeRoom);
    if (!proposal)
        return;
    proposal->text = reason + ". ";
    if (proposal->shown) {
        proposal->text += tr("It works with the %n move(s) shown, %1.", nullptr, countOf(proposal->changes))
                              .arg(describeChange(proposal->shown->assessment.cost - document_->assessment().cost));
        proposal->offer(tr("Make these moves"), moveText(lesson), proposal->shown->timetable);
    } else {
        proposal->text += tr("No way to make room was found.");
    }
    proposal->offer(tr("Force it"), moveText(lesson), forced);
    propose(std::move(*proposal));
}

std::optional<Proposal> HandEditor::prepare(const QString& activity, std::function<Proposal(JobControl&)> make) {
    try {
        return waitFor(activity, std::move(make));
    } catch (const SchoolError& error) {
        Q_EMIT advised(error.message());
        return std::nullopt;
    }
}

void HandEditor::propose(Proposal proposal) {
    cancel();
    proposal_ = std::move(proposal);
    Q_EMIT proposalChanged();
}

void HandEditor::choose(std::size_t option) {
    if (!proposal_ || option >= proposal_->options.size())
        return;
    const Proposal::Option chosen = proposal_->options[option];
    cancel();
    carryOut(chosen);
}

std::function<void()> HandEditor::acceptLater() {
    const Proposal::Option first = proposal_.value().options.front();
    cancel();
    return [this, first] { carryOut(first); };
}

void HandEditor::carryOut(const Proposal::Option& option) {
    if (option.action) {
        option.action();
        return;
    }
    const QString refusal = tryEdit(*document_, option.undoText, option.change);
    Q_EMIT advised(refusal.isEmpty() ? option.afterwards : refusal);
}

void HandEditor::cancel() {
    if (std::exchange(held_, std::nullopt)) {
        hints_.clear();
        target_.reset();
        Q_EMIT handChanged();
        Q_EMIT advised({});
    }
    if (std::exchange(proposal_, std::nullopt))
        Q_EMIT proposalChanged();
}

} // namespace orario::ui
