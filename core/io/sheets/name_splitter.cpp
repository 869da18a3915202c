#include "core/io/sheets/name_splitter.h"

#include "core/language/text.h"
#include "core/model/lists.h"

#include <QRegularExpression>

namespace orario::sheets {
namespace {

/// Spreadsheets turn room 101 into 101.0.
QString tidyName(const QString& text) {
    static const QRegularExpression wholeNumber(R"(^(\d+)[.,]0+$)");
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
    static const QRegularExpression pattern("[+;\n]");
    return pattern;
}

bool looksLikeSeveral(Role role, const QString& piece, const QStringList& parts) {
    static const QRegularExpression spacedSeparator(R"(\s[/&]|[/&]\s|\s(and|e|y|و)\s)");
    if (piece.contains(spacedSeparator))
        return true;
    const bool hasSlash = piece.contains('/');
    if (role == Role::Teacher)
        return parts.size() > 2 || hasSlash || piece.contains('&');
    return !hasSlash ||
           std::ranges::all_of(parts, [](const QString& part) { return part.size() > 1 && part.toInt() == 0; });
}

} // namespace

int Asker::ask(Question question) {
    if (const auto answer = answers_->find(question.key); answer != answers_->end())
        question.chosen = answer->second;
    const auto [known, isNew] = asked_.try_emplace(question.key, question.chosen);
    if (isNew)
        questions_.push_back(std::move(question));
    return known->second;
}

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
        names += splitDoubtful(role, piece, row);
    return names;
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
