#pragma once

#include "core/model/publishing.h"

#include <QWidget>

class QComboBox;
class QDateEdit;
class QTableWidget;

namespace orario::ui {

/// The term's dates, its holidays and the time zone.
class TermFields : public QWidget {
    Q_OBJECT

public:
    explicit TermFields(const Publishing& options);

    void writeTo(Publishing& options) const;

Q_SIGNALS:
    void changed();

private:
    [[nodiscard]] QDateEdit* dateField(Date date, const QString& name) const;
    void addHoliday(const Holiday& holiday);

    QDateEdit* start_;
    QDateEdit* end_;
    QComboBox* zone_;
    QTableWidget* holidays_;
};

} // namespace orario::ui
