#include "ui/importing/import_preview.h"

#include "core/language/text.h"
#include "core/model/lists.h"
#include "ui/style/colours.h"
#include "ui/style/icons.h"
#include "ui/widgets/plain_text.h"

#include <QHeaderView>

namespace orario::ui {
namespace {

QString readAs(const sheets::LoadRow& row) {
    using Kind = sheets::LoadRow::Kind;
    if (row.kind != Kind::Course)
        return QStringList{QString(), Text::tr("a title, skipped"), Text::tr("headers"), Text::tr("a total, skipped")}
            .at(static_cast<int>(row.kind));
    if (!row.faults.isEmpty())
        return row.faults.join(' ');
    QStringList lengths;
    for (const int length : row.course.lengths.value_or(std::vector<int>()))
        lengths.append(QString::number(length));
    QStringList parts{row.course.subject, row.course.classes.join(row.course.eachClassApart ? " | " : " + "),
                      row.course.teachers.join(" + "), lengths.join('+'), row.course.rooms.join(" / ")};
    parts.removeAll(QString());
    return parts.join(Text::tr(" · ", "between the parts of a status line"));
}

} // namespace

int widthOf(const sheets::Rows& rows) {
    int width = 0;
    for (const QStringList& row : rows)
        width = std::max(width, countOf(row));
    return width;
}

class ImportPreview::Model final : public QAbstractTableModel {
public:
    explicit Model(ImportPreview* view) : QAbstractTableModel(view), view_(view) {}

    void display(std::shared_ptr<const sheets::Rows> rows, const sheets::Columns& columns,
                 std::shared_ptr<const sheets::LoadReading> reading) {
        beginResetModel();
        rows_ = std::move(rows);
        reading_ = std::move(reading);
        const int width = widthOf(*rows_);
        headers_ = {Text::tr("Read as")};
        for (int column = 0; column < width; ++column)
            headers_.append(sheets::columnLetters(column));
        for (const sheets::RoleName& named : sheets::roleNames())
            if (const auto found = columns.positions.find(named.role);
                found != columns.positions.end() && found->second < width)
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
        static const sheets::LoadRow unread;
        const auto row = static_cast<std::size_t>(index.row());
        const sheets::LoadRow& read = row < reading_->rows.size() ? reading_->rows[row] : unread;
        const QPalette& palette = view_->palette();
        if (role == Qt::DisplayRole)
            return (index.column() == 0 ? readAs(read) : (*rows_)[row].value(index.column() - 1)).simplified();
        if (role == Qt::ForegroundRole && read.kind != sheets::LoadRow::Kind::Course && !reading_->rows.empty())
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
    std::shared_ptr<const sheets::LoadReading> reading_;
    QStringList headers_;
};

ImportPreview::ImportPreview() : model_(new Model(this)) {
    setModel(model_);
    setAccessibleName(Text::tr("Preview"));
    setEditTriggers(NoEditTriggers);
    setTabKeyNavigation(false);
    setWordWrap(false);
    horizontalHeader()->setMaximumSectionSize(fontMetrics().height() * 36);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
}

void ImportPreview::display(std::shared_ptr<const sheets::Rows> rows, const sheets::Columns& columns,
                            std::shared_ptr<const sheets::LoadReading> reading) {
    // Measuring every cell of a large sheet would take seconds.
    constexpr int rowsMeasured = 40;
    constexpr int columnsMeasured = 24;
    model_->display(std::move(rows), columns, std::move(reading));
    horizontalHeader()->setResizeContentsPrecision(rowsMeasured);
    for (int column = 0; column < std::min(model_->columnCount({}), columnsMeasured); ++column)
        resizeColumnToContents(column);
}

} // namespace orario::ui
