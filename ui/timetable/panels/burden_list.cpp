#include "ui/timetable/panels/burden_list.h"

#include "core/advice/verdict.h"
#include "ui/style/colours.h"

#include <QHeaderView>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace orario::ui {
namespace {

class BarDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QRect bar = option.rect.adjusted(0, 2, -2, -2);
        bar.setWidth(qRound(bar.width() * index.data(Qt::UserRole).toDouble()));
        painter->fillRect(QStyle::visualRect(option.direction, option.rect, bar),
                          blend(option.palette.base().color(), accentColour(option.palette), 0.3));
        QStyledItemDelegate::paint(painter, option, index);
    }
};

} // namespace

BurdenList::BurdenList() {
    setAccessibleName(tr("Who bears the unmet wishes"));
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setIndentation(8);
    setUniformRowHeights(true);

    setItemDelegateForColumn(1, new BarDelegate(this));
    header()->setSectionResizeMode(QHeaderView::Stretch);
}

void BurdenList::addSection(const QString& title, const std::vector<std::pair<QString, engine::Cost>>& costs) {
    auto* section = new QTreeWidgetItem(this, {title});
    QFont bold = font();
    bold.setBold(true);
    section->setFont(0, bold);
    section->setToolTip(0, title);
    section->setFirstColumnSpanned(true);
    std::int64_t highest = 1;
    for (const auto& [name, cost] : costs)
        highest = std::max(highest, cost.soft);
    for (const auto& [name, cost] : costs)
        (new QTreeWidgetItem(section, {name, formatPoints(cost)}))
            ->setData(1, Qt::UserRole, static_cast<double>(cost.soft) / static_cast<double>(highest));
    section->setExpanded(true);
}

void BurdenList::list(const Burden& burden, const SchoolIndex& index) {
    const int scrolled = verticalScrollBar()->value();
    clear();
    addSection(tr("Unmet wishes by group"), {{tr("Teaching"), burden.groups[0]},
                                             {tr("Organisation"), burden.groups[1]},
                                             {tr("Personal"), burden.groups[2]}});
    std::vector<std::pair<QString, engine::Cost>> teachers;
    teachers.reserve(burden.teachers.size());
    for (const auto& [teacher, cost] : burden.teachers)
        teachers.emplace_back(index[teacher].name, cost);
    std::ranges::stable_sort(teachers, std::greater<>(), [](const auto& entry) { return entry.second; });
    addSection(tr("About each teacher's week"), teachers);
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

} // namespace orario::ui
