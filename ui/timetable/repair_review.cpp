#include "ui/timetable/repair_review.h"

#include "core/model/lists.h"
#include "ui/solving/solve_controller.h"
#include "ui/timetable/hand_editor.h"

#include <QMessageBox>
#include <QPushButton>

namespace orario::ui {

RepairReview::RepairReview(Document& document, SolveController& solver, HandEditor& hand, QWidget* page)
    : QObject(page), document_(&document), solver_(&solver), hand_(&hand), page_(page) {
    connect(&solver, &SolveController::repaired, this, &RepairReview::showMoves);
    connect(&solver, &SolveController::repairFailed, this, &RepairReview::showFailure);
    document.setGuard([this] { return askBeforeDiscarding(); });
}

void RepairReview::offerLongerSearch(Proposal& proposal) {
    SolveOptions longer = solver_->options();
    if (longer.isLongerRepair())
        return;
    // The seed stays the same, so the longer search first finds this repair again, and cannot do worse.
    longer.chooseRepair(solvers::RepairLength::Longer);
    proposal.options.push_back({.label = tr("Search longer"), .action = [this, longer] { solver_->start(longer); }});
}

void RepairReview::showMoves(const Timetable& repaired) {
    std::optional<Proposal> review =
        hand_->prepare(tr("Checking the repair…"), [school = document_->snapshot(), repaired](JobControl&) {
            return proposalOfRepair(*school, repaired);
        });
    if (!review) {
        hand_->advise({});
    } else if (!review->isRepair) {
        hand_->advise(review->text);
        Q_EMIT ended(review->text);
    } else {
        const int moves = countOf(review->changes);
        if (moves > solvers::smallRepair)
            offerLongerSearch(*review);
        hand_->propose(std::move(*review));
        Q_EMIT ended(tr("The repair is ready. It moves %n lesson(s), and waits for you to accept it.", nullptr, moves));
    }
}

void RepairReview::showFailure(RepairFailure failure, const std::vector<explain::Finding>& causes) {
    const bool isProved = failure == RepairFailure::Impossible && !causes.empty();
    const QString outcome = isProved ? describe(failure) + ' ' + causes.front().headline : describe(failure);
    Proposal advice{.text = outcome};
    if (!isProved)
        offerLongerSearch(advice);
    if (failure != RepairFailure::TimetableExists)
        advice.options.push_back({.label = isProved ? tr("Show the remedies") : tr("Look for the cause"),
                                  .action = [this] { Q_EMIT checkPageRequested(); }});
    hand_->propose(std::move(advice));
    Q_EMIT ended(outcome);
}

Document::Consent RepairReview::askBeforeDiscarding() {
    if (!hand_->proposal() || !hand_->proposal()->isRepair)
        return {};
    QMessageBox question(QMessageBox::Question, tr("Orario"),
                         tr("A repair that moves %n lesson(s) is waiting for your answer on the Timetable page. What "
                            "should become of it?",
                            nullptr, countOf(hand_->proposal()->changes)),
                         QMessageBox::Yes | QMessageBox::Discard | QMessageBox::Cancel, page_->window());
    question.button(QMessageBox::Yes)->setText(tr("&Accept the repair"));
    question.button(QMessageBox::Discard)->setText(tr("&Discard the repair"));
    question.setDefaultButton(QMessageBox::Cancel);
    const int answer = question.exec();
    if (answer == QMessageBox::Yes)
        return {.afterwards = hand_->acceptLater()};
    if (answer == QMessageBox::Discard)
        hand_->cancel();
    return {.given = answer == QMessageBox::Discard};
}

} // namespace orario::ui
