#pragma once

#include <QObject>
#include <QTemporaryDir>

namespace orario::test {

/// That the timetable gets out of the window, and that names stay text in it.
class PrintingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void savesThePreviewAsAPdfAndKeepsThePaper();
    void printsTheChangesSinceAVersion();
    void exportsEachFormatWithoutSaving();
    void aNameWithAFullStopGetsItsExtension();
    static void thoseWithoutLessonsGetAPageOnlyByName();
    void asksForWhatCalendarsNeedAndStoresIt();
    static void noNameIsReadAsMarkup();

private: // NOLINT(readability-redundant-access-specifiers): it ends the slots
    QTemporaryDir folder_;
};

} // namespace orario::test
