#include "ui/main_window.h"

#include "core/jobs/solver_text.h"
#include "ui/files/file_commands.h"
#include "ui/files/recent_files.h"
#include "ui/files/recovery_bar.h"
#include "ui/help/help_menu.h"
#include "ui/language/language_menu.h"
#include "ui/pages/page_list.h"
#include "ui/printing/print_menu.h"
#include "ui/solve_controls.h"
#include "ui/start/start_page.h"
#include "ui/timetable/timetable_grid.h"
#include "ui/timetable/timetable_menu.h"
#include "ui/timetable/timetable_page.h"
#include "ui/widgets/notice_bar.h"
#include "ui/widgets/plain_text.h"
#include "ui/workspace.h"

#include <QCloseEvent>
#include <QDir>
#include <QKeyEvent>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTime>
#include <QToolBar>
#include <QVBoxLayout>

namespace orario::ui {
namespace {

QString droppedFile(const QDropEvent& event) {
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.size() == 1 ? urls.front().toLocalFile() : QString();
}

QString clockText(double seconds) {
    constexpr int hour = 3600;
    return QTime(0, 0).addSecs(static_cast<int>(seconds)).toString(seconds < hour ? u"m:ss" : u"H:mm:ss");
}

} // namespace

MainWindow::MainWindow()
    : files_(new FileCommands(document_, solver_, this)),
      notice_(new NoticeBar),
      repairNotice_(new NoticeBar),
      pages_(new QStackedWidget),
      startPage_(new StartPage),
      workspace_(new Workspace(document_, solver_)),
      runState_(new QLabel) {
    pages_->addWidget(startPage_);
    pages_->addWidget(workspace_);
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(new RecoveryBar(autosave_, *files_));
    column->addWidget(notice_);
    column->addWidget(repairNotice_);
    column->addWidget(pages_, 1);

    QToolBar* bar = addToolBar(tr("Main tool bar"));
    bar->setMovable(false);
    bar->setIconSize({16, 16});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->toggleViewAction()->setVisible(false);
    addFileMenu(*bar);
    addEditMenu(*bar);
    TimetablePage& timetable = workspace_->timetablePage();
    new SolveControls(document_, solver_, timetable.hand(), *menuBar()->addMenu(tr("&Solve")), *bar);
    addTimetableActions(*menuBar()->addMenu(tr("&Timetable")), document_, timetable, *files_);
    auto* language = new LanguageMenu(this);
    menuBar()->addMenu(language);
    menuBar()->addMenu(new HelpMenu(this));
    menuBar()->installEventFilter(this);
    for (QMenu* menu : menuBar()->findChildren<QMenu*>())
        menu->installEventFilter(this);
    addStatusLine();

    connect(startPage_, &StartPage::browseRequested, files_, &FileCommands::chooseAndOpen);
    connect(startPage_, &StartPage::fileChosen, files_, &FileCommands::open);
    connect(startPage_, &StartPage::newRequested, files_, &FileCommands::startNewSchool);
    connect(startPage_, &StartPage::importRequested, files_, &FileCommands::chooseAndImport);
    connect(files_, &FileCommands::imported, this,
            [this](bool hasTimetable) { workspace_->goTo(hasTimetable ? pages::timetablePage : pages::coursesPage); });
    connect(language, &LanguageMenu::chosen, this, [this] {
        if (files_->releaseSchool())
            Q_EMIT replacementRequested();
        else
            notice_->post(tr("The language will change when you next start Orario."), {});
    });
    connectReports();
    connect(&document_, &Document::replaced, this, &MainWindow::showSchool);
    connect(&document_, &Document::changed, this, &MainWindow::showTitle);
    connect(&document_, &Document::savedStateChanged, this, &MainWindow::showTitle);

    setAcceptDrops(true);
    resize(QSize(1366, 768).boundedTo(screen()->availableSize()));
    showSchool();
    showTitle();
}

MainWindow::~MainWindow() = default;

void MainWindow::open(const QString& path) {
    files_->open(path);
}

void MainWindow::reopen(const QString& path, const Document::History& history) {
    open(path);
    document_.resume(history);
}

void MainWindow::connectReports() {
    connect(files_, &FileCommands::reported, notice_, &NoticeBar::post);
    connect(&solver_, &SolveController::failed, this, [this](const QString& cause) { notice_->post(cause, {}); });
    connect(&document_, &Document::refused, this,
            [this](const QString& cause) { notice_->post(tr("Not changed: %1").arg(cause), {}); });
    connect(&document_, &Document::assessmentFailed, this,
            [this](const QString& cause) { notice_->post(tr("The timetable could not be checked."), {cause}); });
    const TimetablePage* timetable = &workspace_->timetablePage();
    connect(timetable, &TimetablePage::repairEndedUnseen, this, [this](const QString& outcome) {
        repairNotice_->post(outcome, {});
        repairNotice_->offer(tr("Show the timetable"), [this] { workspace_->goTo(pages::timetablePage); });
    });
    connect(timetable, &TimetablePage::cameIntoView, repairNotice_, &QWidget::hide);
    connect(&document_, &Document::changed, this, [this](SchoolChange change) {
        if (change.affectsSolving())
            repairNotice_->hide();
    });
    connect(&autosave_, &Autosave::failed, this, [this](const QString& cause) {
        notice_->post(tr("No recovery copy could be kept. Save your work often."), {cause});
    });
    connect(files_, &FileCommands::changedOnDisk, this, [this] {
        notice_->post(
            tr("%1 has been changed by another program or person.").arg(QFileInfo(document_.path()).fileName()), {});
        notice_->offer(tr("Open the changed file"), [this] { open(QString(document_.path())); });
    });
}

void MainWindow::addFileMenu(QToolBar& bar) {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    menu->addAction(tr("&New school"), QKeySequence::New, files_, &FileCommands::startNewSchool);
    QAction* openAction = menu->addAction(tr("&Open…"), QKeySequence::Open, files_, &FileCommands::chooseAndOpen);
    QMenu* recent = menu->addMenu(tr("Open &recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : recentFiles())
            recent->addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this, [this, path] { open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    menu->addAction(tr("&Import a spreadsheet…"), Qt::CTRL | Qt::Key_I, files_, &FileCommands::chooseAndImport)
        ->setObjectName("import");
    menu->addAction(tr("Save a spreadsheet to &fill in…"), files_, &FileCommands::saveTemplate)
        ->setObjectName("template");
    menu->addSeparator();
    QAction* save = menu->addAction(tr("&Save"), QKeySequence::Save, files_, &FileCommands::save);
    QAction* saveAs = menu->addAction(tr("Save &as…"), QKeySequence::SaveAs, files_, &FileCommands::saveAs);
    menu->addSeparator();
    const QList<QAction*> printing = addPrintActions(*menu, document_, *files_, *this);
    menu->addSeparator();
    QAction* closeSchool = menu->addAction(tr("&Close the school"), Qt::CTRL | Qt::Key_W, this, [this] {
        if (files_->releaseSchool())
            document_.close();
    });
    menu->addAction(tr("&Quit"), QKeySequence::Quit, this, &QWidget::close);
    openAction->setObjectName("open");
    openAction->setIconText(tr("Open"));
    save->setObjectName("save");
    closeSchool->setObjectName("close");
    needingSchool_ = printing + QList{save, saveAs, closeSchool};
    bar.addActions({openAction, save, printing.front()});
    bar.addSeparator();
}

void MainWindow::addEditMenu(QToolBar& bar) {

    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = menu->addAction(tr("&Undo"), QKeySequence::Undo, &document_, &Document::undo);
    QAction* redo = menu->addAction(tr("&Redo"), QKeySequence::Redo, &document_, &Document::redo);
    undo->setObjectName("undo");
    redo->setObjectName("redo");

    const auto refresh = [this, undo, redo] {
        const auto offer = [](QAction* action, const QString& form, const UndoHistory::Step* step) {
            action->setEnabled(step != nullptr);
            action->setToolTip(plainToolTip(form.arg(step != nullptr ? step->text : QString())));
        };
        offer(undo, tr("Undo %1"), document_.steps().nextUndo());
        offer(redo, tr("Redo %1"), document_.steps().nextRedo());
    };
    connect(&document_, &Document::changed, this, refresh);
    connect(&document_, &Document::savedStateChanged, this, refresh);
    refresh();
    bar.addActions({undo, redo});
    bar.addSeparator();
}

void MainWindow::addStatusLine() {
    auto* summary = new QLabel;
    auto* cell = new QLabel;
    summary->setObjectName("summary");
    summary->setTextFormat(Qt::PlainText);
    cell->setTextFormat(Qt::PlainText);
    cell->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    cell->setIndent(24);
    statusBar()->addWidget(summary);
    statusBar()->addWidget(cell, 1);
    statusBar()->addPermanentWidget(runState_);
    connect(workspace_, &Workspace::summaryChanged, summary, &QLabel::setText);
    connect(workspace_, &Workspace::summaryChanged, cell, &QLabel::clear);
    connect(&workspace_->timetablePage().grid(), &TimetableGrid::cellDescribed, cell, &QLabel::setText);
    connect(&solver_, &SolveController::progressed, this,
            [this](const std::vector<solvers::Progress>& history) { showRunState(history.back().seconds); });
    connect(&solver_, &SolveController::stateChanged, this, [this] {
        runState_->setVisible(solver_.isRunning());
        if (solver_.isStopping())
            runState_->setText(tr("Stopping…"));
    });
    connect(&solver_, &SolveController::started, this, [this] { runState_->setText(tr("Starting…")); });
}

void MainWindow::showRunState(double seconds) {
    const SolveOptions& options = solver_.options();
    const QString time = options.limits.seconds
                             ? tr("%1 of %2").arg(clockText(seconds), clockText(*options.limits.seconds))
                             : clockText(seconds);
    runState_->setText((solver_.isPaused() ? tr("%1, paused at %2") : tr("%1, running: %2"))
                           .arg(solverText(options.solver->title), time));
}

void MainWindow::showSchool() {
    notice_->hide();
    for (QAction* action : std::as_const(needingSchool_))
        action->setEnabled(document_.isOpen());
    // Hidden while the page is chosen, so that only the one that will be seen is brought up to date.
    pages_->setCurrentWidget(startPage_);
    if (!document_.isOpen()) {
        startPage_->setFocus();
        return;
    }
    const PageId first = document_.school().courses.empty() ? pages::weekPage : pages::timetablePage;
    workspace_->goTo(first);
    pages_->setCurrentWidget(workspace_);
    workspace_->goTo(first);
}

void MainWindow::showTitle() {
    const QString file =
        document_.path().isEmpty() ? tr("New school") : plainTitle(QFileInfo(document_.path()).fileName());
    const QString school = plainTitle(document_.school().name);
    const QString subject =
        school.trimmed().isEmpty() ? file + "[*]" : tr("%1[*] – %2", "file, school").arg(file, school.simplified());
    setWindowTitle(document_.isOpen() ? tr("%1 – Orario").arg(subject) : tr("Orario"));
    setWindowModified(document_.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->releaseSchool());
}

bool MainWindow::eventFilter(QObject* menu, QEvent* event) {
    // In a menu, a letter picks an entry. Qt would first take it for a shortcut, such as R for locking a room.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto& key = dynamic_cast<const QKeyEvent&>(*event);
        if (!key.text().isEmpty() && !key.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier)) {
            event->accept();
            return true;
        }
    }
    return QMainWindow::eventFilter(menu, event);
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    // Ctrl+Tab is the way out of a sheet, which keeps Tab for its cells.
    if (event->key() == Qt::Key_Tab || event->key() == Qt::Key_Backtab)
        focusNextPrevChild(event->key() == Qt::Key_Tab && !event->modifiers().testFlag(Qt::ShiftModifier));
    else if (event->matches(QKeySequence::Cancel))
        notice_->hide();
    else
        QMainWindow::keyPressEvent(event);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that the program the file came from does not wait while a question is open.
    QTimer::singleShot(0, this, [this, path = droppedFile(*event)] { open(path); });
}

} // namespace orario::ui
