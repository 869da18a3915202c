#include "ui/importing/import_preview.h"

#include "core/language/text.h"
#include "core/model/lists.h"
#include "ui/style/colours.h"
#include "ui/style/icons.h"
#include "ui/widgets/plain_text.h"

#include <QHeaderView>

namespace orario::ui {
namespace {

QString readAs(const sheets::RowReading& row) {
    constexpr qsizetype mostEntries = 12;
    if (row.kind != sheets::RowKind::Data)
        return QStringList{QString(), Text::tr("a title, skipped"), Text::tr("headers"), Text::tr("a total, skipped"),
                           Text::tr("hidden, skipped")}
            .at(static_cast<int>(row.kind));
    return row.faults.isEmpty()
               ? row.entries.mid(0, mostEntries).join(u'\n') + (row.entries.size() > mostEntries ? "\n…" : "")
               : row.faults.join(u'\n');
}

} // namespace

class ImportPreview::Model final : public QAbstractTableModel {
public:
    explicit Model(ImportPreview* view) : QAbstractTableModel(view), view_(view) {}

    void display(std::shared_ptr<const sheets::Rows> rows, const sheets::Layout& layout, Readings readings) {
        beginResetModel();
        rows_ = std::move(rows);
        readings_ = readings ? std::move(readings) : std::make_shared<Readings::element_type>();
        const int width = sheets::widthOf(*rows_);
        headers_ = {Text::tr("Read as")};
        for (int column = 0; column < width; ++column)
            headers_.append(sheets::columnLetters(column));
        for (const sheets::RoleName& named : sheets::roleNames())
            if (const auto found = layout.positions.find(named.role);
                found != layout.positions.end() && found->second < width)
                headers_[found->second + 1] += ": " + named.title;
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() || !rows_ ? 0 : countOf(*rows_);
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : countOf(headers_);
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        return orientation == Qt::Horizontal && role == Qt::DisplayRole
                   ? headers_.value(section)
                   : QAbstractTableModel::headerData(section, orientation, role);
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        static const sheets::RowReading unread;
        const auto row = static_cast<std::size_t>(index.row());
        const sheets::RowReading& read = row < readings_->size() ? (*readings_)[row] : unread;
        const QPalette& palette = view_->palette();
        if (role == Qt::DisplayRole)
            return index.column() == 0 ? readAs(read).replace(u'\n', QStringLiteral("  |  "))
                                       : (*rows_)[row].value(index.column() - 1).simplified();
        if (role == Qt::ForegroundRole && read.kind != sheets::RowKind::Data && !readings_->empty())
            return mutedText(palette);
        if (index.column() > 0)
            return {};
        if (role == Qt::BackgroundRole)
            return blend(palette.base().color(), palette.text().color(), 0.05);
        if (role == Qt::ToolTipRole)
            return plainToolTip(readAs(read));
        return role == Qt::DecorationRole && !read.faults.isEmpty() ? QVariant(glyphIcon(Glyph::Fault)) : QVariant();
    }

private:
    const ImportPreview* view_;
    std::shared_ptr<const sheets::Rows> rows_;
    Readings readings_;
    QStringList headers_;
};

ImportPreview::ImportPreview() : model_(new Model(this)) {
    setModel(model_);
    setAccessibleName(Text::tr("Preview"));
    setEditTriggers(NoEditTriggers);
    setTabKeyNavigation(false);
    setWordWrap(false);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
}

void ImportPreview::display(std::shared_ptr<const sheets::Rows> rows, const sheets::Layout& layout, Readings readings) {
    // Measuring every cell of a large sheet would take seconds.
    constexpr int rowsMeasured = 40;
    constexpr int columnsMeasured = 24;
    model_->display(std::move(rows), layout, std::move(readings));
    horizontalHeader()->setResizeContentsPrecision(rowsMeasured);
    for (int column = 0; column < std::min(model_->columnCount({}), columnsMeasured); ++column)
        // A long title would otherwise push the columns that matter out of sight.
        setColumnWidth(column,
                       std::min(std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column)),
                                fontMetrics().height() * (column == 0 ? 26 : 11)));
}

} // namespace orario::ui
