#include "ui/lab/comparison_page.h"

#include "core/advice/verdict.h"
#include "ui/lab/contender_form.h"
#include "ui/lab/study_curves.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QListWidget>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace orario::ui {

ComparisonPage::ComparisonPage(Document& document)
    : StudyPage(document, 5),
      list_(new QListWidget),
      form_(new ContenderForm),
      quantity_(new QComboBox),
      showsMean_(new QCheckBox(tr("Current, or a population's mean"))),
      chart_(new CurveChart),
      table_(new QTreeWidget) {
    for (const solvers::Solver& solver : solvers::everydaySolvers())
        contenders_.push_back({&solver});
    buildSetup();
    buildResults();
    addPictureExport(chart_);
    addExport(tr("Export the curves…"), "curves.csv", [this] { return study()->curvesAsCsv(); });
    addExport(tr("Export the table…"), "results.csv", [this] { return study()->resultsAsCsv(); });
    listContenders(0);
}

void ComparisonPage::buildSetup() {
    auto* add = new QPushButton(tr("&Add"));
    auto* remove = new QPushButton(tr("Remo&ve"));
    add->setObjectName("add");
    remove->setObjectName("remove");
    list_->setAccessibleName(tr("Methods to compare"));
    list_->setMaximumHeight(fontMetrics().height() * 7);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* buttons = new QVBoxLayout;
    buttons->addWidget(add);
    buttons->addWidget(remove);
    buttons->addStretch();
    auto* row = new QHBoxLayout;
    row->addWidget(list_);
    row->addLayout(buttons);
    setup().addLayout(row);
    setup().addWidget(form_, 1);

    const auto current = [this] { return static_cast<std::size_t>(list_->currentRow()); };
    connect(list_, &QListWidget::currentRowChanged, this, [this, remove, current](int position) {
        if (position >= 0)
            form_->setContender(contenders_[current()]);
        remove->setEnabled(contenders_.size() > 1);
    });
    connect(form_, &ContenderForm::edited, this, [this, current] {
        contenders_[current()] = form_->contender();
        list_->currentItem()->setText(titleOf(form_->contender()));
    });
    connect(add, &QPushButton::clicked, this, [this] {
        const auto unlisted = std::ranges::find_if(solvers::allSolvers(), [this](const solvers::Solver& solver) {
            return std::ranges::find(contenders_, &solver, &Contender::solver) == contenders_.end();
        });
        contenders_.push_back(unlisted == solvers::allSolvers().end() ? form_->contender() : Contender{&*unlisted});
        listContenders(contenders_.size() - 1);
    });
    connect(remove, &QPushButton::clicked, this, [this, current] {
        contenders_.erase(contenders_.begin() + list_->currentRow());
        listContenders(std::min(current(), contenders_.size() - 1));
    });
}

void ComparisonPage::buildResults() {
    auto* logarithmic = new QCheckBox(tr("&Log scale"));
    auto* zoomIn = new QPushButton(tr("&Zoom in"));
    auto* showAll = new QPushButton(tr("Sho&w all"));
    logarithmic->setObjectName("log");
    zoomIn->setObjectName("zoom");
    showAll->setObjectName("unzoom");
    zoomIn->setToolTip(tr("You can also drag a rectangle on the plot."));
    quantity_->addItems(quantityTitles());
    quantity_->setCurrentIndex(static_cast<int>(Quantity::Soft));
    quantity_->setAccessibleName(tr("What the plot shows"));
    quantity_->setObjectName("quantity");
    showsMean_->setObjectName("mean");
    chart_->allowZooming();
    table_->setHeaderLabels({tr("Method"), tr("Runs"), tr("Feasible"), tr("Best"), tr("Broken musts: mean ± deviation"),
                             tr("Wishes: mean ± deviation")});
    table_->setAccessibleName(tr("Results"));
    table_->setRootIsDecorated(false);
    table_->header()->setStretchLastSection(false);
    table_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->header()->setSectionResizeMode(0, QHeaderView::Stretch);

    auto* row = new QHBoxLayout;
    for (QWidget* control : std::initializer_list<QWidget*>{quantity_, showsMean_, logarithmic})
        row->addWidget(control);
    row->addStretch();
    row->addWidget(zoomIn);
    row->addWidget(showAll);
    results().addLayout(row);
    results().addWidget(chart_, 3);
    results().addWidget(table_, 1);

    connect(quantity_, &QComboBox::currentIndexChanged, this, &ComparisonPage::studyReplaced);
    connect(showsMean_, &QCheckBox::toggled, this, &ComparisonPage::showCurves);
    connect(logarithmic, &QCheckBox::toggled, chart_, &CurveChart::setLogarithmic);
    connect(zoomIn, &QPushButton::clicked, chart_, &CurveChart::zoomIn);
    connect(showAll, &QPushButton::clicked, chart_, &CurveChart::showAll);
}

void ComparisonPage::listContenders(std::size_t current) {
    list_->setCurrentRow(-1);
    list_->clear();
    for (const Contender& contender : contenders_)
        list_->addItem(titleOf(contender));
    list_->setCurrentRow(static_cast<int>(current));
    showPlan();
}

void ComparisonPage::studyReplaced() {
    chart_->showAll();
    showResults();
}

void ComparisonPage::showResults() {
    showCurves();
    showTable();
}

void ComparisonPage::showCurves() {
    const auto quantity = static_cast<Quantity>(quantity_->currentIndex());
    showsMean_->setEnabled(isCost(quantity));
    chart_->setAccessibleName(quantity_->currentText());
    chart_->setCurves(study() == nullptr ? std::vector<Curve>()
                                         : curvesOf(*study(), quantity, showsMean_->isChecked(), palette()));
}

void ComparisonPage::showTable() {
    const auto spread = [this](Statistic statistic) {
        return tr("%1 ± %2").arg(locale().toString(statistic.mean, 'f', 1),
                                 locale().toString(statistic.deviation, 'f', 1));
    };
    const int count = study() == nullptr ? 0 : static_cast<int>(study()->contenders.size());
    if (table_->topLevelItemCount() != count)
        table_->clear();
    for (int row = 0; row < count; ++row) {
        const Standing& standing = study()->standings[static_cast<std::size_t>(row)];
        QStringList cells{titleOf(study()->contenders[static_cast<std::size_t>(row)]),
                          locale().toString(std::ssize(standing.results))};
        if (!standing.results.empty()) {
            const engine::Cost best = std::ranges::min(standing.results);
            cells << locale().toString(std::ranges::count_if(standing.results, &engine::Cost::feasible))
                  << (best.feasible() ? formatPoints(best) : tr("%n broken", "musts", static_cast<int>(best.hard)))
                  << spread(standing.hard()) << spread(standing.soft());
        }
        QTreeWidgetItem* item =
            row < table_->topLevelItemCount() ? table_->topLevelItem(row) : new QTreeWidgetItem(table_);
        for (int column = 0; column < table_->columnCount(); ++column)
            item->setText(column, cells.value(column));
        item->setData(0, Qt::DecorationRole, curveColour(row, palette()));
    }
}

} // namespace orario::ui
