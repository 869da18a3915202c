#include "core/advice/move_advisor.h"

#include "core/advice/verdict.h"
#include "core/engine/move_builder.h"
#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/rules/wording.h"
#include "core/solvers/repair/repair_search.h"

namespace orario {
namespace {

using engine::FaultIx;

/// Makes a move, and takes it back when destroyed.
class TentativeMove {
public:
    TentativeMove(engine::State& state, engine::Move move) : state_(&state) {
        for (const engine::Change& change : move)
            undo_.push_back({change.event, state.board().spot(change.event)});
        state.apply(move);
    }
    TentativeMove(const TentativeMove&) = delete;
    TentativeMove& operator=(const TentativeMove&) = delete;
    ~TentativeMove() { state_->apply(undo_); }

private:
    engine::State* state_;
    std::vector<engine::Change> undo_;
};

std::vector<FaultIx> newlyBroken(engine::State& state, engine::Move move) {
    std::vector<FaultIx> faults = state.worsenedBy(move);
    std::erase_if(faults, [&](FaultIx fault) { return !state.problem().isHard(fault); });
    return faults;
}

} // namespace

MoveAdvisor::MoveAdvisor(const School& school)
    : index_(school),
      compilation_(std::make_shared<const Compilation>(compile(school))),
      state_(std::make_unique<engine::State>(compilation_->problem, compilation_->current)) {}

MoveAdvisor::~MoveAdvisor() = default;

Assessment MoveAdvisor::assessment() const {
    return assess(index_.school(), *compilation_, *state_);
}

engine::EventIx MoveAdvisor::eventOf(LessonId lesson) const {
    return {static_cast<int>(std::ranges::find(compilation_->lessons, lesson) - compilation_->lessons.begin())};
}

std::vector<engine::EventIx> MoveAdvisor::twinsOf(LessonId lesson) const {
    std::vector<engine::EventIx> twins;
    for (const Lesson& other : index_.courseOf(lesson).lessons)
        if (other.id != lesson && other.active && other.length == index_[lesson].length)
            twins.push_back(eventOf(other.id));
    return twins;
}

std::vector<MoveHint> MoveAdvisor::hintsFor(LessonId lesson) {
    const engine::Problem& problem = compilation_->problem;
    const engine::EventIx event = eventOf(lesson);
    const std::vector<engine::EventIx> twins = twinsOf(lesson);
    engine::Random random(1);
    engine::MoveBuilder moves(state_->board(), random, engine::RoomPolicy::Steady);
    std::vector<MoveHint> hints;
    for (int slot = 0; slot < problem.days * problem.periods; ++slot) {
        const engine::Start start = engine::Start::at(slot / problem.periods, slot % problem.periods);
        MoveHint& hint = hints.emplace_back(MoveHint{.start = compilation_->slotOf(start)});
        if (start == state_->board().spot(event).start) {
            hint.kind = MoveHint::Kind::Here;
        } else if (start.period + problem.events[event].length <= problem.periods) {
            const auto propose = [&](MoveHint::Kind kind, engine::Move move) {
                const bool works = !move.empty() && newlyBroken(*state_, move).empty();
                if (works || kind == MoveHint::Kind::Move)
                    hint = {works ? kind : MoveHint::Kind::Forbidden,
                            hint.start,
                            state_->evaluate(move),
                            {move.begin(), move.end()}};
                return works;
            };
            if (!propose(MoveHint::Kind::Move, moves.force(event, start)))
                propose(MoveHint::Kind::Swap, moves.swap(event, start));
            if (hint.kind == MoveHint::Kind::Swap && hint.change == engine::Cost{} && hint.move.size() == 2 &&
                contains(twins, hint.move.back().event))
                hint = {.kind = MoveHint::Kind::Here, .start = hint.start};
        }
    }
    return hints;
}

Timetable MoveAdvisor::after(const MoveHint& hint) const {
    engine::Solution solution = compilation_->current;
    for (const auto& [event, to] : hint.move)
        solution[event] = to;
    return compilation_->timetableOf(solution, index_.school().timetable());
}

QString MoveAdvisor::describeClash(const Violation& clash, LessonId lesson) const {
    const auto other = std::ranges::find_if(clash.lessons, [&](LessonId occupant) { return occupant != lesson; });
    const Course& course = index_.courseOf(other == clash.lessons.end() ? lesson : *other);
    if (const auto* teacher = std::get_if<TeacherId>(&clash.origin.who))
        return course.classes.empty()
                   ? Text::tr("%1 has %2 then").arg(index_[*teacher].name, index_[course.subject].name)
                   : Text::tr("%1 teaches %2 then")
                         .arg(index_[*teacher].name, listInWords(index_.names(course.classes)));
    if (const auto* room = std::get_if<RoomId>(&clash.origin.who))
        return Text::tr("%1 is taken by %2 then").arg(index_[*room].name, describe(course, index_));
    return Text::tr("%1 has %2 then").arg(listInWords(index_.names(course.classes)), index_[course.subject].name);
}

QStringList MoveAdvisor::wishesAffected(const MoveHint& hint) {
    const auto wording = [&](const QString& form, const std::vector<FaultIx>& faults) {
        QStringList words;
        for (const FaultIx fault : faults)
            if (const Violation violation = violationOf(fault, *state_, *compilation_); violation.origin.rule)
                words.append(form.arg(unmetSentence(violation, index_)));
        return words;
    };
    std::vector<engine::Change> back;
    back.reserve(hint.move.size());
    for (const engine::Change& change : hint.move)
        back.push_back({change.event, state_->board().spot(change.event)});
    const std::vector<FaultIx> worse = state_->worsenedBy(hint.move);
    QStringList against;
    std::vector<FaultIx> better;
    {
        const TentativeMove tentative(*state_, hint.move);
        against = wording(Text::tr("against “%1”"), worse);
        better = state_->worsenedBy(back);
    }
    const QStringList helps = wording(Text::tr("helps “%1”"), better);
    return hint.change < engine::Cost{} ? helps + against : against + helps;
}

QString MoveAdvisor::reasonFor(LessonId lesson, const MoveHint& hint) {
    constexpr int mostReasons = 2;
    if (hint.kind == MoveHint::Kind::Here)
        return index_.school().timetable().placementOf(lesson).start == hint.start
                   ? Text::tr("It is here now")
                   : Text::tr("An equal lesson is here already");
    if (hint.move.empty())
        return Text::tr("The lesson would run past the end of the day");
    QStringList reasons;
    if (hint.kind == MoveHint::Kind::Forbidden) {
        const std::vector<FaultIx> broken = newlyBroken(*state_, hint.move);
        const TentativeMove tentative(*state_, hint.move);
        for (const FaultIx fault : broken) {
            const Violation violation = violationOf(fault, *state_, *compilation_);
            if (violation.origin.cause == Cause::Clash)
                reasons.append(describeClash(violation, lesson));
            else
                reasons.append(violation.origin.rule
                                   ? Text::tr("It would break “%1”").arg(unmetSentence(violation, index_))
                                   : describe(violation, index_));
        }
    } else {
        std::vector<LessonId> others;
        for (const engine::Change& change : hint.move)
            if (compilation_->lessons[change.event] != lesson && change.to.start != hint.move.front().to.start)
                others.push_back(compilation_->lessons[change.event]);
        reasons = wishesAffected(hint);
        reasons.prepend(hint.kind == MoveHint::Kind::Swap ? Text::tr("Swap with %1").arg(describe(others, index_))
                                                          : Text::tr("Free"));
    }
    reasons.removeDuplicates();
    return reasons.mid(0, mostReasons + (hint.isAllowed() ? 1 : 0)).join(Text::tr("; ", "between reasons"));
}

MoveAdvisor::ChainSearch MoveAdvisor::chainSearch(LessonId lesson, const MoveHint& hint) const {
    const engine::Problem& problem = compilation_->problem;
    if (hint.move.empty() || !problem.events[eventOf(lesson)].allows(hint.move.front().to.start))
        return [](std::chrono::milliseconds) { return std::nullopt; };

    solvers::RepairTask task{.home = compilation_->current,
                             .pinned = {eventOf(lesson)},
                             // An equal lesson that filled the vacated time would undo the move.
                             .barred = twinsOf(lesson),
                             .barredStart = compilation_->current[eventOf(lesson)].start,
                             .tolerated = engine::Table<FaultIx, int>(problem.faultCount()),
                             .persistence = 12};
    for (const FaultIx fault : state_->hardFaults())
        task.tolerated[fault] = state_->amountOf(fault);
    for (const auto& [event, to] : hint.move)
        task.home[event] = to;
    return [compiled = compilation_, untimed = std::move(task),
            base = index_.school().timetable()](std::chrono::milliseconds time) {
        constexpr std::int64_t effort = 60'000;
        solvers::RepairTask timed = untimed;
        timed.interrupted = [deadline = std::chrono::steady_clock::now() + time] {
            return std::chrono::steady_clock::now() > deadline;
        };
        engine::Random random(1);
        const solvers::RepairResult mended = solvers::findNearestRepair(compiled->problem, timed, random, effort);
        return mended.open == 0 ? std::optional(compiled->timetableOf(mended.solution, base)) : std::nullopt;
    };
}

} // namespace orario
