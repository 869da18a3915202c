#include "ui/start/start_page.h"

#include "ui/document/recent_files.h"
#include "ui/style/icons.h"

#include <QCommandLinkButton>
#include <QDir>
#include <QGridLayout>
#include <QLabel>

namespace orario::ui {
namespace {

constexpr int startColumnWidth = 420;

QLabel* heading(const QString& text, double scale) {
    auto* label = new QLabel(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    label->setFont(font);
    return label;
}

QCommandLinkButton* linkButton(QString title, QString description) {
    auto* button = new QCommandLinkButton(title.replace('&', "&&"), description.replace('&', "&&"));
    button->setIcon(glyphIcon(Glyph::Next));
    button->setAutoDefault(true);
    button->setFixedWidth(startColumnWidth);
    button->setFixedHeight(button->heightForWidth(startColumnWidth));
    return button;
}

} // namespace

StartPage::StartPage(QWidget* parent) : QWidget(parent), recent_(new QVBoxLayout) {
    auto* own = new QVBoxLayout;
    own->addWidget(heading(tr("Your school"), 1.25));
    QCommandLinkButton* browse = linkButton(
        tr("Open a file…"), tr("An Orario school, or a file from FET. You can also drop it on this window."));
    connect(browse, &QAbstractButton::clicked, this, &StartPage::browseRequested);
    own->addWidget(browse);
    own->addLayout(recent_);
    own->addStretch();

    auto* samples = new QVBoxLayout;
    samples->addWidget(heading(tr("Try an invented school"), 1.25));
    addFile(*samples, tr("Italian high school"),
            tr("20 teachers and 10 classes, with days off, standby and personal wishes."), ":/samples/liceo.orario");
    addFile(*samples, tr("Secondary school"), tr("Rooms in two buildings, divided classes and double lessons."),
            ":/samples/secondary.orario");
    addFile(*samples, tr("College"), tr("The solver also picks a qualified teacher and a room for each course."),
            ":/samples/college.orario");
    samples->addStretch();

    auto* grid = new QGridLayout(this);
    grid->setHorizontalSpacing(32);
    grid->addWidget(heading(tr("Orario"), 2.8), 1, 1);
    grid->addWidget(new QLabel(tr("Open a school, press Start, and watch its timetable take shape.")), 2, 1, 1, 2);
    grid->setRowMinimumHeight(3, 24);
    grid->addLayout(own, 4, 1);
    grid->addLayout(samples, 4, 2);
    grid->setRowStretch(0, 1);
    grid->setRowStretch(5, 2);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(3, 1);
}

void StartPage::addFile(QVBoxLayout& column, const QString& title, const QString& description, const QString& path) {
    QCommandLinkButton* button = linkButton(title, description);
    button->setObjectName(QFileInfo(path).fileName());
    connect(button, &QAbstractButton::clicked, this, [this, path] { Q_EMIT fileChosen(path); });
    column.addWidget(button);
}

void StartPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    while (const std::unique_ptr<QLayoutItem> item{recent_->takeAt(0)})
        item->widget()->deleteLater();
    for (const QString& path : recentFiles()) {
        const QFileInfo file(path);
        const auto fitted = [&](const QString& text) {
            return fontMetrics().elidedText(text, Qt::ElideMiddle, startColumnWidth * 3 / 4);
        };
        addFile(*recent_, fitted(file.fileName()), fitted(QDir::toNativeSeparators(file.path())), path);
    }
}

} // namespace orario::ui
