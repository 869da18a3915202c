// Other queries take it for granted that nothing clashes. Here that is an assumption for each attendance, so that the
// SAT solver can tell which of them its proof used. Those are then cut down, first by person and then by lesson.

#include "core/explain/proofs/clashes.h"

#include "core/explain/proofs/sat_query.h"
#include "core/model/lists.h"

namespace orario::explain {
namespace {

constexpr int conflictsForTheProof = 50'000;
constexpr int conflictsToDropAPart = 2000;
/// Enough for the teachers, cohorts and room that two lessons usually share.
constexpr std::size_t mostSeparateReasons = 8;

using Attendances = std::set<Attendance>;

std::vector<Clash> clashesOf(const Attendances& attendances) {
    std::vector<Clash> clashes;
    for (const auto& [who, event] : attendances) {
        if (clashes.empty() || clashes.back().who != who)
            clashes.push_back({who});
        clashes.back().events.push_back(event);
    }
    return clashes;
}

class ClashTracer {
public:
    ClashTracer(const DemandModel& model, const DemandSet& demands, const GiveUp& giveUp)
        : query_(model, demands, {}, giveUp, Clashes::Switchable) {}

    /// The clashes of a proof that relies only on people and rooms that pass the test. Missing if none was found.
    std::optional<std::vector<Clash>> traceAmong(const std::function<bool(const Who&)>& passes, int conflicts) {
        const auto isKept = [&](const Attendance& one) { return passes(one.who); };
        if (query_.decideWith(isKept, conflicts) != Answer::Impossible)
            return {};
        needed_ = query_.blamedAttendances(isKept);
        for (const Clash& clash : clashesOf(needed_))
            tryToDrop([&](const Attendance& one) { return one.who == clash.who; });
        for (const Attendance& candidate : Attendances(needed_))
            if (tryToDrop([&](const Attendance& one) { return one == candidate; }) == Answer::Unknown)
                break;
        return clashesOf(needed_);
    }

private:
    Answer tryToDrop(const AttendanceFilter& isDropped) {
        if (std::ranges::none_of(needed_, isDropped))
            return Answer::Impossible;
        const auto isKept = [&](const Attendance& one) { return needed_.contains(one) && !isDropped(one); };
        const Answer answer = query_.decideWith(isKept, conflictsToDropAPart);
        if (answer == Answer::Impossible)
            needed_ = query_.blamedAttendances(isKept);
        return answer;
    }

    SatQuery query_;
    Attendances needed_;
};

} // namespace

std::optional<std::vector<Clash>> clashesBehind(const DemandModel& model, const DemandSet& demands,
                                                const GiveUp& giveUp) {
    ClashTracer tracer(model, demands, giveUp);
    // If the rules are about Ash, a clash of Ash's is the reason that a reader expects.
    const auto hasRule = [&](const Who& who) {
        return std::ranges::any_of(demands, [&](DemandIx demand) { return model[demand].origin.who == who; });
    };
    std::optional<std::vector<Clash>> clashes = tracer.traceAmong(hasRule, conflictsToDropAPart);
    if (!clashes)
        clashes = tracer.traceAmong([](const Who&) { return true; }, conflictsForTheProof);
    if (!clashes || clashes->size() != 1 || clashes->front().events.size() != 2)
        return clashes;

    for (std::vector<Who> tried{clashes->front().who}; tried.size() < mostSeparateReasons;) {
        const auto other =
            tracer.traceAmong([&](const Who& who) { return !contains(tried, who); }, conflictsToDropAPart);
        if (!other || other->size() != 1)
            break;
        tried.push_back(other->front().who);
        if (other->front().events == clashes->front().events)
            clashes->push_back(other->front());
    }
    return clashes;
}

} // namespace orario::explain
