#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString spreadSentence(const Wording& words) {
    const RuleArguments& given = words.arguments();
    QStringList clauses;
    if (given.min == 1 && !given.max)
        clauses.append(Text::tr("on different days"));
    else if (given.min || given.max)
        clauses.append(Text::tr("%1 apart", "at least 2 days").arg(words.bounds(Wording::days)));
    const bool mayShareADay = !words.rule().isMust() || given.min.value_or(0) == 0;
    if (given.maxPerDay && mayShareADay)
        clauses.append(Text::tr("never more than %n on a day", nullptr, *given.maxPerDay));
    if (given.adjacentIfSameDay && mayShareADay)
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
        if (given.min || given.max)
            boundDistances(context, group);
        if (mayShareADay && given.adjacentIfSameDay)
            context.addPairTerm(context.mustCharge(), group, [](const Placed& one, const Placed& other) {
                return one.day == other.day && !one.touches(other) ? 1 : 0;
            });
        if (mayShareADay && given.maxPerDay && *given.maxPerDay < countOf(group)) {
            context.builder().watchTimes(
                context.builder().addTerm(context.mustCharge(),
                                          std::make_unique<CrowdedDayMeasure>(group, *given.maxPerDay)),
                group);
            context.builder().claim([&] { return claim::Spread{.events = group, .most = *given.maxPerDay}; });
        }
    }
}

} // namespace

Family spreadFamily() {
    return {
        RuleKind::Spread,
        "spread",
        Text::later("Spread over days"),
        Text::later(
            "Bounds the distance in days between every two lessons; 1 means different days. A wish costs its weight "
            "for each pair and each day that it is off. The limit per day and adjacency are musts even in a wish."),
        {Covers::Lessons},
        {parameters::min(Text::later("Fewest days apart"), Need::OneOf),
         parameters::max(Text::later("Most days apart"), Need::OneOf),
         {"maxPerDay", Text::later("Most lessons on one day"), &RuleArguments::maxPerDay, Need::OneOf},
         {"adjacentIfSameDay", Text::later("Two on one day are next to each other, with no break between"),
          &RuleArguments::adjacentIfSameDay, Need::OneOf}},
        spreadSentence,
        compileSpread};
}

} // namespace orario
