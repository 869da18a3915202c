#include "ui/sheets/sheet_model.h"

#include "core/editing/removal.h"
#include "core/model/school_error.h"
#include "ui/document/document.h"
#include "ui/document/page.h"
#include "ui/style/colours.h"
#include "ui/style/icons.h"
#include "ui/widgets/plain_text.h"

#include <QApplication>
#include <QCollator>

namespace orario::ui {

SheetModel::SheetModel(Document& document, SheetSpec spec, QObject* parent)
    : QAbstractTableModel(parent), document_(&document), spec_(std::move(spec)) {
    // Marked before the change, since a page may read the rows in answer to it, before refresh() has run.
    connect(&document, &Document::aboutToChange, this, [this] { current_ = false; });
}

std::optional<RowId> SheetModel::idAt(int row) const {
    return current_ && row >= 0 && row < itemCount() ? std::optional(rows_[static_cast<std::size_t>(row)])
                                                     : std::nullopt;
}

int SheetModel::rowOf(RowId id) const {
    return static_cast<int>(std::ranges::find(rows_, id) - rows_.begin());
}

void SheetModel::refresh() {
    const std::vector<RowId> all = spec_.rows(document_->school());
    const std::vector<RowId> before = std::exchange(known_, sortedSet(all));
    std::vector<RowId> rows = all;
    if (sortColumn_ >= 0 || !words_.isEmpty()) {
        rows = rows_;
        std::erase_if(rows, [&](RowId id) { return !std::ranges::binary_search(known_, id); });
        std::ranges::copy_if(all, std::back_inserter(rows),
                             [&](RowId id) { return !std::ranges::binary_search(before, id); });
    }
    const auto take = [&] {
        rows_ = rows;
        current_ = true;
    };
    // Rows come and go at the end, so that the cursor stays where it is: on the item that the blank row has just
    // become.
    if (const int count = countOf(rows); count > itemCount()) {
        beginInsertRows({}, itemCount() + 1, count);
        take();
        endInsertRows();
    } else if (count < itemCount()) {
        beginRemoveRows({}, count + 1, itemCount());
        take();
        endRemoveRows();
    } else {
        take();
    }
    Q_EMIT dataChanged(index(0, 0), index(itemCount(), columnCount({}) - 1));
    Q_EMIT headerDataChanged(Qt::Vertical, 0, itemCount());
}

bool SheetModel::matches(RowId id) const {
    QString line;
    for (const SheetColumn& column : spec_.columns)
        line += column.text(*document_, id) + '\n';
    return std::ranges::all_of(words_, [&](const QString& word) { return line.contains(word, Qt::CaseInsensitive); });
}

void SheetModel::rearrange() {
    beginResetModel();
    rows_ = spec_.rows(document_->school());
    known_ = sortedSet(rows_);
    current_ = true;
    if (!words_.isEmpty())
        std::erase_if(rows_, [&](RowId id) { return !matches(id); });
    if (sortColumn_ >= 0) {
        // The C locale has no numeric order, in which 10A follows 9A.
        QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
        collator.setNumericMode(true);
        std::map<RowId, QCollatorSortKey> keys;
        for (const RowId id : rows_)
            keys.emplace(id, collator.sortKey(columnAt(sortColumn_).text(*document_, id)));
        std::ranges::stable_sort(rows_, [&](RowId one, RowId other) {
            return sortOrder_ == Qt::AscendingOrder ? keys.at(one) < keys.at(other) : keys.at(other) < keys.at(one);
        });
    }
    endResetModel();
}

void SheetModel::search(const QString& words) {
    words_ = words.split(' ', Qt::SkipEmptyParts);
    rearrange();
}

void SheetModel::sort(int column, Qt::SortOrder order) {
    sortColumn_ = column;
    sortOrder_ = order;
    rearrange();
}

QModelIndexList SheetModel::cellsWithWarnings() const {
    QModelIndexList cells;
    for (int row = 0; const std::optional<RowId> id = idAt(row); ++row)
        for (int column = 0; column < columnCount({}); ++column)
            if (columnAt(column).warning && !columnAt(column).warning(*document_, *id).isEmpty())
                cells.append(index(row, column));
    return cells;
}

void SheetModel::apply(School& school, const Entry& entry, std::map<int, RowId>& added) const {
    const SheetColumn& column = columnAt(entry.column);
    const std::optional<RowId> existing = idAt(entry.row);
    if (!column.set || (existing ? column.text(*document_, *existing) == entry.text : entry.text.trimmed().isEmpty()))
        return;
    if (existing || added.contains(entry.row))
        column.set(school, existing ? *existing : added.at(entry.row), entry.text);
    else if (entry.column == 0)
        added[entry.row] = spec_.add(school, entry.text);
    else
        throw SchoolError(tr("a new row begins with its %1").arg(columnAt(0).title));
}

QString SheetModel::enter(const std::vector<Entry>& entries) {
    return tryEdit(*document_, tr("Edit %1").arg(spec_.title), [&](School& school) {
        std::map<int, RowId> added;
        for (const Entry& entry : entries) {
            try {
                apply(school, entry, added);
            } catch (const SchoolError& error) {
                throw SchoolError(tr("row %1, %2").arg(entry.row + 1).arg(columnAt(entry.column).title),
                                  error.message());
            }
        }
        removeDangling(school);
    });
}

QVariant SheetModel::data(const QModelIndex& index, int role) const {
    const SheetColumn& column = columnAt(index.column());
    const QPalette palette = QApplication::palette();
    const std::optional<RowId> id = idAt(index.row());
    if (role == suggestionsRole)
        return column.suggestions ? column.suggestions(document_->school()) : QStringList();
    if (role == Qt::ForegroundRole)
        return id && column.set ? QVariant() : mutedText(palette);
    if (!id)
        return role == Qt::DisplayRole && index.column() == 0 ? spec_.invitation : QVariant();
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return column.text(*document_, *id);

    if (role == Qt::ToolTipRole) {
        const QString text = column.text(*document_, *id);
        return text.size() > column.width ? plainToolTip(text) : QString();
    }
    const bool aboutWarning = role == warningRole || role == Qt::AccessibleDescriptionRole ||
                              role == Qt::DecorationRole || role == Qt::BackgroundRole;
    const QString warning = aboutWarning && column.warning ? column.warning(*document_, *id) : QString();
    if (warning.isEmpty())
        return {};
    if (role == Qt::DecorationRole)
        return glyphIcon(Glyph::Fault);
    return role == Qt::BackgroundRole ? QVariant(blend(palette.base().color(), faultColour(palette), 0.12)) : warning;
}

QVariant SheetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical)
        return role == Qt::DisplayRole
                   ? QVariant(section < itemCount() ? QString::number(section + 1) : QStringLiteral("+"))
                   : QVariant();
    if (role == Qt::ToolTipRole)
        return columnAt(section).help;
    return role == Qt::DisplayRole ? columnAt(section).title : QVariant();
}

Qt::ItemFlags SheetModel::flags(const QModelIndex& index) const {
    const bool editable =
        index.isValid() && columnAt(index.column()).set && (index.row() < itemCount() || index.column() == 0);
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, editable);
}

} // namespace orario::ui
