#include "ui/solving/cost_plot.h"

#include "ui/style/colours.h"

#include <QChartView>
#include <QGraphicsLayout>
#include <QHBoxLayout>
#include <QLineSeries>
#include <QValueAxis>

namespace orario::ui {

class CostPlot::Panel final : public QChartView {
public:
    using Value = double (*)(engine::Cost);

    Panel(const QString& title, Value value, QColor (*colour)(const QPalette&), QWidget* parent)
        : QChartView(parent), value_(value), colour_(colour), title_(title) {
        setAccessibleName(title);
        setRenderHint(QPainter::Antialiasing);
        setFrameShape(QFrame::NoFrame);
        setFocusPolicy(Qt::NoFocus);
        setMinimumHeight(fontMetrics().height() * 9);
        chart()->setMargins({0, 0, 8, 0});
        chart()->layout()->setContentsMargins(0, 0, 0, 0);
        chart()->setBackgroundRoundness(0);
        chart()->setLocalizeNumbers(true);
        chart()->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
        chart()->legend()->layout()->setContentsMargins(0, 0, 0, 0);
        chart()->addAxis(time_, Qt::AlignBottom);
        chart()->addAxis(cost_, Qt::AlignLeft);
        for (QValueAxis* axis : {time_, cost_})
            axis->setTickType(QValueAxis::TicksDynamic);
        for (QLineSeries* series : {best_, current_, floor_}) {
            chart()->addSeries(series);
            series->attachAxis(time_);
            series->attachAxis(cost_);
        }
        applyPalette();
    }

    void reset(bool ofPopulation) {
        best_->setName(CostPlot::tr("%1: best").arg(title_));
        current_->setName(ofPopulation ? CostPlot::tr("mean") : CostPlot::tr("current"));
        floor_->setName(CostPlot::tr("lower bound"));
        bound = 0;
        plot({});
    }

    void plot(const std::vector<solvers::Progress>& history) {
        const double seconds = history.empty() ? 0 : history.back().seconds;
        const QList<QPointF> best = curve(history, &solvers::Progress::best, seconds);
        const QList<QPointF> current = curve(history, &solvers::Progress::current, seconds);
        double highest = bound;
        for (const QList<QPointF>& points : {best, current})
            for (const QPointF& point : points)
                highest = std::max(highest, point.y());
        // Appending point by point takes hundreds of times as long.
        best_->replace(best);
        current_->replace(current);
        floor_->replace({{0, bound}, {seconds, bound}});
        floor_->setVisible(bound > 0);
        const double timeStep = roundStep(std::max(seconds, 0.1) / 5);
        time_->setTickInterval(timeStep);
        time_->setLabelFormat(timeStep < 1 ? CostPlot::tr("%.2f s") : CostPlot::tr("%.0f s"));
        time_->setRange(0, std::max(seconds, 0.1));
        const double costStep = roundStep(std::max(highest, 3.0) / 3);
        cost_->setTickInterval(costStep);
        cost_->setLabelFormat("%.0f");
        // Just below 0, so that a curve at 0 is not hidden by the axis.
        cost_->setRange(-costStep / 20, std::max(highest, 1.0) * 1.05);
    }

    [[nodiscard]] int pointCount() const { return best_->count(); }

    double bound = 0;

protected:
    void changeEvent(QEvent* event) override {
        QChartView::changeEvent(event);
        if (event->type() == QEvent::PaletteChange)
            applyPalette();
    }

private:
    /// The next of 1, 2, 5, 10, 20...
    static double roundStep(double least) {
        const double power = std::pow(10, std::floor(std::log10(least)));
        for (const int factor : {1, 2, 5})
            if (power * factor >= least)
                return power * factor;
        return power * 10;
    }

    [[nodiscard]] QList<QPointF> curve(const std::vector<solvers::Progress>& history,
                                       std::optional<engine::Cost> solvers::Progress::* which, double seconds) const {
        constexpr double mostPoints = 250;
        QList<QPointF> points;
        for (const solvers::Progress& sample : history)
            if (const std::optional<engine::Cost>& cost = sample.*which;
                cost &&
                (points.isEmpty() || sample.seconds >= std::min(seconds, points.last().x() + (seconds / mostPoints))))
                points.append({sample.seconds, value_(*cost)});
        return points;
    }

    void applyPalette() {
        const QColor faint = blend(palette().base().color(), palette().text().color(), 0.12);
        chart()->setBackgroundBrush(palette().base());
        chart()->legend()->setLabelColor(palette().text().color());
        for (QValueAxis* axis : {time_, cost_}) {
            axis->setLabelsColor(mutedText(palette()));
            axis->setGridLineColor(faint);
            axis->setLinePenColor(faint);
        }
        best_->setPen(QPen(colour_(palette()), 2.5));
        current_->setPen(QPen(mutedText(palette()), 1, Qt::DotLine));
        floor_->setPen(QPen(goodColour(), 2, Qt::DashLine));
    }

    Value value_;
    QColor (*colour_)(const QPalette&);
    QString title_;
    QValueAxis* time_ = new QValueAxis(this);
    QValueAxis* cost_ = new QValueAxis(this);
    QLineSeries* best_ = new QLineSeries(this);
    QLineSeries* current_ = new QLineSeries(this);
    QLineSeries* floor_ = new QLineSeries(this);
};

CostPlot::CostPlot(QWidget* parent)
    : QWidget(parent),
      hard_(new Panel(
          tr("Broken musts"), [](engine::Cost cost) { return static_cast<double>(cost.hard); }, faultColour, this)),
      soft_(
          new Panel(tr("Cost of unmet wishes"), [](engine::Cost cost) { return cost.points(); }, accentColour, this)) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(1);
    row->addWidget(hard_, 2);
    row->addWidget(soft_, 3);
    reset(false);
}

void CostPlot::reset(bool ofPopulation) {
    hard_->reset(ofPopulation);
    soft_->reset(ofPopulation);
}

void CostPlot::plot(const std::vector<solvers::Progress>& history) {
    hard_->plot(history);
    soft_->plot(history);
}

void CostPlot::setLowerBound(engine::Cost bound) {
    soft_->bound = bound.points();
}

double CostPlot::lowerBound() const {
    return soft_->bound;
}

int CostPlot::pointCount() const {
    return soft_->pointCount();
}

} // namespace orario::ui
