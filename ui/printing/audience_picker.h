#pragma once

#include "core/model/school.h"

#include <QTreeWidget>

namespace orario::ui {

/// Teachers, classes and rooms to tick, all at once or one by one.
class AudiencePicker : public QTreeWidget {
    Q_OBJECT

public:
    AudiencePicker(const School& school, const Audience& chosen);

    [[nodiscard]] Audience audience() const;

Q_SIGNALS:
    /// Once for a click, however many it ticks.
    void chosen();

private:
    QTreeWidgetItem* teachers_ = nullptr;
    QTreeWidgetItem* classes_ = nullptr;
    QTreeWidgetItem* otherClasses_ = nullptr;
    QTreeWidgetItem* rooms_ = nullptr;
};

} // namespace orario::ui
