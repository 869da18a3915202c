#pragma once

#include "core/advice/assessment.h"
#include "core/model/school_index.h"

#include <chrono>
#include <functional>

namespace orario {

namespace engine {
class State;
}

/// What dropping a lesson at one start would do.
struct MoveHint {
    enum class Kind : std::uint8_t { Here, Move, Swap, Forbidden, PastTheDay };

    Kind kind = Kind::PastTheDay;
    Slot start;
    /// For a forbidden start, that of forcing the lesson there.
    engine::Cost change;
    std::vector<engine::Change> move;

    [[nodiscard]] bool isAllowed() const { return kind == Kind::Move || kind == Kind::Swap; }
};

/// Answers "what if" about moving lessons of a school's timetable by hand. A move is forbidden if it breaks a must, or
/// breaks it further, even if it mends another. Lessons that must stay beside the moved one go with it.
class MoveAdvisor {
public:
    /// For chainSearch(): short enough to feel like part of the drop.
    static constexpr std::chrono::milliseconds chainTime{150};

    /// The school must outlive the advisor and stay as it is, or be replaced through follow().
    explicit MoveAdvisor(const School& school);
    MoveAdvisor(const MoveAdvisor&) = delete;
    MoveAdvisor& operator=(const MoveAdvisor&) = delete;
    ~MoveAdvisor();

    /// Goes on with a school that differs from the first in nothing that a solver reads, such as in names.
    void follow(const School& school) { index_ = SchoolIndex(school); }
    [[nodiscard]] Assessment assessment() const;

    /// One for each slot, day by day. The lesson must be active.
    std::vector<MoveHint> hintsFor(LessonId lesson);
    /// "Ash teaches 2B then", or the wishes that the move would meet or fail.
    QString reasonFor(LessonId lesson, const MoveHint& hint);
    [[nodiscard]] Timetable after(const MoveHint& hint) const;

    /// A search for the timetable in which the lesson has that start, no must is the worse for it, and as few others as
    /// can be found in the time have moved. It owns what it reads, and so may run on any thread.
    using ChainSearch = std::function<std::optional<Timetable>(std::chrono::milliseconds time)>;
    [[nodiscard]] ChainSearch chainSearch(LessonId lesson, const MoveHint& hint) const;

private:
    [[nodiscard]] engine::EventIx eventOf(LessonId lesson) const;
    /// The other lessons of its course that have its length. A user cannot tell them apart.
    [[nodiscard]] std::vector<engine::EventIx> twinsOf(LessonId lesson) const;
    QStringList wishesAffected(const MoveHint& hint);
    [[nodiscard]] QString describeClash(const Violation& clash, LessonId lesson) const;

    SchoolIndex index_;
    std::shared_ptr<const Compilation> compilation_;
    std::unique_ptr<engine::State> state_;
};

} // namespace orario
