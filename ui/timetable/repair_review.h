#pragma once

#include "core/explain/findings.h"
#include "core/jobs/repair_failure.h"
#include "ui/document/document.h"

class QWidget;

namespace orario::ui {

class HandEditor;
class SolveController;
struct Proposal;

/// What happens when a repair ends: its moves, or the reasons why it failed, are put before the user, and moves that
/// wait for an answer are not thrown away without asking.
class RepairReview : public QObject {
    Q_OBJECT

public:
    RepairReview(Document& document, SolveController& solver, HandEditor& hand, QWidget* page);

Q_SIGNALS:
    /// In a sentence that makes sense on any page.
    void ended(const QString& outcome);
    void checkPageRequested();

private:
    void showMoves(const Timetable& repaired);
    void showFailure(RepairFailure failure, const std::vector<explain::Finding>& causes);
    void offerLongerSearch(Proposal& proposal);
    Document::Consent askBeforeDiscarding();

    Document* document_;
    SolveController* solver_;
    HandEditor* hand_;
    QWidget* page_;
};

} // namespace orario::ui
