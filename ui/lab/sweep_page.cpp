#include "ui/lab/sweep_page.h"

#include "ui/lab/contender_form.h"
#include "ui/lab/setting_box.h"
#include "ui/style/colours.h"
#include "ui/widgets/labels.h"

#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QTableWidget>

namespace orario::ui {
namespace {

QStringList axisHeadings() {
    return {SweepPage::tr("Parameter"), SweepPage::tr("From"), SweepPage::tr("To"), SweepPage::tr("Values")};
}

} // namespace

SweepPage::SweepPage(Document& document) : StudyPage(document, 1), form_(new ContenderForm), map_(new QTableWidget) {
    auto* grid = new QGridLayout;
    for (int column = 1; const QString& heading : axisHeadings())
        grid->addWidget(new QLabel(heading), 0, column++);
    grid->setColumnStretch(1, 1);
    down_ = addAxis(*grid, tr("Down"));
    across_ = addAxis(*grid, tr("Across"));
    setup().addWidget(form_, 1);
    setup().addLayout(grid);

    map_->setAccessibleName(tr("Heat map"));
    map_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    map_->setSelectionMode(QAbstractItemView::NoSelection);
    map_->setTabKeyNavigation(false);
    for (QHeaderView* header : {map_->horizontalHeader(), map_->verticalHeader()})
        header->setSectionResizeMode(QHeaderView::Stretch);
    results().addWidget(
        plainLabel(tr("Each cell is the mean cost of unmet wishes. Blue is the best, and orange the worst.")));
    results().addWidget(map_, 1);
    addPictureExport(map_);
    addExport(tr("Export the table…"), "sweep.csv", [this] { return study()->resultsAsCsv(); });

    connect(form_, &ContenderForm::edited, this, &SweepPage::listParameters);
    listParameters();
}

SweepPage::Axis SweepPage::addAxis(QGridLayout& grid, const QString& title) {
    const Axis axis{new QComboBox, new SettingBox, new SettingBox, new QSpinBox};

    axis.count->setObjectName("values");
    axis.count->setRange(2, 12);
    axis.count->setValue(4);
    for (SettingBox* bound : {axis.from, axis.to})
        bound->setFixedWidth(fontMetrics().averageCharWidth() * 11);
    const int row = grid.rowCount();
    grid.addWidget(new QLabel(title), row, 0);
    for (int column = 1;
         QWidget * field : std::initializer_list<QWidget*>{axis.parameter, axis.from, axis.to, axis.count}) {
        field->setAccessibleName(tr("%1: %2", "direction, field").arg(title, axisHeadings().at(column - 1)));
        grid.addWidget(field, row, column++);
    }
    connect(axis.parameter, &QComboBox::activated, this, [this, axis](int chosen) {
        // The two axes must sweep different parameters.
        if (const Axis& other = axis.parameter == down_.parameter ? across_ : down_;
            other.parameter->currentIndex() == chosen) {
            other.parameter->setCurrentIndex(chosen == 0 ? 1 : 0);
            suggestRange(other);
        }
        suggestRange(axis);
        showPlan();
    });
    connect(axis.count, &QSpinBox::valueChanged, this, &SweepPage::showPlan);
    // A narrow range of whole numbers has fewer values than were asked for.
    for (const SettingBox* bound : {axis.from, axis.to})
        connect(bound, &SettingBox::editingFinished, this, &SweepPage::showPlan);
    return axis;
}

void SweepPage::listParameters() {
    if (std::exchange(listed_, form_->contender().solver) == form_->contender().solver)
        return;
    for (int position = 0; const Axis& axis : {down_, across_}) {
        axis.parameter->clear();
        for (const solvers::Setting& setting : listed_->settings)
            axis.parameter->addItem(QString::fromUtf8(setting.key));
        axis.parameter->setCurrentIndex(position++);
        suggestRange(axis);
    }
    showPlan();
}

void SweepPage::suggestRange(const Axis& axis) {
    const solvers::Setting& setting = settingOf(axis);
    const double value = form_->contender().settings[setting];
    const bool isChance = setting.most <= 1;
    axis.from->setSetting(setting, isChance ? setting.least : value / 2);
    axis.to->setSetting(setting, isChance ? setting.most : std::max(value * 2, value == 0 ? 3.0 : 0.0));
}

const solvers::Setting& SweepPage::settingOf(const Axis& axis) const {
    return listed_->settings.at(static_cast<std::size_t>(axis.parameter->currentIndex()));
}

std::vector<double> SweepPage::valuesOf(const Axis& axis) {
    const double precision = std::pow(10, axis.from->decimals());
    std::vector<double> values;
    for (int step = 0; step < axis.count->value(); ++step) {
        const double value = std::lerp(axis.from->value(), axis.to->value(), step / (axis.count->value() - 1.0));
        values.push_back(std::round(value * precision) / precision);
    }
    values.erase(std::ranges::unique(values).begin(), values.end());
    return values;
}

std::vector<Contender> SweepPage::plan() const {
    std::vector<Contender> cells;
    for (const double down : valuesOf(down_)) {
        for (const double across : valuesOf(across_)) {
            solvers::Settings& settings = cells.emplace_back(form_->contender()).settings;
            settings.set(settingOf(down_), down);
            settings.set(settingOf(across_), across);
        }
    }
    return cells;
}

void SweepPage::studyReplaced() {
    const auto headingsOf = [this](const Axis& axis) {
        QStringList headings;
        for (const double value : study() == nullptr ? std::vector<double>() : valuesOf(axis))
            headings.append(axis.parameter->currentText() + '\n' + axis.from->textFromValue(value));
        return headings;
    };
    const QStringList rows = headingsOf(down_);
    const QStringList columns = headingsOf(across_);
    map_->clear();
    map_->setRowCount(static_cast<int>(rows.size()));
    map_->setColumnCount(static_cast<int>(columns.size()));
    map_->setVerticalHeaderLabels(rows);
    map_->setHorizontalHeaderLabels(columns);
}

void SweepPage::showResults() {
    const auto meanOf = [](const Standing& standing) { return std::pair{standing.hard().mean, standing.soft().mean}; };
    // Coloured by rank, since one hopeless cell would otherwise make all the others look alike.
    std::vector<std::pair<double, double>> ranked;
    for (const Standing& standing : study()->standings)
        if (!standing.results.empty())
            ranked.push_back(meanOf(standing));
    std::ranges::sort(ranked);
    for (int cell = 0; const Standing& standing : study()->standings) {
        const auto [row, column] = std::div(cell++, map_->columnCount());
        if (standing.results.empty())
            continue;
        const auto [hard, soft] = meanOf(standing);
        const auto rank = static_cast<double>(std::ranges::lower_bound(ranked, meanOf(standing)) - ranked.begin());
        const double heat = rank / std::max(1.0, static_cast<double>(ranked.size()) - 1);
        const QString cost = locale().toString(soft, 'f', 1);
        auto* item = new QTableWidgetItem(
            hard == 0 ? cost : tr("%1\nbroken musts: %2").arg(cost, locale().toString(hard, 'f', 1)));
        item->setTextAlignment(Qt::AlignCenter);
        item->setBackground(blend(palette().base().color(), heat < 0.5 ? QColor(40, 120, 230) : QColor(240, 130, 20),
                                  std::abs(heat - 0.5) * 1.3));
        map_->setItem(row, column, item);
    }
}

} // namespace orario::ui
