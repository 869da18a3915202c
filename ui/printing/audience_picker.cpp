#include "ui/printing/audience_picker.h"

#include "core/io/publishing/safe_text.h"
#include "core/model/class_rows.h"
#include "core/model/lists.h"

#include <QTimer>

namespace orario::ui {
namespace {

template <class Item>
QTreeWidgetItem* addTickGroup(QTreeWidget& tree, const QString& title, const SchoolIndex& index,
                              const std::vector<Id<Item>>& ids, const Selection<Item>& chosen) {
    auto* group = new QTreeWidgetItem(&tree, {title});
    group->setFlags(group->flags() | Qt::ItemIsAutoTristate);
    for (const Id<Item> id : ids) {
        auto* item = new QTreeWidgetItem(group, {publishing::oneLine(index[id].name)});
        item->setData(0, Qt::UserRole, id.value);
        item->setCheckState(0, chosen.all || contains(chosen.ids, id) ? Qt::Checked : Qt::Unchecked);
    }
    group->setHidden(ids.empty());
    group->setExpanded(group->checkState(0) == Qt::PartiallyChecked);
    return group;
}

template <class Item>
Selection<Item> tickedIn(const std::vector<const QTreeWidgetItem*>& groups) {
    Selection<Item> ticked;
    for (const QTreeWidgetItem* group : groups)
        for (int row = 0; row < group->childCount(); ++row)
            if (group->child(row)->checkState(0) == Qt::Checked)
                ticked.ids.push_back({group->child(row)->data(0, Qt::UserRole).toInt()});
    // "All" also takes in those that are added later.
    const bool isAll =
        groups.front()->checkState(0) == Qt::Checked && countOf(ticked.ids) == groups.front()->childCount();
    return isAll ? Selection<Item>{.all = true} : ticked;
}

} // namespace

AudiencePicker::AudiencePicker(const School& school, const Audience& chosen) {
    setObjectName("whose");
    setHeaderHidden(true);
    setUniformRowHeights(true);
    const SchoolIndex index(school);
    const Audience all = Audience::everyone();
    const std::vector<ClassId> rows = ClassRows(index).classes();
    std::vector<ClassId> others = index.selected(all.classes);
    std::erase_if(others, [sorted = sortedSet(rows)](ClassId id) { return std::ranges::binary_search(sorted, id); });
    std::vector<RoomId> rooms = index.selected(all.rooms);
    std::erase_if(rooms, [&](RoomId id) { return !index[id].suite.empty(); });
    teachers_ = addTickGroup(*this, tr("Teachers"), index, index.selected(all.teachers), chosen.teachers);
    classes_ = addTickGroup(*this, tr("Classes"), index, rows, chosen.classes);
    otherClasses_ = addTickGroup(*this, tr("Years and groups"), index, others, {.ids = chosen.classes.ids});
    rooms_ = addTickGroup(*this, tr("Rooms"), index, rooms, chosen.rooms);

    auto* settled = new QTimer(this);
    settled->setSingleShot(true);
    connect(this, &QTreeWidget::itemChanged, settled, qOverload<>(&QTimer::start));
    connect(settled, &QTimer::timeout, this, &AudiencePicker::chosen);
}

Audience AudiencePicker::audience() const {
    return {tickedIn<Teacher>({teachers_}), tickedIn<SchoolClass>({classes_, otherClasses_}), tickedIn<Room>({rooms_})};
}

} // namespace orario::ui
