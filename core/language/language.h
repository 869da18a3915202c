#pragma once

#include <QList>
#include <QString>

namespace orario {

struct Language {
    /// As in the name of its file in translations/.
    QString code;
    /// In the language itself, so that whoever needs it can read it.
    QString name;
};

/// English first.
QList<Language> languages();

/// The first of the wanted languages, such as "it-CH", that Orario speaks. English if there is none.
QString bestLanguage(const QStringList& wanted);

/// Sets the language of all text that is made from now on, and the default QLocale to go with it. With an empty code,
/// it follows the system. Every program calls this as soon as its application object exists, since it also keeps the
/// user's decimal comma out of files.
void useLanguage(const QString& code);

/// Of the language in use.
Qt::LayoutDirection readingDirection();

/// The working days where the user lives, from the first of the week: Sunday to Thursday in much of the Arab world.
QList<Qt::DayOfWeek> workingDays();

} // namespace orario
