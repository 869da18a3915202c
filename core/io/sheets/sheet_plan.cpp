#include "core/io/sheets/sheet_plan.h"

#include "core/editing/name_index.h"
#include "core/io/sheets/entries.h"
#include "core/io/sheets/layout_guess.h"

#include <QSet>

namespace orario::sheets {
namespace {

/// Sheets of one shape may differ in the order of their columns, and in those that are not essential.
auto shapeOf(const Layout& layout) {
    return std::tuple(layout.has(Role::Class), layout.has(Role::Subject), layout.has(Role::Teacher),
                      layout.isTimetable(), layout.isCrossTable(), layout.owner);
}

/// What the sheet's entries are about. Two versions of one sheet share most of these, and two departments none.
QSet<QString> topicsOf(const Sheet& sheet, const Layout& layout) {
    const Answers none;
    Asker asker(none);
    QSet<QString> topics;
    for (const Entry& entry : entriesOf(sheet, layout, asker).list) {
        QStringList topic{entry[Role::Class],   entry[Role::Section], entry[Role::Group],
                          entry[Role::Subject], entry[Role::Day],     entry[Role::Period]};
        if (entry[Role::Class].isEmpty() || layout.owner == Role::Teacher || layout.isTimetable())
            topic.append(entry[Role::Teacher]);
        topics.insert(foldedName(topic.join('|')));
    }
    return topics;
}

} // namespace

Plan guessPlan(const Workbook& book) {
    Plan plan;
    std::vector<std::size_t> candidates;
    for (const Sheet& sheet : book.sheets) {
        const Layout layout = guessLayout(sheet, book.sheets.size() > 1);
        if (layout.isUsable() && !layout.isAvailability && !sheet.isHidden)
            candidates.push_back(plan.size());
        plan.push_back({layout, layout.isUsable() && layout.isAvailability && !sheet.isHidden});
    }
    // A timetable tells as much as a list of loads, but beside one it is likely to be last year's.
    const auto rank = [&](std::size_t sheet) {
        const Layout& layout = plan[sheet].layout;
        return std::tuple(layout.has(Role::Class) || layout.isCrossTable(), !layout.isTimetable(),
                          completenessOf(layout));
    };
    const auto best = std::ranges::max_element(candidates, {}, rank);
    QSet<QString> covered;
    for (const std::size_t sheet : candidates) {
        if (shapeOf(plan[sheet].layout) != shapeOf(plan[*best].layout))
            continue;
        const QSet<QString> topics =
            candidates.size() > 1 ? topicsOf(book.sheets[sheet], plan[sheet].layout) : QSet<QString>();
        const auto repeated =
            std::ranges::count_if(topics, [&](const QString& topic) { return covered.contains(topic); });
        plan[sheet].isRead = repeated * 2 <= std::min(topics.size(), covered.size());
        if (plan[sheet].isRead)
            covered += topics;
    }
    if (std::ranges::none_of(plan, &SheetPlan::isRead)) {
        const auto shown = std::ranges::find_if(book.sheets, [](const Sheet& sheet) {
            return !sheet.isHidden && (!sheet.rows.empty() || !sheet.fault.isEmpty());
        });
        plan[shown == book.sheets.end() ? 0 : static_cast<std::size_t>(shown - book.sheets.begin())].isRead = true;
    }
    return plan;
}

} // namespace orario::sheets
