#pragma once

#include "core/editing/school_change.h"
#include "core/editing/school_patch.h"

#include <deque>

namespace orario {

/// The edits of a school that can be undone and redone. Unlike QUndoStack, it is limited by memory and not by count:
/// the oldest steps go once all of them pass the budget. The newest always stays.
class UndoHistory {
public:
    struct Step {
        QString text;
        SchoolChange change;
        SchoolPatch patch;
    };

    static constexpr std::size_t usualBudget = std::size_t{64} << 20U;

    UndoHistory() = default;
    explicit UndoHistory(std::size_t budgetInBytes) : budget_(budgetInBytes) {}

    /// Adds a step that has not been made yet, in place of all that could be redone. redo() then makes it.
    void prepare(Step step);
    /// Null if there is none.
    [[nodiscard]] const Step* nextUndo() const { return done_ > 0 ? &steps_[done_ - 1] : nullptr; }
    [[nodiscard]] const Step* nextRedo() const { return done_ < steps_.size() ? &steps_[done_] : nullptr; }
    void undo(School& school) { steps_.at(--done_).patch.swapInto(school); }
    void redo(School& school) { steps_.at(done_++).patch.swapInto(school); }

    [[nodiscard]] std::size_t size() const { return steps_.size(); }
    [[nodiscard]] std::size_t bytes() const { return bytes_; }

    /// Whether the school is as it was at markSaved(), or at first.
    [[nodiscard]] bool isSaved() const { return saved_ == done_; }
    void markSaved() { saved_ = done_; }
    void markUnsaved() { saved_.reset(); }

private:
    std::deque<Step> steps_;
    std::size_t done_ = 0;
    /// How many steps were done when the school was saved. Empty if no undoing or redoing leads there.
    std::optional<std::size_t> saved_ = 0;
    std::size_t bytes_ = 0;
    std::size_t budget_ = usualBudget;
};

} // namespace orario
