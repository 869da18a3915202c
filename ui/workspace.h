#pragma once

#include "ui/pages/page_entry.h"

#include <QWidget>

class QBoxLayout;
class QListWidget;
class QStackedWidget;

namespace orario::ui {

class TimetablePage;

/// The pages of an open school, and the list that switches between them.
class Workspace : public QWidget {
    Q_OBJECT

public:
    Workspace(Document& document, SolveController& solver);

    void goTo(PageId page);
    [[nodiscard]] TimetablePage& timetablePage() const { return *timetable_; }

Q_SIGNALS:
    /// About the timetable on its own page, and about the school's data on the others.
    void summaryChanged(const QString& summary);

private:
    void addPage(PageId page);
    void addVerdictBar(QBoxLayout& column);
    [[nodiscard]] int positionOf(PageId page) const;
    void follow(const explain::Link& link);
    void summarizeData();

    PageContext context_;
    std::vector<std::pair<PageId, PageEntry>> entries_;
    QListWidget* places_;
    QStackedWidget* pages_;
    TimetablePage* timetable_ = nullptr;
};

} // namespace orario::ui
