#pragma once

#include "core/model/week.h"

#include <QLocale>
#include <QStringList>

#include <map>
#include <span>

/// The words of spreadsheets. They are not translated, since a sheet's language need not be the program's.
namespace orario::sheets {

/// A word may have several, since languages disagree: "aula" is a room in Italy and a lesson in Brazil.
enum class Meaning : std::uint8_t {
    // Headers.
    Class,
    Year,
    Section,
    Group,
    Subject,
    /// A subject in some schools, and a class or a programme in others.
    Course,
    Teacher,
    /// The teacher, unless another column has a better claim.
    Person,
    FirstName,
    CoTeacher,
    Hours,
    Pattern,
    Room,
    HomeRoom,
    Block,
    Weeks,
    Day,
    Period,
    End,
    Length,
    LessonNumber,
    Tags,
    Notes,
    /// Nothing that a timetable needs, such as a telephone number.
    Irrelevant,
    // Words that change a header, as in "Teacher ID", "Room type" and "Max hours".
    Code,
    Kind,
    Limit,
    Weekly,
    Total,
    // Words in titles and cells.
    Break,
    Available,
    Unavailable,
    Yes,
    No,
    All,
    Morning,
    Afternoon,
    UnnamedSheet,
    /// The beginnings of the names of school subjects.
    SubjectName
};

struct LanguageWords {
    QLocale::Language language = QLocale::English;
    /// Phrases, separated by commas. Case, accents and punctuation do not matter.
    std::vector<std::pair<Meaning, const char*>> phrases;
};
std::span<const LanguageWords> vocabularyTable();

/// Lower case, without accents, punctuation or the Arabic article.
QString plainWords(const QString& text);

/// How surely a text has each meaning: 1 if it is a known phrase, and less if it only holds one.
using Meanings = std::map<Meaning, double>;
Meanings meaningsOf(const QString& text);
bool means(const QString& text, Meaning meaning);
bool mentions(const QString& text, Meaning meaning);
/// The plain words of the text that are in no known phrase.
QString unknownWordsOf(const QString& text);

bool isSubjectName(const QString& text);
/// An abbreviation may stand for another day in another language, and then this is only the likelier one.
std::optional<Weekday> weekdayOf(const QString& text);

} // namespace orario::sheets
