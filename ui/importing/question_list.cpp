#include "ui/importing/question_list.h"

#include "ui/widgets/labels.h"
#include "ui/widgets/tab_order.h"

#include <QComboBox>
#include <QGridLayout>

#include <span>

namespace orario::ui {

QuestionList::QuestionList(QWidget* parent) : QScrollArea(parent) {
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setFrameShape(QFrame::NoFrame);
    hide();
}

void QuestionList::display(const std::vector<sheets::Question>& questions) {
    // The lists are made anew, and the one that was just answered gets the focus back.
    const QWidget* focused = window()->focusWidget();
    const QString inUse = isAncestorOf(focused) ? focused->objectName() : QString();
    auto* content = new QWidget;
    auto* grid = new QGridLayout(content);
    grid->setContentsMargins({});
    grid->addWidget(headingLabel(tr("Is this how you mean it?")), 0, 0, 1, 2);
    for (const sheets::Question& question : std::span(questions).first(std::min(questions.size(), mostQuestions))) {
        auto* choice = new QComboBox;
        choice->setObjectName(question.key);
        choice->setAccessibleName(question.text);
        choice->addItems(question.options);
        choice->setCurrentIndex(question.chosen);
        choice->setMaximumWidth(fontMetrics().height() * 18);
        connect(choice, &QComboBox::activated, this,
                [this, key = question.key](int option) { Q_EMIT answered(key, option); });
        const int row = grid->rowCount();
        grid->addWidget(plainLabel(question.text), row, 0);
        grid->addWidget(choice, row, 1);
    }
    grid->setColumnStretch(0, 1);
    grid->setRowStretch(grid->rowCount(), 1);
    if (QWidget* old = takeWidget())
        old->deleteLater();
    setWidget(content);
    setVisible(!questions.empty());
    orderTabs(*window());
    if (auto* again = inUse.isEmpty() ? nullptr : content->findChild<QComboBox*>(inUse)) {
        again->setFocus();
        ensureWidgetVisible(again);
    }
}

} // namespace orario::ui
