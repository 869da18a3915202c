#include "core/explain/lower_bound.h"

#include "core/explain/trial.h"
#include "core/explain/wish_account.h"
#include "core/model/lists.h"

namespace orario::explain {
namespace {

constexpr int conflictsForACore = 1000;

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
                account.charge({wish}, pairs * spread->days * account.left(wish));
        }
    }
}

/// Finds sets of wishes about these lessons that cannot all be met, for as long as they have weight left.
void chargeCores(const Premises& premises, const EventGroup& lessons, WishAccount& account, const GiveUp& giveUp) {
    DemandSet wishes = premises.about(lessons, premises.wishes(), Premises::Reach::MostOfADay);
    const auto dropSpent = [&] { std::erase_if(wishes, [&](DemandIx wish) { return account.left(wish) == 0; }); };
    dropSpent();
    if (wishes.empty())
        return;
    Trial trial(premises, premises.about(lessons, premises.musts(), Premises::Reach::MostOfADay), wishes, giveUp);
    while (trial.decide(wishes, conflictsForACore) == Answer::Impossible) {
        DemandSet core = trial.blamed(wishes);
        for (const DemandIx wish : DemandSet(core)) {
            DemandSet rest = core;
            if (std::erase(rest, wish) > 0 && trial.decide(rest, conflictsForACore / 10) == Answer::Impossible)
                core = trial.blamed(rest);
        }
        // The musts alone are impossible, so any bound is true and none is of use.
        if (core.empty())
            return;
        account.chargeOneOf(core);
        dropSpent();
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
            chargeCores(premises, lessons, account, giveUp);
    if (countOf(musts.lessons()) <= largestSchoolTriedWhole)
        chargeCores(premises, musts.lessons(), account, giveUp);
    return {0, account.bound()};
}

} // namespace orario::explain
