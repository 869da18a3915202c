#pragma once

#include <QString>

#include <vector>

namespace orario::sheets {

/// One of the parts of an Excel format code that semicolons divide.
struct FormatSection {
    struct Symbol {
        QChar character;
        bool isLiteral = false;

        [[nodiscard]] bool is(char16_t code) const { return !isLiteral && character == code; }
        [[nodiscard]] bool isDigitPlace() const { return is(u'0') || is(u'#') || is(u'?'); }
    };

    /// Without colours and padding. "General" is given as @, which stands for the plain value.
    std::vector<Symbol> symbols;
    /// The symbols that are not literal, in lower case.
    QString codes;
    /// The unit in brackets, as in [h]:mm, which counts on past a day. Null if there is none.
    QChar elapsedUnit;
    /// As in [>=100]; empty if there is no condition.
    QString comparison;
    double threshold = 0;
    bool isForText = false;

    [[nodiscard]] bool accepts(double number) const;
};

/// Never empty.
std::vector<FormatSection> parseFormatCode(QStringView code);

} // namespace orario::sheets
