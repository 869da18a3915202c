#include "ui/solving/cost_plot.h"

#include "ui/solving/progress_curve.h"
#include "ui/style/colours.h"
#include "ui/style/icons.h"
#include "ui/widgets/curve_chart.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QToolButton>

namespace orario::ui {
namespace {

/// A run's first costs can be a thousand times its later ones, which would then lie flat on the axis. So the plot
/// leaves room only for the best cost since the first quarter of the time, a few times over.
std::optional<double> ceilingFor(const QList<QPointF>& best) {
    constexpr double headroom = 4;
    double highest = 0;
    for (const QPointF& point : best)
        if (point.x() * 4 >= best.last().x())
            highest = std::max(highest, point.y());
    return highest > 0 ? std::optional(highest * headroom) : std::nullopt;
}

} // namespace

CostPlot::CostPlot(QWidget* parent) : QWidget(parent), hard_(new CurveChart), soft_(new CurveChart) {
    hard_->setAccessibleName(tr("Broken musts"));
    soft_->setAccessibleName(tr("Cost of unmet wishes"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(1);
    row->addWidget(hard_, 2);
    row->addWidget(soft_, 3);
    auto* dismiss = new QToolButton;
    dismiss->setObjectName("hidePlots");
    dismiss->setIcon(glyphIcon(Glyph::Close));
    dismiss->setAutoRaise(true);
    dismiss->setToolTip(tr("Hide the plots until the next run"));
    dismiss->setAccessibleName(dismiss->toolTip());
    row->addWidget(dismiss, 0, Qt::AlignTop);
    connect(dismiss, &QToolButton::clicked, this, &QWidget::hide);
    reset(false);
}

void CostPlot::reset(bool ofPopulation) {
    ofPopulation_ = ofPopulation;
    bound_ = {};
    plot({});
}

void CostPlot::plot(const std::vector<solvers::Progress>& history) {
    history_ = history;
    const auto curvesFor = [&](const CurveChart& chart, const QColor& colour, double (*part)(engine::Cost)) {
        const auto pointsOf = [&](std::optional<engine::Cost> solvers::Progress::* which) {
            return progressCurve(history, [&](const solvers::Progress& sample) {
                return sample.*which ? std::optional(part(*(sample.*which))) : std::nullopt;
            });
        };
        return std::vector<Curve>{
            {tr("%1: best").arg(chart.accessibleName()), QPen(colour, 2.5), pointsOf(&solvers::Progress::best)},
            {ofPopulation_ ? tr("mean") : tr("current"), QPen(mutedText(palette()), 1, Qt::DotLine),
             pointsOf(&solvers::Progress::current)}};
    };
    hard_->setCurves(
        curvesFor(*hard_, faultColour(palette()), [](engine::Cost cost) { return static_cast<double>(cost.hard); }));
    std::vector<Curve> soft =
        curvesFor(*soft_, accentColour(palette()), [](engine::Cost cost) { return cost.points(); });
    if (lowerBound() > 0 && !history.empty())
        soft.push_back({tr("lower bound"),
                        QPen(goodColour(), 2, Qt::DashLine),
                        {{0, lowerBound()}, {history.back().seconds, lowerBound()}}});
    const std::optional<double> ceiling = ceilingFor(soft.front().points);
    soft_->setCurves(std::move(soft), ceiling);
}

void CostPlot::setLowerBound(engine::Cost bound) {
    bound_ = bound;
}

double CostPlot::lowerBound() const {
    return bound_.points();
}

int CostPlot::pointCount() const {
    return static_cast<int>(soft_->curves().front().points.size());
}

void CostPlot::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        plot(history_);
}

} // namespace orario::ui
