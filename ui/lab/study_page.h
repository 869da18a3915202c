#pragma once

#include "core/jobs/study.h"
#include "ui/background/job.h"

#include <QWidget>

class QBoxLayout;
class QDoubleSpinBox;
class QPushButton;
class QSpinBox;

namespace orario::ui {

class Document;
class FeedbackLabel;

/// A page that runs a study of the open school: what to run on one side, the results on the other.
class StudyPage : public QWidget {
    Q_OBJECT

public:
    /// Null until a study has been started.
    [[nodiscard]] const StudyResults* study() const { return study_ ? &*study_ : nullptr; }
    [[nodiscard]] bool isRunning() const { return running_.isRunning(); }
    void stop();

protected:
    StudyPage(Document& document, double seconds);

    [[nodiscard]] QBoxLayout& setup() const { return *setup_; }
    [[nodiscard]] QBoxLayout& results() const { return *results_; }

    /// Puts a button under the results that asks for a file, and writes to it what `content` gives.
    void addExport(const QString& text, const QString& fileName, const std::function<QByteArray()>& content);
    /// The same for a picture of the widget.
    void addPictureExport(QWidget* widget);
    /// Says how long the study would take.
    void showPlan();

    /// The study that Start would begin.
    [[nodiscard]] virtual std::vector<Contender> plan() const = 0;
    /// A study has begun, or has been dropped.
    virtual void studyReplaced() = 0;
    virtual void showResults() = 0;

private:
    void start();
    void receive(StudyResults results);
    void refreshButtons();

    Document* document_;
    std::optional<StudyResults> study_;
    Job running_;
    QBoxLayout* setup_;
    QBoxLayout* results_;
    QBoxLayout* actionRow_;
    QDoubleSpinBox* seconds_;
    QSpinBox* repeats_;
    QPushButton* start_;
    QPushButton* stop_;
    FeedbackLabel* state_;
    QList<QPushButton*> exports_;
};

} // namespace orario::ui
