// A lower bound for when many teachers wish for the same day off. The classes need some periods of lessons on that day.
// Each teacher can supply some, at the price of their wish. The cheapest way to cover the need is a knapsack problem.

#include "core/explain/bounds/wish_account.h"
#include "core/model/lists.h"

#include <numeric>

namespace orario::explain {
namespace {

bool isDayOff(const claim::Count& count, int day, int periods) {
    return count.bounds.max == 0 && (~engine::onDay(count.times, day) & periodsBefore(periods)) == 0;
}

class DayCover {
public:
    DayCover(const Domains& musts, int day) : musts_(&musts), model_(&musts.model()), day_(day) {
        for (const auto& [cohort, lessons] : musts.lessonsOfEach()) {
            if (!model_->is<ClassId>(cohort))
                continue;
            const int needed = neededBy(cohort);
            needed_ += needed;
            for (const EventIx lesson : lessons)
                if (needed > 0 && engine::onDay(musts.of(lesson).periods, day) != 0)
                    ++cohortsServed_[lesson];
        }
    }

    /// The least that the teachers who come must cost together. `prices` lacks those who come for free.
    [[nodiscard]] std::int64_t cheapest(std::map<ResourceIx, std::int64_t> prices) const {
        std::int64_t paidAnyway = 0;
        for (auto& [teacher, price] : prices)
            if (neededBy(teacher) > 0)
                paidAnyway += std::exchange(price, 0);
        std::map<ResourceIx, EventGroup> lessons;
        int needed = needed_;
        for (const auto& [lesson, cohorts] : cohortsServed_) {
            const std::vector<ResourceIx> teachers = suppliersOf(lesson);
            needed -= teachers.empty() ? cohorts * model_->problem().events[lesson].length : 0;
            for (const ResourceIx teacher : teachers)
                lessons[teacher].push_back(lesson);
        }
        // For each amount that is still needed, the least that it costs.
        constexpr std::int64_t beyondReach = std::numeric_limits<std::int64_t>::max() / 2;
        std::vector<std::int64_t> costs(static_cast<std::size_t>(std::max(0, needed)) + 1, beyondReach);
        costs.front() = 0;
        for (const auto& [teacher, own] : lessons) {
            const int supply = supplyOf(teacher, own);
            const std::int64_t price = prices[teacher];
            for (int amount = needed; amount > 0; --amount)
                costs[amount] = std::min(costs[amount], costs[excess(amount, supply)] + price);
        }
        return paidAnyway + (costs.back() == beyondReach ? 0 : costs.back());
    }

private:
    /// The person's lessons that can be on no other day.
    [[nodiscard]] EventGroup boundToTheDay(ResourceIx person) const {
        EventGroup lessons = musts_->lessonsOf(person);
        std::erase_if(lessons, [&](EventIx lesson) {
            const WeekMask& starts = musts_->of(lesson).starts;
            return engine::onDay(starts, day_) == 0 || dayCount(starts) > 1;
        });
        return lessons;
    }

    /// How many periods the person must have on this day, because the other days cannot hold them.
    [[nodiscard]] int neededBy(ResourceIx person) const {
        const EventGroup lessons = musts_->lessonsOf(person);
        WeekMask otherDays = musts_->periodsOf(lessons);
        engine::onDay(otherDays, day_) = 0;
        return std::max(musts_->lengthOf(boundToTheDay(person)),
                        musts_->lengthOf(lessons) - mostPeriods(otherDays, musts_->limitsOn(person)));
    }

    /// The teachers of whom one is sure to give the lesson.
    [[nodiscard]] std::vector<ResourceIx> suppliersOf(EventIx lesson) const {
        const engine::Event& event = model_->problem().events[lesson];
        return event.line.valid() && model_->is<TeacherId>(event.line) ? std::vector{event.line} : candidatesOf(event);
    }

    [[nodiscard]] int supplyOf(ResourceIx teacher, const EventGroup& lessons) const {
        std::vector<int> periods;
        for (const EventIx lesson : lessons)
            periods.insert(periods.end(), model_->problem().events[lesson].length, cohortsServed_.at(lesson));
        std::ranges::sort(periods, std::greater<>());
        EventGroup duties = boundToTheDay(teacher);
        std::erase_if(duties, [&](EventIx lesson) { return contains(lessons, lesson); });
        EventGroup all = lessons;
        append(all, duties);
        periods.resize(excess(mostPeriodsEachDay(musts_->periodsOf(all), musts_->limitsOn(teacher))[day_],
                              musts_->lengthOf(duties)));
        return std::reduce(periods.begin(), periods.end());
    }

    const Domains* musts_;
    const DemandModel* model_;
    int day_;
    /// The periods that must be on this day, summed over the cohorts.
    int needed_ = 0;
    std::map<EventIx, int> cohortsServed_;
};

} // namespace

void chargeDaysOff(const Domains& musts, WishAccount& account) {
    const DemandModel& model = musts.model();
    for (int day = 0; day < model.problem().days; ++day) {
        std::map<ResourceIx, std::int64_t> prices;
        DemandSet wishes;
        for (const DemandIx wish : model.wishes()) {
            const std::vector<const Claim*>& claims = model[wish].claims;
            const auto* count = claims.empty() ? nullptr : std::get_if<claim::Count>(claims.front());
            if (count != nullptr && model.is<TeacherId>(count->resource) &&
                isDayOff(*count, day, model.problem().periods)) {
                prices[count->resource] += account.left(wish);
                wishes.push_back(wish);
            }
        }
        if (!wishes.empty())
            account.charge(wishes, DayCover(musts, day).cheapest(prices));
    }
}

} // namespace orario::explain
