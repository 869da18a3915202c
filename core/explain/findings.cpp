#include "core/explain/findings.h"

#include "core/language/text.h"
#include "core/model/lists.h"

namespace orario::explain {

QString Finding::reason() const {
    return clash.isEmpty() ? headline : Text::tr("%1. %2", "two sentences").arg(headline, clash);
}

QString Finding::text() const {
    QStringList lines;
    for (const Item& item : items)
        lines.append(item.text);
    return Text::tr("%1. These cannot all hold: %2.", "a cause, its rules and courses")
        .arg(reason(), lines.join(Text::tr("; ", "between the rules and courses of a cause")));
}

std::vector<std::pair<QString, std::vector<Suspect>>> Ranking::sections() const {
    std::vector<std::pair<QString, std::vector<Suspect>>> all{
        {Text::tr("Rules that stay broken"), rules},
        {Text::tr("Teachers, classes and rooms in trouble"), people},
        {Text::tr("Lessons that are hard to place"), courses}};
    std::erase_if(all, [](const auto& section) { return section.second.empty(); });
    return all;
}

QString Ranking::frequencyOf(const Suspect& suspect) const {
    return Text::tr("in %1 of %n attempt(s)", nullptr, attempts).arg(suspect.attempts);
}

QString Explanation::summary() const {
    if (!possible)
        return Text::tr("No timetable was found, and no proof that none can exist.");
    return *possible ? Text::tr("A timetable exists that keeps every must.")
                     : Text::tr("No timetable can exist, for %n reason(s).", nullptr, countOf(causes));
}

} // namespace orario::explain
