#include "ui/printing/calendar_dialog.h"

#include "core/io/publishing/calendar_needs.h"
#include "core/io/publishing/safe_text.h"
#include "core/model/school_error.h"
#include "core/model/times.h"
#include "ui/printing/audience_picker.h"
#include "ui/printing/term_fields.h"
#include "ui/widgets/labels.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>

namespace orario::ui {

CalendarDialog::CalendarDialog(const School& school, QWidget* parent)
    : QDialog(parent),
      school_{.week = school.week, .publishing = school.publishing},
      week_(withImpliedTimes(school.week)),
      whose_(new AudiencePicker(school, school.publishing.calendars)),
      term_(new TermFields(school.publishing)),
      missing_(plainLabel()) {
    setWindowTitle(tr("Export calendars"));
    whose_->setAccessibleName(tr("Whose calendars"));
    missing_->setObjectName("missing");
    missing_->setAlignment(Qt::AlignTop);
    missing_->setMinimumHeight(fontMetrics().lineSpacing() * 6);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    export_ = buttons->addButton(tr("&Export…"), QDialogButtonBox::AcceptRole);

    auto* grid = new QGridLayout(this);
    grid->setHorizontalSpacing(fontMetrics().height());
    for (int column = 0;
         const auto& [title, fields, share] : {std::tuple<QString, QWidget*, int>{tr("Whose calendars"), whose_, 2},
                                               {tr("Term"), term_, 3},
                                               {tr("Days and times"), weekFields(), 2}}) {
        grid->addWidget(headingLabel(title), 0, column);
        grid->addWidget(fields, 1, column);
        grid->setColumnStretch(column++, share);
    }
    grid->addWidget(missing_, 2, 0, 1, 2);
    grid->addWidget(buttons, 2, 2, Qt::AlignBottom);
    grid->setRowStretch(1, 1);

    connect(whose_, &AudiencePicker::chosen, this, &CalendarDialog::check);
    connect(term_, &TermFields::changed, this, &CalendarDialog::check);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    whose_->setFocus();
    resize((QSize(58, 36) * fontMetrics().height()).boundedTo(parent->size()));
    check();
}

QWidget* CalendarDialog::weekFields() {
    auto* area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(new QWidget);
    auto* form = new QFormLayout(area->widget());
    for (const Day& day : week_.days) {
        QComboBox* choice = weekdays_.emplace_back(new QComboBox);
        for (int weekday = 0; weekday <= static_cast<int>(Weekday::Sunday); ++weekday)
            choice->addItem(weekdayName(static_cast<Weekday>(weekday)));
        choice->setCurrentIndex(day.weekday ? static_cast<int>(*day.weekday) : -1);
        choice->setAccessibleName(day.name);
        form->addRow(plainLabel(publishing::oneLine(day.name)), choice);
        connect(choice, &QComboBox::currentIndexChanged, this, &CalendarDialog::check);
    }
    for (const Period& period : week_.periods) {
        auto* row = new QHBoxLayout;
        const auto addTime = [&](std::optional<ClockTime> time, const QString& title) {
            auto* field = new QLineEdit(time ? clockText(*time) : QString());
            field->setPlaceholderText(title);
            field->setAccessibleName(period.name + ' ' + title);
            row->addWidget(field);
            connect(field, &QLineEdit::textChanged, this, &CalendarDialog::check);
            return field;
        };
        QLineEdit* start = addTime(period.start, tr("Starts"));
        periodTimes_.emplace_back(start, addTime(period.end, tr("Ends")));
        form->addRow(plainLabel(publishing::oneLine(period.name)), row);
    }
    return area;
}

void CalendarDialog::writeTo(School& school) const {
    school.publishing.calendars = whose_->audience();
    school.publishing.calendarId = publishing::calendarIdOf(school);
    term_->writeTo(school.publishing);
    Week week = week_;
    for (std::size_t day = 0; day < week.days.size(); ++day)
        if (const int chosen = weekdays_[day]->currentIndex(); chosen >= 0)
            week.days[day].weekday = static_cast<Weekday>(chosen);
    for (std::size_t period = 0; period < week.periods.size(); ++period) {
        week.periods[period].start = parseOptionalClockTime(periodTimes_[period].first->text());
        week.periods[period].end = parseOptionalClockTime(periodTimes_[period].second->text());
    }
    // Weekdays and times that were guessed from names are not stored, so that a renaming changes the guess.
    if (week.days != week_.days)
        school.week.days = week.days;
    if (week.periods != week_.periods)
        school.week.periods = week.periods;
}

void CalendarDialog::check() {
    QString missing;
    try {
        School answered = school_;
        writeTo(answered);
        if (const std::vector<publishing::Need> needs = publishing::calendarNeeds(answered); !needs.empty())
            missing = describe(needs);
    } catch (const SchoolError& error) {
        missing = error.message();
    }
    export_->setEnabled(missing.isEmpty());
    missing_->setText(missing.isEmpty()
                          ? tr("The file will hold the lessons of all who are ticked. If they are several, each "
                               "also gets a calendar of their own, in a folder that is named after the file.")
                          : missing);
}

} // namespace orario::ui
