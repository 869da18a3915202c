#include "ui/rules/rule_editor.h"

#include "core/editing/items.h"
#include "core/model/school_error.h"
#include "core/rules/flaws.h"
#include "core/rules/wording.h"
#include "ui/document/document.h"
#include "ui/document/page.h"
#include "ui/rules/rule_fields.h"
#include "ui/widgets/labels.h"

#include <QApplication>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QScrollArea>

namespace orario::ui {

RuleEditor::RuleEditor(Document& document)
    : document_(&document), sentence_(headingLabel({})), feedback_(new FeedbackLabel), area_(new QScrollArea) {
    sentence_->setWordWrap(true);
    sentence_->setAlignment(Qt::AlignTop);
    sentence_->setMinimumHeight(fontMetrics().lineSpacing() * 3);
    area_->setWidgetResizable(true);
    area_->setFrameShape(QFrame::NoFrame);
    area_->setFocusPolicy(Qt::NoFocus);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2, 14, 2, 0);
    column->addWidget(sentence_);
    column->addWidget(area_, 1);
    column->addWidget(feedback_);
}

void RuleEditor::display(std::optional<RuleId> rule) {
    rule_.reset();
    const QWidget* focused = QApplication::focusWidget();
    const QString focusedField = area_->isAncestorOf(focused) ? focused->objectName() : QString();
    // The old form is deleted later, since we may be inside a signal of one of its fields.
    if (QWidget* old = area_->takeWidget())
        old->deleteLater();
    rule_ = rule;
    if (!rule) {
        sentence_->setText(tr("Select a rule to change it, or add one."));
        return;
    }
    const Rule& shown = document_->index()[*rule];
    const Family& family = familyOf(shown.kind);
    sentence_->setText(sentenceOf(shown, document_->index()));
    auto* content = new QWidget;
    auto* form = new QFormLayout(content);
    form->setContentsMargins(4, 0, 4, 0);
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    const ChangeRule inPlace = [this](const auto& edit) { change(edit, false); };
    addScopeFields(*form, shown, document_->index(), inPlace, [this](const auto& edit) { change(edit, true); });
    for (const Parameter& parameter : family.parameters)
        addParameterField(*form, parameter, shown, document_->school(), inPlace);
    addStrengthFields(*form, shown);
    form->addRow(plainLabel(family.help.text()));
    area_->setWidget(content);
    Q_EMIT reshaped();
    if (auto* field = focusedField.isEmpty() ? nullptr : content->findChild<QWidget*>(focusedField))
        field->setFocus();
}

void RuleEditor::addStrengthFields(QFormLayout& form, const Rule& rule) {
    QComboBox* strength = choiceField({tr("Must"), tr("Wish")}, rule.isMust() ? 0 : 1, [this](int option) {
        change([&](Rule& edited) { edited.weight = option == 0 ? std::nullopt : std::optional(Weight{}); }, true);
    });
    strength->setObjectName("strength");
    form.addRow(tr("Strength"), strength);
    if (rule.weight) {
        form.addRow(tr("Weight"), weightField(rule.weight->value, [this](double value) {
                        change([&](Rule& edited) { edited.weight = Weight{value}; }, false);
                    }));
        form.addRow(tr("Group"),
                    choiceField({tr("Teaching"), tr("Organisation"), tr("Personal")}, static_cast<int>(rule.group),
                                [this](int option) {
                                    change([&](Rule& edited) { edited.group = static_cast<WishGroup>(option); }, false);
                                }));
    }
    auto* comment = new QLineEdit(rule.comment);
    connect(comment, &QLineEdit::editingFinished, this, [this, comment] {
        if (comment->isModified())
            change([&](Rule& edited) { edited.comment = comment->text().trimmed(); }, false);
    });
    form.addRow(tr("Comment"), comment);
}

void RuleEditor::change(const std::function<void(Rule&)>& edit, bool reshapes) {
    if (!rule_ || !document_->index().has(*rule_))
        return;
    const QScopedValueRollback guard(applying_, true);
    const QString refusal = tryEdit(*document_, tr("Change a rule"), [&](School& school) {
        Rule& rule = itemOf(school, *rule_);
        edit(rule);
        if (lacksArgument(rule))
            throw SchoolError(tr("the rule would then ask for nothing; set another of its limits first"));
    });
    feedback_->refuse(refusal);
    sentence_->setText(sentenceOf(document_->index()[*rule_], document_->index()));
    if (reshapes || !refusal.isEmpty())
        display(rule_);
}

} // namespace orario::ui
