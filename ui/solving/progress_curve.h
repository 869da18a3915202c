#pragma once

#include "core/solvers/run.h"

#include <QList>
#include <QPointF>

namespace orario::ui {

/// A run's history as at most some hundred points, which is all that a plot can show. `valueOf` gives nothing for a
/// sample that is to be left out.
template <class ValueOf>
QList<QPointF> progressCurve(const std::vector<solvers::Progress>& history, ValueOf valueOf) {
    constexpr double mostPoints = 250;
    QList<QPointF> points;
    for (const solvers::Progress& sample : history) {
        const double end = history.back().seconds;
        if (const std::optional<double> value = valueOf(sample);
            value && (points.isEmpty() || sample.seconds >= std::min(end, points.last().x() + (end / mostPoints))))
            points.append({sample.seconds, *value});
    }
    return points;
}

} // namespace orario::ui
