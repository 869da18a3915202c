#pragma once

#include "core/solvers/run.h"

#include <QWidget>

namespace orario::ui {

/// Hard and soft cost over time, side by side. Nothing else uses Qt Charts, which newer Qt versions deprecate.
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
    /// On the curve of the best soft cost.
    [[nodiscard]] int pointCount() const;

private:
    class Panel;

    Panel* hard_;
    Panel* soft_;
};

} // namespace orario::ui
