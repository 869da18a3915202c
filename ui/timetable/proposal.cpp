#include "ui/timetable/proposal.h"

#include "core/advice/verdict.h"
#include "core/editing/placing.h"
#include "core/editing/timetable_merge.h"
#include "core/language/text.h"
#include "core/model/lists.h"
#include "ui/timetable/kept_versions.h"

namespace orario::ui {
namespace {

QString describeRepair(int moves, const Assessment& before, const Assessment& after) {
    if (moves == 0 && after.cost.feasible())
        return Text::tr("There is nothing to repair: no must is broken.");
    // A repair that succeeded can only break a must if the school was edited while it was stopping.
    if (!after.cost.feasible())
        return Text::tr("The school has changed since the repair began, and some musts are still broken.");
    const QString mends = Text::tr("Moving the %n lesson(s) shown mends every must.", nullptr, moves);
    return before.cost.soft == after.cost.soft ? mends
                                               : mends + ' ' +
                                                     Text::tr("The cost of unmet wishes goes from %1 to %2.")
                                                         .arg(formatPoints(before.cost), formatPoints(after.cost));
}

bool isKeptAlready(const School& school) {
    return std::ranges::count(school.timetables, school.timetable().placements, &Timetable::placements) > 1;
}

} // namespace

Proposal Proposal::showing(const School& school, const Timetable& before, const Timetable& after) {
    return {.shown = Preview{after, assess(school, after)}, .changes = compare(school, before, after)};
}

void Proposal::offer(const QString& label, const QString& undoText, const Timetable& result) {
    options.push_back({label, undoText, [result](School& school) { school.timetable() = result; }});
}

Proposal proposalOfRepair(const School& school, const Timetable& repaired) {
    const Assessment now = assess(school);
    Proposal review = Proposal::showing(school, school.timetable(), repaired);
    review.text = describeRepair(countOf(review.changes), now, review.shown->assessment);
    if (review.changes.empty())
        return review;
    // The old timetable is kept as a version, so that the changes from it can be printed for those who have it.
    const bool hadTimetable = now.unplaced < now.lessons;
    const auto accept = [repaired, hadTimetable, base = school.timetable()](School& edited) {
        if (hadTimetable && !isKeptAlready(edited))
            keepVersion(edited, edited.timetable(), Text::tr("Before the repair of %1", "date and time"));
        edited.timetable() = mergeSolved(edited, base, repaired);
    };
    const QString kept =
        Text::tr("The old timetable is kept under Versions. Print › List of changes shows what moved.");
    review.options.push_back(
        {Text::tr("Accept"), Text::tr("Repair", "what Undo takes back"), accept, hadTimetable ? kept : QString()});
    review.isRepair = true;
    return review;
}

Proposal proposalOfCarryOver(const School& school, const School& other) {
    Proposal proposal = Proposal::showing(school, school.timetable(), carriedOver(school, other));
    proposal.text = Text::tr("%n lesson(s) can take the places that they have in that file. Then use Repair, or Start.",
                             nullptr, countOf(proposal.changes));
    proposal.offer(Text::tr("Take them"), Text::tr("Take the timetable of another file"), proposal.shown->timetable);
    return proposal;
}

} // namespace orario::ui
