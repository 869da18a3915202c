#include "ui/lab/study_curves.h"

#include "core/language/text.h"
#include "ui/lab/contender_form.h"
#include "ui/solving/progress_curve.h"
#include "ui/style/colours.h"

namespace orario::ui {
namespace {

std::optional<double> quantityIn(const solvers::Progress& sample, Quantity quantity, bool ofBest) {
    if (isCost(quantity)) {
        const std::optional<engine::Cost>& cost = ofBest ? sample.best : sample.current;
        if (!cost)
            return std::nullopt;
        return quantity == Quantity::Hard ? static_cast<double>(cost->hard) : cost->points();
    }
    if (!sample.variety)
        return std::nullopt;
    if (quantity == Quantity::Diversity)
        return sample.variety->diversity;
    return quantity == Quantity::Unpaired ? sample.variety->unpaired : sample.variety->repair;
}

} // namespace

QStringList quantityTitles() {
    return {Text::tr("Broken musts"), Text::tr("Cost of unmet wishes"), Text::tr("Diversity of the population"),
            Text::tr("Pairs that never share a period"), Text::tr("Repair after recombination")};
}

QColor curveColour(int contender, const QPalette& palette) {
    constexpr int goldenAngle = 137;
    return QColor::fromHsl((215 + (contender * goldenAngle)) % 360, 200, isDark(palette) ? 165 : 100);
}

std::vector<Curve> curvesOf(const StudyResults& study, Quantity quantity, bool withCurrent, const QPalette& palette) {
    constexpr std::size_t mostRunsDrawn = 5;
    // Colour is not the only thing that tells the curves apart.
    constexpr std::array styles{Qt::SolidLine, Qt::DashLine, Qt::DashDotLine};
    std::vector<Curve> curves;
    for (std::size_t position = 0; position < study.contenders.size(); ++position) {
        const QColor colour = curveColour(static_cast<int>(position), palette);
        const std::span histories(study.standings[position].histories);
        QString name = titleOf(study.contenders[position]);
        for (const std::vector<solvers::Progress>& history :
             histories.first(std::min(histories.size(), mostRunsDrawn))) {
            const auto pointsOf = [&](bool ofBest) {
                return progressCurve(
                    history, [&](const solvers::Progress& sample) { return quantityIn(sample, quantity, ofBest); });
            };
            if (const QList<QPointF> points = pointsOf(true); !points.isEmpty())
                curves.push_back(
                    {std::exchange(name, {}), QPen(colour, 2, styles.at(position % styles.size())), points});
            if (withCurrent && isCost(quantity))
                curves.push_back({{}, QPen(colour, 1, Qt::DotLine), pointsOf(false)});
        }
    }
    return curves;
}

} // namespace orario::ui
