#pragma once

#include "core/model/school.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;

namespace orario::ui {

class AudiencePicker;
class TermFields;

/// Asks for what calendars need, and names what is still missing.
class CalendarDialog : public QDialog {
    Q_OBJECT

public:
    CalendarDialog(const School& school, QWidget* parent);

    /// Throws SchoolError for a time that cannot be read, but not once the dialog has been accepted.
    void writeTo(School& school) const;

private:
    QWidget* weekFields();
    void check();

    /// A copy of the school without its courses, rules and timetables.
    School school_;
    /// The week as the dialog first showed it, to tell what the user has changed.
    Week week_;
    AudiencePicker* whose_;
    TermFields* term_;
    std::vector<QComboBox*> weekdays_;
    std::vector<std::pair<QLineEdit*, QLineEdit*>> periodTimes_;
    QLabel* missing_;
    QPushButton* export_ = nullptr;
};

} // namespace orario::ui
