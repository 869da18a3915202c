#pragma once

#include "core/jobs/explain_job.h"

#include <QTimer>

namespace orario::ui {

class Document;
class SolveController;

/// Keeps an explanation of the document's school current. The instant checks follow every edit, in the background; a
/// search for deeper causes is made on request.
class Explainer : public QObject {
    Q_OBJECT

public:
    Explainer(Document& document, const SolveController& solver, QObject* parent);

    [[nodiscard]] const explain::Explanation& explanation() const { return explanation_; }
    /// Changes whenever the explanation does.
    [[nodiscard]] int revision() const { return revision_; }
    /// The explanation is of the school as it is now.
    [[nodiscard]] bool isCurrent() const { return current_; }
    [[nodiscard]] bool isSearching() const { return searching_; }
    /// The last run ended with broken musts, and the school has not changed since.
    [[nodiscard]] bool hasRunFailed() const { return runFailed_; }

    /// Does nothing if the answer is known.
    void search();
    void stopSearching();

Q_SIGNALS:
    void changed();

private:
    void setExplanation(explain::Explanation explanation);
    void restart();
    void poll();
    void adopt(const std::vector<explain::Finding>& causes);

    Document* document_;
    explain::Explanation explanation_;
    std::unique_ptr<ExplainJob> job_;
    std::shared_ptr<const explain::Explanation> seen_;
    QTimer timer_;
    int revision_ = 0;
    bool current_ = false;
    bool searching_ = false;
    bool runFailed_ = false;
    /// A job is to start once the last one has ended.
    bool due_ = false;
};

} // namespace orario::ui
