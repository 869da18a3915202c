#include "ui/importing/import_dialog.h"

#include "core/editing/lesson_pattern.h"
#include "core/formats/files.h"
#include "core/io/sheets/reading_report.h"
#include "core/language/text.h"
#include "core/model/limits.h"
#include "core/model/lists.h"
#include "core/model/school_error.h"
#include "ui/background/waiting.h"
#include "ui/importing/import_preview.h"
#include "ui/importing/layout_form.h"
#include "ui/importing/question_list.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tab_order.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>

namespace orario::ui {
namespace {

QString summaryOfNewSchool(const School& read) {
    int periods = 0;
    for (const Course& course : read.courses)
        periods += periodsOf(course);
    int groups = 0;
    for (const SchoolClass& schoolClass : read.classes)
        for (const Division& division : schoolClass.divisions)
            groups += countOf(division.parts);
    QStringList parts{ImportDialog::tr("%n course(s)", nullptr, countOf(read.courses)),
                      ImportDialog::tr("%n period(s)", nullptr, periods),
                      ImportDialog::tr("%n teacher(s)", nullptr, countOf(read.teachers)),
                      ImportDialog::tr("%n class(es)", nullptr, countOf(read.classes) - groups)};
    if (groups > 0)
        parts.append(ImportDialog::tr("%n group(s)", nullptr, groups));
    if (!read.timetable().placements.empty())
        parts.append(ImportDialog::tr("%n lesson(s) placed", nullptr, countOf(read.timetable().placements)));
    return parts.join(Text::tr(" · ", "between the parts of a status line"));
}

QString reportOf(const sheets::Import& result) {
    constexpr qsizetype mostLines = 300;
    QStringList text;
    const auto addSection = [&](const QString& title, const QStringList& lines) {
        if (lines.isEmpty())
            return;
        text.append(title);
        for (const QString& line : lines.mid(0, mostLines))
            text.append(QStringLiteral("• ") + line);
        if (lines.size() > mostLines)
            text.append(ImportDialog::tr("and %n more", nullptr, countOf(lines) - static_cast<int>(mostLines)));
    };
    addSection(ImportDialog::tr("To put right, now or afterwards:"), result.faults);
    addSection(ImportDialog::tr("What changes in the school:"), result.changes);
    QStringList notes = result.notes;
    for (std::size_t unlisted = QuestionList::mostQuestions; unlisted < result.questions.size(); ++unlisted)
        notes.append(sheets::describeAnswer(result.questions[unlisted]));
    addSection(ImportDialog::tr("What was skipped or guessed:"), notes);
    return text.join('\n');
}

void addNamedField(QBoxLayout& layout, const QString& text, QWidget* field) {
    layout.addWidget(fieldLabel(text, field));
    layout.addWidget(field);
}

} // namespace

PlannedWorkbook PlannedWorkbook::load(const QString& path, const QByteArray& encoding) {
    const auto book = std::make_shared<const sheets::Workbook>(loadWorkbook(path, encoding));
    return {book, sheets::guessPlan(*book)};
}

struct ImportDialog::Outcome {
    /// Null if nothing can be imported as things stand.
    std::shared_ptr<const sheets::Import> result;
    QString summary;
    QString report;
};

ImportDialog::ImportDialog(const QString& path, PlannedWorkbook source, std::shared_ptr<const School> open,
                           QWidget* parent)
    : QDialog(parent),
      path_(path),
      open_(std::move(open)),
      source_(std::move(source)),
      sheetChoice_(new QComboBox(this)),
      isRead_(new QCheckBox(tr("&Read this sheet"), this)),
      target_(new QComboBox(this)),
      form_(new LayoutForm),
      preview_(new ImportPreview),
      questions_(new QuestionList(this)),
      report_(new QPlainTextEdit),
      weekFields_(new QWidget),
      days_(new QSpinBox),
      periods_(new QSpinBox),
      summary_(plainLabel()),
      accept_(new QPushButton(tr("&Import"))) {
    setWindowTitle(tr("Import %1").arg(QFileInfo(path).fileName()));
    auto* column = new QVBoxLayout(this);
    column->addLayout(makeSourceRow());
    column->addWidget(form_);
    column->addWidget(preview_, 1);
    column->addWidget(makeRemarks());
    column->addLayout(makeBottomRow());
    connect(form_, &LayoutForm::edited, this, [this](const sheets::Layout& layout) {
        source_.plan[shownSheet()] = {layout, true};
        reread();
    });
    accept_->setDefault(true);
    resize(parent->window()->size() * 0.92);
    reread();
    // Most sheets need no correction, so Enter imports at once.
    accept_->setFocus();
}

QLayout* ImportDialog::makeSourceRow() {
    auto* row = new QHBoxLayout;
    const bool hasSeveral = source_.book->sheets.size() > 1;
    for (const sheets::Sheet& listed : source_.book->sheets)
        sheetChoice_->addItem(listed.name);
    sheetChoice_->setObjectName("sheet");
    sheetChoice_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    sheetChoice_->setCurrentIndex(
        static_cast<int>(std::ranges::find_if(source_.plan, &sheets::SheetPlan::isRead) - source_.plan.begin()));
    isRead_->setObjectName("isRead");
    sheetChoice_->setVisible(hasSeveral);
    isRead_->setVisible(hasSeveral);
    if (hasSeveral) {
        addNamedField(*row, tr("&Sheet"), sheetChoice_);
        row->addWidget(isRead_);
    }
    connect(sheetChoice_, &QComboBox::currentIndexChanged, this, &ImportDialog::showSheet);
    connect(isRead_, &QCheckBox::clicked, this, [this](bool checked) {
        source_.plan[shownSheet()].isRead = checked;
        reread();
    });
    if (!source_.book->guessedEncoding.isEmpty())
        addNamedField(*row, tr("&Letters"), makeEncodingChoice());
    row->addStretch();
    target_->setObjectName("target");
    target_->addItems({tr("the open school"), tr("a new school")});
    target_->setVisible(open_ != nullptr);
    if (open_ != nullptr)
        addNamedField(*row, tr("&Add to"), target_);
    connect(target_, &QComboBox::currentIndexChanged, this, &ImportDialog::reread);
    return row;
}

QWidget* ImportDialog::makeEncodingChoice() {
    auto* encoding = new QComboBox;
    const QByteArray& guessed = source_.book->guessedEncoding;
    encoding->addItem(tr("%1 (guessed)").arg(QString::fromLatin1(guessed)), guessed);
    for (const auto& [name, page] : {std::pair{tr("Western European"), 1252},
                                     {tr("Central European"), 1250},
                                     {tr("Cyrillic"), 1251},
                                     {tr("Greek"), 1253},
                                     {tr("Turkish"), 1254},
                                     {tr("Hebrew"), 1255},
                                     {tr("Arabic"), 1256}})
        encoding->addItem(name, "windows-" + QByteArray::number(page));
    connect(encoding, &QComboBox::currentIndexChanged, this,
            [this, encoding] { useEncoding(encoding->currentData().toByteArray()); });
    return encoding;
}

QWidget* ImportDialog::makeRemarks() {
    report_->setObjectName("importReport");
    report_->setAccessibleName(tr("Report"));
    report_->setReadOnly(true);
    report_->setTabChangesFocus(true);
    connect(questions_, &QuestionList::answered, this, [this](const QString& key, int option) {
        answers_[key] = option;
        reread();
    });
    auto* remarks = new QWidget;
    remarks->setMaximumHeight(fontMetrics().height() * 11);
    auto* row = new QHBoxLayout(remarks);
    row->setContentsMargins({});
    row->addWidget(questions_, 1);
    row->addWidget(report_, 1);
    return remarks;
}

QLayout* ImportDialog::makeBottomRow() {
    auto* week = new QHBoxLayout(weekFields_);
    week->setContentsMargins({});
    for (const auto& [box, name, most, size] : {std::tuple{days_, "days", limits::days, &week_.days},
                                                {periods_, "periods", limits::periods, &week_.periods}}) {
        box->setObjectName(name);
        box->setRange(1, most);
        box->setKeyboardTracking(false);
        connect(box, &QSpinBox::valueChanged, this, [this, chosen = size](int count) {
            *chosen = count;
            reread();
        });
    }
    addNamedField(*week, tr("&Days a week"), days_);
    addNamedField(*week, tr("&Periods a day"), periods_);
    summary_->setObjectName("importSummary");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(accept_, QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* row = new QHBoxLayout;
    row->addWidget(summary_, 1);
    row->addWidget(weekFields_);
    row->addSpacing(fontMetrics().height());
    row->addWidget(buttons);
    return row;
}

std::size_t ImportDialog::shownSheet() const {
    return static_cast<std::size_t>(sheetChoice_->currentIndex());
}

bool ImportDialog::addsToOpenSchool() const {
    return open_ != nullptr && target_->currentIndex() == 0;
}

std::function<sheets::Import(const School*)> ImportDialog::importer() const {
    return [source = source_, answers = answers_, week = week_](const School* into) {
        for (std::size_t position = 0; const sheets::SheetPlan& planned : source.plan) {
            const sheets::Sheet& sheet = source.book->sheets[position++];
            const QString cause =
                sheet.fault.isEmpty() ? tr("Choose the columns that hold the subject and the hours.") : sheet.fault;
            if (planned.isRead && (!sheet.fault.isEmpty() || !planned.layout.isUsable()))
                throw source.plan.size() > 1 ? SchoolError(sheet.name, cause) : SchoolError(cause);
        }
        return sheets::importSheets(*source.book, source.plan, answers, into, week);
    };
}

void ImportDialog::useEncoding(const QByteArray& encoding) {
    try {
        std::optional<PlannedWorkbook> source =
            waitFor(tr("Reading the sheet…"),
                    [path = path_, encoding](JobControl&) { return PlannedWorkbook::load(path, encoding); });
        if (!source)
            return;
        source_ = std::move(*source);
        answers_.clear();
        reread();
    } catch (const SchoolError& error) {
        summary_->setText(error.message());
    }
}

void ImportDialog::showSheet() {
    for (int position = 0; const sheets::SheetPlan& planned : source_.plan) {
        const QString& name = source_.book->sheets[static_cast<std::size_t>(position)].name;
        sheetChoice_->setItemText(position++, planned.isRead ? name : tr("%1 (not read)", "a sheet").arg(name));
    }
    const sheets::Sheet& sheet = source_.book->sheets[shownSheet()];
    const sheets::SheetPlan& planned = source_.plan[shownSheet()];
    isRead_->setChecked(planned.isRead);
    form_->display(sheet, planned.layout);
    preview_->display({source_.book, &sheet.rows}, planned.layout,
                      result_ ? ImportPreview::Readings(result_, &result_->rows[shownSheet()]) : nullptr);
}

void ImportDialog::reread() {
    const auto read = [run = importer(), into = addsToOpenSchool() ? open_ : nullptr](JobControl&) {
        const auto result = std::make_shared<const sheets::Import>(run(into.get()));
        if (result->isEmpty)
            return Outcome{.summary = tr("There are no courses to import.")};
        return Outcome{result, into ? result->outcome.join(' ') : summaryOfNewSchool(result->school),
                       reportOf(*result)};
    };
    rereading_.start(
        read, [this](const Outcome& outcome) { showOutcome(outcome); },
        [this](const QString& cause) { showOutcome({.summary = cause}); });
    rereading_.awaitBriefly();
    if (!rereading_.isRunning())
        return;
    showSheet();
    summary_->setText(tr("Reading the sheet…"));
}

void ImportDialog::showOutcome(const Outcome& outcome) {
    releaseInBackground(std::exchange(result_, outcome.result));
    questions_->display(result_ ? result_->questions : std::vector<sheets::Question>());
    showSheet();
    report_->setPlainText(outcome.report);
    report_->setVisible(!outcome.report.isEmpty());
    summary_->setText(outcome.summary);
    weekFields_->setVisible(result_ && !addsToOpenSchool() && !result_->hasOwnWeek);
    if (result_) {
        const QSignalBlocker quietDays(days_);
        const QSignalBlocker quietPeriods(periods_);
        days_->setValue(countOf(result_->school.week.days));
        periods_->setValue(countOf(result_->school.week.periods));
    }
    accept_->setEnabled(result_ != nullptr);
}

void ImportDialog::accept() {
    if (waitUntilEnd(rereading_, tr("Reading the sheet…"), [] { return true; }) && accept_->isEnabled())
        QDialog::accept();
}

} // namespace orario::ui
