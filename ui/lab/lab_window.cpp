#include "ui/lab/lab_window.h"

#include "ui/document/document.h"
#include "ui/lab/comparison_page.h"
#include "ui/lab/sweep_page.h"

#include <QScreen>
#include <QTabBar>

namespace orario::ui {

LabWindow::LabWindow(Document& document, QWidget* parent) : QTabWidget(parent) {
    setWindowFlag(Qt::Window);
    setWindowTitle(tr("Compare methods"));
    setAccessibleName(windowTitle());
    tabBar()->setAccessibleName(windowTitle());
    addTab(new ComparisonPage(document), tr("Side by side"));
    addTab(new SweepPage(document), tr("Sweep two parameters"));
    resize(QSize(1280, 700).boundedTo(screen()->availableSize()));
    connect(&document, &Document::replaced, this, &QWidget::close);
}

void LabWindow::closeEvent(QCloseEvent* event) {
    for (StudyPage* page : findChildren<StudyPage*>())
        page->stop();
    QTabWidget::closeEvent(event);
}

} // namespace orario::ui
