#include "core/io/publishing/safe_text.h"

#include "core/language/text.h"

#include <QRegularExpression>

namespace orario::publishing {
namespace {

QString cutTo(const QString& text, qsizetype length) {
    return text.size() <= length ? text : text.first(text[length].isLowSurrogate() ? length - 1 : length);
}

} // namespace

QString oneLine(const QString& text) {
    QString line = text;
    for (QChar& letter : line)
        if (letter.category() == QChar::Other_Control || letter.isNonCharacter())
            letter = u' ';
    return line.simplified();
}

QString listLine(const QStringList& names) {
    constexpr int mostNames = 10;
    return oneLine(names.size() > mostNames ? listInWords(names)
                                            : names.join(Text::tr(", ", "between the items of a list")));
}

QString fileNameFrom(const QString& text) {
    // At up to three bytes each, this stays below the 255 bytes that a name may have.
    constexpr int longest = 72;
    static const QRegularExpression forbidden(R"([\\/:*?"<>|])");
    static const QRegularExpression atTheEnds(R"(^[. -]+|[. ]+$)");
    static const QRegularExpression device(R"(^(con|prn|aux|nul|com\d|lpt\d)(?= *(\.|$)))",
                                           QRegularExpression::CaseInsensitiveOption);
    return cutTo(oneLine(text).replace(forbidden, "_").remove(atTheEnds).replace(device, "\\1_"), longest)
        .remove(atTheEnds);
}

QString sheetNameFrom(const QString& text) {
    constexpr int longest = 31;
    static const QRegularExpression forbidden(R"([\\/:*?\[\]])");
    static const QRegularExpression atTheEnds(R"(^[' ]+|[' ]+$)");
    // Excel keeps this name for itself.
    static const QRegularExpression reserved("^(history)$", QRegularExpression::CaseInsensitiveOption);
    return cutTo(oneLine(text).replace(forbidden, "_").remove(atTheEnds), longest)
        .remove(atTheEnds)
        .replace(reserved, "\\1_");
}

QString DistinctNames::take(const QString& name, const QString& fallback) {
    const auto folded = [](const QString& text) {
        return text.normalized(QString::NormalizationForm_C).toCaseFolded();
    };
    QString stem = makeSafe_(makeSafe_(name).isEmpty() ? fallback : name);
    QString candidate = stem;
    for (int& repeats = repeats_[folded(stem)]; taken_.contains(folded(candidate)); ++repeats) {
        const QString suffix = QStringLiteral(" (%1)").arg(repeats + 2);
        while (!makeSafe_(stem + suffix).endsWith(suffix.trimmed()))
            stem = cutTo(stem, stem.size() - 1);
        candidate = makeSafe_(stem + suffix);
    }
    taken_.insert(folded(candidate));
    return candidate;
}

} // namespace orario::publishing
