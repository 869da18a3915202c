#include "ui/timetable/proposal_bar.h"

#include "ui/style/colours.h"
#include "ui/timetable/hand_editor.h"
#include "ui/widgets/labels.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace orario::ui {

ProposalBar::ProposalBar(HandEditor& hand)
    : hand_(&hand), text_(plainLabel()), options_(new QHBoxLayout), cancel_(new QPushButton(tr("Cancel"))) {
    text_->setObjectName("advice");
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    setAutoFillBackground(true);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 0, 4, 0);
    row->addWidget(text_, 1);
    row->addLayout(options_);
    row->addWidget(cancel_);
    connect(cancel_, &QPushButton::clicked, &hand, &HandEditor::cancel);
    connect(&hand, &HandEditor::advised, this, &ProposalBar::advise);
    connect(&hand, &HandEditor::proposalChanged, this, &ProposalBar::showProposal);
    showProposal();
}

void ProposalBar::advise(const QString& words) {
    if (hand_->proposal())
        return;
    QPalette muted;
    muted.setColor(QPalette::WindowText, mutedText(palette()));
    text_->setPalette(words.isEmpty() ? muted : QPalette());
    const QString usual = hand_->canEdit()
                              ? tr("Drag a lesson, or press Space on it, to see where it can go. Double-click a "
                                   "name for that week alone.")
                              : tr("The grid shows the best timetable so far. Stop the run to move lessons by hand.");
    text_->setText(words.isEmpty() ? usual : words);
}

void ProposalBar::showProposal() {
    const std::optional<Proposal>& proposal = hand_->proposal();
    clearLater(*options_);
    cancel_->setVisible(proposal.has_value());
    setPalette({});
    if (!proposal) {
        advise({});
        fitText();
        return;
    }
    QPalette tinted;
    tinted.setColor(QPalette::Window, blend(palette().window().color(), accentColour(palette()), 0.18));
    setPalette(tinted);
    text_->setPalette({});
    text_->setText(proposal->text);
    cancel_->setText(proposal->options.empty() ? tr("Close") : tr("Cancel"));
    for (std::size_t option = 0; option < proposal->options.size(); ++option) {
        auto* button = new QPushButton(proposal->options[option].label);
        connect(button, &QPushButton::clicked, this, [this, option] { hand_->choose(option); });
        options_->addWidget(button);
        button->show();
        // Tab would come to a new widget last in the whole window. These two put it just before Cancel.
        setTabOrder(cancel_, button);
        setTabOrder(button, cancel_);
    }
    fitText();
}

void ProposalBar::fitText() {
    layout()->activate();
    const int needed = hand_->proposal() ? text_->heightForWidth(text_->width()) : 0;
    setFixedHeight(std::max(fontMetrics().lineSpacing() * 2, needed) + 6);
}

void ProposalBar::resizeEvent(QResizeEvent* event) {
    QFrame::resizeEvent(event);
    fitText();
}

} // namespace orario::ui
