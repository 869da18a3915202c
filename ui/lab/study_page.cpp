#include "ui/lab/study_page.h"

#include "core/io/atomic_write.h"
#include "core/io/file_bytes.h"
#include "ui/document/document.h"
#include "ui/style/icons.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/save_dialog.h"

#include <QBuffer>
#include <QFileInfo>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>

namespace orario::ui {

StudyPage::StudyPage(Document& document, double seconds)
    : document_(&document),
      setup_(new QVBoxLayout),
      results_(new QVBoxLayout),
      actionRow_(new QHBoxLayout),
      seconds_(new QDoubleSpinBox),
      repeats_(new QSpinBox),
      start_(new QPushButton(glyphIcon(Glyph::Play), tr("&Start"))),
      stop_(new QPushButton(glyphIcon(Glyph::Stop), tr("Sto&p"))),
      state_(new FeedbackLabel) {
    seconds_->setDecimals(1);
    seconds_->setRange(0.1, 3600);
    seconds_->setValue(seconds);
    seconds_->setObjectName("seconds");
    repeats_->setRange(1, 100);
    repeats_->setObjectName("repeats");
    start_->setObjectName("begin");
    stop_->setObjectName("end");

    auto* limits = new QFormLayout;
    addNamedRow(*limits, tr("Seconds for each &run"), seconds_);
    addNamedRow(*limits, tr("Runs of &each"), repeats_);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(start_);
    buttons->addWidget(stop_);
    auto* side = new QWidget;
    side->setFixedWidth(fontMetrics().averageCharWidth() * 64);
    auto* sideColumn = new QVBoxLayout(side);
    sideColumn->setContentsMargins({});
    sideColumn->addLayout(setup_, 1);
    sideColumn->addLayout(limits);
    sideColumn->addLayout(buttons);
    sideColumn->addWidget(state_);
    actionRow_->addStretch();
    auto* main = new QVBoxLayout;
    main->addLayout(results_, 1);
    main->addLayout(actionRow_);
    auto* row = new QHBoxLayout(this);
    row->addWidget(side);
    row->addLayout(main, 1);

    connect(start_, &QPushButton::clicked, this, &StudyPage::start);
    connect(stop_, &QPushButton::clicked, this, &StudyPage::stop);
    connect(seconds_, &QDoubleSpinBox::valueChanged, this, &StudyPage::showPlan);
    connect(repeats_, &QSpinBox::valueChanged, this, &StudyPage::showPlan);
    connect(&document, &Document::replaced, this, [this] {
        stop();
        study_.reset();
        studyReplaced();
        refreshButtons();
    });
    refreshButtons();
}

void StudyPage::showPlan() {
    if (isRunning())
        return;
    const int runs = static_cast<int>(plan().size()) * repeats_->value();
    const double rounds = std::ceil(static_cast<double>(runs) / QThread::idealThreadCount());
    state_->say(tr("%n run(s), which take about %1 s.", nullptr, runs)
                    .arg(locale().toString(qCeil(rounds * seconds_->value()))));
}

void StudyPage::start() {
    constexpr int millisecondsBetweenReports = 100;
    const auto study = std::make_shared<Study>(document_->school(), plan(), repeats_->value(),
                                               solvers::Limits{.seconds = seconds_->value()});
    study_ = study->results();
    running_.start(
        [this, study](JobControl& control) {
            // Owning the study here makes this thread, not the window's, wait for its runs to end.
            Study own = std::move(*study);
            while (!control.isCancelled() && own.advance()) {
                control.post([this, soFar = own.results()] { receive(soFar); });
                QThread::msleep(millisecondsBetweenReports);
            }
            return own.results();
        },
        [this](StudyResults results) {
            receive(std::move(results));
            refreshButtons();
        },
        [this](const QString& cause) {
            state_->refuse(cause);
            refreshButtons();
        });
    studyReplaced();
    refreshButtons();
    receive(*study_);
}

void StudyPage::receive(StudyResults results) {
    study_ = std::move(results);
    state_->say(tr("%1 of %n run(s) done.", nullptr, study_->runCount).arg(locale().toString(study_->endedCount())));
    showResults();
}

void StudyPage::stop() {
    running_.cancel();
    refreshButtons();
}

void StudyPage::refreshButtons() {
    QPushButton* usable = isRunning() ? stop_ : start_;
    QPushButton* other = isRunning() ? start_ : stop_;
    usable->setEnabled(true);
    if (other->hasFocus())
        usable->setFocus();
    other->setEnabled(false);
    for (QPushButton* button : std::as_const(exports_))
        button->setEnabled(study_.has_value());
}

void StudyPage::addExport(const QString& text, const QString& fileName, const std::function<QByteArray()>& content) {
    auto* button = new QPushButton(text);
    button->setObjectName(fileName);
    actionRow_->addWidget(button);
    exports_.append(button);
    refreshButtons();
    connect(button, &QPushButton::clicked, this, [this, fileName, content] {
        const QByteArray bytes = content();
        const QString path = askWhereToSave(this, tr("Export"), fileName);
        if (path.isEmpty())
            return;
        try {
            namingFile(path, [&] { writeAtomically(path, bytes); });
            state_->say(tr("Exported to %1.").arg(QFileInfo(path).fileName()));
        } catch (const SchoolError& error) {
            state_->refuse(error.message());
        }
    });
}

void StudyPage::addPictureExport(QWidget* widget) {
    addExport(tr("Save the picture…"), "picture.png", [widget] {
        QBuffer png;
        widget->grab().save(&png, "PNG");
        return png.data();
    });
}

} // namespace orario::ui
