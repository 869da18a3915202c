#include "core/io/tim/tim_format.h"

#include "core/engine/state.h"
#include "core/io/format_list.h"
#include "core/language/text.h"
#include "core/model/school_error.h"
#include "core/model/school_index.h"
#include "core/rules/compilation.h"

namespace orario {
namespace {

/// The placed lesson that takes part in the most broken musts; invalid if there is none.
engine::EventIx worstOffender(const engine::State& state) {
    engine::Table<engine::EventIx, int> faults(state.problem().events.size());
    std::vector<engine::EventIx> culprits;
    engine::EventIx worst;
    for (const engine::FaultIx fault : state.hardFaults()) {
        state.blame(fault, culprits);
        for (const engine::EventIx culprit : culprits) {
            ++faults[culprit];
            if (state.board().spot(culprit).start.placed() && (!worst.valid() || faults[culprit] > faults[worst]))
                worst = culprit;
        }
    }
    return worst;
}

void checkFitsSln(const engine::Problem& problem) {
    const auto isPlain = [](const engine::Event& event) { return event.length == 1 && event.companions.empty(); };
    if (problem.days != timDays || problem.periods != timPeriods || !std::ranges::all_of(problem.events, isPlain))
        throw SchoolError(Text::tr("a .sln file holds only a week of 5 days with 9 periods, and lessons of one period "
                                   "in one room, as a .tim file has them"));
}

} // namespace

Written writeSln(const School& school) {
    const Compilation compilation = compile(school);
    checkFitsSln(compilation.problem);
    engine::State state(compilation.problem, compilation.current);
    for (engine::EventIx worst = worstOffender(state); worst.valid(); worst = worstOffender(state))
        state.apply(std::array{engine::Change{worst, {}}});

    const SchoolIndex index(school);
    Written written;
    int leftOut = 0;
    for (const engine::EventIx event : state.solution().indices()) {
        const engine::Spot& spot = state.solution()[event];
        if (!spot.start.placed() || !spot.room.valid()) {
            written.bytes += "-1 -1\n";
            leftOut += compilation.current[event].start.placed() ? 1 : 0;
            continue;
        }
        const int room = index.position(std::get<RoomId>(compilation.resourceOrigins[spot.room].who));
        written.bytes += QByteArray::number((spot.start.day * timPeriods) + spot.start.period) + ' ' +
                         QByteArray::number(room) + '\n';
    }
    if (leftOut > 0)
        written.omitted.append(
            Text::tr("%n lesson(s) would break a must or have no room, and went in as unplaced.", nullptr, leftOut));
    return written;
}

Format slnFormat() {
    return {.extensions = {"sln"},
            .title = Text::later("Timetabling competition solution"),
            .write = wholeSchool<writeSln>,
            .preparation = Preparation::CheckThatSchoolFits};
}

} // namespace orario
