#include "core/io/fet/unique_names.h"

#include "core/language/text.h"

#include <QSet>

namespace orario::fet {
namespace {

/// XML cannot hold control characters, and FET takes a blank for "none" or "any".
QString writableName(QString name) {
    name.removeIf(
        [](QChar letter) { return (letter < u' ' && letter != u'\t' && letter != u'\n') || letter >= QChar(0xFFFE); });
    return name.isEmpty() ? Text::tr("Unnamed") : name;
}

template <class Item>
void makeUnique(std::vector<Item>& items, QStringList& notes) {
    for (Item& item : items) {
        if (const QString name = writableName(item.name); name != item.name) {
            notes.append(Text::tr(R"(A name that is empty or has control characters is written as "%1".)").arg(name));
            item.name = name;
        }
    }
    QSet<QString> taken;
    for (const Item& item : items)
        taken.insert(item.name);
    QSet<QString> seen;
    for (Item& item : items) {
        if (seen.contains(item.name)) {
            const QString original = item.name;
            for (int number = 2; taken.contains(item.name); ++number)
                item.name = QStringLiteral("%1 (%2)").arg(original, QString::number(number));
            taken.insert(item.name);
            notes.append(Text::tr(R"(FET needs different names, so a second "%1" is written as "%2".)")
                             .arg(original, item.name));
        }
        seen.insert(item.name);
    }
}

} // namespace

void makeNamesUnique(School& school, QStringList& notes) {
    std::apply([&](auto&... lists) { (makeUnique(lists, notes), ...); },
               std::tie(school.week.days, school.week.periods, school.subjects, school.tags, school.teachers,
                        school.classes, school.buildings, school.rooms));
}

} // namespace orario::fet
