#include "ui/printing/print_dialog.h"

#include "core/io/publishing/safe_text.h"
#include "core/print/printout.h"
#include "ui/background/waiting.h"
#include "ui/files/file_commands.h"
#include "ui/printing/audience_picker.h"
#include "ui/printing/page_preview.h"
#include "ui/widgets/labels.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPrintDialog>
#include <QPrinter>
#include <QPushButton>
#include <QSlider>

namespace orario::ui {

namespace {

print::Printout::GoOn reportingPages(const print::Printout& printout, JobControl& control) {
    return [&](int pagesDone) {
        control.setProgress(pagesDone, printout.pageCount());
        return !control.isCancelled();
    };
}

} // namespace

PrintDialog::PrintDialog(School school, FileCommands& files, QWidget* parent)
    : QDialog(parent),
      school_(std::move(school)),
      files_(&files),
      form_(new QFormLayout),
      whose_(new AudiencePicker(school_, {.teachers = {.all = true}})),
      preview_(new PagePreview),
      status_(plainLabel()) {
    setWindowTitle(tr("Print"));
    status_->setObjectName("pages");
    preview_->setAccessibleName(tr("Preview"));
    auto* side = new QWidget;
    side->setFixedWidth(fontMetrics().height() * 19);
    side->setLayout(form_);
    form_->setContentsMargins({});
    addFields();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    needingPages_ = {buttons->addButton(tr("&Print…"), QDialogButtonBox::ActionRole),
                     buttons->addButton(tr("&Save as PDF…"), QDialogButtonBox::ActionRole)};
    connect(needingPages_.front(), &QPushButton::clicked, this, &PrintDialog::sendToPrinter);
    connect(needingPages_.back(), &QPushButton::clicked, this, &PrintDialog::savePdf);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* grid = new QGridLayout(this);
    grid->addWidget(side, 0, 0);
    grid->addWidget(preview_, 0, 1, 1, 2);
    grid->addWidget(status_, 1, 0, 1, 2);
    grid->addWidget(buttons, 1, 2);
    grid->setColumnStretch(1, 1);
    needingPages_.front()->setDefault(true);
    layout_->setFocus();
    resize(parent->size() * 0.92);
    refresh();
}

PrintDialog::~PrintDialog() = default;

void PrintDialog::addFields() {
    const auto addChoice = [this](const char* name, const QString& label, const QStringList& entries, int chosen) {
        auto* choice = new QComboBox;
        choice->setObjectName(name);
        choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        choice->addItems(entries);
        choice->setCurrentIndex(chosen);
        form_->addRow(label, choice);
        connect(choice, &QComboBox::currentIndexChanged, this, &PrintDialog::refresh);
        return choice;
    };
    QStringList versions;
    for (const Timetable& version : school_.timetables)
        versions.append(versions.isEmpty() ? tr("The current timetable") : version.name);
    // In the order of their enumerations.
    layout_ = addChoice("layout", tr("&What"), {tr("A page for each"), tr("Wall chart"), tr("List of changes")}, 0);
    paper_ =
        addChoice("paper", tr("P&aper"), {"A4", "A3", tr("Letter", "paper size")}, static_cast<int>(options().paper));
    ink_ = addChoice("ink", tr("&Ink"), {tr("Colours"), tr("Grey, to save ink")}, static_cast<int>(options().ink));
    before_ = addChoice("before", tr("&From", "a version"), versions, static_cast<int>(versions.size()) - 1);
    after_ = addChoice("after", tr("&To", "a version"), versions, 0);

    auto* zoom = new QSlider(Qt::Horizontal);
    zoom->setRange(100, 300);
    zoom->setSingleStep(25);
    zoom->setPageStep(50);
    form_->addRow(tr("&Zoom"), zoom);
    whose_->setAccessibleName(tr("Whose timetables"));
    form_->addRow(whose_);
    connect(zoom, &QSlider::valueChanged, preview_, &PagePreview::setZoom);
    connect(whose_, &AudiencePicker::chosen, this, &PrintDialog::refresh);
}

void PrintDialog::refresh() {
    school_.publishing.paper = static_cast<Paper>(paper_->currentIndex());
    school_.publishing.ink = static_cast<Ink>(ink_->currentIndex());
    const auto version = [this](const QComboBox* choice) {
        return school_.timetables.at(static_cast<std::size_t>(choice->currentIndex()));
    };
    const publishing::Job job{static_cast<publishing::Layout>(layout_->currentIndex()), whose_->audience(),
                              version(before_), version(after_)};
    const bool ofChanges = job.layout == publishing::Layout::Changes;
    form_->setRowVisible(before_, ofChanges);
    form_->setRowVisible(after_, ofChanges);
    whose_->setEnabled(!ofChanges);

    layingOut_.cancel();
    if (ofChanges && school_.timetables.size() == 1) {
        showPages({}, tr("There is no other version to compare. Keep one first, under Versions beside the timetable."));
        return;
    }
    if (!ofChanges && job.whose == Audience()) {
        showPages({}, tr("Tick the teachers, classes or rooms to print."));
        return;
    }
    layingOut_.start(
        [school = std::make_shared<const School>(school_), job](JobControl&) {
            return std::make_shared<const print::Printout>(*school, job);
        },
        [this](const std::shared_ptr<const print::Printout>& pages) {
            showPages(pages,
                      (QStringList(tr("%n page(s).", nullptr, pages->pageCount())) + pages->omitted()).join(' '));
        },
        [this](const QString& cause) { showPages({}, cause); });
    layingOut_.awaitBriefly();
    if (layingOut_.isRunning())
        showPages({}, tr("Laying out the pages…"));
}

void PrintDialog::showPages(std::shared_ptr<const print::Printout> printout, const QString& status) {
    printout_ = std::move(printout);
    preview_->display(printout_);
    status_->setText(status);
    for (QPushButton* button : std::as_const(needingPages_))
        button->setEnabled(printout_ != nullptr);
}

void PrintDialog::sendToPrinter() {
    try {
        // Asking the system for its printers can take seconds.
        const auto found = waitFor(tr("Looking for printers…"),
                                   [](JobControl&) { return std::make_shared<QPrinter>(QPrinter::HighResolution); });
        if (!found)
            return;
        const std::shared_ptr<QPrinter>& printer = *found;
        printer->setDocName(publishing::fileNameFrom(printout_->title()));
        printer->setFullPage(true);
        printer->setPageLayout(printout_->paper());
        QPrintDialog choice(printer.get(), this);
        choice.setMinMax(1, printout_->pageCount());
        if (choice.exec() != QDialog::Accepted)
            return;
        const auto send = [printer, pages = printout_](JobControl& control) {
            const print::Printout::GoOn goOn = reportingPages(*pages, control);
            return pages->printOn(*printer, [&](int pagesDone) {
                if (goOn(pagesDone))
                    return true;
                printer->abort();
                return false;
            });
        };
        const std::optional<bool> printed = waitFor(tr("Printing…"), send);
        if (printed == false)
            throw SchoolError(tr("Check the printer, and the numbers of the pages."));
        if (printed)
            accept();
    } catch (const SchoolError& error) {
        files_->complain(tr("The pages could not be printed."), error.message());
    }
}

void PrintDialog::savePdf() {
    if (files_->exportAs(writableFormatOf(".pdf"), [pages = printout_](const QString&, JobControl& control) {
            return pages->pdf(reportingPages(*pages, control));
        }))
        accept();
}

} // namespace orario::ui
