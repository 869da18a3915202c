#pragma once

#include "ui/document/document.h"
#include "ui/files/autosave.h"
#include "ui/solving/solve_controller.h"

#include <QMainWindow>

class QLabel;
class QStackedWidget;

namespace orario::ui {

class FileCommands;
class NoticeBar;
class StartPage;
class Workspace;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    void open(const QString& path);
    /// Opens the file, with its undo history, of the window that this one replaces after a change of language.
    void reopen(const QString& path, const Document::History& history);

    [[nodiscard]] const Document& document() const { return document_; }
    [[nodiscard]] const SolveController& solver() const { return solver_; }

Q_SIGNALS:
    /// Another language has been chosen, and the user has saved the school or let it go.
    void replacementRequested();

protected:
    void closeEvent(QCloseEvent* event) override;
    bool eventFilter(QObject* menu, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addFileMenu(QToolBar& bar);
    void addEditMenu(QToolBar& bar);
    void addStatusLine();
    void connectReports();
    void showSchool();
    void showTitle();
    void showRunState(double seconds);

    Document document_;
    SolveController solver_{document_};
    Autosave autosave_{document_, solver_};
    FileCommands* files_;
    NoticeBar* notice_;
    NoticeBar* repairNotice_;
    QStackedWidget* pages_;
    StartPage* startPage_;
    Workspace* workspace_;
    QLabel* runState_;
    QList<QAction*> needingSchool_;
};

} // namespace orario::ui
