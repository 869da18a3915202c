#include "ui/importing/import_preview.h"

#include "core/language/text.h"
#include "core/model/lists.h"
#include "ui/style/colours.h"
#include "ui/style/icons.h"
#include "ui/widgets/plain_text.h"

#include <QHeaderView>
#include <QTableWidget>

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

void fillImportPreview(QTableWidget& table, const sheets::Rows& rows, const sheets::Columns& columns,
                       const sheets::LoadReading& reading) {
    constexpr int mostCells = 20'000;
    const int width = widthOf(rows);
    QStringList headers{Text::tr("Read as")};
    for (int column = 0; column < width; ++column)
        headers.append(sheets::columnLetters(column));
    for (const sheets::RoleName& named : sheets::roleNames())
        if (const auto found = columns.positions.find(named.role);
            found != columns.positions.end() && found->second < width)
            headers[found->second + 1] += ": " + named.title;

    table.clear();
    table.setAccessibleName(Text::tr("Preview"));
    table.setEditTriggers(QAbstractItemView::NoEditTriggers);
    table.setTabKeyNavigation(false);
    table.setWordWrap(false);
    table.setRowCount(std::min(countOf(rows), mostCells / (width + 1)));
    table.setColumnCount(width + 1);
    table.setHorizontalHeaderLabels(headers);
    table.horizontalHeader()->setMaximumSectionSize(table.fontMetrics().height() * 36);
    table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 8);
    for (int row = 0; row < table.rowCount(); ++row) {
        const sheets::LoadRow read =
            row < countOf(reading.rows) ? reading.rows[static_cast<std::size_t>(row)] : sheets::LoadRow{};
        for (int column = 0; const QString& text : QStringList{readAs(read)} + rows[static_cast<std::size_t>(row)]) {
            auto* item = new QTableWidgetItem(text.simplified());
            if (read.kind != sheets::LoadRow::Kind::Course && !reading.rows.empty())
                item->setForeground(mutedText(table.palette()));
            table.setItem(row, column++, item);
        }
        table.item(row, 0)->setBackground(blend(table.palette().base().color(), table.palette().text().color(), 0.05));
        table.item(row, 0)->setToolTip(plainToolTip(readAs(read)));
        if (!read.faults.isEmpty())
            table.item(row, 0)->setIcon(glyphIcon(Glyph::Fault));
    }
    table.resizeColumnsToContents();
}

} // namespace orario::ui
