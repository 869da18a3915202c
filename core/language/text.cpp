#include "core/language/text.h"

#include <QCoreApplication>
#include <QTranslator>

namespace orario {
namespace {

/// Qt shows a source text such as "%n lesson(s)" as it stands. This picks the English form instead.
class EnglishPlurals final : public QTranslator {
public:
    using QTranslator::QTranslator;

    [[nodiscard]] bool isEmpty() const override { return false; }

    QString translate(const char* /*context*/, const char* source, const char* /*hint*/, int count) const override {
        if (count < 0)
            return {};
        return QString::fromUtf8(source).replace("(s)", count == 1 ? "" : "s").replace("(es)", count == 1 ? "" : "es");
    }
};

} // namespace

QString Text::tr(const char* source, const char* hint, int count) {
    return QCoreApplication::translate("orario::Text", source, hint, count);
}

void installLanguage() {
    QCoreApplication::installTranslator(new EnglishPlurals(QCoreApplication::instance()));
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
