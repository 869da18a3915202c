#include "ui/timetable/view_bar.h"

#include "ui/timetable/grid_legend.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QShortcut>

namespace orario::ui {

ViewBar::ViewBar()
    : rowsBy_(new QComboBox),
      week_(new QComboBox),
      colours_(new QComboBox),
      search_(new QLineEdit),
      legend_(new GridLegend) {
    // In the order of RowsBy and ColourBy.
    rowsBy_->addItems({tr("Teachers"), tr("Classes"), tr("Rooms")});
    colours_->addItems({tr("Colour by class"), tr("Colour by subject")});
    week_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    week_->setMinimumContentsLength(10);
    search_->setPlaceholderText(tr("Find"));
    search_->setClearButtonEnabled(true);
    search_->setFixedWidth(fontMetrics().height() * 7);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    for (const auto& [field, name, spoken] : {std::tuple<QWidget*, const char*, QString>{rowsBy_, "rowsBy", tr("Rows")},
                                              {week_, "week", tr("Whose week")},
                                              {colours_, "colours", tr("Colours")},
                                              {search_, "find", tr("Find a name or subject")}}) {
        field->setObjectName(name);
        field->setAccessibleName(spoken);
        field->setToolTip(spoken);
        row->addWidget(field);
    }
    row->addWidget(legend_, 1);

    connect(rowsBy_, &QComboBox::activated, this, [this](int rows) {
        week_->setCurrentIndex(0);
        colours_->setCurrentIndex(
            static_cast<int>(static_cast<RowsBy>(rows) == RowsBy::Class ? ColourBy::Subject : ColourBy::Class));
        Q_EMIT changed();
    });
    for (const QComboBox* choice : {week_, colours_})
        connect(choice, &QComboBox::activated, this, &ViewBar::changed);
    connect(search_, &QLineEdit::textChanged, this, &ViewBar::changed);
    connect(search_, &QLineEdit::returnPressed, this, &ViewBar::searchEnded);
    new QShortcut(QKeySequence::Find, this, this, [this] {
        search_->setFocus();
        search_->selectAll();
    });
}

GridView ViewBar::view() const {
    return {static_cast<RowsBy>(rowsBy_->currentIndex()), static_cast<ColourBy>(colours_->currentIndex())};
}

QString ViewBar::search() const {
    return search_->text().trimmed();
}

GridContent ViewBar::narrow(GridContent whole) {
    QStringList names{tr("Whole school")};
    for (const GridRow& row : whole.rows)
        names.append(row.name);
    // Refilling closes the list, which a running solver would otherwise do several times a second.
    if (weekNames_ != names) {
        const QString chosen = week_->currentText();
        weekNames_ = names;
        week_->clear();
        week_->addItems(names);
        week_->setCurrentIndex(std::max(0, week_->findText(chosen)));
    }
    GridContent content =
        week_->currentIndex() > 0 ? weekOf(whole, week_->currentIndex() - 1) : matching(std::move(whole), search());
    legend_->explain(content);
    return content;
}

void ViewBar::toggleWeek(const GridRow& row) {
    week_->setCurrentIndex(week_->currentIndex() > 0 ? 0 : row.position + 1);
    Q_EMIT changed();
}

void ViewBar::reset() {
    const QSignalBlocker quiet(this);
    week_->setCurrentIndex(0);
    search_->clear();
}

} // namespace orario::ui
