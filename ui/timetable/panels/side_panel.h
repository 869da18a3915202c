#pragma once

#include "core/advice/assessment.h"
#include "ui/timetable/panels/problem_list.h"

#include <QWidget>

class QTabWidget;

namespace orario::ui {

class BurdenList;
class Document;
class HandEditor;
class Inspector;
class LessonTree;

class VersionsPanel;

/// Beside the grid: the inspector, and tabs for problems, fairness, versions, and the changes of a proposal.
class SidePanel : public QWidget {
    Q_OBJECT

public:
    SidePanel(Document& document, HandEditor& hand);

    /// Lists the problems and costs of the timetable that the grid shows.
    void display(const Assessment& assessment, ProblemList::Standing standing);
    void offer(const std::vector<Timetable>& alternatives);
    /// Whether a problem or a change is selected.
    [[nodiscard]] bool hasSelection() const;
    void clearSelections();

Q_SIGNALS:
    void lessonsSelected(const std::vector<orario::LessonId>& lessons);
    void lessonsActivated(const std::vector<orario::LessonId>& lessons);
    /// display() should be called again.
    void outdated();

private:
    void listChanges();

    Document* document_;
    HandEditor* hand_;
    Inspector* inspector_;
    QTabWidget* tabs_;
    ProblemList* problems_;
    BurdenList* burden_;
    VersionsPanel* versions_;
    LessonTree* changes_;
    int tabBeforeChanges_ = 0;
};

} // namespace orario::ui
