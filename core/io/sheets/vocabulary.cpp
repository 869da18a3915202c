#include "core/io/sheets/vocabulary.h"

#include "core/model/lists.h"

#include <QHash>
#include <QRegularExpression>

namespace orario::sheets {
namespace {

/// Longer text is a sentence, whose words say nothing about a column.
constexpr qsizetype longestKnownText = 80;

struct Dictionary {
    QHash<QString, std::vector<Meaning>> phrases;
    QStringList subjectStems;
};

const Dictionary& dictionary() {
    static const Dictionary built = [] {
        Dictionary result;
        for (const LanguageWords& language : vocabularyTable()) {
            for (const auto& [meaning, list] : language.phrases) {
                for (const QString& phrase : QString::fromUtf8(list).split(',')) {
                    if (meaning == Meaning::SubjectName)
                        result.subjectStems.append(plainWords(phrase));
                    else
                        result.phrases[plainWords(phrase)].push_back(meaning);
                }
            }
        }
        return result;
    }();
    return built;
}

bool isWrittenWithoutSpaces(QChar character) {
    return contains({QChar::Script_Han, QChar::Script_Hangul, QChar::Script_Katakana, QChar::Script_Thai},
                    character.script());
}

/// "PeriodsPerWeek" and "Teacher2" are several words.
QStringList wordsOf(QString text) {
    static const QRegularExpression joint(R"((?<=\p{Ll})(?=\p{Lu})|(?<=\p{L}{3})(?=\d))");
    return plainWords(text.replace(joint, " ")).split(' ', Qt::SkipEmptyParts);
}

struct Match {
    QString phrase;
    qsizetype firstWord = 0;
};

/// From the left, the longest phrase that begins at each word. Words in no phrase go to `unknown`.
std::vector<Match> phrasesIn(const QStringList& words, QStringList& unknown) {
    constexpr qsizetype mostWords = 4;
    std::vector<Match> found;
    for (qsizetype first = 0; first < words.size();) {
        qsizetype count = std::min(mostWords, words.size() - first);
        while (count > 0 && !dictionary().phrases.contains(words.mid(first, count).join(' ')))
            --count;
        if (count > 0)
            found.push_back({words.mid(first, count).join(' '), first});
        else
            unknown.append(words[first]);
        first += std::max<qsizetype>(count, 1);
    }
    return found;
}

/// The known word with which a compound ends, as "Lehrer" in "Fachlehrer", or else begins.
QString headOfCompound(const QString& word) {
    const qsizetype shortest = isWrittenWithoutSpaces(word.front()) ? 2 : 5;
    for (const bool atEnd : {true, false})
        for (qsizetype length = word.size() - 1; length >= shortest; --length)
            if (QString part = atEnd ? word.right(length) : word.left(length); dictionary().phrases.contains(part))
                return part;
    return {};
}

QHash<QString, Weekday> weekdayNames() {
    QHash<QString, Weekday> names;
    const auto add = [&](QString name, int day) {
        if (name.remove(' ').size() >= 2 && !name.front().isDigit() && !names.contains(name))
            names.insert(name, static_cast<Weekday>(day - Qt::Monday));
    };
    for (const LanguageWords& known : vocabularyTable()) {
        const QLocale locale(known.language);
        for (int day = Qt::Monday; day <= Qt::Sunday; ++day) {
            const QString name = plainWords(locale.dayName(day));
            add(name, day);
            add(plainWords(locale.dayName(day, QLocale::ShortFormat)), day);
            if (name.endsWith(u" feira"))
                add(name.section(' ', 0, 0), day);
            for (qsizetype length = 2; known.language == QLocale::English && length < name.size(); ++length)
                add(name.left(length), day);
        }
    }
    for (int language = QLocale::C + 1; language <= QLocale::LastLanguage; ++language) {
        const QLocale locale(static_cast<QLocale::Language>(language));
        for (int day = Qt::Monday; day <= Qt::Sunday; ++day)
            if (const QString name = plainWords(locale.dayName(day)); name.size() >= 5)
                add(name, day);
    }
    return names;
}

} // namespace

QString plainWords(const QString& text) {
    // Letters that Unicode does not take apart into a plain one and an accent.
    constexpr QStringView unusual = u"ıłđøةى";
    constexpr QStringView usual = u"ildoهي";
    QString plain(' ');
    for (const QChar character : text.normalized(QString::NormalizationForm_KD).toCaseFolded()) {
        if (const qsizetype found = unusual.indexOf(character); found >= 0)
            plain += usual[found];
        else if (!character.isMark())
            plain += character.isLetterOrNumber() ? character : u' ';
    }
    return plain.replace(QStringLiteral(" ال"), QStringLiteral(" ")).simplified();
}

Meanings meaningsOf(const QString& text) {
    Meanings meanings;
    if (text.size() > longestKnownText)
        return meanings;
    const auto note = [&](const QString& phrase, double sureness) {
        for (const Meaning meaning : dictionary().phrases.value(phrase))
            meanings[meaning] = std::max(meanings[meaning], sureness);
    };
    const QStringList words = wordsOf(text);
    note(plainWords(text), 1);
    QStringList unknown;
    // An earlier word counts for more: "Hours per class" is about hours.
    for (const Match& match : phrasesIn(words, unknown))
        note(match.phrase,
             match.phrase == words.join(' ') ? 1 : 0.5 + (0.2 / static_cast<double>(match.firstWord + 1)));
    for (const QString& word : std::as_const(unknown))
        if (const QString head = headOfCompound(word); !head.isEmpty())
            note(head, 0.4);
    return meanings;
}

bool means(const QString& text, Meaning meaning) {
    return text.size() <= longestKnownText && contains(dictionary().phrases.value(plainWords(text)), meaning);
}

bool mentions(const QString& text, Meaning meaning) {
    const Meanings meanings = meaningsOf(text);
    return meanings.contains(meaning) && meanings.at(meaning) > 0.5;
}

QString unknownWordsOf(const QString& text) {
    QStringList unknown;
    phrasesIn(wordsOf(text.left(longestKnownText)), unknown);
    return unknown.join(' ');
}

bool isSubjectName(const QString& text) {
    const QString plain = ' ' + plainWords(text.left(longestKnownText)) + ' ';
    return std::ranges::any_of(dictionary().subjectStems, [&](const QString& stem) {
        // A short stem is a whole word: "Art" must not match "Arthur".
        const bool isWholeWord = stem.size() <= 3 && !isWrittenWithoutSpaces(stem.front());
        const qsizetype found = plain.indexOf(stem);
        return found > 0 && plain[found - 1] == ' ' && (!isWholeWord || plain[found + stem.size()] == ' ');
    });
}

std::optional<Weekday> weekdayOf(const QString& text) {
    static const QHash<QString, Weekday> names = weekdayNames();
    static const QRegularExpression dateAfter(R"( \d.*$)");
    // Vietnamese and Portuguese count the days, and Monday is the second.
    static const QRegularExpression counted(
        QStringLiteral(R"(^\s*(?|[Tt][Hh][ứỨ] ?([2-7])|([2-6]) ?[ªa]?[ -]?(?i:feira))\s*$)"));
    if (const QRegularExpressionMatch match = counted.match(text); match.hasMatch())
        return static_cast<Weekday>(match.captured(1).toInt() - 2);
    const auto found = names.constFind(plainWords(text.left(longestKnownText)).remove(dateAfter).remove(' '));
    return found == names.cend() ? std::nullopt : std::optional(*found);
}

} // namespace orario::sheets
