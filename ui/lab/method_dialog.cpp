#include "ui/lab/method_dialog.h"

#include "ui/lab/contender_form.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace orario::ui {

std::optional<Contender> askForMethod(const Contender& current, QWidget* parent) {
    QDialog dialog(parent);
    dialog.setWindowTitle(ContenderForm::tr("Method and parameters"));
    auto* form = new ContenderForm;
    form->setContender(current);
    auto* buttons =
        new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel | QDialogButtonBox::RestoreDefaults);
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(form, 1);
    column->addWidget(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, form,
                     [form] { form->setContender({form->contender().solver}); });
    dialog.resize(720, 620);
    return dialog.exec() == QDialog::Accepted ? std::optional(form->contender()) : std::nullopt;
}

} // namespace orario::ui
