#include "ui/importing/import_dialog.h"

#include "core/editing/lesson_pattern.h"
#include "core/formats/files.h"
#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/model/school_error.h"
#include "ui/background/waiting.h"
#include "ui/importing/import_preview.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tab_order.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QSpinBox>

namespace orario::ui {
namespace {

QString summaryOfImport(const School& read, int faults) {
    int periods = 0;
    for (const Course& course : read.courses)
        periods += periodsOf(course);
    QStringList parts{ImportDialog::tr("%n course(s)", nullptr, countOf(read.courses)),
                      ImportDialog::tr("%n period(s)", nullptr, periods),
                      ImportDialog::tr("%n teacher(s)", nullptr, countOf(read.teachers)),
                      ImportDialog::tr("%n class(es)", nullptr, countOf(read.classes))};
    if (faults > 0)
        parts.append(ImportDialog::tr("%n cell(s) to put right afterwards", nullptr, faults));
    return parts.join(Text::tr(" · ", "between the parts of a status line"));
}

void addNamedField(QBoxLayout& layout, const QString& text, QWidget* field) {
    layout.addWidget(fieldLabel(text, field));
    layout.addWidget(field);
}

} // namespace

struct ImportDialog::Outcome {
    std::shared_ptr<const sheets::LoadReading> reading;
    QStringList report;
    QString summary;
    bool hasCourses = false;
};

ImportDialog::ImportDialog(const QString& path, sheets::Workbook book, std::shared_ptr<const School> open,
                           QWidget* parent)
    : QDialog(parent),
      path_(path),
      open_(std::move(open)),
      book_(std::make_shared<const sheets::Workbook>(std::move(book))),
      sheetChoice_(new QComboBox(this)),
      target_(new QComboBox(this)),
      headerRow_(new QSpinBox),
      preview_(new ImportPreview),
      questions_(new QScrollArea(this)),
      summary_(plainLabel()),
      accept_(new QPushButton(tr("&Import"))) {
    setWindowTitle(tr("Import %1").arg(QFileInfo(path).fileName()));
    summary_->setObjectName("importSummary");
    questions_->setWidgetResizable(true);
    questions_->setFocusPolicy(Qt::NoFocus);
    questions_->setFrameShape(QFrame::NoFrame);
    questions_->hide();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(accept_, QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* bottom = new QHBoxLayout;
    bottom->addWidget(summary_, 1);
    bottom->addWidget(buttons);
    auto* column = new QVBoxLayout(this);
    column->addLayout(makeSourceRow());
    column->addLayout(makeColumnChoices());
    column->addWidget(preview_, 1);
    column->addWidget(questions_);
    column->addLayout(bottom);
    accept_->setDefault(true);
    resize(parent->window()->size() * 0.88);
    guess();
    // Most sheets need no correction, so Enter imports at once.
    accept_->setFocus();
}

QLayout* ImportDialog::makeSourceRow() {
    auto* row = new QHBoxLayout;
    for (const sheets::Sheet& listed : book_->sheets)
        sheetChoice_->addItem(listed.name);
    sheetChoice_->setCurrentIndex(static_cast<int>(sheets::likeliestSheet(*book_)));
    sheetChoice_->setVisible(book_->sheets.size() > 1);
    if (book_->sheets.size() > 1)
        addNamedField(*row, tr("&Sheet"), sheetChoice_);
    connect(sheetChoice_, &QComboBox::currentIndexChanged, this, &ImportDialog::guess);

    headerRow_->setSpecialValueText(tr("none"));
    addNamedField(*row, tr("&Headers in row"), headerRow_);
    connect(headerRow_, &QSpinBox::valueChanged, this, [this](int number) {
        columns_.headerRow = number - 1;
        reread();
    });

    if (!book_->guessedEncoding.isEmpty()) {
        auto* encoding = new QComboBox;
        encoding->addItem(tr("%1 (guessed)").arg(QString::fromLatin1(book_->guessedEncoding)), book_->guessedEncoding);
        for (const auto& [name, page] : {std::pair{tr("Western European"), 1252},
                                         {tr("Central European"), 1250},
                                         {tr("Cyrillic"), 1251},
                                         {tr("Greek"), 1253},
                                         {tr("Turkish"), 1254},
                                         {tr("Hebrew"), 1255},
                                         {tr("Arabic"), 1256}})
            encoding->addItem(name, "windows-" + QByteArray::number(page));
        addNamedField(*row, tr("&Letters"), encoding);
        connect(encoding, &QComboBox::currentIndexChanged, this,
                [this, encoding] { useEncoding(encoding->currentData().toByteArray()); });
    }
    row->addStretch();
    target_->setObjectName("target");
    target_->addItems({tr("the open school"), tr("a new school")});
    target_->setVisible(open_ != nullptr);
    if (open_ != nullptr)
        addNamedField(*row, tr("&Add to"), target_);
    connect(target_, &QComboBox::currentIndexChanged, this, &ImportDialog::reread);
    return row;
}

QLayout* ImportDialog::makeColumnChoices() {
    auto* row = new QHBoxLayout;
    for (const sheets::RoleName& named : sheets::roleNames()) {
        auto* choice = roles_[named.role] = new QComboBox;
        choice->setObjectName(named.key);
        choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        auto* pair = new QVBoxLayout;
        pair->setSpacing(2);
        addNamedField(*pair, named.title, choice);
        row->addLayout(pair, 1);
        connect(choice, &QComboBox::activated, this,
                [this, role = named.role](int option) { chooseColumn(role, option - 1); });
    }
    return row;
}

const sheets::Sheet& ImportDialog::sheet() const {
    return book_->sheets.at(static_cast<std::size_t>(sheetChoice_->currentIndex()));
}

bool ImportDialog::addsToOpenSchool() const {
    return open_ != nullptr && target_->currentIndex() == 0;
}

void ImportDialog::useEncoding(const QByteArray& encoding) {
    try {
        std::optional<sheets::Workbook> book = waitFor(
            tr("Reading the sheet…"), [path = path_, encoding](JobControl&) { return loadWorkbook(path, encoding); });
        if (!book)
            return;
        book_ = std::make_shared<const sheets::Workbook>(std::move(*book));
        guess();
    } catch (const SchoolError& error) {
        summary_->setText(error.message());
    }
}

void ImportDialog::guess() {
    columns_ = sheets::guessColumns(sheet().rows);
    answers_.clear();
    const QSignalBlocker quiet(headerRow_);
    headerRow_->setMaximum(countOf(sheet().rows));
    headerRow_->setValue(columns_.headerRow + 1);
    reread();
}

void ImportDialog::chooseColumn(sheets::Role role, int column) {
    // A column may have two roles for now. Taking it from the other would clear every role that the arrow keys pass.
    columns_.positions.erase(role);
    if (column >= 0)
        columns_.positions[role] = column;
    reread();
}

void ImportDialog::reread() {
    showColumns();
    const std::shared_ptr<const School> into = addsToOpenSchool() ? open_ : std::make_shared<const School>();
    const auto read = [source = std::shared_ptr<const sheets::Sheet>(book_, &sheet()), columns = columns_,
                       answers = answers_, into](JobControl&) {
        if (!columns.isUsable())
            return Outcome{.reading = std::make_shared<const sheets::LoadReading>(),
                           .summary = tr("Choose the columns that hold the subject and the hours.")};
        sheets::LoadReading reading = sheets::readLoads(source->rows, columns, answers, *into);
        Outcome outcome{.reading = std::make_shared<const sheets::LoadReading>(reading)};
        try {
            const School school = sheets::schoolWithLoads(reading);
            outcome.summary = summaryOfImport(school, countOf(reading.faults()));
            outcome.hasCourses = !school.courses.empty();
        } catch (const SchoolError& error) {
            outcome.summary = error.message();
        }
        // The questions were answered in this dialog, and are left out of the report.
        reading.questions.clear();
        outcome.report = reading.faults() + sheets::describeReading(*source, columns, reading);
        return outcome;
    };
    rereading_.start(
        read, [this](const Outcome& outcome) { showReading(outcome); },
        [this](const QString& cause) { showReading({std::make_shared<const sheets::LoadReading>(), {}, cause}); });
    rereading_.awaitBriefly();
    if (rereading_.isRunning())
        summary_->setText(tr("Reading the sheet…"));
}

void ImportDialog::showReading(const Outcome& outcome) {
    reading_ = outcome.reading;
    report_ = outcome.report;
    showQuestions();
    preview_->display({book_, &sheet().rows}, columns_, reading_);
    summary_->setText(outcome.summary);
    accept_->setEnabled(outcome.hasCourses);
}

void ImportDialog::accept() {
    if (waitUntilEnd(rereading_, tr("Reading the sheet…"), [] { return true; }) && accept_->isEnabled())
        QDialog::accept();
}

void ImportDialog::showColumns() {
    const QStringList headers =
        columns_.headerRow < 0 ? QStringList() : sheet().rows.at(static_cast<std::size_t>(columns_.headerRow));
    QStringList names{tr("none")};
    for (int column = 0; column < widthOf(sheet().rows); ++column)
        names.append((sheets::columnLetters(column) + "  " + headers.value(column).simplified()).trimmed());
    for (const auto& [role, choice] : roles_) {
        choice->clear();
        choice->addItems(names);
        choice->setCurrentIndex(columns_.positions.contains(role) ? columns_.positions.at(role) + 1 : 0);
    }
}

void ImportDialog::showQuestions() {
    constexpr int mostQuestions = 200;
    // The lists are made anew, and the one that was just answered gets the focus back.
    const QString inUse = questions_->isAncestorOf(focusWidget()) ? focusWidget()->objectName() : QString();
    auto* content = new QWidget;
    auto* form = new QFormLayout(content);
    form->setContentsMargins({});
    form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    form->addRow(headingLabel(tr("These can be read two ways")));
    for (const sheets::Question& question :
         std::span(reading_->questions).first(std::min<std::size_t>(reading_->questions.size(), mostQuestions))) {
        auto* choice = new QComboBox;
        choice->setObjectName(question.key);
        choice->setAccessibleName(question.text);
        choice->addItems(question.options);
        choice->setCurrentIndex(question.chosen);
        connect(choice, &QComboBox::activated, this, [this, key = question.key](int option) {
            answers_[key] = option;
            reread();
        });
        QLabel* label = plainLabel(question.text);
        label->setWordWrap(false);
        form->addRow(label, choice);
    }
    if (QWidget* old = questions_->takeWidget())
        old->deleteLater();
    questions_->setWidget(content);
    questions_->setFixedHeight(std::min(content->sizeHint().height() + 4, fontMetrics().height() * 10));
    questions_->setVisible(!reading_->questions.empty());
    orderTabs(*this);
    if (auto* again = inUse.isEmpty() ? nullptr : content->findChild<QComboBox*>(inUse)) {
        again->setFocus();
        questions_->ensureWidgetVisible(again);
    }
}

} // namespace orario::ui
