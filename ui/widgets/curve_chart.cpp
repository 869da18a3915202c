#include "ui/widgets/curve_chart.h"

#include "ui/style/colours.h"

#include <QChartView>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QLogValueAxis>
#include <QScopedValueRollback>
#include <QVBoxLayout>
#include <QValueAxis>

namespace orario::ui {
namespace {

/// The next of 1, 2, 5, 10, 20...
double roundStep(double least) {
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const int factor : {1, 2, 5})
        if (power * factor >= least)
            return power * factor;
    return power * 10;
}

/// Past any cost or time. It keeps the arithmetic of the axes finite.
constexpr double largestPlotted = 1e30;

/// With round ticks, Qt lays out a new range at the old interval before it announces the range. A range that has grown
/// a millionfold would get millions of ticks, so this makes the interval too wide for any until the new one is set.
void suspendTicks(QValueAxis& axis) {
    axis.setTickInterval(largestPlotted * 10);
}

int decimalsFor(double step) {
    return std::max(0, static_cast<int>(-std::floor(std::log10(step) + 1e-9)));
}

} // namespace

class CurveChart::View final : public QChartView {
public:
    explicit View(QWidget* parent) : QChartView(parent) {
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
        chart()->addAxis(linear_, Qt::AlignLeft);
        // Without a precision, Qt shows no localized label at all.
        logarithmic_->setLabelFormat("%.6g");
        // Only powers of the base get a label, and a range seldom spans several of 10.
        logarithmic_->setBase(2);
        for (QValueAxis* axis : {time_, linear_}) {
            suspendTicks(*axis);
            axis->setTickType(QValueAxis::TicksDynamic);
            connect(axis, &QValueAxis::rangeChanged, this, [this] {
                if (!ticksSuspended_)
                    fitTicks();
            });
        }
    }

    void setCeiling(double ceiling) { ceiling_ = ceiling; }

    void resetZoom() {
        changeRange([this] { chart()->zoomReset(); });
    }

    void setLogarithmic(bool logarithmic) {
        resetZoom();
        chart()->removeAllSeries();
        chart()->removeAxis(values());
        // The chart gives up ownership of an axis that is removed, so this widget takes it.
        values()->setParent(this);
        isLogarithmic_ = logarithmic;
        chart()->addAxis(values(), Qt::AlignLeft);
    }

    void draw(const std::vector<Curve>& curves) {
        changeRange([&] { replaceSeries(curves); });
    }

    [[nodiscard]] QRectF range() const {
        return {QPointF(time_->min(), isLogarithmic_ ? logarithmic_->min() : linear_->min()),
                QPointF(time_->max(), isLogarithmic_ ? logarithmic_->max() : linear_->max())};
    }

    void applyPalette() {
        const QColor faint = blend(palette().base().color(), palette().text().color(), 0.12);
        chart()->setBackgroundBrush(palette().base());
        chart()->legend()->setLabelColor(palette().text().color());
        for (QAbstractAxis* axis : std::initializer_list<QAbstractAxis*>{time_, linear_, logarithmic_}) {
            axis->setLabelsColor(mutedText(palette()));
            axis->setGridLineColor(faint);

            axis->setLinePenColor(faint);
        }
    }

private:
    static void fitTicks(QValueAxis& axis, int steps, const QString& label) {
        constexpr double largestSpelledOut = 1e8;
        const double size = std::max(std::abs(axis.min()), std::abs(axis.max()));
        // Qt counts the ticks off by adding the step, which would never end with one too small to change the sum.
        const double step = roundStep(std::max({axis.max() - axis.min(), 1e-6, size * 1e-8}) / steps);
        const QString number = step >= largestSpelledOut ? "%.3g" : "%." + QString::number(decimalsFor(step)) + 'f';
        axis.setTickInterval(step);
        if (axis.labelFormat() != label.arg(number))
            axis.setLabelFormat(label.arg(number));
    }

    void fitTicks() {
        fitTicks(*time_, 5, CurveChart::tr("%1 s", "seconds"));
        fitTicks(*linear_, 4, "%1");
    }

    /// Makes a change of range with the ticks suspended. Use it whenever the range may grow more than a few times
    /// wider.
    template <class Change>
    void changeRange(Change change) {
        const QScopedValueRollback suspended(ticksSuspended_, true);
        suspendTicks(*time_);
        suspendTicks(*linear_);
        change();
        fitTicks();
    }

    void replaceSeries(const std::vector<Curve>& curves) {
        const QRectF all = extentOf(curves);
        const QRectF zoomed = range();
        while (chart()->series().size() > std::ssize(curves)) {
            const std::unique_ptr<QAbstractSeries> spare(chart()->series().last());
            chart()->removeSeries(spare.get());
        }
        for (qsizetype position = 0; const Curve& curve : curves) {
            QLineSeries& series = seriesAt(position++);
            QList<QPointF> points = curve.points;
            for (QPointF& point : points)
                point.setY(std::min(std::max(point.y(), all.top()), ceiling_ * 100));
            // Appending point by point takes hundreds of times as long.
            series.replace(points);
            series.setPen(curve.pen);
            series.setName(curve.name.toHtmlEscaped());
            chart()->legend()->markers(&series).front()->setVisible(!curve.name.isEmpty());
        }
        const QRectF shown = chart()->isZoomed() ? zoomed : all;
        time_->setRange(shown.left(), shown.right());
        values()->setRange(shown.top(), shown.bottom());
    }

    [[nodiscard]] QAbstractAxis* values() const {
        return isLogarithmic_ ? static_cast<QAbstractAxis*>(logarithmic_) : linear_;
    }

    [[nodiscard]] QRectF extentOf(const std::vector<Curve>& curves) const {
        double seconds = 0.1;
        double highest = std::min(1.0, ceiling_);
        double lowest = std::numeric_limits<double>::max();
        for (const Curve& curve : curves) {
            for (const QPointF& point : curve.points) {
                seconds = std::max(seconds, point.x());
                highest = std::max(highest, std::min(point.y(), ceiling_));
                lowest = point.y() > 1 / largestPlotted ? std::min(lowest, point.y()) : lowest;
            }
        }
        const auto powerBelow = [](double value) { return std::exp2(std::floor(std::log2(value * 0.99))); };
        // Just below 0, so that a curve at 0 is not hidden by the axis.
        return {QPointF(0, isLogarithmic_ ? powerBelow(std::min(lowest, highest)) : -highest / 60),
                QPointF(seconds, isLogarithmic_ ? powerBelow(highest) * 2.1 : highest * 1.05)};
    }

    QLineSeries& seriesAt(qsizetype position) {
        if (position == chart()->series().size()) {
            auto* series = new QLineSeries;
            chart()->addSeries(series);
            series->attachAxis(time_);
            series->attachAxis(values());
        }
        return *qobject_cast<QLineSeries*>(chart()->series().at(position));
    }

    QValueAxis* time_ = new QValueAxis(this);
    QValueAxis* linear_ = new QValueAxis(this);
    QLogValueAxis* logarithmic_ = new QLogValueAxis(this);
    double ceiling_ = largestPlotted;
    bool isLogarithmic_ = false;
    bool ticksSuspended_ = false;
};

CurveChart::CurveChart(QWidget* parent) : QWidget(parent), view_(new View(this)) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(view_);
    view_->applyPalette();
    view_->draw(curves_);
}

void CurveChart::setCurves(std::vector<Curve> curves, std::optional<double> ceiling) {
    view_->setCeiling(ceiling.value_or(largestPlotted));
    curves_ = std::move(curves);
    // The comparison is false for a value that is not a number.
    for (Curve& curve : curves_)
        curve.points.removeIf([](QPointF point) { return !(point.manhattanLength() < largestPlotted); });
    view_->draw(curves_);
}

void CurveChart::setLogarithmic(bool logarithmic) {
    view_->setLogarithmic(logarithmic);
    view_->applyPalette();
    view_->draw(curves_);
}

void CurveChart::allowZooming() {
    view_->setRubberBand(QChartView::RectangleRubberBand);
}

void CurveChart::zoomIn() {
    const QRectF area = view_->chart()->plotArea();
    view_->chart()->zoomIn(area.adjusted(area.width() / 8, area.height() / 2, 0, 0));
}

void CurveChart::showAll() {
    view_->resetZoom();
    view_->draw(curves_);
}

QRectF CurveChart::shownRange() const {
    return view_->range();
}

void CurveChart::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        view_->applyPalette();
}

} // namespace orario::ui
