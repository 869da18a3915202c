#include "core/io/sheets/name_splitter.h"

#include "core/io/sheets/cell_kinds.h"
#include "core/language/text.h"
#include "core/model/lists.h"

#include <QRegularExpression>

namespace orario::sheets {
namespace {

/// A program that writes CSV may turn room 101 into 101.0. But 1.10 and 2.00 are names as they stand.
QString tidyName(const QString& text) {
    static const QRegularExpression wholeNumber(R"(^(\d+)[.,]0$)");
    return text.simplified().normalized(QString::NormalizationForm_C).replace(wholeNumber, "\\1");
}

QString nameKey(const QString& text) {
    return tidyName(text).toCaseFolded();
}

QStringList tidyPieces(const QString& text, const QRegularExpression& separator) {
    QStringList pieces;
    for (const QString& piece : text.split(separator))
        if (!piece.trimmed().isEmpty())
            pieces.append(tidyName(piece));
    return pieces;
}

const QRegularExpression& sureSeparator() {
    static const QRegularExpression pattern("[+;|\n]");
    return pattern;
}

/// "1A 1B 2A".
bool isListOfClasses(const QString& piece) {
    static const QRegularExpression list(R"(^\d{1,2}\p{L}( \d{1,2}\p{L})+$)");
    return piece.contains(list);
}

/// "1A, B" means 1A and 1B.
QStringList withYearsRepeated(QStringList classes) {
    for (qsizetype position = 1; position < classes.size(); ++position)
        if (const QString& before = classes[position - 1]; classes[position].size() == 1 &&
                                                           classes[position].front().isLetter() && before.size() > 1 &&
                                                           before.back().isLetter() && looksLikeClass(before))
            classes[position].prepend(before.chopped(1));
    return classes;
}

bool looksLikeSeveral(Role role, const QString& piece, const QStringList& parts) {
    static const QRegularExpression spacedSeparator(R"(\s[/&]|[/&]\s|\s(and|e|y|و)\s)");
    if (piece.contains(spacedSeparator))
        return true;
    const bool hasSlash = piece.contains('/');
    if (role == Role::Teacher)
        return parts.size() > 2 || hasSlash || piece.contains('&');
    if (role == Role::Class && withYearsRepeated(parts) != parts)
        return true;
    return !hasSlash ||
           std::ranges::all_of(parts, [](const QString& part) { return part.size() > 1 && part.toInt() == 0; });
}

} // namespace

NameSplitter::NameSplitter(const School& school, Asker& asker) : asker_(&asker) {
    const auto know = [&](Role role, const auto& items) {
        for (const auto& item : items)
            inSchool_[role].insert(nameKey(item.name));
    };
    know(Role::Teacher, school.teachers);
    know(Role::Class, school.classes);
    know(Role::Room, school.rooms);
    inSheet_ = inSchool_;
}

void NameSplitter::see(Role role, const QString& cell) {
    for (const QString& piece : tidyPieces(cell, sureSeparator()))
        inSheet_[role].insert(nameKey(piece));
}

QStringList NameSplitter::split(Role role, const QString& cell, int row) {
    if (inSchool_[role].contains(nameKey(cell)))
        return {tidyName(cell)};
    QStringList names;
    for (const QString& piece : tidyPieces(cell, sureSeparator()))
        names += role == Role::Class && isListOfClasses(piece) ? piece.split(' ') : splitDoubtful(role, piece, row);
    return role == Role::Class ? withYearsRepeated(names) : names;
}

QStringList NameSplitter::splitDoubtful(Role role, const QString& piece, int row) {
    static const QRegularExpression strong(R"([/&]|\s(?:and|e|y|و)\s)");
    static const QRegularExpression any(R"([,،/&]|\s(?:and|e|y|و)\s)");
    if (!piece.contains(any))
        return {piece};
    // In "Rossi, Anna / Bianchi, Ugo" the commas are part of the names.
    QStringList parts = tidyPieces(piece, role == Role::Teacher && piece.contains(strong) ? strong : any);
    if (parts.size() < 2 || inSchool_[role].contains(nameKey(piece)))
        return {piece};
    const auto known =
        std::ranges::count_if(parts, [&](const QString& part) { return inSheet_[role].contains(nameKey(part)); });
    if (known == parts.size() || role == Role::Tags)
        return parts;
    const Question question{QStringLiteral("split %1 %2").arg(static_cast<int>(role)).arg(nameKey(piece)),
                            Text::tr("Row %1 has \"%2\"").arg(row + 1).arg(piece),
                            {Text::tr("it is one name"), Text::tr("it is %n name(s)", nullptr, countOf(parts))},
                            known > 0 || looksLikeSeveral(role, piece, parts) ? 1 : 0};
    return asker_->ask(question) == 1 ? parts : QStringList{piece};
}

} // namespace orario::sheets
