#include "ui/timetable/panels/versions_panel.h"

#include "core/advice/verdict.h"
#include "core/editing/removal.h"
#include "core/model/lists.h"
#include "ui/document/document.h"
#include "ui/timetable/hand_editor.h"
#include "ui/timetable/kept_versions.h"
#include "ui/widgets/plain_text.h"

#include <QGridLayout>
#include <QListWidget>
#include <QPushButton>
#include <QStyledItemDelegate>

namespace orario::ui {
namespace {

/// The cost is stored as the accessible description, so that screen readers read it out.
constexpr int versionCostRole = Qt::AccessibleDescriptionRole;

QString costInWords(engine::Cost cost) {
    return cost.feasible() ? VersionsPanel::tr("cost %1").arg(formatPoints(cost)) : VersionsPanel::tr("breaks musts");
}

/// Shows the cost under the name, which alone is edited.
class VersionDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        option->text += QChar(QChar::LineSeparator) + index.data(versionCostRole).toString();
    }
};

} // namespace

VersionsPanel::VersionsPanel(Document& document, HandEditor& hand)
    : document_(&document), hand_(&hand), list_(new QListWidget) {
    list_->setObjectName("versions");
    list_->setAccessibleName(tr("Versions"));
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed);
    list_->setSpacing(2);
    list_->setItemDelegate(new VersionDelegate(list_));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(3, 3, 3, 3);
    grid->setSpacing(3);
    grid->addWidget(list_, 0, 0, 1, 2);
    const auto addButton = [&](const QString& text, const QString& help, void (VersionsPanel::*action)()) {
        auto* button = new QPushButton(text);
        button->setToolTip(help);
        connect(button, &QPushButton::clicked, this, action);
        grid->addWidget(button, (grid->count() + 1) / 2, (grid->count() + 1) % 2);
        return button;
    };
    addButton(tr("Keep as a version"), tr("Stores the selected timetable in the file, under a name"),
              &VersionsPanel::keep);
    use_ = addButton(tr("Use"), tr("Makes the selected timetable the current one"), &VersionsPanel::use);
    compare_ = addButton(tr("Compare"), tr("Select two with Ctrl, or one to compare it with the current timetable"),
                         &VersionsPanel::compareSelected);
    delete_ = addButton(tr("Delete"), {}, &VersionsPanel::remove);

    connect(list_, &QListWidget::itemSelectionChanged, this, &VersionsPanel::enableButtons);
    connect(&document, &Document::replaced, this, [this] { alternatives_.clear(); });
    connect(list_, &QListWidget::itemChanged, this,
            [this](const QListWidgetItem* item) { rename(list_->row(item), item->text().simplified()); });
}

void VersionsPanel::offer(const std::vector<Timetable>& alternatives) {
    alternatives_ = alternatives;
    refresh();
}

void VersionsPanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

std::vector<Timetable> VersionsPanel::listed() const {
    std::vector<Timetable> versions = document_->school().timetables;
    versions.front().name = tr("The current timetable");
    if (alternatives_.empty())
        return versions;
    // The school may have lost lessons or days since the run.
    School swept = document_->school();
    swept.timetables = alternatives_;
    removeDangling(swept);
    for (int number = 1; Timetable & alternative : swept.timetables) {
        alternative.name = tr("Alternative %1").arg(number++);
        versions.push_back(std::move(alternative));
    }
    return versions;
}

bool VersionsPanel::isKept(int row) const {
    return row > 0 && row < countOf(document_->school().timetables);
}

void VersionsPanel::refresh() {
    if (!isVisible())
        return;
    const std::vector<Timetable> versions = listed();

    const QSignalBlocker quiet(list_);
    // The list's items are reused rather than made anew, since the user may be renaming one.
    while (list_->count() > countOf(versions))
        delete list_->item(list_->count() - 1);
    for (int row = 0; row < countOf(versions); ++row) {
        QListWidgetItem* item = row < list_->count() ? list_->item(row) : new QListWidgetItem(list_);

        item->setText(versions[static_cast<std::size_t>(row)].name);
        item->setToolTip(plainToolTip(item->text()));
        item->setData(versionCostRole, tr("checking…"));
        item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, isKept(row)));
    }
    enableButtons();

    if (document_->isAssessed())
        showCosts({document_->assessment().cost}, 0);
    costing_.start(
        [known = costs_, school = document_->snapshot(), others = std::vector(versions.begin() + 1, versions.end())](
            JobControl&) { return known->of(*school, others); },
        [this](const std::vector<engine::Cost>& costs) { showCosts(costs, 1); },
        [this](const QString& cause) { hand_->advise(cause); });
    costing_.awaitBriefly();
}

void VersionsPanel::showCosts(const std::vector<engine::Cost>& costs, int firstRow) {
    const QSignalBlocker quiet(list_);
    for (int row = firstRow; const engine::Cost cost : costs)
        list_->item(row++)->setData(versionCostRole, costInWords(cost));
}

std::vector<int> VersionsPanel::selectedRows() const {
    std::vector<int> rows;
    for (const QListWidgetItem* item : list_->selectedItems())
        rows.push_back(list_->row(item));
    return sortedSet(rows);
}

void VersionsPanel::enableButtons() {
    const std::vector<int> rows = selectedRows();
    const bool oneOther = rows.size() == 1 && rows.front() > 0;
    use_->setEnabled(oneOther);
    compare_->setEnabled(oneOther || rows.size() == 2);
    delete_->setEnabled(oneOther && isKept(rows.front()));
}

void VersionsPanel::keep() {
    const std::vector<int> rows = selectedRows();
    const Timetable version = listed().at(static_cast<std::size_t>(rows.empty() ? 0 : rows.front()));
    if (!document_->edit(tr("Keep a version"),
                         [&](School& school) { keepVersion(school, version, tr("Version of %1")); }))
        return;
    list_->setCurrentRow(countOf(document_->school().timetables) - 1, QItemSelectionModel::ClearAndSelect);
    list_->editItem(list_->currentItem());
}

void VersionsPanel::rename(int row, const QString& name) {
    if (!name.isEmpty())
        document_->edit(tr("Rename a version"),
                        [&](School& school) { school.timetables.at(static_cast<std::size_t>(row)).name = name; });
    refresh();
}

void VersionsPanel::use() {
    const Timetable version = listed().at(static_cast<std::size_t>(selectedRows().front()));
    // The current timetable keeps its own id and name.
    Timetable used = document_->school().timetable();
    used.placements = version.placements;
    int moved = 0;
    for (const auto& [lesson, placement] : document_->school().timetable().placements) {
        if (placement.timeLocked && placement.start && used.placementOf(lesson).start == placement.start)
            used.placements.at(lesson).timeLocked = true;
        else if (placement.timeLocked)
            ++moved;
    }
    document_->setTimetable(used, tr("Use %1").arg(version.name));
    if (moved > 0)
        hand_->advise(
            tr("This version has %n locked lesson(s) elsewhere. Undo brings the old timetable back.", nullptr, moved));
}

void VersionsPanel::remove() {
    const int row = selectedRows().front();
    document_->edit(tr("Delete a version"),
                    [&](School& school) { school.timetables.erase(school.timetables.begin() + row); });
}

void VersionsPanel::compareSelected() {
    const std::vector<Timetable> versions = listed();
    const std::vector<int> rows = selectedRows();
    const int fromRow = rows.size() == 2 ? rows.front() : 0;
    const Timetable& from = versions.at(static_cast<std::size_t>(fromRow));
    const Timetable& to = versions.at(static_cast<std::size_t>(rows.back()));
    const auto makeComparison = [school = document_->snapshot(), from, to](JobControl&) {
        Proposal comparison = Proposal::showing(*school, from, to);
        comparison.text = tr("From “%1” (%2) to “%3” (%4), which is shown, %n lesson(s) would change.", nullptr,
                             countOf(comparison.changes))
                              .arg(from.name, costInWords(assess(*school, from).cost), to.name,
                                   costInWords(comparison.shown->assessment.cost));
        return comparison;
    };
    if (std::optional<Proposal> comparison = hand_->prepare(tr("Comparing the versions…"), makeComparison))
        hand_->propose(std::move(*comparison));
}

} // namespace orario::ui
