#include "core/io/sheets/side_effects.h"

#include "core/editing/removal.h"
#include "core/io/sheets/vocabulary.h"
#include "core/language/text.h"
#include "core/model/lists.h"

#include <span>

namespace orario::sheets {

QStringList describeNewNames(const School& before, const School& after) {
    QStringList lines;
    // An import only appends to these lists.
    const auto describe = [&](const QString& pattern, const auto& known, const auto& all) {
        QStringList names;
        for (const auto& item : std::span(all).subspan(known.size()))
            names.append(item.name);
        if (!known.empty() && !names.isEmpty())
            lines.append(pattern.arg(names.join(Text::tr(", ", "between the items of a list"))));
    };
    describe(Text::tr("Teachers who are new to the school: %1"), before.teachers, after.teachers);
    describe(Text::tr("Classes that are new to the school: %1"), before.classes, after.classes);
    describe(Text::tr("Rooms that are new to the school: %1"), before.rooms, after.rooms);
    return lines;
}

QStringList describeLookAlikes(const School& before, const School& after) {
    QStringList lines;
    std::map<QString, QString> firstSpellings;
    for (std::size_t position = 0; const Teacher& teacher : after.teachers) {
        const auto [first, isFirst] = firstSpellings.try_emplace(plainWords(teacher.name).remove(' '), teacher.name);
        if (position++ >= before.teachers.size() && !isFirst)
            lines.append(Text::tr(R"("%1" and "%2" are taken for two teachers. If they are one, correct the spelling.)")
                             .arg(first->second, teacher.name));
    }
    return lines;
}

QStringList keepReplacedTimetable(const School& before, School& after) {
    const auto moved = std::ranges::count_if(before.timetable().placements, [&](const auto& placed) {
        const std::optional<Slot>& now = after.timetable().placementOf(placed.first).start;
        return placed.second.start && now && now != placed.second.start;
    });
    if (moved == 0)
        return {};
    Timetable kept = before.timetable();
    kept.id = nextId(after.timetables);
    kept.name = Text::tr("Before the import");
    after.timetables.push_back(kept);
    removeDangling(after);
    return {Text::tr("The sheet's timetable moves %n lesson(s). The present one is kept as the version \"%1\".",
                     nullptr, static_cast<int>(moved))
                .arg(kept.name)};
}

} // namespace orario::sheets
