#include "ui/printing/term_fields.h"

#include <QComboBox>
#include <QCompleter>
#include <QDateEdit>
#include <QFormLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>
#include <QTimeZone>

namespace orario::ui {
namespace {

Date dateToday() {
    return {QDate::currentDate().toJulianDay()};
}

Date dateIn(const QWidget* field) {
    return {qobject_cast<const QDateEdit*>(field)->date().toJulianDay()};
}

} // namespace

TermFields::TermFields(const Publishing& options)
    : start_(dateField(options.termStart.value_or(dateToday()), tr("First day"))),
      end_(dateField(options.termEnd.value_or(dateToday()), tr("Last day"))),
      zone_(new QComboBox),
      holidays_(new QTableWidget(0, 3)) {
    start_->setObjectName("termStart");
    end_->setObjectName("termEnd");
    zone_->setObjectName("timeZone");
    for (const QByteArray& id : QTimeZone::availableTimeZoneIds())
        zone_->addItem(QString::fromUtf8(id));
    zone_->setEditable(true);
    zone_->setInsertPolicy(QComboBox::NoInsert);
    zone_->completer()->setCompletionMode(QCompleter::PopupCompletion);
    zone_->completer()->setFilterMode(Qt::MatchContains);
    // A computer that was never told where it is says UTC, which has no daylight saving.
    const QString local = QString::fromUtf8(QTimeZone::systemTimeZoneId());
    const QString guess = local.contains(u"UTC") ? QString() : local;
    const QString zone = options.timeZone.isEmpty() ? guess : options.timeZone;
    zone_->setCurrentIndex(zone_->findText(zone));
    zone_->setEditText(zone);

    holidays_->setHorizontalHeaderLabels({tr("Holiday"), tr("First day"), tr("Last day")});
    holidays_->setAccessibleName(tr("Holidays"));
    holidays_->setTabKeyNavigation(false);
    holidays_->verticalHeader()->hide();
    holidays_->horizontalHeader()->setDefaultSectionSize(start_->sizeHint().width() + 8);
    holidays_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);

    auto* add = new QPushButton(tr("&Add a holiday"));
    auto* remove = new QPushButton(tr("&Remove it"));
    remove->setEnabled(false);
    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {add, remove}) {
        button->setAutoDefault(false);
        buttons->addWidget(button);
    }

    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->addRow(tr("&First day of term"), start_);
    form->addRow(tr("&Last day of term"), end_);
    form->addRow(tr("Time &zone"), zone_);
    form->addRow(holidays_);
    form->addRow(buttons);
    for (const Holiday& holiday : options.holidays)
        addHoliday(holiday);

    connect(zone_, &QComboBox::currentTextChanged, this, &TermFields::changed);
    connect(holidays_, &QTableWidget::currentCellChanged, remove, [remove](int row) { remove->setEnabled(row >= 0); });
    connect(add, &QPushButton::clicked, this, [this] {
        const int row = holidays_->rowCount();
        const Date near = dateIn(row == 0 ? start_ : holidays_->cellWidget(row - 1, 2));
        addHoliday({.first = near, .last = near});
        holidays_->setCurrentCell(row, 0);
        holidays_->editItem(holidays_->currentItem());
    });
    connect(remove, &QPushButton::clicked, this, [this] {
        holidays_->removeRow(holidays_->currentRow());
        Q_EMIT changed();
    });
}

QDateEdit* TermFields::dateField(Date date, const QString& name) const {
    auto* field = new QDateEdit(QDate::fromJulianDay(date.julianDay));
    field->setLayoutDirection(Qt::LeftToRight);
    field->setDisplayFormat("yyyy-MM-dd");
    field->setCalendarPopup(true);
    field->setAccessibleName(name);
    connect(field, &QDateEdit::dateChanged, this, &TermFields::changed);
    return field;
}

void TermFields::addHoliday(const Holiday& holiday) {
    const int row = holidays_->rowCount();
    QDateEdit* first = dateField(holiday.first, tr("First day"));
    QDateEdit* last = dateField(holiday.last, tr("Last day"));
    connect(first, &QDateEdit::dateChanged, last, [last](QDate date) { last->setDate(std::max(date, last->date())); });
    holidays_->insertRow(row);
    holidays_->setItem(row, 0, new QTableWidgetItem(holiday.name));
    holidays_->setCellWidget(row, 1, first);
    holidays_->setCellWidget(row, 2, last);
    setTabOrder(row == 0 ? holidays_ : holidays_->cellWidget(row - 1, 2), first);
    setTabOrder(first, last);
}

void TermFields::writeTo(Publishing& options) const {
    // A date field cannot be empty. Both start at today, which counts as no answer.
    if (options.termEnd || dateIn(start_) != dateToday() || dateIn(end_) != dateToday()) {
        options.termStart = dateIn(start_);
        options.termEnd = dateIn(end_);
    }
    options.timeZone = zone_->currentText().trimmed();
    options.holidays.clear();
    for (int row = 0; row < holidays_->rowCount(); ++row)
        options.holidays.push_back({holidays_->item(row, 0)->text().trimmed(), dateIn(holidays_->cellWidget(row, 1)),
                                    dateIn(holidays_->cellWidget(row, 2))});
}

} // namespace orario::ui
