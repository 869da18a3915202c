#include "ui/timetable/panels/lesson_tree.h"

#include "core/model/lists.h"

#include <QScrollBar>
#include <QStyledItemDelegate>

namespace orario::ui {
namespace {

/// A tree wraps its text, but does not make the rows tall enough for it.
class WrappingDelegate final : public QStyledItemDelegate {
public:
    explicit WrappingDelegate(QTreeWidget* tree) : QStyledItemDelegate(tree), tree_(tree) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const int indent =
            tree_->indentation() * ((tree_->rootIsDecorated() ? 1 : 0) + (index.parent().isValid() ? 1 : 0));
        const int icon = index.data(Qt::DecorationRole).isValid() ? tree_->iconSize().width() + 8 : 0;
        const int width = std::max(40, tree_->viewport()->width() - indent - icon - 10);
        return {width,
                option.fontMetrics.boundingRect(0, 0, width, 0, Qt::TextWordWrap, index.data().toString()).height() +
                    8};
    }

private:
    QTreeWidget* tree_;
};

} // namespace

LessonTree::LessonTree(const QString& name) {
    setAccessibleName(name);
    setHeaderHidden(true);
    setWordWrap(true);
    setTextElideMode(Qt::ElideNone);
    setIndentation(12);
    setIconSize({12, 12});
    setItemDelegate(new WrappingDelegate(this));
    // Scrolling by pixels needs the height of every line, and wrapping hundreds of them takes tens of milliseconds.
    setVerticalScrollMode(ScrollPerItem);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(this, &QTreeWidget::itemSelectionChanged, this, [this] {
        Q_EMIT lessonsSelected(selectedItems().isEmpty() ? std::vector<LessonId>()
                                                         : lessonsOf_[selectedItems().constFirst()]);
    });
    connect(this, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
        if (item->childCount() == 0)
            Q_EMIT lessonsActivated(lessonsOf_[item]);
    });
    connect(this, &QTreeWidget::itemExpanded, this,
            [this](const QTreeWidgetItem* group) { open_.insert(group->data(0, Qt::UserRole).toString()); });
    connect(this, &QTreeWidget::itemCollapsed, this,
            [this](const QTreeWidgetItem* group) { open_.remove(group->data(0, Qt::UserRole).toString()); });
}

void LessonTree::list(const std::vector<Line>& lines) {
    constexpr std::size_t fewLines = 24;
    const int scrolled = verticalScrollBar()->value();
    clearSelection();
    clear();
    lessonsOf_.clear();
    std::map<QString, QTreeWidgetItem*> groups;
    const auto add = [&](QTreeWidgetItem* parent, const Line& line) {
        auto* item = new QTreeWidgetItem(parent, {line.text});
        if (!line.icon.isNull())
            item->setIcon(0, line.icon);
        lessonsOf_[item] = line.lessons;
        return item;
    };
    for (const Line& line : lines) {
        if (line.groups.isEmpty())
            add(invisibleRootItem(), line);
        for (const QString& name : line.groups) {
            QTreeWidgetItem*& group = groups[name];
            if (group == nullptr)
                group = add(invisibleRootItem(), {.icon = line.icon});
            add(group, line);
            append(lessonsOf_[group], line.lessons);
        }
    }
    for (const auto& [name, group] : groups) {
        group->setText(0, tr("%1 (%2)", "group, its size").arg(name, QString::number(group->childCount())));
        group->setExpanded(open_.contains(name) || lines.size() <= fewLines);
        group->setData(0, Qt::UserRole, name);
    }
    setRootIsDecorated(!groups.empty());
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

void LessonTree::resizeEvent(QResizeEvent* event) {
    QTreeWidget::resizeEvent(event);
    scheduleDelayedItemsLayout();
}

} // namespace orario::ui
