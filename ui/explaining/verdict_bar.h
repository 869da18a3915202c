#pragma once

#include <QFrame>

class QLabel;
class QPushButton;

namespace orario::ui {

class Explainer;

/// A line under the pages while no timetable can exist, or after a run that found none.
class VerdictBar : public QFrame {
    Q_OBJECT

public:
    explicit VerdictBar(const Explainer& explainer);

    /// Hides the bar, for while the Check page is open and says the same at length.
    void setSilent(bool silent);

Q_SIGNALS:
    void detailsRequested();

private:
    void refresh();

    const Explainer* explainer_;
    QLabel* words_;
    QPushButton* details_;
    bool silent_ = false;
};

} // namespace orario::ui
