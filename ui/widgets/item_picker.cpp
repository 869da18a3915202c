#include "ui/widgets/item_picker.h"

#include <QLineEdit>
#include <QListWidget>
#include <QVBoxLayout>

namespace orario::ui {

ItemPicker::ItemPicker(const QString& name, const std::vector<Entry>& entries, const std::vector<int>& chosen)
    : list_(new QListWidget), chosen_(chosen) {
    constexpr int rowsShown = 7;
    QHash<int, qsizetype> rank;
    for (const int id : chosen)
        rank.insert(id, rank.size());
    std::vector<Entry> ordered = entries;
    std::ranges::stable_sort(ordered, {}, [&](const Entry& entry) { return rank.value(entry.id, rank.size() + 1); });
    list_->setAccessibleName(name);
    list_->setUniformItemSizes(true);
    list_->setFixedHeight((fontMetrics().height() + 4) * rowsShown);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    for (const Entry& entry : ordered) {
        auto* item = new QListWidgetItem(entry.name);
        item->setData(Qt::UserRole, entry.id);
        item->setCheckState(rank.contains(entry.id) ? Qt::Checked : Qt::Unchecked);
        list_->addItem(item);
    }

    auto* search = new QLineEdit;
    search->setPlaceholderText(tr("Search"));
    search->setAccessibleName(tr("Search in %1").arg(name));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(search);
    column->addWidget(list_);
    search->setVisible(entries.size() > rowsShown);

    connect(search, &QLineEdit::textChanged, this, [this](const QString& text) {
        for (int row = 0; row < list_->count(); ++row)
            list_->setRowHidden(row, !list_->item(row)->text().contains(text, Qt::CaseInsensitive));
    });
    connect(list_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        std::erase(chosen_, item->data(Qt::UserRole).toInt());
        if (item->checkState() == Qt::Checked)
            chosen_.push_back(item->data(Qt::UserRole).toInt());
        Q_EMIT changed(chosen_);
    });
}

} // namespace orario::ui
