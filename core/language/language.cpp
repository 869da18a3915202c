#include "core/language/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <algorithm>
#include <clocale>

namespace orario {
namespace {

class Catalogue final : public QTranslator {
public:
    using QTranslator::QTranslator;

    /// Where lupdate loses track of the namespace, as it does after some templates, it files text under "Text".
    QString translate(const char* context, const char* source, const char* hint, int count) const override {
        const QString text = QTranslator::translate(context, source, hint, count);
        return text.isNull() && qstrcmp(context, "orario::Text") == 0
                   ? QTranslator::translate("Text", source, hint, count)
                   : text;
    }
};

constexpr auto ownCatalogue = "orario";

void installCatalogue(const QString& name, const QString& code, const QString& folder) {
    auto* translator = new Catalogue(QCoreApplication::instance());
    translator->setObjectName(name);
    if (translator->load(name + '_' + code, folder))
        QCoreApplication::installTranslator(translator);
}

/// For numbers, dates and the names of days.
QLocale localeFor(const QString& code) {
    const QLocale system = QLocale::system();
    const QLocale::Language language = QLocale::codeToLanguage(code);
    // English also stands in for the languages that Orario lacks, whose users keep their own formats.
    const bool keepsFormats =
        system.language() == language || (language == QLocale::English && bestLanguage({system.name()}) == code);
    const QLocale locale = keepsFormats ? system : QLocale(language, system.territory());
    // Counts, and the numbers in cells, always have the digits 0 to 9. Costs and dates should not differ from them.
    if (locale.zeroDigit() == u"0")
        return locale;
    return language == QLocale::Arabic ? QLocale(language, QLocale::UnitedArabEmirates) : QLocale(language);
}

/// Qt's application objects give the C library the user's locale, in which libxlsxwriter would write a width as
/// "14,71". Only QLocale formats numbers for people, so the C library can go back to the one form that files use.
void keepDecimalPointInLibraries() {
    // NOLINTBEGIN(concurrency-mt-unsafe): it changes only at the first call, before there are other threads
    if (qstrcmp(std::setlocale(LC_NUMERIC, nullptr), "C") != 0)
        std::ignore = std::setlocale(LC_NUMERIC, "C");
    // NOLINTEND(concurrency-mt-unsafe)
}

} // namespace

QList<Language> languages() {
    return {{"en", "English"}, {"es", "Español"}, {"it", "Italiano"}, {"ar", "العربية"}};
}

QString bestLanguage(const QStringList& wanted) {
    const QList<Language> spoken = languages();
    for (const QString& name : wanted)
        for (const Language& language : spoken)
            if (QLocale(name).language() == QLocale::codeToLanguage(language.code))
                return language.code;
    return spoken.front().code;
}

void useLanguage(const QString& code) {
    keepDecimalPointInLibraries();
    const QString language = bestLanguage(code.isEmpty() ? QLocale::system().uiLanguages() : QStringList{code});
    QLocale::setDefault(localeFor(language));
    for (QTranslator* old : QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly)) {
        // This waits for any thread that is translating. The destructor would do so only once it is half done.
        QCoreApplication::removeTranslator(old);
        delete old;
    }
    installCatalogue("qtbase", language, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    installCatalogue(ownCatalogue, language, ":/translations");
}

Qt::LayoutDirection readingDirection() {
    const auto* translator = QCoreApplication::instance()->findChild<QTranslator*>(ownCatalogue);
    return translator == nullptr ? Qt::LeftToRight : QLocale(translator->language()).textDirection();
}

QList<Qt::DayOfWeek> workingDays() {
    constexpr int week = 7;
    const QLocale system = QLocale::system();
    QList<Qt::DayOfWeek> days = system.weekdays();
    std::ranges::sort(days, {}, [&](Qt::DayOfWeek day) { return (day + week - system.firstDayOfWeek()) % week; });
    return days;
}

} // namespace orario
