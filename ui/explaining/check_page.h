#pragma once

#include "core/explain/findings.h"
#include "ui/document/page.h"

class QLabel;
class QProgressBar;
class QPushButton;

namespace orario::ui {

class Explainer;
class FeedbackLabel;
class FindingCard;

/// Whether a timetable can exist; if not, why, and what to change. While it is shown, every edit is searched anew.
class CheckPage : public Page {
    Q_OBJECT

public:
    CheckPage(Document& document, Explainer& explainer);

Q_SIGNALS:
    void linkFollowed(const orario::explain::Link& link);

protected:
    void refresh() override;
    void showEvent(QShowEvent* event) override;

private:
    void showExplanation();
    void showVerdict();
    void listCards();
    void addCauses(int first);
    void addCard(FindingCard* card);
    void apply(const explain::Remedy& remedy);

    Explainer* explainer_;
    QLabel* verdict_;
    QLabel* advice_;
    QProgressBar* activity_;
    QPushButton* search_;
    QWidget* cards_;
    FeedbackLabel* feedback_;
    /// The Explainer::revision() that the cards show.
    int shownRevision_ = 0;
};

} // namespace orario::ui
