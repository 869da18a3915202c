#include "ui/sheets/columns.h"

#include "core/editing/lesson_pattern.h"
#include "core/model/limits.h"

#include <QRegularExpression>

namespace orario::ui {

std::optional<int> parseCount(const QString& text) {
    static const QRegularExpression zeroFraction(R"([.,]0{1,2}$)");
    if (text.trimmed().isEmpty())
        return std::nullopt;
    bool isNumber = false;
    const int number = withLatinDigits(text.trimmed()).remove(zeroFraction).toInt(&isNumber);
    if (!isNumber || number < 0 || number > limits::number)
        throw SchoolError(
            Text::tr("\"%1\" is not a whole number from 0 to %2").arg(text.trimmed(), QString::number(limits::number)));
    return number;
}

int parseOption(const QString& text, const QStringList& options) {
    std::vector<int> beginning;
    for (int option = 0; option < options.size(); ++option) {
        if (isSameName(options[option], text))
            return option;
        if (options[option].startsWith(text.trimmed(), Qt::CaseInsensitive))
            beginning.push_back(option);
    }
    if (beginning.size() != 1)
        throw SchoolError(Text::tr("\"%1\" is not one of %2").arg(text.trimmed(), joinNames(options)));
    return beginning.front();
}

QString joinNames(const QStringList& names) {
    return names.join(Text::tr(", ", "between the items of a list"));
}

QString describeLoad(const Load& load) {
    return Text::tr("%1 of %2", "periods taken, available").arg(load.taken).arg(load.available);
}

QString overloadOf(const QString& name, const Load& load) {
    return load.isOver() ? Text::tr("%1 has %n period(s) of lessons and is available for only %2.", nullptr, load.taken)
                               .arg(name, QString::number(load.available))
                         : QString();
}

} // namespace orario::ui
