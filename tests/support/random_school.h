#pragma once

#include "core/rules/family.h"
#include "tests/support/small_school.h"

#include <functional>

namespace orario::test {

/// Gives a number from 0 up to, but not including, the bound.
using Draw = std::function<int(int)>;

Draw seededDraw(std::uint64_t seed);

/// Makes small schools and rules from a source of numbers.
class RandomSchools {
public:
    explicit RandomSchools(Draw draw) : draw_(std::move(draw)) {}

    /// Lessons, breaks and a teacher's absence: what a FET file can hold too. Nothing is placed.
    SmallSchool plain();
    /// Also duties, chosen teachers, fixed hours, room needs, a suite, and a class divided in two ways.
    SmallSchool rich();
    /// With any scope and arguments that the family's description allows.
    void addRule(SmallSchool& school, const Family& family);

    int below(int bound) { return draw_(bound); }
    bool oneIn(int odds) { return draw_(odds) == 0; }
    template <class T>
    T pick(const std::vector<T>& items) {
        return items[static_cast<std::size_t>(draw_(static_cast<int>(items.size())))];
    }
    template <class Item>
    Id<Item> pickId(const std::vector<Item>& items) {
        return pick(items).id;
    }

    std::vector<Slot> times(const School& school, int outOfTen);
    /// All different.
    std::vector<LessonId> lessons(const School& school, int count);

private:
    Scope scope(const School& school, Covers covers);
    void drawArgument(const School& school, const Parameter& parameter, RuleArguments& arguments);

    Draw draw_;
};

} // namespace orario::test
