#include "core/io/sheets/week_fit.h"

#include "core/advice/loads.h"
#include "core/editing/items.h"
#include "core/editing/lesson_pattern.h"
#include "core/io/sheets/sheet_week.h"
#include "core/language/language.h"

#include <QLocale>

namespace orario::sheets {

void setDays(School& school, std::optional<int> count, const QStringList& alsoNeeded) {
    constexpr int daysInAWeek = 7;
    const QList<Qt::DayOfWeek> usual = workingDays();
    const SheetWeek needed(alsoNeeded, {});
    school.week.days.clear();
    for (int position = 0; position < count.value_or(daysInAWeek); ++position) {
        const auto day =
            static_cast<Qt::DayOfWeek>(((usual.first() - Qt::Monday + position) % daysInAWeek) + Qt::Monday);
        const bool isNeeded =
            std::ranges::count(needed.week().days, static_cast<Weekday>(day - Qt::Monday), &Day::weekday) > 0;
        if (count > daysInAWeek)
            findOrAdd<Day>(school, QString::number(position + 1));
        else if (count || usual.contains(day) || isNeeded)
            findOrAdd<Day>(school, QLocale().dayName(day, QLocale::ShortFormat));
    }
}

void setPeriods(School& school, int count) {
    std::vector<Period>& periods = school.week.periods;
    periods.resize(std::min(periods.size(), static_cast<std::size_t>(count)));
    for (int number = countOf(periods) + 1; countOf(periods) < count; ++number)
        findOrAdd<Period>(school, QString::number(number));
}

int fewestPeriodsFor(const School& school, const std::vector<TimeMark>& marks) {
    // A sheet that needs fewer is only a part of a school.
    constexpr int shortestGuessedDay = 4;
    constexpr int longestGuessedDay = 12;
    const Loads loads = loadsOf(SchoolIndex(school));
    int heaviest = 0;
    int fewest = std::max(shortestGuessedDay, lastPeriodNamedIn(marks));
    for (const auto& [id, load] : loads.classes)
        heaviest = std::max(heaviest, load.taken);
    for (const auto& [id, load] : loads.teachers)
        heaviest = std::max(heaviest, load.taken);
    std::map<RoomId, int> onlyRoom;
    for (const Course& course : school.courses) {
        if (course.rooms.size() == 1)
            heaviest = std::max(heaviest, onlyRoom[course.rooms.front()] += periodsOf(course));
        for (const Lesson& lesson : course.lessons)
            fewest = std::max(fewest, lesson.length);
    }
    const int days = countOf(school.week.days);
    fewest = std::max(fewest, std::min(longestGuessedDay, (heaviest + days - 1) / days));
    for (int periods = fewest; !marks.empty() && periods <= longestGuessedDay; ++periods) {
        School trial = school;
        setPeriods(trial, periods);
        applyAvailability(trial, marks);
        if (std::ranges::none_of(loadsOf(SchoolIndex(trial)).teachers,
                                 [](const auto& entry) { return entry.second.isOver(); }))
            return periods;
    }
    return fewest;
}

} // namespace orario::sheets
