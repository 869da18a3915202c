#pragma once

#include "core/editing/school_change.h"
#include "core/jobs/explain_job.h"
#include "ui/background/job.h"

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
    [[nodiscard]] bool hasRunFailed() const;

    /// Does nothing if the answer is known.
    void search();
    void stopSearching();

Q_SIGNALS:
    void changed();

private:
    void setExplanation(explain::Explanation explanation);
    void restart();
    void follow(SchoolChange change);
    void launch();
    void receive(explain::Explanation explanation, bool isFinal);
    void adopt(const std::vector<explain::Finding>& causes);

    Document* document_;
    explain::Explanation explanation_;
    Job job_;
    QTimer pause_;
    int revision_ = 0;
    bool current_ = false;
    bool searching_ = false;
    /// The timetable is the result of a run on the whole school.
    bool isFromRun_ = false;
};

} // namespace orario::ui
