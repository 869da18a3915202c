#include "core/explain/bounds/lower_bound.h"

#include "core/explain/bounds/wish_account.h"
#include "core/model/lists.h"

namespace orario::explain {
namespace {

/// With more lessons than days, the fewest pairs share a day when the lessons are dealt out evenly.
void chargeCrowdedDays(const Domains& musts, WishAccount& account) {
    const DemandModel& model = musts.model();
    for (const DemandIx wish : model.wishes()) {
        for (const Claim* claim : model[wish].claims) {
            const auto* spread = std::get_if<claim::Spread>(claim);
            const int days = spread == nullptr ? 0 : dayCount(musts.periodsOf(spread->events));
            std::int64_t pairs = 0;
            for (int dealt = 0; days > 0 && dealt < countOf(spread->events); ++dealt)
                pairs += dealt / days;
            if (pairs > 0)
                account.charge({wish}, std::min<std::int64_t>(pairs * spread->days, mostAmount) * account.left(wish));
        }
    }
}

} // namespace

engine::Cost lowerBound(const DemandModel& model, const GiveUp& giveUp) {
    constexpr int largestSchoolTriedWhole = 100;
    const Domains musts(model, model.musts());
    WishAccount account(model);
    chargeDaysOff(musts, account);
    chargeCrowdedDays(musts, account);
    chargeUnwantedPeriods(musts, account, giveUp);
    for (const auto& [person, lessons] : musts.lessonsOfEach())
        if (model.canClash(person) && !giveUp())
            chargeConflicts(model, lessons, account, giveUp);
    WishAccount whole(model);
    if (countOf(musts.lessons()) <= largestSchoolTriedWhole)
        chargeConflicts(model, musts.lessons(), whole, giveUp);
    return {0, std::max(account.bound(), whole.bound())};
}

} // namespace orario::explain
