#include "ui/timetable/panels/side_panel.h"

#include "ui/document/document.h"
#include "ui/timetable/hand_editor.h"
#include "ui/timetable/panels/burden_list.h"
#include "ui/timetable/panels/change_list.h"
#include "ui/timetable/panels/inspector.h"
#include "ui/timetable/panels/lesson_tree.h"
#include "ui/timetable/panels/versions_panel.h"

#include <QTabBar>
#include <QTabWidget>
#include <QVBoxLayout>

namespace orario::ui {

SidePanel::SidePanel(Document& document, HandEditor& hand)
    : document_(&document),
      hand_(&hand),
      inspector_(new Inspector(document, hand)),
      tabs_(new QTabWidget),
      problems_(new ProblemList),
      burden_(new BurdenList),
      versions_(new VersionsPanel(document, hand)),
      changes_(new LessonTree(tr("Changes"))) {
    changes_->setObjectName("changes");
    tabs_->setAccessibleName(tr("Panels"));
    tabs_->tabBar()->setAccessibleName(tabs_->accessibleName());
    tabs_->setElideMode(Qt::ElideRight);
    tabs_->setUsesScrollButtons(false);
    tabs_->addTab(problems_, tr("Problems"));
    tabs_->addTab(burden_, tr("Fairness"));
    tabs_->addTab(versions_, tr("Versions"));
    tabs_->setTabVisible(tabs_->addTab(changes_, tr("Changes")), false);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2, 4, 2, 0);
    column->setSpacing(0);
    column->addWidget(inspector_);
    column->addWidget(tabs_, 1);

    for (const LessonTree* tree : {&problems_->tree(), changes_}) {
        connect(tree, &LessonTree::lessonsSelected, this, &SidePanel::lessonsSelected);
        connect(tree, &LessonTree::lessonsActivated, this, &SidePanel::lessonsActivated);
    }
    // In a large school display() comes a moment later, but the panel's rows must always be the school's versions.
    connect(&document, &Document::changed, this, [this](SchoolChange change) {
        if (change.versions)
            versions_->refresh();
    });
    connect(problems_, &ProblemList::regrouped, this, &SidePanel::outdated);
    connect(&hand, &HandEditor::proposalChanged, this, &SidePanel::listChanges);
}

void SidePanel::display(const Assessment& assessment, ProblemList::Standing standing) {
    const bool solving = standing == ProblemList::Standing::Solving;
    inspector_->refresh();
    problems_->list(assessment, document_->index(), standing);
    burden_->list(burdenOf(assessment, document_->index()), document_->index());
    versions_->setEnabled(!solving);
    if (!solving)
        versions_->refresh();
}

void SidePanel::offer(const std::vector<Timetable>& alternatives) {
    versions_->offer(alternatives);
}

bool SidePanel::hasSelection() const {
    return !problems_->tree().selectedItems().isEmpty() || !changes_->selectedItems().isEmpty();
}

void SidePanel::clearSelections() {
    problems_->tree().clearSelection();
    changes_->clearSelection();
}

void SidePanel::listChanges() {
    const int tab = tabs_->indexOf(changes_);
    const bool any = hand_->proposal() && !hand_->proposal()->changes.empty();
    if (any && !tabs_->isTabVisible(tab))
        tabBeforeChanges_ = tabs_->currentIndex();
    const int next = tabs_->currentIndex() == tab ? tabBeforeChanges_ : tabs_->currentIndex();
    // Only three tabs fit, so the tab of changes takes the place of another while it is shown.
    tabs_->setTabVisible(tab, any);
    tabs_->setTabVisible(tabs_->indexOf(versions_), !any);
    tabs_->setCurrentIndex(any ? tab : next);

    changes_->list(any ? linesOfChanges(hand_->proposal()->changes, document_->index())
                       : std::vector<LessonTree::Line>());
}

} // namespace orario::ui
