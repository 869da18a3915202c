#include "core/rules/families/place_changes.h"

#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString placeChangesSentence(const Wording& words) {
    const RuleArguments& given = words.arguments();
    const QString place = given[arg::place] == Place::Building ? Text::tr("building") : Text::tr("room");
    QStringList clauses;
    if (given[arg::max])
        clauses.append((given[arg::per] == Per::Day
                            ? Text::tr("changes %1 at most %n time(s) a day", nullptr, *given[arg::max])
                            : Text::tr("changes %1 at most %n time(s) a week", nullptr, *given[arg::max]))
                           .arg(place));
    if (given[arg::min])
        clauses.append(Text::tr("has at least %n period(s) for a change of %1", nullptr, *given[arg::min]).arg(place));
    return Text::tr("%1 %2", "person, what holds for them").arg(words.subject(), listInWords(clauses));
}

/// A number for the building or room that each room resource counts as; 0 for none.
using PlaceTable = engine::Table<ResourceIx, int>;

std::shared_ptr<const PlaceTable> placeTable(const RuleContext& context) {
    auto places = std::make_shared<PlaceTable>(context.problem().resources.size());
    for (const Room& room : context.builder().school().rooms)
        (*places)[context.builder().resourceOf(room.id)] =
            context.arguments()[arg::place] == Place::Room ? room.id.value : room.building.value_or(BuildingId{}).value;
    return places;
}

/// The day's changes of place that leave fewer than `pause` periods. Lessons without a place are passed over.
int hurriedChanges(const Board& board, engine::RowIx row, const PlaceTable& places, int pause) {
    int changes = 0;
    int lastPlace = 0;
    int lastPeriod = 0;
    for (PeriodMask left = board.busy(row); left != 0; left &= left - 1) {
        const int period = firstPeriod(left);
        const ResourceIx room = board.spot(board.firstOccupant(board.problem().cell(row, period))).room;
        const int place = room.valid() ? places[room] : 0;
        if (place == 0)
            continue;
        if (lastPlace != 0 && place != lastPlace && period - lastPeriod - 1 < pause)
            ++changes;
        lastPlace = place;
        lastPeriod = period;
    }
    return changes;
}

/// For each place, whether the person is there in each period of the day.
std::map<int, Facts> whereabouts(Logic& logic, ResourceIx person, int day, const PlaceTable& places) {
    std::map<int, Facts> there;
    for (const EventIx event : logic.problem().resources[person].users) {
        for (const ResourceIx room : places.indices()) {
            if (places[room] == 0 || logic.occupies(event, room) == falseFact)
                continue;
            Facts& periods = there[places[room]];
            periods.resize(static_cast<std::size_t>(logic.problem().periods));
            for (int period = 0; Fact & fact : periods)
                fact = logic.any({fact, logic.all({logic.occupies(event, person), logic.occupies(event, room),
                                                   logic.held(event, day, onePeriod(period++))})});
        }
    }
    return there;
}

/// For each period, whether one of hurriedChanges() ends in it.
Facts hurriedArrivals(Logic& logic, ResourceIx person, int day, const PlaceTable& places, int pause) {
    const std::map<int, Facts> there = whereabouts(logic, person, day, places);
    Facts somewhere(static_cast<std::size_t>(logic.problem().periods));
    for (const auto& [place, periods] : there)
        for (std::size_t period = 0; period < somewhere.size(); ++period)
            somewhere[period] = logic.any({somewhere[period], periods[period]});
    Facts arrivals;
    for (std::size_t to = 0; to < somewhere.size(); ++to) {
        Facts ways;
        Fact nextPlace = somewhere[to];
        for (std::size_t back = 1; back <= to && std::cmp_less_equal(back, pause); ++back) {
            const std::size_t from = to - back;
            for (const auto& [place, periods] : there)
                ways.push_back(logic.all({periods[from], nextPlace, !periods[to]}));
            nextPlace = logic.all({nextPlace, !somewhere[from]});
        }
        arrivals.push_back(logic.any(ways));
    }
    return arrivals;
}

void compilePlaceChanges(RuleContext& context) {
    const std::shared_ptr<const PlaceTable> places = placeTable(context);
    for (const Person& person : context.people()) {
        const auto changesWithin = [&](int pause) {
            return [places, pause, resource = person.resource](const Board& board, int day) {
                return hurriedChanges(board, board.problem().row(resource, day), *places, pause);
            };
        };
        const auto arrivalsWithin = [&](int pause) {
            return [places, pause, resource = person.resource](Logic& logic, int day) {
                return hurriedArrivals(logic, resource, day, *places, pause);
            };
        };
        if (const int anyPause = context.problem().periods; context.arguments()[arg::max])
            context.limitCount(person, Reads::Occupants, changesWithin(anyPause), arrivalsWithin(anyPause));
        for (int day = 0; context.min() > 0 && day < context.days(); ++day) {
            context.addDayTerm(
                person, day, Reads::Occupants,
                [hurried = changesWithin(context.min()), day](const Board& board) { return hurried(board, day); });
            context.claimFormula([hurried = arrivalsWithin(context.min()), day](Logic& logic) {
                logic.requireCount(hurried(logic, day), {.max = 0});
            });
        }
    }
}

} // namespace

Family placeChangesFamily() {
    return {.kind = RuleKind::PlaceChanges,
            .key = "place-changes",
            .title = Text::later("Changes of building or room"),
            .help = Text::later(
                "Limits how often the building or room changes between lessons of a day, or asks for periods "
                "in which to change. Lessons without a building or room are passed over. A wish costs its "
                "weight for each change too many or too hurried."),
            .covers = {Covers::Teachers, Covers::Classes},
            .parameters = {{arg::place,
                            Text::later("Changes of"),
                            {{"building", Text::later("building")}, {"room", Text::later("room")}}},
                           {arg::max, Text::later("Most changes"), Need::OneOf},
                           parameters::per(),
                           {arg::min, Text::later("Fewest periods between the two lessons"), Need::OneOf}},
            .checks = {checks::minAboveZero},
            .sentence = placeChangesSentence,
            .compile = compilePlaceChanges};
}

} // namespace orario
