#pragma once

#include "core/advice/assessment.h"
#include "core/advice/comparison.h"

#include <functional>

namespace orario::ui {

/// A timetable that the grid shows in place of the school's own.
struct Preview {
    Timetable timetable;
    Assessment assessment;
};

/// Something to look at on the grid, and perhaps to decide on.
struct Proposal {
    struct Option {
        QString label;
        QString undoText;
        std::function<void(School&)> change;
        /// What to tell the user once it is done.
        QString afterwards;
        /// For an option that is no edit.
        std::function<void()> action;
    };

    QString text;
    std::optional<Preview> shown;
    /// How the timetable that is shown differs from the one that it is compared with.
    std::vector<LessonChange> changes;
    std::vector<Option> options;
    /// A repair took time to find, so nothing discards it without asking. Its first option accepts it.
    bool isRepair = false;

    /// A proposal that shows the timetable. The caller adds its text and options.
    static Proposal showing(const School& school, const Timetable& before, const Timetable& after);
    /// Adds an option that makes `result` the school's timetable.
    void offer(const QString& label, const QString& undoText, const Timetable& result);
};

/// Has no options if the repair changes nothing; its text then says why.
Proposal proposalOfRepair(const School& school, const Timetable& repaired);
/// Proposes to place lessons as they are in another school's file, such as last year's.
Proposal proposalOfCarryOver(const School& school, const School& other);

} // namespace orario::ui
