#include "ui/help/manual_window.h"

#include "ui/help/manual_browser.h"
#include "ui/widgets/search_field.h"

#include <QFile>
#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QShortcut>

namespace orario::ui {
namespace {

QString markdownOf(const QString& page) {
    QFile file(':' + ManualBrowser::urlOf(page).path());
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

} // namespace

ManualWindow::ManualWindow(QWidget* parent)
    : QWidget(parent, Qt::Window),
      pages_(new QListWidget),
      browser_(new ManualBrowser),
      search_(searchField(tr("Find on this page"))) {
    setWindowTitle(tr("Orario manual"));
    // The pages are in English.
    setLayoutDirection(Qt::LeftToRight);
    auto* back = new QPushButton(tr("Back"));
    back->setShortcut(QKeySequence::Back);
    back->setEnabled(false);
    pages_->setAccessibleName(tr("Contents"));
    browser_->setAccessibleName(windowTitle());
    pages_->setStyleSheet("QListWidget::item { padding: 5px; }");
    listPages();
    pages_->setFixedWidth(pages_->sizeHintForColumn(0) + 24);

    auto* grid = new QGridLayout(this);
    grid->addWidget(pages_, 0, 0, 2, 1);
    grid->addWidget(back, 0, 1);
    grid->addWidget(search_, 0, 2);
    grid->addWidget(browser_, 1, 1, 1, 2);
    resize(QSize(1100, 800).boundedTo(screen()->availableSize() * 0.9));

    connect(back, &QPushButton::clicked, browser_, &QTextBrowser::backward);
    connect(browser_, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    connect(browser_, &QTextBrowser::sourceChanged, this, &ManualWindow::markCurrentPage);
    connect(pages_, &QListWidget::itemSelectionChanged, this, [this] {
        for (const QListWidgetItem* item : pages_->selectedItems())
            showPage(item->data(Qt::UserRole).toString());
    });
    connect(search_, &QLineEdit::returnPressed, this, &ManualWindow::findNext);

    new QShortcut(QKeySequence::Cancel, this, this, &QWidget::close);
}

void ManualWindow::showPage(const QString& page) {
    browser_->setSource(ManualBrowser::urlOf(page));
    if (!isVisible())
        browser_->setFocus();
    show();
    raise();
    activateWindow();
}

/// The first page, and those that its closing table lists.
void ManualWindow::listPages() {
    static const QRegularExpression tableRow(R"(^\| \[[^\]]+\]\(([\w-]+\.md)\))", QRegularExpression::MultilineOption);
    QStringList names{"manual.md"};
    for (const QRegularExpressionMatch& row : tableRow.globalMatch(markdownOf(names.front())))
        names.append(row.captured(1));
    for (const QString& name : std::as_const(names))
        (new QListWidgetItem(markdownOf(name).section('\n', 0, 0).remove('#').trimmed(), pages_))
            ->setData(Qt::UserRole, name);
}

void ManualWindow::markCurrentPage(const QUrl& url) {
    const QSignalBlocker quiet(pages_);
    pages_->clearSelection();
    for (int row = 0; row < pages_->count(); ++row)
        if (pages_->item(row)->data(Qt::UserRole).toString() == url.fileName())
            pages_->setCurrentRow(row, QItemSelectionModel::ClearAndSelect);
}

void ManualWindow::findNext() {
    QTextCursor found = browser_->document()->find(search_->text(), browser_->textCursor());
    if (found.isNull())
        found = browser_->document()->find(search_->text());
    if (!found.isNull())
        browser_->setTextCursor(found);
}

} // namespace orario::ui
