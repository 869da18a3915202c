#pragma once

#include "core/explain/findings.h"

#include <QWidget>

class QBoxLayout;
class QListWidget;
class QStackedWidget;

namespace orario::ui {

class Document;
class SolveController;
class TimetablePage;

/// The pages of an open school, and the list that switches between them.
class Workspace : public QWidget {
    Q_OBJECT

public:
    enum class Place : std::uint8_t { Week, Teachers, Classes, Rooms, Subjects, Courses, Rules, Timetable, Check };

    Workspace(Document& document, SolveController& solver);

    void goTo(Place place);
    [[nodiscard]] TimetablePage& timetablePage() const { return *timetable_; }

Q_SIGNALS:
    /// About the timetable on its own page, and about the school's data on the others.
    void summaryChanged(const QString& summary);

private:
    void addPage(const QString& name, QWidget* page);
    void addExplaining(SolveController& solver, QBoxLayout& column);
    void follow(const explain::Link& link);
    void reveal(Place place, int id);
    void summarizeData();

    Document* document_;
    QListWidget* places_;
    QStackedWidget* pages_;
    TimetablePage* timetable_;
};

} // namespace orario::ui
