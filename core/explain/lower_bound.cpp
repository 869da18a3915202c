#include "core/explain/lower_bound.h"

#include "core/explain/wish_account.h"
#include "core/model/lists.h"

namespace orario::explain {
namespace {

/// With more lessons than days, the fewest pairs share a day when the lessons are dealt out evenly.
void chargeCrowdedDays(const Choices& musts, WishAccount& account) {
    const Premises& premises = musts.premises();
    for (const DemandIx wish : premises.wishes()) {
        for (const Claim* claim : premises[wish].claims) {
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

engine::Cost lowerBound(const Premises& premises, const GiveUp& giveUp) {
    constexpr int largestSchoolTriedWhole = 100;
    const Choices musts(premises, premises.musts());
    WishAccount account(premises);
    chargeDaysOff(musts, account);
    chargeCrowdedDays(musts, account);
    chargeUnwantedPeriods(musts, account, giveUp);
    for (const auto& [person, lessons] : musts.lessonsOfEach())
        if (premises.canClash(person) && !giveUp())
            chargeConflicts(premises, lessons, account, giveUp);
    WishAccount whole(premises);
    if (countOf(musts.lessons()) <= largestSchoolTriedWhole)
        chargeConflicts(premises, musts.lessons(), whole, giveUp);
    return {0, std::max(account.bound(), whole.bound())};
}

} // namespace orario::explain
