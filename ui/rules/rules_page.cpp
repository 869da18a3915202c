#include "ui/rules/rules_page.h"

#include "core/editing/copying.h"
#include "core/editing/new_school.h"
#include "core/editing/removal.h"
#include "core/model/school_error.h"
#include "ui/document/document.h"
#include "ui/pages/page_list.h"
#include "ui/rules/rule_editor.h"
#include "ui/rules/rule_fields.h"
#include "ui/rules/rule_list_model.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/search_field.h"
#include "ui/widgets/tab_order.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QSplitter>
#include <QToolButton>
#include <QTreeView>

namespace orario::ui {

RulesPage::RulesPage(Document& document)
    : Page(document),
      model_(new RuleListModel(document, this)),
      list_(new QTreeView),
      editor_(new RuleEditor(document)),
      who_(new QComboBox),
      kind_(new QComboBox),
      search_(searchField(tr("Search"))),
      feedback_(new FeedbackLabel),
      normalise_(new QCheckBox(tr("Equal say for each teacher"))) {
    feedback_->setObjectName("rulesFeedback");
    list_->setModel(model_);
    list_->setAccessibleName(tr("Rules"));
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->setAlternatingRowColors(true);
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    list_->header()->resizeSection(1, fontMetrics().horizontalAdvance(RuleListModel::strengthText(Weight{10.25})) + 12);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    setFocusProxy(list_);

    auto* left = new QWidget;
    auto* column = new QVBoxLayout(left);
    column->setContentsMargins(9, 9, 9, 0);
    column->addLayout(makeTopRow());
    column->addWidget(list_, 1);

    auto* sides = new QSplitter;
    sides->addWidget(left);
    sides->addWidget(editor_);
    sides->setChildrenCollapsible(false);
    sides->setStretchFactor(0, 1);
    sides->setSizes({1000, fontMetrics().height() * 29});
    auto* below = new QVBoxLayout;
    below->setContentsMargins(9, 0, 9, 9);
    below->addLayout(makeFactorRow());
    below->addWidget(feedback_);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(sides, 1);
    whole->addLayout(below);
    connect(editor_, &RuleEditor::reshaped, this, [this] { orderTabs(*this); });
    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &RulesPage::enableActions);

    connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &RulesPage::showCurrentRow);
    connect(list_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &RulesPage::showCurrentRow);
    connect(model_, &RuleListModel::listed, this, &RulesPage::followList);
    connect(model_, &RuleListModel::searchFailed, feedback_, &FeedbackLabel::say);
    connect(editor_, &RuleEditor::abandoned, feedback_, &FeedbackLabel::say);
    connect(editor_, &RuleEditor::added, this, &RulesPage::reveal);
    connect(&document, &Document::replaced, this, &RulesPage::clearFilters);
    connect(&document, &Document::aboutToChange, this, [this](SchoolChange change) {
        unseen_.names = unseen_.names || change.names;
        unseen_.rules = unseen_.rules || change.rules;
        unseen_.structure = unseen_.structure || change.structure;
    });
}

QHBoxLayout* RulesPage::makeTopRow() {
    auto* kinds = new QMenu(this);
    kinds->setToolTipsVisible(true);
    kind_->addItem(tr("Of any kind"));
    for (bool aboutLessons = false; const Family& family : families()) {
        if (contains(family.covers, Covers::Lessons) && !std::exchange(aboutLessons, true))
            kinds->addSeparator();
        QAction* action = kinds->addAction(family.title.text(), this, [this, kind = family.kind] { add(kind); });
        action->setObjectName(family.key);
        action->setToolTip("<p>" + family.help.text().toHtmlEscaped() + "</p>");
        kind_->addItem(family.title.text());
    }
    kind_->addItem(tr("Not applied"));
    auto* row = new QHBoxLayout;
    row->addWidget(headingLabel(tr("Rules"), 1.25));
    row->addSpacing(8);
    auto* adder = new QToolButton;
    adder->setText(tr("&Add a rule") + "  ");
    adder->setMenu(kinds);
    adder->setPopupMode(QToolButton::InstantPopup);
    row->addWidget(adder);
    const auto addButton = [&](const QString& text, const QKeySequence& keys, auto handler) {
        auto* button = new QToolButton;
        button->setDefaultAction(list_->addAction(text, keys, this, handler));
        button->defaultAction()->setShortcutContext(Qt::WidgetShortcut);
        row->addWidget(button);
    };
    addButton(tr("Duplicate"), Qt::CTRL | Qt::Key_D, [this] { duplicateShown(); });
    addButton(tr("Delete"), QKeySequence::Delete, [this] { deleteSelected(); });
    row->addStretch();

    for (const auto& [field, name] : {std::pair<QWidget*, QString>{who_, tr("Whose rules")},
                                      {kind_, tr("Kind of rule")},
                                      {search_, tr("Search")}}) {
        field->setAccessibleName(name);
        field->setObjectName(name);
        field->setFixedWidth(fontMetrics().height() * 11);
        row->addWidget(field);
    }
    for (const QComboBox* filter : {who_, kind_})
        connect(filter, &QComboBox::activated, this, &RulesPage::relist);
    connect(search_, &QLineEdit::textChanged, this, &RulesPage::relist);
    return row;
}

QHBoxLayout* RulesPage::makeFactorRow() {
    auto* row = new QHBoxLayout;
    row->addWidget(new QLabel(tr("Wishes count:")));
    for (const auto& [name, member] : {std::pair{tr("teaching ×"), &WishPolicy::teaching},
                                       {tr("organisation ×"), &WishPolicy::organisation},
                                       {tr("personal ×"), &WishPolicy::personal}}) {
        auto* field = qobject_cast<QDoubleSpinBox*>(weightField(1, [this, factor = member](double value) {
            document().edit(tr("Change a factor"), [&](School& school) { school.wishes.*factor = value; });
        }));
        field->setAccessibleName(name);
        factors_.emplace_back(field, member);
        row->addWidget(new QLabel(name));
        row->addWidget(field);
    }
    normalise_->setToolTip(
        tr("Each teacher's personal wishes add up to the same total, so that asking for more does not earn more."));
    connect(normalise_, &QCheckBox::clicked, this, [this](bool checked) {
        document().edit(normalise_->text(), [&](School& school) { school.wishes.normalisePersonal = checked; });
    });
    row->addWidget(normalise_);
    row->addStretch();
    return row;
}

void RulesPage::listPeople() {
    const std::vector<Who> before = std::exchange(people_, std::vector<Who>(1));
    const Who& chosen = before.at(static_cast<std::size_t>(std::max(0, who_->currentIndex())));
    QStringList names{tr("For anyone")};
    const auto list = [&](const auto& items) {
        for (const auto& item : items) {
            people_.emplace_back(item.id);
            names.append(item.name);
        }
    };
    list(document().school().teachers);
    list(document().school().classes);
    list(document().school().rooms);
    who_->clear();
    who_->addItems(names);
    who_->setCurrentIndex(
        contains(people_, chosen) ? static_cast<int>(std::ranges::find(people_, chosen) - people_.begin()) : 0);
}

void RulesPage::refresh() {
    const WishPolicy& wishes = document().school().wishes;
    for (const auto& [field, member] : factors_) {
        const QSignalBlocker quiet(field);
        field->setValue(wishes.*member);
    }
    normalise_->setChecked(wishes.normalisePersonal);
    const SchoolChange change = std::exchange(unseen_, {});
    redrawList();
    // The form changes only its own rule, which keeps its row even if it no longer passes the filters.
    if (editor_->isApplying() || !(change.names || change.affectsCosts()))
        return;
    if (change.names || change.structure)
        listPeople();
    editor_->catchUp(change);
    relist();
}

void RulesPage::redrawList() {
    const QModelIndex last = list_->indexAt(list_->viewport()->rect().bottomLeft());
    model_->rewrite(list_->indexAt({0, 0}).row(), last.isValid() ? last.row() : countOf(model_->rules()) - 1);
}

void RulesPage::relist() {
    if (who_->count() == 0 || !isVisible())
        return;
    RuleFilter filter{.who = people_.at(static_cast<std::size_t>(who_->currentIndex())),
                      .words = search_->text().trimmed()};
    // The families stand between "Of any kind" and "Not applied".
    if (kind_->currentIndex() == kind_->count() - 1)
        filter.onlyFlawed = true;
    else if (kind_->currentIndex() > 0)
        filter.kind = families()[static_cast<std::size_t>(kind_->currentIndex() - 1)].kind;
    model_->relist(filter);
}

void RulesPage::showCurrentRow() {
    // The list makes a row current as it gets the focus, which must not cost the user a rule that is being composed.
    const QModelIndex row = list_->currentIndex();
    if (!row.isValid() || (editor_->isComposing() && !list_->selectionModel()->hasSelection()))
        return;
    if (const RuleId rule = model_->rules().at(static_cast<std::size_t>(row.row()));
        rule != editor_->shownRule() && document().index().has(rule))
        editor_->display(rule);
}

void RulesPage::followList() {
    if (!list_->currentIndex().isValid() && !model_->rules().empty() && !editor_->isComposing() && isVisible())
        select(editor_->shownRule().value_or(model_->rules().front()));
    enableActions();
    const int hidden = countOf(document().school().rules) - countOf(model_->rules());
    feedback_->say(hidden > 0 ? tr("%n more rule(s) hidden by the filters.", nullptr, hidden)
                              : tr("A must always holds in a finished timetable. A wish is met where it can be; the "
                                   "greater its weight, the sooner."));
}

void RulesPage::enableActions() {
    for (QAction* action : list_->actions())
        action->setEnabled(list_->selectionModel()->hasSelection());
}

void RulesPage::clearFilters() {
    who_->setCurrentIndex(0);
    kind_->setCurrentIndex(0);
    const QSignalBlocker quiet(search_);
    search_->clear();
}

std::vector<RuleId> RulesPage::selectedRules() const {
    std::vector<RuleId> ids;
    for (const QModelIndex& row : list_->selectionModel()->selectedRows())
        ids.push_back(model_->rules().at(static_cast<std::size_t>(row.row())));
    return ids;
}

void RulesPage::select(RuleId rule) {
    list_->setCurrentIndex(
        model_->index(static_cast<int>(std::ranges::find(model_->rules(), rule) - model_->rules().begin()), 0));
}

void RulesPage::reveal(RuleId rule) {
    clearFilters();
    relist();
    select(rule);
}

void RulesPage::add(RuleKind kind) {
    try {
        Rule rule = startingRule(kind, document().school());
        list_->clearSelection();
        editor_->compose(std::move(rule));
    } catch (const SchoolError& error) {
        feedback_->refuse(error.message());
    }
}

void RulesPage::duplicateShown() {
    const std::optional<RuleId> original = editor_->shownRule();
    if (!original)
        return;
    RuleId copy;
    if (const QString refusal =
            document().tryEdit(tr("Add a rule"), [&](School& school) { copy = duplicate(school, *original); });
        refusal.isEmpty())
        reveal(copy);
    else
        feedback_->refuse(refusal);
}

void RulesPage::deleteSelected() {
    const std::vector<RuleId> ids = selectedRules();
    const int row = list_->currentIndex().row();
    document().edit(tr("Delete %n rule(s)", nullptr, countOf(ids)), [&](School& school) { removeItems(school, ids); });
    list_->setCurrentIndex(model_->index(std::min(row, countOf(model_->rules()) - 1), 0));
    feedback_->say(tr("Deleted: %n rule(s). Undo (Ctrl+Z) takes that back.", nullptr, countOf(ids)));
}

PageEntry pages::rulesPage(const PageContext& context) {
    auto* page = new RulesPage(*context.document);
    return PageEntry::of<RuleId>(Text::tr("Rules"), page, [page](RuleId rule) { page->reveal(rule); });
}

} // namespace orario::ui
