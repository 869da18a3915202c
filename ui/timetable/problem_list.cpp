#include "ui/timetable/problem_list.h"

#include "core/advice/verdict.h"
#include "core/model/lists.h"
#include "ui/style/icons.h"

#include <QLabel>
#include <QListWidget>
#include <QShortcut>
#include <QVBoxLayout>

#include <span>

namespace orario::ui {

ProblemList::ProblemList(QWidget* parent)
    : QWidget(parent), title_(new QLabel(this)), advice_(new QLabel(this)), items_(new QListWidget(this)) {
    QFont bold = font();
    bold.setBold(true);
    title_->setFont(bold);
    title_->setBuddy(items_);
    advice_->setWordWrap(true);
    items_->setObjectName("problems");
    items_->setAccessibleName(tr("Problems"));
    items_->setWordWrap(true);
    items_->setSpacing(2);
    items_->setTextElideMode(Qt::ElideNone);
    items_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    items_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    items_->setResizeMode(QListView::Adjust);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2, 10, 6, 0);
    column->addWidget(title_);
    column->addWidget(advice_);
    column->addWidget(items_, 1);

    connect(items_, &QListWidget::itemSelectionChanged, this, [this] {
        const QList<QListWidgetItem*> selected = items_->selectedItems();
        Q_EMIT lessonsSelected(selected.isEmpty()
                                   ? std::vector<LessonId>()
                                   : lessonsOfItem_.at(static_cast<std::size_t>(items_->row(selected.front()))));
    });
    new QShortcut(Qt::Key_Escape, this, this, &ProblemList::clearSelection);
}

void ProblemList::clearSelection() {
    items_->clearSelection();
}

void ProblemList::list(const Assessment& assessment, const SchoolIndex& index, bool solving) {
    // Laying out more would slow the window down, and nobody reads that far while the list keeps changing.
    const int mostListed = solving ? 40 : 1000;
    const bool barelyBegun = assessment.unplaced * 2 > assessment.lessons;
    items_->clear();
    lessonsOfItem_.clear();
    const int count = barelyBegun ? 0 : countOf(assessment.violations);
    for (const Violation& violation :
         std::span(assessment.violations).first(static_cast<std::size_t>(std::min(count, mostListed)))) {
        const bool isWish = violation.cost.feasible();
        const QString words = describe(violation, index);
        items_->addItem(
            new QListWidgetItem(glyphIcon(isWish ? Glyph::Wish : Glyph::Fault),
                                isWish ? tr("%1 (cost %2)").arg(words, formatPoints(violation.cost)) : words));
        lessonsOfItem_.push_back(violation.lessons);
    }

    title_->setText(count == 0 ? tr("&Problems") : tr("&Problems (%1)").arg(count));
    QString advice =
        count > mostListed ? tr("The %n worst are listed.", nullptr, mostListed) : tr("Select one to see its lessons.");
    if (assessment.lessons == 0)
        advice = tr("There are no lessons yet. Enter them on the Courses page.");
    else if (barelyBegun)
        advice = solving ? tr("Placing the lessons…")
                         : tr("%n lesson(s) to place. Press Start to make a timetable.", nullptr, assessment.unplaced);
    else if (count == 0)
        advice = assessment.uncheckedRules == 0 ? tr("None: every must and every wish is met.")
                                                : tr("None found, but %n imported rule(s) could not be checked.",
                                                     nullptr, assessment.uncheckedRules);
    advice_->setText(advice);
}

} // namespace orario::ui
