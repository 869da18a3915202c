#include "ui/lab/contender_form.h"

#include "core/jobs/solver_text.h"
#include "ui/lab/setting_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tab_order.h"

#include <QComboBox>
#include <QFormLayout>
#include <QScrollArea>

namespace orario::ui {

QString titleOf(const Contender& contender) {
    const QString title = solverText(contender.solver->title);
    const QString departures = contender.departures();
    return departures.isEmpty() ? title : ContenderForm::tr("%1 (%2)", "method, settings").arg(title, departures);
}

ContenderForm::ContenderForm(QWidget* parent)
    : QWidget(parent), method_(new QComboBox), preset_(new QComboBox), help_(plainLabel()), fields_(new QFormLayout) {
    for (const solvers::Solver& solver : solvers::allSolvers())
        method_->addItem(solverText(solver.title));
    method_->setMaxVisibleItems(method_->count());
    method_->setObjectName("contender");
    preset_->addItems({tr("Orario's defaults"), tr("As in the paper")});
    preset_->setObjectName("preset");

    auto* sheet = new QWidget;
    sheet->setLayout(fields_);
    fields_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    auto* scroller = new QScrollArea;
    scroller->setWidget(sheet);
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    auto* choices = new QFormLayout;
    addNamedRow(*choices, tr("&Method"), method_);
    addNamedRow(*choices, tr("Se&ttings"), preset_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(choices);
    column->addWidget(help_);
    column->addWidget(scroller, 1);

    connect(method_, &QComboBox::activated, this, [this](int position) {
        choose(solvers::allSolvers()[static_cast<std::size_t>(position)], contender_.settings.preset());
    });
    connect(preset_, &QComboBox::activated, this,
            [this](int position) { choose(*contender_.solver, static_cast<solvers::Preset>(position)); });
    setContender(contender_);
}

void ContenderForm::choose(const solvers::Solver& solver, solvers::Preset preset) {
    Contender chosen{&solver};
    chosen.settings.choose(solver.followsPaper ? preset : solvers::Preset::Standard);
    setContender(chosen);
    Q_EMIT edited();
}

void ContenderForm::setContender(const Contender& contender) {
    contender_ = contender;
    method_->setCurrentIndex(static_cast<int>(contender.solver - solvers::allSolvers().data()));
    preset_->setCurrentIndex(static_cast<int>(contender.settings.preset()));
    preset_->setEnabled(contender.solver->followsPaper);
    help_->setText(solverText(contender.solver->help));
    while (fields_->rowCount() > 0)
        fields_->removeRow(0);
    for (const solvers::Setting& setting : contender.solver->settings)
        addField(setting);
    orderTabs(*this);
}

void ContenderForm::addField(const solvers::Setting& setting) {
    auto* box = new SettingBox;
    box->setSetting(setting, contender_.settings[setting]);
    box->setObjectName(QString::fromUtf8(setting.key));
    QLabel* help = plainLabel(tr("%1: %2", "parameter, help").arg(box->objectName(), solverText(setting.help)));
    box->setAccessibleName(help->text());
    fields_->addRow(box, help);
    connect(box, &SettingBox::valueChanged, this, [this, &setting](double value) {
        contender_.settings.set(setting, value);
        Q_EMIT edited();
    });
}

} // namespace orario::ui
