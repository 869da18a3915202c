#include "core/language/text.h"

#include <QCoreApplication>

namespace orario {

QString Text::tr(const char* source, const char* hint, int count) {
    return QCoreApplication::translate("orario::Text", source, hint, count);
}

QString listInWords(const QStringList& names) {
    constexpr int shown = 3;
    const int count = static_cast<int>(names.size());
    const QString separator = Text::tr(", ", "between the items of a list");
    if (count <= 1)
        return names.value(0);
    if (count > shown + 1)
        return Text::tr("%1 and %n more", nullptr, count - shown).arg(names.first(shown).join(separator));
    return Text::tr("%1 and %2").arg(names.first(count - 1).join(separator), names.last());
}

} // namespace orario
