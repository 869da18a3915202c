#include "ui/timetable/proposal_bar.h"

#include "ui/style/colours.h"
#include "ui/timetable/hand_editor.h"
#include "ui/widgets/labels.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace orario::ui {

ProposalBar::ProposalBar(HandEditor& hand) : hand_(&hand), text_(plainLabel()), buttons_(new QHBoxLayout) {
    text_->setObjectName("advice");
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setFixedHeight((fontMetrics().lineSpacing() * 2) + 6);
    setAutoFillBackground(true);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 0, 4, 0);
    row->addWidget(text_, 1);
    row->addLayout(buttons_);
    connect(&hand, &HandEditor::advised, this, &ProposalBar::advise);
    connect(&hand, &HandEditor::proposalChanged, this, &ProposalBar::showProposal);
    advise({});
}

void ProposalBar::advise(const QString& words) {
    if (hand_->proposal())
        return;
    QPalette muted;
    muted.setColor(QPalette::WindowText, mutedText(palette()));
    text_->setPalette(words.isEmpty() ? muted : QPalette());
    text_->setText(words.isEmpty() ? tr("Drag a lesson, or press Space on it, to see where it can go. Double-click a "
                                        "name for that week alone.")
                                   : words);
}

void ProposalBar::showProposal() {
    clearLater(*buttons_);
    setPalette({});
    if (!hand_->proposal()) {
        advise({});
        return;
    }
    QPalette tinted;
    tinted.setColor(QPalette::Window, blend(palette().window().color(), accentColour(palette()), 0.18));
    setPalette(tinted);
    text_->setPalette({});
    text_->setText(hand_->proposal()->text);
    const auto addButton = [&](const QString& label, const std::function<void()>& action) {
        auto* button = new QPushButton(label);
        connect(button, &QPushButton::clicked, this, action);
        buttons_->addWidget(button);
    };
    for (std::size_t option = 0; option < hand_->proposal()->options.size(); ++option)
        addButton(hand_->proposal()->options[option].label, [this, option] { hand_->choose(option); });
    addButton(hand_->proposal()->options.empty() ? tr("Close") : tr("Cancel"), [this] { hand_->cancel(); });
}

} // namespace orario::ui
