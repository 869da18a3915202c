#include "core/model/lists.h"
#include "ui/timetable/grid_content.h"

namespace orario::ui {

GridContent weekOf(const GridContent& whole, int row) {
    const GridRow& person = whole.row(row);
    const int periods = whole.periodCount();
    GridContent week{.days = {person.name},
                     .periods = whole.periods,
                     .breaks = whole.breaks,
                     .growsForLanes = true,
                     .isOneWeek = true};
    for (int day = 0; day < countOf(whole.days); ++day) {
        GridRow& line = week.rows.emplace_back(GridRow{.name = whole.days[day],
                                                       .unavailable = person.unavailable,
                                                       .courses = person.courses,
                                                       .position = row,
                                                       .firstSlot = day * periods});
        for (GridBlock block : person.blocks) {
            if (block.column / periods != day)
                continue;
            block.column %= periods;
            line.lanes = std::max(line.lanes, block.lanes);
            line.blocks.push_back(std::move(block));
        }
        if (contains(person.daysOff, day))
            line.daysOff = {0};
    }
    return week;
}

GridContent matching(GridContent whole, const QString& search) {
    const auto has = [&](const QString& text) { return text.contains(search, Qt::CaseInsensitive); };
    const auto isNamed = [&](const GridRow& row) { return has(row.name); };
    const auto hasLesson = [&](const GridRow& row) {
        return std::ranges::any_of(row.blocks,
                                   [&](const GridBlock& block) { return has(block.label) || has(block.detail); });
    };
    if (std::ranges::any_of(whole.rows, isNamed))
        std::erase_if(whole.rows, std::not_fn(isNamed));
    else
        std::erase_if(whole.rows, std::not_fn(hasLesson));
    return whole;
}

} // namespace orario::ui
