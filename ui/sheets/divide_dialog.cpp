#include "ui/sheets/divide_dialog.h"

#include "core/editing/items.h"
#include "core/language/text.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/plain_text.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace orario::ui {

DivideDialog::DivideDialog(const QStringList& classes, QWidget* parent) : QDialog(parent), parts_(new QComboBox) {
    setWindowTitle(plainTitle(tr("Divide %1").arg(listInWords(classes))));
    parts_->setEditable(true);
    parts_->setCompleter(nullptr);
    parts_->setInsertPolicy(QComboBox::NoInsert);
    parts_->addItems({tr("half 1, half 2"), tr("boys, girls"), tr("French, German, Spanish")});
    parts_->lineEdit()->selectAll();
    QLabel* outcome = plainLabel();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* form = new QFormLayout(this);
    form->addRow(
        plainLabel(tr("Each student is in exactly one part, so the parts can have lessons at the same time. Divide the "
                      "class again for another way of splitting it; Orario works out who overlaps.")));
    form->addRow(tr("&Parts"), parts_);
    form->addRow(outcome);
    form->addRow(buttons);
    parts_->setFocus();
    setMinimumWidth(fontMetrics().height() * 30);

    const auto preview = [this, outcome, buttons, first = classes.front()] {
        QStringList names = parts();
        for (QString& name : names)
            name = Text::tr("%1 %2", "class, part").arg(first, name);
        buttons->button(QDialogButtonBox::Ok)->setEnabled(names.size() >= 2);
        outcome->setText(names.size() < 2 ? tr("Name two parts or more, with commas between.")
                                          : tr("You can then give courses to %1.").arg(listInWords(names)));
    };
    connect(parts_, &QComboBox::currentTextChanged, this, preview);
    connect(parts_->lineEdit(), &QLineEdit::returnPressed, buttons->button(QDialogButtonBox::Ok), &QPushButton::click);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    preview();
    resize(minimumWidth(), heightForWidth(minimumWidth()));
}

QStringList DivideDialog::parts() const {
    return splitNames(parts_->currentText(), [](const QString&) { return false; });
}

} // namespace orario::ui
