#include "ui/rules/rule_editor.h"

#include "core/editing/items.h"
#include "core/editing/removal.h"
#include "core/rules/flaws.h"
#include "core/rules/wording.h"
#include "ui/document/document.h"
#include "ui/rules/rule_fields.h"
#include "ui/widgets/labels.h"

#include <QApplication>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QScrollArea>

namespace orario::ui {
namespace {

/// The rule without the items that the school no longer has. Nothing if it has lost its meaning with them.
std::optional<Rule> withoutDeletedItems(const Rule& rule, School school) {
    school.rules = {rule};
    removeDangling(school);
    return school.rules.empty() ? std::nullopt : std::optional(school.rules.front());
}

} // namespace

RuleEditor::RuleEditor(Document& document)
    : document_(&document), sentence_(headingLabel({})), feedback_(new FeedbackLabel), area_(new QScrollArea) {
    sentence_->setWordWrap(true);
    feedback_->setObjectName("ruleFeedback");
    for (QLabel* label : std::initializer_list<QLabel*>{sentence_, feedback_}) {
        label->setAlignment(Qt::AlignTop);
        label->setMinimumHeight(label->fontMetrics().lineSpacing() * 2);
    }
    area_->setWidgetResizable(true);
    area_->setFrameShape(QFrame::NoFrame);
    area_->setFocusPolicy(Qt::NoFocus);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2, 14, 2, 0);
    column->addWidget(sentence_);
    column->addWidget(feedback_);
    column->addWidget(area_, 1);
    describeDraft();
    connect(&document, &Document::replaced, this, [this] { load({}); });
}

void RuleEditor::display(std::optional<RuleId> rule) {
    leaveDraft();
    load(rule);
}

void RuleEditor::compose(Rule rule) {
    leaveDraft();
    stored_.reset();
    draft_ = std::move(rule);
    rebuildForm();
    storeDraft();
    if (auto* first = area_->findChild<QWidget*>("covers"); first != nullptr && isComposing())
        first->setFocus();
}

void RuleEditor::catchUp(SchoolChange change) {
    if (stored_) {
        const RuleId id = stored_->id;
        if (!document_->index().has(id)) {
            load({});
            return;
        }
        // Its tick is in the list, and no field shows it.
        stored_->enabled = draft_->enabled = document_->index()[id].enabled;
        if (*stored_ != document_->index()[id]) {
            load(id);
            return;
        }
    }
    if (change.structure && draft_ != stored_) {
        const std::optional<Rule> rest = withoutDeletedItems(*draft_, document_->school());
        draft_ = rest ? rest : stored_;
    }
    if (change.structure || change.names)
        rebuildForm();
}

void RuleEditor::load(std::optional<RuleId> rule) {
    draft_ = stored_ = rule ? std::optional(document_->index()[*rule]) : std::nullopt;
    rebuildForm();
}

void RuleEditor::leaveDraft() {
    if (draft_ == stored_)
        return;
    if (const std::optional<Flaw> flaw = flawIn(*draft_, document_->index()))
        Q_EMIT abandoned(
            (stored_ ? tr("The last change to the rule was not made: %1.") : tr("The new rule was not added: %1."))
                .arg(flaw->cause));
}

void RuleEditor::rebuildForm() {
    const QScopedValueRollback guard(rebuilding_, true);
    const QWidget* focused = QApplication::focusWidget();
    const QString focusedField = area_->isAncestorOf(focused) ? focused->objectName() : QString();
    // The old form is deleted later, since we may be inside a signal of one of its fields.
    if (QWidget* old = area_->takeWidget())
        old->deleteLater();
    describeDraft();
    if (!draft_)
        return;
    const Family& family = familyOf(draft_->kind);
    auto* content = new QWidget;
    auto* form = new QFormLayout(content);
    form->setContentsMargins(4, 0, 4, 0);
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    const ChangeRule inPlace = [this](const auto& edit) { change(edit, false); };
    addScopeFields(*form, *draft_, document_->index(), inPlace, [this](const auto& edit) { change(edit, true); });
    for (const Parameter& parameter : family.parameters)
        addParameterField(*form, parameter, *draft_, document_->school(), inPlace);
    addStrengthFields(*form, *draft_);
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
        QWidget* weight = weightField(rule.weight->value, [this](double value) {
            change([&](Rule& edited) { edited.weight = Weight{value}; }, false);
        });
        weight->setObjectName("weight");
        form.addRow(tr("Weight"), weight);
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
    if (!draft_ || rebuilding_ || applying_)
        return;
    edit(*draft_);
    if (reshapes)
        rebuildForm();
    storeDraft();
}

bool RuleEditor::mayStoreDraft() const {
    const std::optional<Flaw> flaw = flawIn(*draft_, document_->index());
    if (!flaw || !stored_)
        return !flaw;
    // A rule that came with a flaw may still get another weight or comment.
    const std::optional<Flaw> before = flawIn(*stored_, document_->index());
    return before && before->cause == flaw->cause;
}

void RuleEditor::storeDraft() {
    describeDraft();
    if (!mayStoreDraft())
        return;
    const bool isNew = !stored_;
    if (isNew)
        draft_->id = nextId(document_->school().rules);
    QString refusal;
    {
        const QScopedValueRollback guard(applying_, true);
        refusal = document_->tryEdit(isNew ? tr("Add a rule") : tr("Change a rule"), [&](School& school) {
            (isNew ? school.rules.emplace_back() : itemOf(school, draft_->id)) = *draft_;
        });
    }
    if (!refusal.isEmpty()) {
        if (!isNew)
            load(stored_->id);
        feedback_->refuse(refusal);
        return;
    }
    // A document that is busy with another edit passes over this one.
    if (!document_->index().has(draft_->id))
        return;
    stored_ = document_->index()[draft_->id];
    describeDraft();
    if (isNew)
        Q_EMIT added(stored_->id);
}

void RuleEditor::describeDraft() {
    sentence_->setText(draft_ ? sentenceOf(*draft_, document_->index())
                              : tr("Select a rule to change it, or add one."));
    const std::optional<Flaw> flaw = draft_ ? flawIn(*draft_, document_->index()) : std::nullopt;
    if (!flaw)
        feedback_->say({});
    else if (draft_ == stored_)
        feedback_->say(tr("This rule is not applied: %1.").arg(flaw->cause));
    else if (flaw->kind == Flaw::Kind::Contradiction)
        feedback_->refuse(flaw->cause);
    else if (stored_)
        feedback_->say(tr("The rule stays as it was for now: %1.").arg(flaw->cause));
    else
        feedback_->say(tr("The rule is added once it is complete. So far, %1.").arg(flaw->cause));
}

} // namespace orario::ui
