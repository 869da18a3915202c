// A person has one lesson at a time, so the cheapest assignment of their lessons' periods to the periods of the week is
// a bound on the wishes about times.

#include "core/explain/bounds/wish_account.h"
#include "core/explain/counting/matching.h"
#include "core/model/lists.h"

namespace orario::explain {
namespace {

using Prices = std::vector<std::int64_t>;

class PeriodPricer {
public:
    explicit PeriodPricer(const Domains& musts) : musts_(&musts), model_(&musts.model()), problem_(&model_->problem()) {
        for (const DemandIx wish : model_->wishes())
            for (const Claim* claim : (*model_)[wish].claims)
                if (const auto* count = std::get_if<claim::Count>(claim);
                    count != nullptr && count->bounds.max == 0 && !problem_->terms[(*model_)[wish].terms.front()].flat)
                    freeTimes_[count->resource].emplace_back(wish, &count->times);
    }

    void charge(ResourceIx person, const EventGroup& lessons, WishAccount& account) const {
        DemandSet wishes;
        std::vector<Prices> rows;
        for (const EventIx lesson : lessons) {
            for (int offset = 0; offset < problem_->events[lesson].length; ++offset) {
                std::vector<Unwanted> unwanted = unwantedFor(person, lesson, offset);
                std::erase_if(unwanted, [&](const Unwanted& times) { return account.left(times.first) == 0; });
                for (const auto& [wish, times] : unwanted)
                    wishes.push_back(wish);
                rows.push_back(pricesOf(lesson, offset, unwanted, account));
            }
        }
        if (!wishes.empty())
            account.charge(wishes, cheapestAssignment(rows).value_or(0));
    }

private:
    using Unwanted = std::pair<DemandIx, const WeekMask*>;

    [[nodiscard]] std::vector<Unwanted> unwantedFor(ResourceIx person, EventIx lesson, int offset) const {
        std::vector<Unwanted> unwanted = freeTimes_.contains(person) ? freeTimes_.at(person) : std::vector<Unwanted>();
        for (const auto& [demand, claim] : model_->claimsOn(lesson))
            if (const auto* times = std::get_if<claim::Times>(claim); times != nullptr && offset < times->length)
                unwanted.emplace_back(demand, times->unwanted.get());
        return unwanted;
    }

    /// For the period that comes `offset` after the lesson's first.
    [[nodiscard]] Prices pricesOf(EventIx lesson, int offset, const std::vector<Unwanted>& unwanted,
                                  const WishAccount& account) const {
        Prices prices(problem_->breaks.size() * static_cast<std::size_t>(problem_->periods), -1);
        for (int day = 0; day < problem_->days; ++day) {
            forEachPeriod(engine::onDay(musts_->of(lesson).starts, day), [&](int start) {
                std::int64_t& price = prices[(day * problem_->periods) + start + offset] = 0;
                for (const auto& [wish, times] : unwanted)
                    price += engine::hasPeriod(engine::onDay(*times, day), start + offset) ? account.left(wish) : 0;
            });
        }
        return prices;
    }

    const Domains* musts_;
    const DemandModel* model_;
    const engine::Problem* problem_;
    std::map<ResourceIx, std::vector<Unwanted>> freeTimes_;
};

} // namespace

void chargeUnwantedPeriods(const Domains& musts, WishAccount& account, const GiveUp& giveUp) {
    const PeriodPricer pricer(musts);
    const DemandModel& model = musts.model();
    // A lesson's wishes can be charged to its class or to its teacher, but not to both.
    const auto chargedFirstTo = [&](bool classes) {
        WishAccount result = account;
        for (const bool ofClasses : {classes, !classes})
            for (const auto& [person, lessons] : musts.lessonsOfEach())
                if (model.canClash(person) && model.is<ClassId>(person) == ofClasses && !giveUp())
                    pricer.charge(person, lessons, result);
        return result;
    };
    account = std::ranges::max({chargedFirstTo(true), chargedFirstTo(false)}, {}, &WishAccount::bound);
}

} // namespace orario::explain
