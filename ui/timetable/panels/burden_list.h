#pragma once

#include "core/advice/burden.h"

#include <QTreeWidget>

namespace orario::ui {

/// The cost of the unmet wishes by group and by teacher, with bars that show whether it is shared fairly.
class BurdenList : public QTreeWidget {
    Q_OBJECT

public:
    BurdenList();

    void list(const Burden& burden, const SchoolIndex& index);

private:
    void addSection(const QString& title, const std::vector<std::pair<QString, engine::Cost>>& costs);
};

} // namespace orario::ui
