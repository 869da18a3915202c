#pragma once

#include <QString>
#include <QStringList>

namespace orario {

/// The translation context of text that is written outside a QObject.
struct Text {
    static QString tr(const char* source, const char* hint = nullptr, int count = -1);

    /// Marks text for translation in a table that is built before the language is known.
    struct Phrase {
        const char* source = "";
        [[nodiscard]] QString text() const { return tr(source); }
    };
    static constexpr Phrase later(const char* source) { return {source}; }
};

/// "Ash, Birch and Cedar", cut to "Ash, Birch, Cedar and 4 more" when long.
QString listInWords(const QStringList& names);

} // namespace orario
