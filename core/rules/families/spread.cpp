#include "core/rules/families/spread.h"

#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString spreadSentence(const Wording& words) {
    const RuleArguments& given = words.arguments();
    QStringList clauses;
    if (given[arg::min] == 1 && !given[arg::max])
        clauses.append(Text::tr("on different days"));
    else if (given[arg::min] || given[arg::max])
        clauses.append(Text::tr("%1 apart", "at least 2 days").arg(words.bounds(Wording::days)));
    const bool mayShareADay = !words.rule().isMust() || given[arg::min].value_or(0) == 0;
    if (given[arg::maxPerDay] && mayShareADay)
        clauses.append(Text::tr("never more than %n on a day", nullptr, *given[arg::maxPerDay]));
    if (given[arg::adjacentIfSameDay] && mayShareADay)
        clauses.append(Text::tr("next to each other if they share a day"));
    return Text::tr("Lessons of %1 are %2").arg(words.subject(), listInWords(clauses));
}

/// The lessons beyond the `most` of a day.
class CrowdedDayMeasure final : public engine::Measure {
public:
    CrowdedDayMeasure(EventGroup events, int most) : events_(std::move(events)), most_(most) {}

    [[nodiscard]] int amount(const Board& board) const override {
        int total = 0;
        for (auto event = events_.begin() + most_; event != events_.end(); ++event)
            total += sharingItsDay(board, *event, {events_.begin(), event}) >= most_ ? 1 : 0;
        return total;
    }

    void blame(const Board& board, EventGroup& culprits) const override {
        std::ranges::copy_if(events_, std::back_inserter(culprits),
                             [&](EventIx event) { return sharingItsDay(board, event, events_) > most_; });
    }

private:
    /// -1 for an unplaced event.
    static int sharingItsDay(const Board& board, EventIx event, std::span<const EventIx> among) {
        const engine::Start start = board.spot(event).start;
        const auto sameDay = [&](EventIx other) { return board.spot(other).start.day == start.day; };
        return start.placed() ? static_cast<int>(std::ranges::count_if(among, sameDay)) : -1;
    }

    EventGroup events_;
    int most_;
};

void boundDistances(RuleContext& context, const EventGroup& group) {
    const engine::TermIx term = context.addPairTerm(
        context.charge(), group, [min = context.min(), max = context.max()](const Placed& one, const Placed& other) {
            const int distance = std::abs(one.day - other.day);
            return excess(min, distance) + excess(distance, max);
        });
    if (context.min() > 0)
        context.builder().claim([&] { return claim::Spread{.events = group, .days = context.min()}; });
    // With more lessons than days, some have to share.
    if (!term.valid() || context.min() == 0 || countOf(group) > context.days())
        return;
    for (const EventIx event : group)
        for (const EventIx rival : group)
            if (rival != event)
                context.problem().events[event].rivals.push_back({rival, term});
}

void compileSpread(RuleContext& context) {
    const RuleArguments& given = context.arguments();
    const bool mayShareADay = !context.rule().isMust() || context.min() == 0;
    for (const EventGroup& group : context.groups(2)) {
        if (given[arg::min] || given[arg::max])
            boundDistances(context, group);
        if (mayShareADay && given[arg::adjacentIfSameDay])
            context.addPairTerm(context.mustCharge(), group, [](const Placed& one, const Placed& other) {
                return one.day == other.day && !one.touches(other) ? 1 : 0;
            });
        if (mayShareADay && given[arg::maxPerDay] && *given[arg::maxPerDay] < countOf(group)) {
            context.builder().watchTimes(
                context.builder().addTerm(context.mustCharge(),
                                          std::make_unique<CrowdedDayMeasure>(group, *given[arg::maxPerDay])),
                group);
            context.builder().claim([&] { return claim::Spread{.events = group, .most = *given[arg::maxPerDay]}; });
        }
    }
}

std::optional<Flaw> dailyLimitLeavesRoom(const Rule& rule, const SchoolIndex& /*index*/) {
    if (rule.arguments[arg::maxPerDay] == 0)
        return contradiction(Text::tr("it allows no lesson on any day"));
    if (rule.arguments[arg::maxPerDay] == 1 && rule.arguments[arg::max] == 0)
        return contradiction(Text::tr("it puts the lessons on the same day, but allows only 1 on a day"));
    return {};
}

} // namespace

Family spreadFamily() {
    return {
        .kind = RuleKind::Spread,
        .key = "spread",
        .title = Text::later("Spread over days"),
        .help = Text::later(
            "Bounds the distance in days between every two lessons; 1 means different days. A wish costs its weight "
            "for each pair and each day that it is off. The limit per day and adjacency are musts even in a wish."),
        .covers = {Covers::Lessons},
        .parameters = {{arg::min, Text::later("Fewest days apart"), Need::OneOf},
                       {arg::max, Text::later("Most days apart"), Need::OneOf},
                       {arg::maxPerDay, Text::later("Most lessons on one day"), Need::OneOf},
                       {arg::adjacentIfSameDay,
                        Text::later("Two on one day are next to each other, with no break between"), Need::OneOf}},
        .checks = {checks::minWithinMax, checks::minAboveZero, checks::twoLessonsToCompare, dailyLimitLeavesRoom},
        .sentence = spreadSentence,
        .compile = compileSpread};
}

} // namespace orario
