#pragma once

#include "core/io/sheets/load_reading.h"

#include <QTableView>

namespace orario::ui {

int widthOf(const sheets::Rows& rows);

/// The sheet's rows, each beside what it is read as.
class ImportPreview : public QTableView {
public:
    ImportPreview();

    /// The reading may be empty.
    void display(std::shared_ptr<const sheets::Rows> rows, const sheets::Columns& columns,
                 std::shared_ptr<const sheets::LoadReading> reading);

private:
    class Model;
    Model* model_;
};

} // namespace orario::ui
