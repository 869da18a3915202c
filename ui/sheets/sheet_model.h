#pragma once

#include "core/io/workbooks/sheet.h"
#include "ui/sheets/sheet_spec.h"

#include <QAbstractTableModel>

namespace orario::ui {

/// One of the school's lists as a table, with a blank row at the end for adding to it. Sorting and searching change
/// only the view, and rows do not jump away while they are being edited.
class SheetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    struct Entry {
        /// Rows past the last item add new ones.
        int row = 0;
        int column = 0;
        QString text;
    };
    static constexpr int suggestionsRole = Qt::UserRole;
    static constexpr int warningRole = Qt::UserRole + 1;

    SheetModel(Document& document, SheetSpec spec, QObject* parent);

    [[nodiscard]] const SheetSpec& spec() const { return spec_; }
    [[nodiscard]] int itemCount() const { return static_cast<int>(rows_.size()); }
    /// No value for the blank row.
    [[nodiscard]] std::optional<RowId> idAt(int row) const;
    [[nodiscard]] int rowOf(RowId id) const;

    /// The cells that have a warning, from the top down.
    [[nodiscard]] QModelIndexList cellsWithWarnings() const;
    /// Catches up with the document.
    void refresh();
    void search(const QString& words);
    /// All as one undoable edit. If one is refused none is made, and the result says which and why.
    QString enter(const std::vector<Entry>& entries);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : itemCount() + 1;
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(spec_.columns.size());
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// Column -1 is the school's own order.
    void sort(int column, Qt::SortOrder order) override;

private:
    [[nodiscard]] const SheetColumn& columnAt(int column) const {
        return spec_.columns.at(static_cast<std::size_t>(column));
    }
    [[nodiscard]] bool matches(RowId id) const;
    void rearrange();
    void apply(School& school, const Entry& entry, std::map<int, RowId>& added) const;

    Document* document_;
    SheetSpec spec_;
    std::vector<RowId> rows_;
    /// Sorted: every item that the school had at the last refresh, shown or not.
    std::vector<RowId> known_;
    /// False from a change of the document until refresh(), while rows may name items that are gone.
    bool current_ = false;
    QStringList words_;
    int sortColumn_ = -1;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

} // namespace orario::ui
