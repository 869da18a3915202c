#include "ui/start/start_page.h"

#include "ui/files/recent_files.h"
#include "ui/style/icons.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tab_order.h"

#include <QCommandLinkButton>
#include <QDir>
#include <QGridLayout>

namespace orario::ui {
namespace {

constexpr int startColumnWidth = 420;

/// A command link drawn with separate labels, since its built-in text and icon ignore right-to-left layouts.
QCommandLinkButton* linkButton(const QString& title, const QString& description) {
    constexpr int iconSize = 20;
    auto* button = new QCommandLinkButton;
    button->setIcon({});
    button->setAccessibleName(title);
    button->setAccessibleDescription(description);
    button->setAutoDefault(true);
    auto* arrow = new QLabel;
    arrow->setPixmap(glyphIcon(Glyph::Next).pixmap(iconSize));
    auto* grid = new QGridLayout(button);
    grid->setVerticalSpacing(2);
    grid->addWidget(arrow, 0, 0);
    grid->addWidget(headingLabel(title), 0, 1);
    grid->addWidget(plainLabel(description), 1, 1);
    grid->setColumnStretch(1, 1);

    button->setFixedSize(startColumnWidth, grid->totalHeightForWidth(startColumnWidth));
    return button;
}

} // namespace

StartPage::StartPage(QWidget* parent) : QWidget(parent), recent_(new QGridLayout) {
    auto* own = new QVBoxLayout;
    own->addWidget(headingLabel(tr("Your school"), 1.25));
    const auto addChoice = [&](const char* name, const QString& title, const QString& description,
                               void (StartPage::*request)()) {
        QCommandLinkButton* button = linkButton(title, description);
        button->setObjectName(name);
        connect(button, &QAbstractButton::clicked, this, request);
        own->addWidget(button);
    };
    addChoice("newSchool", tr("New school"), tr("Type in the week, the classes and their courses."),
              &StartPage::newRequested);
    addChoice("importSheet", tr("Import a spreadsheet…"),
              tr("Start from the teaching loads or the timetable that you have in a spreadsheet."),
              &StartPage::importRequested);
    addChoice("openFile", tr("Open a file…"),
              tr("An Orario school, or a file from FET. You can also drop it on this window."),
              &StartPage::browseRequested);
    own->addStretch();

    auto* samples = new QVBoxLayout;
    samples->addWidget(headingLabel(tr("Try an invented school"), 1.25));
    samples->addWidget(fileButton(tr("Italian high school"),
                                  tr("20 teachers and 10 classes, with days off, standby and personal wishes."),
                                  ":/samples/liceo.orario"));
    samples->addWidget(fileButton(tr("Secondary school"),
                                  tr("Rooms in two buildings, divided classes and double lessons."),
                                  ":/samples/secondary.orario"));
    samples->addWidget(fileButton(tr("College"),
                                  tr("The solver also picks a qualified teacher and a room for each course."),
                                  ":/samples/college.orario"));
    samples->addStretch();

    auto* grid = new QGridLayout(this);
    grid->setHorizontalSpacing(32);
    recent_->setHorizontalSpacing(32);
    grid->addWidget(headingLabel(tr("Orario"), 2.8), 1, 1);
    grid->addWidget(new QLabel(tr("Enter or open a school, press Start, and watch its timetable take shape.")), 2, 1, 1,
                    2);
    grid->setRowMinimumHeight(3, 24);
    grid->addLayout(own, 4, 1);
    grid->addLayout(samples, 4, 2);
    grid->addLayout(recent_, 5, 1, 1, 2);
    grid->setRowStretch(0, 1);
    grid->setRowStretch(6, 2);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(3, 1);
    setFocusProxy(own->itemAt(1)->widget());
}

QWidget* StartPage::fileButton(const QString& title, const QString& description, const QString& path) {
    QCommandLinkButton* button = linkButton(title, description);
    button->setObjectName(QFileInfo(path).fileName());
    connect(button, &QAbstractButton::clicked, this, [this, path] { Q_EMIT fileChosen(path); });
    return button;
}

void StartPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    clearLater(*recent_);
    const QStringList paths = recentFiles();
    if (!paths.isEmpty())
        recent_->addWidget(headingLabel(tr("Recent"), 1.25), 0, 0);
    for (int position = 2; const QString& path : paths) {
        const QFileInfo file(path);
        const auto fitted = [&](const QString& text) {
            return fontMetrics().elidedText(text, Qt::ElideMiddle, startColumnWidth * 3 / 4);
        };
        recent_->addWidget(fileButton(fitted(file.fileName()), fitted(QDir::toNativeSeparators(file.path())), path),
                           position / 2, position % 2, Qt::AlignLeading);
        ++position;
    }
    orderTabs(*this);
}

} // namespace orario::ui
