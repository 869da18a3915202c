#include "core/engine/room_finder.h"

namespace orario::engine {
namespace {

/// How often a lesson makes do with a worse room, rather than push for a better one that is taken.
constexpr double settleChance = 0.5;
/// How often a lesson looks for a room without first trying the one that it has.
constexpr double wanderChance = 0.1;

/// When every room is taken, trying to empty each of them would cost more than the move is likely to gain.
constexpr int mostRoomsVacated = 3;

bool keepsItsRoom(const Event& event) {
    return std::ranges::any_of(event.links, [](const Link& link) { return link.tie == Tie::SameRoom; });
}

} // namespace

bool RoomFinder::isOpen(ResourceIx room, Start start, int length) const {
    const Problem& problem = draft_->board().problem();
    return !room.valid() || (problem.rows[problem.row(room, start.day)].closed & periodRun(start.period, length)) == 0;
}

bool RoomFinder::isClaimed(ResourceIx room, Start start, int length) const {
    const Problem& problem = draft_->board().problem();
    return std::ranges::any_of(draft_->move(), [&](const Change& change) {
        const Start other = change.to.start;
        return change.to.room == room && other.day == start.day && other.period < start.period + length &&
               start.period < other.period + problem.events[change.event].length;
    });
}

bool RoomFinder::isFree(ResourceIx room, Start start, int length) const {
    const Board& board = draft_->board();
    const Problem& problem = board.problem();
    if (!room.valid() || !problem.resources[room].exclusive)
        return isOpen(room, start, length);
    const RowIx row = problem.row(room, start.day);
    for (PeriodMask taken = board.busy(row) & periodRun(start.period, length); taken != 0; taken &= taken - 1) {
        const Cell cell = board.cell(problem.cell(row, firstPeriod(taken)));
        if (cell.count > 1 || !draft_->moves(cell.soleOccupant()))
            return false;
    }
    return isOpen(room, start, length) && !isClaimed(room, start, length);
}

template <class Accept>
const RoomOption* RoomFinder::findIn(Options options, ResourceIx current, Accept accept) {
    const auto kept = std::ranges::find(options, current, &RoomOption::room);
    if (kept != options.end() && accept(current))
        return &*kept;
    std::size_t position = random_->positionIn(options);
    for (std::size_t tried = 0; tried < options.size(); ++tried) {
        if (accept(options[position].room))
            return &options[position];
        position = position + 1 == options.size() ? 0 : position + 1;
    }
    return nullptr;
}

const std::vector<RoomOption>& RoomFinder::companionOptions(EventIx companion, ResourceIx suite,
                                                            std::vector<RoomOption>& buffer) const {
    const Problem& problem = draft_->board().problem();
    const Event& event = problem.events[companion];
    if (!event.rooms.empty())
        return event.rooms;
    const auto set = static_cast<std::size_t>(companion.value - problem.events[event.owner].companions.front().value);
    buffer.clear();
    if (suite.valid() && set < problem.resources[suite].suite.size())
        for (const ResourceIx room : problem.resources[suite].suite[set])
            buffer.push_back({room, {}});
    if (buffer.empty())
        buffer.emplace_back();
    return buffer;
}

const std::vector<RoomOption>& RoomFinder::optionsOf(EventIx event, std::vector<RoomOption>& buffer) const {
    const Event& data = draft_->board().problem().events[event];
    return data.owner.valid() ? companionOptions(event, draft_->board().spot(data.owner).room, buffer) : data.rooms;
}

bool RoomFinder::vacate(ResourceIx room, Start start, int length) {
    const Board& board = draft_->board();
    const std::size_t before = draft_->size();
    occupants_.clear();
    board.appendOccupants(room, start.day, periodRun(start.period, length), occupants_);
    for (const EventIx occupant : occupants_) {
        if (draft_->moves(occupant))
            continue;
        const Event& event = board.problem().events[occupant];
        Spot spot = board.spot(occupant);
        const bool ownerMoves = event.owner.valid() && draft_->moves(event.owner);
        const RoomOption* other = nullptr;
        if (const auto& options = optionsOf(occupant, occupantBuffer_); options.size() > 1 && !ownerMoves)
            other = findIn(options, room, [&](ResourceIx option) {
                return option.valid() && option != room && board.problem().resources[option].exclusive &&
                       isFree(option, spot.start, event.length);
            });
        if (other == nullptr) {
            draft_->cutTo(before);
            return false;
        }
        spot.room = other->room;
        draft_->add(occupant, spot);
    }
    return true;
}

ResourceIx RoomFinder::chooseAmong(Options options, EventIx event, Start start) {
    if (options.size() == 1)
        return options.front().room;
    const int length = draft_->board().problem().events[event].length;
    const ResourceIx current =
        explores_ && random_->chance(wanderChance) ? ResourceIx{} : draft_->board().spot(event).room;
    const auto usable = [&](ResourceIx room) { return isOpen(room, start, length) && !isClaimed(room, start, length); };
    const auto free = [&](ResourceIx room) { return isFree(room, start, length); };
    int tries = mostRoomsVacated;
    const auto freed = [&](ResourceIx room) {
        if (tries == 0 || !usable(room))
            return false;
        --tries;
        return vacate(room, start, length);
    };

    for (Options rest = options; !rest.empty();) {
        const auto dearer =
            std::ranges::find_if(rest, [&](const RoomOption& option) { return option.cost > rest[0].cost; });
        const Options tier(rest.begin(), dearer);
        rest = Options(dearer, rest.end());
        const RoomOption* found = findIn(tier, current, free);
        if (found == nullptr)
            found = findIn(tier, current, freed);
        if (found == nullptr && (rest.empty() || (explores_ && !random_->chance(settleChance))))
            found = findIn(tier, {}, usable);
        if (found != nullptr)
            return found->room;
    }
    return random_->pick(options).room;
}

ResourceIx RoomFinder::choose(EventIx event, Start start) {
    const Event& data = draft_->board().problem().events[event];
    const Spot& now = draft_->board().spot(event);
    if (data.rooms.size() > 1 && now.start.placed() && keepsItsRoom(data) &&
        !(explores_ && random_->chance(wanderChance)) &&
        std::ranges::find(data.rooms, now.room, &RoomOption::room) != data.rooms.end())
        return now.room;
    return chooseAmong(data.rooms, event, start);
}

void RoomFinder::addCompanions(EventIx event, const Spot& to) {
    const std::vector<EventIx>& companions = draft_->board().problem().events[event].companions;
    const std::size_t first = draft_->size();
    for (const EventIx companion : companions)
        if (!draft_->moves(companion))
            draft_->add(companion, {.start = to.start});
    for (std::size_t position = first, end = draft_->size(); position < end; ++position) {
        const EventIx companion = (*draft_)[position].event;
        const ResourceIx room =
            chooseAmong(companionOptions(companion, to.room, companionBuffer_), companion, to.start);
        (*draft_)[position].to.room = room;
    }
}

} // namespace orario::engine
