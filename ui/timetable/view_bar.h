#pragma once

#include "ui/timetable/grid_content.h"

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace orario::ui {

class GridLegend;

/// Above the grid: which rows, whose week, which colours, a search, and the legend.
class ViewBar : public QWidget {
    Q_OBJECT

public:
    ViewBar();

    [[nodiscard]] GridView view() const;
    [[nodiscard]] QString search() const;
    /// Narrows the whole school's rows to the search or to one week, and updates the legend to match.
    GridContent narrow(GridContent whole);
    /// Goes to the week of a row of the grid as it is shown, or back from a week to the whole school.
    void toggleWeek(const GridRow& row);
    void reset();

Q_SIGNALS:
    void changed();
    /// Enter was pressed in the search.
    void searchEnded();

private:
    QComboBox* rowsBy_;
    QComboBox* week_;
    QComboBox* colours_;
    QLineEdit* search_;
    GridLegend* legend_;
    /// What `week_` lists.
    QStringList weekNames_;
};

} // namespace orario::ui
