#include "core/engine/move_builder.h"

namespace orario::engine {
namespace {

constexpr double followWishChance = 0.7;

} // namespace

Move MoveBuilder::chain(EventIx event, Start start, int reach, Budget budget) {
    ORARIO_CHECK(reach >= 0);
    draft_.clear();
    reach_ = reach;
    budget_ = budget;
    return addWithPartners(event, start) ? complete() : Move{};
}

Move MoveBuilder::swap(EventIx event, Start start) {
    draft_.clear();
    reach_ = std::numeric_limits<int>::max();
    budget_ = {};
    return addWithPartners(event, start) ? complete(draft_.size()) : Move{};
}

Move MoveBuilder::force(EventIx event, Start start) {
    draft_.clear();
    reach_ = 0;
    budget_ = {};
    addAnywhere(event, start);
    return complete();
}

Move MoveBuilder::shift(std::span<const Target> targets) {
    draft_.clear();
    for (const auto& [event, start] : targets)
        if (!draft_.moves(event) && !addWithPartners(event, start))
            return {};
    reach_ = 0;
    budget_ = {};
    return complete();
}

Move MoveBuilder::changeTeacher(EventIx event, int teacher) {
    ORARIO_CHECK(teacher >= 0 && teacher < std::ssize(problem().events[event].teacherOptions));
    draft_.clear();
    for (const EventIx sibling : problem().events[event].sameTeacher) {
        Spot spot = board().spot(sibling);
        spot.teacher = teacher;
        draft_.add(sibling, spot);
    }
    return draft_.move();
}

Move MoveBuilder::changeRoom(EventIx event) {
    draft_.clear();
    const Spot& now = board().spot(event);
    const ResourceIx room = random_->pick(rooms_.optionsOf(event, optionBuffer_)).room;
    if (!now.start.placed() || (room == now.room && problem().events[event].companions.empty()))
        return {};
    addRoomChange(event, room);
    for (const auto& [partner, tie, firm] : problem().events[event].links) {
        const std::vector<RoomOption>& options = problem().events[partner].rooms;
        if (tie == Tie::SameRoom && !draft_.moves(partner) && board().spot(partner).start.placed() &&
            std::ranges::find(options, room, &RoomOption::room) != options.end())
            addRoomChange(partner, room);
    }
    return draft_.move();
}

void MoveBuilder::addRoomChange(EventIx event, ResourceIx room) {
    Spot spot = board().spot(event);
    spot.room = room;
    draft_.add(event, spot);
    if (room.valid() && problem().resources[room].exclusive)
        rooms_.vacate(room, spot.start, problem().events[event].length);
    rooms_.addCompanions(event, spot);
}

Start MoveBuilder::partnerStart(const Change& change, const Link& link) {
    const Start start = change.to.start;
    const Start now = board().spot(link.partner).start;
    const Event& partner = problem().events[link.partner];
    const auto after = [&] { return problem().startAfter(start, problem().events[change.event].length); };
    const auto before = [&] { return problem().startBefore(start, partner.length); };
    switch (link.tie) {
    case Tie::SameStart:
        return start;
    case Tie::SameDay:
        return now.placed() ? Start::at(start.day, now.period) : now;
    case Tie::SamePeriod:
        return now.placed() ? Start::at(now.day, start.period) : now;
    case Tie::DirectlyAfter:
        return after();
    case Tie::DirectlyBefore:
        return before();
    case Tie::Beside:
        return partner.allows(after()) && (!partner.allows(before()) || random_->chance(0.5)) ? after() : before();
    case Tie::SameRoom:
        break;
    }
    return now;
}

bool MoveBuilder::addWithPartners(EventIx event, Start start) {
    if (!problem().events[event].allows(start))
        return false;
    addAnywhere(event, start);
    return true;
}

void MoveBuilder::addAnywhere(EventIx event, Start start) {
    ORARIO_CHECK(start.placed() && start.period + problem().events[event].length <= problem().periods);
    const std::size_t first = draft_.size();
    draft_.add(event, {.start = start, .teacher = board().spot(event).teacher});
    for (std::size_t position = first; position < draft_.size(); ++position) {
        const Change change = draft_[position];
        for (const Link& link : problem().events[change.event].links) {
            if (draft_.moves(link.partner) || (!link.firm && !(explores_ && random_->chance(followWishChance))))
                continue;
            const Spot& now = board().spot(link.partner);
            const Start target = partnerStart(change, link);
            // A partner that cannot follow stays behind, and its rule's term charges for that.
            if (target != now.start && problem().events[link.partner].allows(target))
                draft_.add(link.partner, {.start = target, .teacher = now.teacher});
        }
    }
}

void MoveBuilder::spend(FaultIx fault) {
    if (budget_.penalties != nullptr)
        budget_.penalty -= (*budget_.penalties)[fault];
}

void MoveBuilder::chargeRivals(const Change& change) {
    const Start to = change.to.start;
    if (board().spot(change.event).start.day == to.day)
        return;
    for (const auto& [rival, term] : problem().events[change.event].rivals)
        // A rival at the target period itself is not charged, since the chain will push it to another day.
        if (const Start at = board().spot(rival).start;
            at.day == to.day && at.period != to.period && !draft_.moves(rival))
            spend(Problem::fault(term));
}

Move MoveBuilder::complete(std::size_t pushing) {
    stuck_.clear();
    for (std::size_t position = 0; position < draft_.size(); ++position) {
        if (position == pushing)
            reach_ = 0;
        Change change = draft_[position];
        const Event& event = problem().events[change.event];
        chargeRivals(change);
        if (budget_.penalty >= 0)
            forEachAttendee(event, change.to.teacher, [&](ResourceIx resource) { clearTheWay(change, resource); });
        if (budget_.penalty < 0)
            return {};
        if (!event.owner.valid() && !change.to.room.valid()) {
            change.to.room =
                event.rooms.size() == 1 ? event.rooms.front().room : rooms_.choose(change.event, change.to.start);
            draft_[position].to.room = change.to.room;
            if (!event.companions.empty())
                rooms_.addCompanions(change.event, change.to);
        }
        if (change.to.room.valid())
            clearTheWay(change, change.to.room);
    }
    return budget_.penalty < 0 ? Move{} : draft_.move();
}

void MoveBuilder::clearTheWay(const Change& change, ResourceIx resource) {
    const Start start = change.to.start;
    const RowIx row = problem().row(resource, start.day);
    PeriodMask taken = board().busy(row) & periodRun(start.period, problem().events[change.event].length);
    if (taken == 0 || !problem().rows[row].exclusive)
        return;
    for (; taken != 0; taken &= taken - 1) {
        const int period = firstPeriod(taken);
        const Cell cell = board().cell(problem().cell(row, period));
        if (cell.count > 1 && reach_ == 0) {
            spend(problem().fault(problem().cell(row, period)));
            continue;
        }
        EventIx blocker = cell.soleOccupant();
        if (cell.count > 1) {
            // The cell already has a clash. Moving one occupant out is enough to keep it from getting worse.
            blockers_.clear();
            board().appendOccupants(resource, start.day, periodRun(period, 1), blockers_);
            if (std::ranges::any_of(blockers_, [&](EventIx other) { return draft_.moves(other); }))
                continue;
            blocker = random_->pick(blockers_);
        }
        if (!draft_.moves(blocker) && (stuck_.has(blocker) || !displace(blocker, change))) {
            stuck_.mark(blocker);
            spend(problem().fault(problem().cell(row, period)));
        }
    }
}

bool MoveBuilder::displace(EventIx blocker, const Change& mover) {
    if (const EventIx owner = problem().events[blocker].owner; owner.valid())
        blocker = owner;
    if (draft_.moves(blocker))
        return true;
    const Start from = board().spot(mover.event).start;
    const Start to = mover.to.start;
    const Start now = board().spot(blocker).start;
    if (reach_ == 0 || !from.placed() || !now.placed() || from == to)
        return false;

    const int moverLength = problem().events[mover.event].length;
    const int length = problem().events[blocker].length;
    int period = now.period + from.period - to.period;
    if (from.day == to.day) {
        // Neighbours of different lengths change places by sliding past each other.
        if (now.period == from.period + moverLength || now.period + length == from.period ||
            std::abs(to.period - from.period) < moverLength)
            period = now.period + (to.period > from.period ? -moverLength : moverLength);
    }
    const auto goesTo = [&](int option) {
        const Start target = Start::at(from.day, option);
        return option < problem().periods && target != now && addWithPartners(blocker, target);
    };
    const bool moved = goesTo(period) || goesTo(from.period) || goesTo(from.period + moverLength - length);
    reach_ -= moved ? 1 : 0;
    return moved;
}

} // namespace orario::engine
