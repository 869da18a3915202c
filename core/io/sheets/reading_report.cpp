#include "core/io/sheets/reading_report.h"

#include "core/io/sheets/cell_kinds.h"
#include "core/io/sheets/vocabulary.h"
#include "core/language/text.h"
#include "core/model/lists.h"

namespace orario::sheets {
namespace {

constexpr qsizetype longestQuotation = 60;

QStringList skippedRows(const Sheet& sheet, const Layout& layout, const Entries& entries) {
    QStringList lines;
    for (int row = 0; row < countOf(entries.rowKinds); ++row) {
        const RowKind kind = entries.rowKinds[static_cast<std::size_t>(row)];
        const auto quoting = [&](const QString& pattern) {
            lines.append(pattern.arg(QString::number(row + 1),
                                     distinctValuesOf(sheet, row).join(' ').simplified().left(longestQuotation)));
        };
        if (kind == RowKind::Headers && row > layout.headerRow && !layout.isCrossTable())
            lines.append(Text::tr("Row %1 repeats the headers, and was skipped.").arg(row + 1));
        else if (kind == RowKind::Total)
            quoting(Text::tr("Row %1 was skipped as a total: %2"));
        else if (kind == RowKind::Hidden)
            quoting(Text::tr("Row %1 is hidden, and was skipped: %2"));
        else if (kind == RowKind::Title)
            quoting(Text::tr("Row %1 was skipped as a title or remark: %2"));
    }
    return lines;
}

QString columnInWords(const Sheet& sheet, const Layout& layout, int column) {
    const QString header = cellAt(sheet, layout.headerRow, column).simplified().left(longestQuotation);
    return header.isEmpty() ? columnLetters(column)
                            : Text::tr("%1 (%2)", "a column's letter, its header").arg(columnLetters(column), header);
}

void remarkOnUnusedColumns(const Sheet& sheet, const Layout& layout, const Entries& entries, Remarks& remarks) {
    std::map<int, QString> examples;
    for (int row = 0; row < countOf(entries.rowKinds); ++row)
        for (int column = 0; entries.rowKinds[static_cast<std::size_t>(row)] == RowKind::Data &&
                             column < sheet.rows[static_cast<std::size_t>(row)].size();
             ++column)
            if (!entries.usedColumns.contains(column) && !examples.contains(column) &&
                !isEmptyCell(cellAt(sheet, row, column)))
                examples[column] = cellAt(sheet, row, column).simplified().left(longestQuotation);
    for (const auto& [column, example] : examples) {
        const QString name = columnInWords(sheet, layout, column);
        const QString header = cellAt(sheet, layout.headerRow, column);
        if (means(header, Meaning::Weeks) && numberIn(example).value_or(0) <= 2)
            remarks.faults.append(
                Text::tr("Column %1 names weeks, but Orario has only one. Its courses are taken to run every week.")
                    .arg(name));
        else if (contains(sheet.hiddenColumns, column))
            remarks.notes.append(Text::tr("Column %1 is hidden, and was not used.").arg(name));
        else
            remarks.notes.append(Text::tr("Column %1 was not used. Its first value is \"%2\".").arg(name, example));
    }
}

} // namespace

Remarks remarksOn(const Sheet& sheet, const Layout& layout, const Entries& entries) {
    Remarks remarks{.notes = skippedRows(sheet, layout, entries)};
    for (const Role role : layout.toldFromCells)
        if (layout.positions.contains(role))
            remarks.notes.append(
                Text::tr("Column %1 has no header that Orario knows. By its cells, it was read as: %2.")
                    .arg(columnInWords(sheet, layout, layout.positions.at(role)), titleOf(role)));
    for (const auto& [role, rowsAbove] : layout.across)
        remarks.notes.append(Text::tr("The headers across row %1 were read as: %2.")
                                 .arg(QString::number(layout.headerRow - rowsAbove + 1), titleOf(role)));
    remarkOnUnusedColumns(sheet, layout, entries, remarks);
    if (!entries.breaks.isEmpty())
        remarks.notes.append(Text::tr("These cells were not taken for lessons: %1.").arg(listInWords(entries.breaks)));
    if (layout.isAvailability || entries.list.empty())
        return remarks;
    const auto lacks = [&](Role role) {
        return std::ranges::all_of(entries.list, [&](const Entry& entry) { return entry[role].isEmpty(); });
    };
    if (lacks(Role::Teacher))
        remarks.faults.append(
            Text::tr("No teachers were found, so nothing keeps a teacher from having two lessons at once."));
    if (lacks(Role::Class))
        remarks.faults.append(
            Text::tr("No classes were found, so nothing keeps a class from having two lessons at once."));
    if (lacks(Role::Subject))
        remarks.faults.append(
            Text::tr("No subjects were found. The courses are kept as \"%1\".").arg(Text::tr("Unknown subject")));
    return remarks;
}

QStringList describePlan(const Workbook& book, const Plan& plan) {
    QStringList read;
    QStringList unread;
    QStringList lines;
    for (std::size_t position = 0; const Sheet& sheet : book.sheets) {
        const QString name = Text::tr("\"%1\"").arg(sheet.name);
        if (plan[position++].isRead)
            read.append(name);
        else if (!sheet.fault.isEmpty())
            lines.append(Text::tr("Sheet %1 could not be read: %2.").arg(name, sheet.fault));
        else if (!sheet.rows.empty())
            unread.append(sheet.isHidden ? Text::tr("%1 (hidden)", "a sheet").arg(name) : name);
    }
    if (!unread.isEmpty())
        lines.prepend(
            Text::tr("Sheets that were not read: %1.").arg(unread.join(Text::tr(", ", "between the items of a list"))));
    if (!lines.isEmpty() || read.size() > 1)
        lines.prepend(
            Text::tr("Sheets that were read: %1.").arg(read.join(Text::tr(", ", "between the items of a list"))));
    return lines;
}

QString describeAnswer(const Question& question) {
    return Text::tr("%1. Read as: %2.", "a doubt, how it was settled")
        .arg(question.text, question.options[question.chosen]);
}

} // namespace orario::sheets
