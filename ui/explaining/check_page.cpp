#include "ui/explaining/check_page.h"

#include "core/explain/remedies/remedies.h"
#include "core/language/text.h"
#include "core/model/lists.h"
#include "ui/document/document.h"
#include "ui/explaining/explainer.h"
#include "ui/explaining/finding_card.h"
#include "ui/pages/page_list.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tab_order.h"

#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QVBoxLayout>

namespace orario::ui {
namespace {

QString adviceWhenPossible(const Assessment& assessment) {
    QString advice = CheckPage::tr("Press Start to make one.");
    if (assessment.cost.feasible())
        advice = CheckPage::tr("The timetable that you have is one.");
    else if (assessment.unplaced * 2 < assessment.lessons)
        advice = CheckPage::tr("The timetable that you have is not one. Press Repair to mend it with few moves.");
    return assessment.uncheckedRules == 0
               ? advice
               : CheckPage::tr("%1 %n imported rule(s) could not be checked.", nullptr, assessment.uncheckedRules)
                     .arg(advice);
}

} // namespace

CheckPage::CheckPage(Document& document, Explainer& explainer)
    : Page(document),
      explainer_(&explainer),
      verdict_(headingLabel({}, 1.25)),
      advice_(plainLabel()),
      activity_(new QProgressBar),
      search_(new QPushButton(tr("Look again"))),
      cards_(new QWidget),
      feedback_(new FeedbackLabel) {
    verdict_->setObjectName("verdict");
    verdict_->setWordWrap(true);
    search_->setObjectName("seekCauses");
    activity_->setRange(0, 0);
    activity_->setAccessibleName(tr("Searching"));
    activity_->setMaximumWidth(fontMetrics().height() * 8);
    auto* top = new QHBoxLayout;
    top->addWidget(verdict_, 1);
    top->addWidget(activity_);
    top->addWidget(search_);

    // Lines across a whole wide window would put a remedy far from its rule.
    cards_->setMaximumWidth(fontMetrics().height() * 64);
    auto* list = new QVBoxLayout(cards_);
    list->setContentsMargins({});
    list->setAlignment(Qt::AlignTop);
    auto* scroller = new QScrollArea;
    scroller->setAccessibleName(tr("Causes"));
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setWidgetResizable(true);
    scroller->setWidget(cards_);
    setFocusProxy(scroller);

    auto* column = new QVBoxLayout(this);
    column->addLayout(top);
    column->addWidget(advice_);
    column->addWidget(scroller, 1);
    column->addWidget(feedback_);

    connect(&explainer, &Explainer::changed, this, &CheckPage::showExplanation);
    connect(&document, &Document::changed, feedback_, &QLabel::clear);
    connect(search_, &QPushButton::clicked, this, [this] {
        if (explainer_->isSearching())
            explainer_->stopSearching();
        else
            explainer_->search();
    });
}

void CheckPage::refresh() {
    explainer_->search();
    showExplanation();
}

void CheckPage::showVerdict() {
    const explain::Explanation& explanation = explainer_->explanation();
    const bool searching = explainer_->isSearching();
    const bool settled = explainer_->isCurrent() && explanation.possible.has_value();
    QString verdict = explanation.summary();
    QString advice;
    if (settled && *explanation.possible) {
        advice = document().isAssessed() ? adviceWhenPossible(document().assessment()) : QString();
    } else if (settled) {
        advice = tr("Change at least one line of each cause. Follow its link to edit it, or press one of its buttons. "
                    "The school is then checked again, and Undo takes the change back.");
    } else if (searching || explanation.ranking.attempts == 0) {
        verdict = searching ? tr("Looking for a timetable, or for proof that there is none…")
                            : tr("The search was stopped before it found an answer.");
    }
    if (!settled && explanation.ranking.attempts > 0)
        advice = tr("This is what the search keeps failing on. It is no proof, and a longer run may still succeed; "
                    "but easing the first lines is most likely to help.");
    verdict_->setText(verdict);
    advice_->setText(advice);
    activity_->setVisible(searching);
    search_->setText(searching ? tr("Stop looking") : tr("Look again"));
    if (settled && search_->hasFocus())
        setFocus();
    search_->setVisible(!settled);
}

void CheckPage::showEvent(QShowEvent* event) {
    Page::showEvent(event);
    showExplanation();
}

void CheckPage::showExplanation() {
    if (!isVisible() || !document().isOpen())
        return;
    showVerdict();
    const bool isInUse = cards_->isAncestorOf(window()->focusWidget());
    // A search sends a new ranking after every attempt. The cards are not replaced while the user is using one.
    const bool renews = shownRevision_ != explainer_->revision() && !(isInUse && explainer_->isSearching());
    if (isInUse && (renews || !explainer_->isCurrent()))
        setFocus();
    // The remedies of a school that has changed since may no longer fit it.
    cards_->setEnabled(explainer_->isCurrent());
    if (renews)
        listCards();
}

void CheckPage::listCards() {
    shownRevision_ = explainer_->revision();
    clearLater(*cards_->layout());
    const explain::Explanation& explanation = explainer_->explanation();
    addCauses(0);
    for (const auto& [title, suspects] : explanation.ranking.sections())
        addCard(new FindingCard(title, suspects, explanation.ranking));
    orderTabs(*this);
}

/// A few at a time, since a school with too short a week has a cause for every class.
void CheckPage::addCauses(int first) {
    constexpr int causesAtOnce = 4;
    const std::vector<explain::Finding>& causes = explainer_->explanation().causes;
    const int end = std::min(countOf(causes), first + causesAtOnce);
    for (int next = first; next < end; ++next)
        addCard(new FindingCard(causes[static_cast<std::size_t>(next)]));
    if (end >= countOf(causes))
        return;
    auto* more = new QPushButton(tr("Show %n more cause(s)", nullptr, countOf(causes) - end));
    cards_->layout()->addWidget(more);
    connect(more, &QPushButton::clicked, this, [this, more, end] {
        setFocus();
        more->hide();
        addCauses(end);
        orderTabs(*this);
    });
}

void CheckPage::addCard(FindingCard* card) {
    connect(card, &FindingCard::linkFollowed, this, &CheckPage::linkFollowed);
    connect(card, &FindingCard::remedyChosen, this, &CheckPage::apply);
    cards_->layout()->addWidget(card);
}

void CheckPage::apply(const explain::Remedy& remedy) {
    setFocus();
    feedback_->refuse(
        tryEdit(document(), explain::titleOf(remedy), [&](School& school) { explain::applyRemedy(remedy, school); }));
}

PageEntry pages::checkPage(const PageContext& context) {
    auto* page = new CheckPage(*context.document, *context.explainer);
    QObject::connect(page, &CheckPage::linkFollowed, page, context.follow);
    return {Text::tr("Check"), page};
}

} // namespace orario::ui
