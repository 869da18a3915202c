#pragma once

#include "core/solvers/run.h"

#include <QWidget>

namespace orario::ui {

class CurveChart;

/// Hard and soft cost over time, side by side.
class CostPlot : public QWidget {
    Q_OBJECT

public:
    explicit CostPlot(QWidget* parent = nullptr);

    /// `ofPopulation` names the second curve "mean" rather than "current".
    void reset(bool ofPopulation);
    void plot(const std::vector<solvers::Progress>& history);
    /// A line on the plot of the soft cost, from the next plot() on. None for 0.
    void setLowerBound(engine::Cost bound);
    [[nodiscard]] double lowerBound() const;
    /// How many points the curve of the best soft cost has.
    [[nodiscard]] int pointCount() const;

private:
    void changeEvent(QEvent* event) override;

    CurveChart* hard_;
    CurveChart* soft_;
    std::vector<solvers::Progress> history_;
    engine::Cost bound_;
    bool ofPopulation_ = false;
};

} // namespace orario::ui
