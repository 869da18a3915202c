// Terms, and the lists of watchers by which a move finds those that it must measure again.

#include "core/rules/problem_builder.h"

namespace orario {

engine::TermIx ProblemBuilder::addTerm(const Charge& charge, std::unique_ptr<const engine::Measure> measure) {
    if (charge.unit == Cost{})
        return lastTerm_ = {};
    result_.termOrigins.add(charge.origin);
    if (claims_ != nullptr)
        claims_->ofTerms.add({});
    return lastTerm_ = problem().terms.add({std::move(measure), charge.unit, charge.flat});
}

void ProblemBuilder::watchRow(engine::TermIx term, engine::RowIx row,
                              std::vector<engine::TermIx> engine::Row::* watchers) {
    if (!term.valid())
        return;
    (problem().rows[row].*watchers).push_back(term);
    problem().terms[term].watchedRows.push_back(row);
}

void ProblemBuilder::watchMask(engine::TermIx term, ResourceIx resource, int day) {
    watchRow(term, problem().row(resource, day), &engine::Row::maskWatchers);
}

void ProblemBuilder::watchOccupants(engine::TermIx term, ResourceIx resource, int day) {
    watchRow(term, problem().row(resource, day), &engine::Row::occupantWatchers);
}

void ProblemBuilder::watchTimes(engine::TermIx term, const EventGroup& events) {
    if (term.valid())
        for (const EventIx event : events)
            problem().events[event].timeWatchers.push_back(term);
}

void ProblemBuilder::watchRooms(engine::TermIx term, const EventGroup& events) {
    if (term.valid())
        for (const EventIx event : events)
            problem().events[event].roomWatchers.push_back(term);
}

} // namespace orario
