#pragma once

#include "core/io/sheets/load_reading.h"

#include <QTableView>

namespace orario::ui {

/// The sheet's rows, each beside what it is read as.
class ImportPreview : public QTableView {
public:
    using Readings = std::shared_ptr<const std::vector<sheets::RowReading>>;

    ImportPreview();

    /// The readings may be null or empty.
    void display(std::shared_ptr<const sheets::Rows> rows, const sheets::Layout& layout, Readings readings);

private:
    class Model;
    Model* model_;
};

} // namespace orario::ui
