#pragma once

#include <QPen>
#include <QWidget>

#include <optional>

namespace orario::ui {

struct Curve {
    /// Empty for a curve that has no entry in the legend.
    QString name;
    QPen pen;
    /// Seconds, and a value that is not negative.
    QList<QPointF> points;
};

/// Curves over time. Nothing else uses Qt Charts, which newer Qt versions deprecate.
class CurveChart : public QWidget {
    Q_OBJECT

public:
    explicit CurveChart(QWidget* parent = nullptr);

    /// Values above `ceiling` run off the top.
    void setCurves(std::vector<Curve> curves, std::optional<double> ceiling = {});
    [[nodiscard]] const std::vector<Curve>& curves() const { return curves_; }
    /// Values of 0 are then drawn at the bottom.
    void setLogarithmic(bool logarithmic);

    /// Lets the user drag a rectangle to zoom in on it.
    void allowZooming();
    /// Zooms towards the lower right, where the differences between converging curves are.
    void zoomIn();
    void showAll();
    /// The seconds and values that can be seen.
    [[nodiscard]] QRectF shownRange() const;

protected:
    void changeEvent(QEvent* event) override;

private:
    class View;

    View* view_;
    std::vector<Curve> curves_;
};

} // namespace orario::ui
