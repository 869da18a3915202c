#include "ui/timetable/panels/versions_panel.h"

#include "core/advice/verdict.h"
#include "core/editing/removal.h"
#include "ui/document/document.h"
#include "ui/timetable/hand_editor.h"
#include "ui/widgets/labels.h"

#include <QDate>
#include <QGridLayout>
#include <QListWidget>
#include <QPushButton>

namespace orario::ui {
namespace {

/// The current timetable keeps its own id and name, whichever version it takes its places from.
Timetable asCurrent(const School& school, const Timetable& version) {
    return {school.timetable().id, school.timetable().name, version.placements};
}

QString costOf(School school, const Timetable& version) {
    school.timetable() = version;
    const engine::Cost cost = assess(school).cost;
    return cost.feasible() ? VersionsPanel::tr("cost %1").arg(formatPoints(cost)) : VersionsPanel::tr("breaks musts");
}

} // namespace

VersionsPanel::VersionsPanel(Document& document, HandEditor& hand)
    : document_(&document), hand_(&hand), list_(new QListWidget) {
    list_->setObjectName("versions");
    list_->setAccessibleName(tr("Versions"));
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed);
    list_->setSpacing(2);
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
    connect(list_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        const auto position = static_cast<std::size_t>(list_->row(item));
        document_->edit(tr("Rename a version"), [&, name = item->text().simplified()](School& school) {
            school.timetables.at(position).name = name;
        });
    });
}

void VersionsPanel::offer(const std::vector<Timetable>& alternatives) {
    alternatives_ = alternatives;
    refresh();
}

void VersionsPanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void VersionsPanel::refresh() {
    const std::vector<Timetable>& stored = document_->school().timetables;
    const QSignalBlocker quiet(list_);
    const int count = countOf(stored) + countOf(alternatives_);
    // Items are kept, since one of them may be in the middle of being renamed.
    while (list_->count() > count)
        delete list_->item(list_->count() - 1);
    for (int row = 0; row < count; ++row) {
        QListWidgetItem* item = row < list_->count() ? list_->item(row) : new QListWidgetItem(list_);
        const auto position = static_cast<std::size_t>(row);
        if (position < stored.size())
            item->setText(row == 0 ? tr("The current timetable") : stored[position].name);
        else if (isVisible() && (isEnabled() || item->text().isEmpty()))
            item->setText(labelOf(entryAt(row)));
        item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, row > 0 && position < stored.size()));
    }
    enableButtons();
}

QString VersionsPanel::labelOf(const Entry& alternative) const {
    return tr("%1, %2", "alternative, its cost")
        .arg(alternative.name, costOf(document_->school(), alternative.timetable));
}

VersionsPanel::Entry VersionsPanel::entryAt(int row) const {
    const School& school = document_->school();
    const auto position = static_cast<std::size_t>(row);
    if (position < school.timetables.size())
        return {list_->item(row)->text(), school.timetables[position], position};
    // The school may have lost lessons or days since the run.
    School swept = school;
    swept.timetable() = alternatives_.at(position - school.timetables.size());
    removeDangling(swept);
    return {tr("Alternative %1").arg(position - school.timetables.size() + 1), swept.timetable(), {}};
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
    delete_->setEnabled(oneOther && rows.front() < countOf(document_->school().timetables));
}

void VersionsPanel::keep() {
    const std::vector<int> rows = selectedRows();
    Timetable version = entryAt(rows.empty() ? 0 : rows.front()).timetable;
    version.id = nextId(document_->school().timetables);
    version.name = tr("Version of %1").arg(QLocale().toString(QDateTime::currentDateTime(), QLocale::ShortFormat));
    document_->edit(tr("Keep a version"), [&](School& school) { school.timetables.push_back(version); });
    list_->setCurrentRow(countOf(document_->school().timetables) - 1, QItemSelectionModel::ClearAndSelect);
    list_->editItem(list_->currentItem());
}

void VersionsPanel::use() {
    const Entry entry = entryAt(selectedRows().front());
    Timetable used = asCurrent(document_->school(), entry.timetable);
    int moved = 0;
    for (const auto& [lesson, placement] : document_->school().timetable().placements) {
        if (placement.timeLocked && placement.start && used.placementOf(lesson).start == placement.start)
            used.placements.at(lesson).timeLocked = true;
        else if (placement.timeLocked)
            ++moved;
    }
    document_->setTimetable(used, tr("Use %1").arg(entry.name));
    if (moved > 0)
        Q_EMIT hand_->advised(
            tr("This version has %n locked lesson(s) elsewhere. Undo brings the old timetable back.", nullptr, moved));
}

void VersionsPanel::remove() {
    const int row = selectedRows().front();
    document_->edit(tr("Delete a version"),
                    [&](School& school) { school.timetables.erase(school.timetables.begin() + row); });
}

void VersionsPanel::compareSelected() {
    const School& school = document_->school();
    const std::vector<int> rows = selectedRows();
    const Entry from = entryAt(rows.size() == 2 ? rows.front() : 0);
    const Entry to = entryAt(rows.back());
    HandEditor::Proposal comparison{.shown = to.timetable, .changes = compare(school, from.timetable, to.timetable)};
    comparison.text = tr("From “%1” (%2) to “%3” (%4), which is shown, %n lesson(s) would change.", nullptr,
                         countOf(comparison.changes))
                          .arg(from.name, costOf(school, from.timetable), to.name, costOf(school, to.timetable));

    hand_->propose(std::move(comparison));
}

} // namespace orario::ui
