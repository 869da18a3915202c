#include "core/io/sheets/entries.h"

#include "core/io/sheets/cell_kinds.h"
#include "core/io/sheets/cell_parts.h"
#include "core/io/sheets/column_runs.h"
#include "core/io/sheets/cross_headers.h"
#include "core/io/sheets/legend.h"
#include "core/io/sheets/vocabulary.h"
#include "core/language/text.h"
#include "core/model/lists.h"

namespace orario::sheets {
namespace {

class EntryLister {
public:
    EntryLister(const Sheet& sheet, Layout layout, Asker& asker)
        : sheet_(&sheet),
          layout_(std::move(layout)),
          asker_(&asker),
          owner_(ownerInSheetName()),
          legend_(findLegend(sheet, layout_)) {
        for (const MergedCells& merge : sheet.merges)
            for (int row = merge.firstRow; row <= std::min(merge.lastRow, countOf(sheet.rows) - 1); ++row)
                mergesInRow_[row].push_back(&merge);
    }

    Entries list() {
        askAboutRuns();
        result_.rowKinds = rowKindsOf(*sheet_, layout_, readsHiddenRows());
        setLegendAside();
        for (int row = 0; row < countOf(sheet_->rows); ++row)
            if (kindOf(row) == RowKind::Data)
                dataRows_.push_back(row);
        askAboutOwner();
        for (const auto& [role, column] : layout_.positions) {
            result_.usedColumns.insert(column);
            if (runs_.empty() || !runs_.front().contains(role))
                decideOnBlanks(role, column);
        }
        for (int row = 0; row < countOf(sheet_->rows); ++row) {
            if (kindOf(row) == RowKind::Headers &&
                (row + 1 == countOf(sheet_->rows) || kindOf(row + 1) != RowKind::Headers))
                beginTable(row);
            else if (kindOf(row) == RowKind::Title)
                noteTitle(row);
            else if (kindOf(row) == RowKind::Data)
                readRow(row);
        }
        if (layout_.isCrossTable())
            result_.list = entriesInCells(cells_, layout_, *asker_);
        else if (!layout_.isTimetable())
            result_.list = withHoursOfEachClass(std::move(result_.list));
        result_.days.removeDuplicates();
        result_.periods.removeDuplicates();
        result_.breaks.removeDuplicates();
        return std::move(result_);
    }

private:
    [[nodiscard]] RowKind kindOf(int row) const { return result_.rowKinds[static_cast<std::size_t>(row)]; }

    [[nodiscard]] Field fieldAt(int row, int column) const {
        const QString text = cellAt(*sheet_, row, column);
        Field field{isEmptyCell(text) ? QString() : text, row, column};
        if (const auto merges = mergesInRow_.find(row); merges != mergesInRow_.end())
            for (const MergedCells* merge : merges->second)
                if (merge->firstColumn <= column && column <= merge->lastColumn)
                    return {field.text, merge->firstRow, merge->firstColumn};
        return field;
    }

    void askAboutRuns() {
        runs_ = columnRunsOf(*sheet_, layout_);
        if (runs_.empty())
            return;
        std::erase_if(layout_.positions, [&](const auto& taken) {
            return std::ranges::any_of(runs_, [&](const ColumnRun& run) {
                return std::ranges::any_of(run, [&](const auto& own) { return own.second == taken.second; });
            });
        });
        if (asker_->ask(
                {"runs",
                 Text::tr("Further courses stand side by side in each row, with their hours in column %1 and beyond")
                     .arg(columnLetters(runs_[1].at(Role::Hours))),
                 {Text::tr("they are left out"), Text::tr("they are read")},
                 1}) == 0)
            runs_.resize(1);
        for (const auto& [role, column] : runs_.front())
            layout_.positions[role] = column;
        for (const ColumnRun& run : runs_)
            for (const auto& [role, column] : run)
                result_.usedColumns.insert(column);
    }

    void setLegendAside() {
        if (!legend_)
            return;
        result_.usedColumns = legend_->columns;
        const std::vector<BodyColumn> body = bodyColumnsOf(*sheet_, layout_, layout_.headerRow);
        const bool isBelow = legend_->headerRow > layout_.headerRow && !body.empty() &&
                             *legend_->columns.begin() <= body.back().position;
        for (int row = legend_->headerRow; isBelow && row < countOf(sheet_->rows) && kindOf(row) != RowKind::Blank;
             ++row)
            result_.rowKinds[static_cast<std::size_t>(row)] = RowKind::Title;
    }

    bool readsHiddenRows() {
        const auto holdsData = [&](int row) {
            return row > layout_.headerRow && !distinctValuesOf(*sheet_, row).isEmpty();
        };
        const auto count = std::ranges::count_if(sheet_->hiddenRows, holdsData);
        return count > 0 && asker_->ask({"hidden " + sheet_->name,
                                         Text::tr("%n row(s) with something in them are hidden, the first being row %1",
                                                  nullptr, static_cast<int>(count))
                                             .arg(*std::ranges::find_if(sheet_->hiddenRows, holdsData) + 1),
                                         {Text::tr("they are left out"), Text::tr("they are read")}}) == 1;
    }

    [[nodiscard]] QString ownerInSheetName() const {
        const QString named = layout_.owner ? ownerNamedIn(sheet_->name, *layout_.owner) : QString();
        return named.isEmpty() ? meaningfulNameOf(*sheet_) : named;
    }

    void askAboutOwner() {
        if (!layout_.owner || layout_.owner == Role::Day || layout_.isAvailability)
            return;
        std::vector<Role> roles{Role::Class, Role::Teacher, Role::Subject, Role::Room};
        std::erase_if(roles, [&](Role role) { return layout_.has(role) && role != layout_.owner; });
        QStringList options;
        for (const Role role : roles)
            options.append(titleOf(role));
        options.append(Text::tr("not used"));
        const int chosen =
            asker_->ask({"owner " + options.join(' '), Text::tr("The name of each sheet, or the title of each table"),
                         options, static_cast<int>(std::ranges::find(roles, layout_.owner) - roles.begin())});
        layout_.owner = chosen < countOf(roles) ? std::optional(roles[static_cast<std::size_t>(chosen)]) : std::nullopt;
    }

    /// Saved as CSV, a merged cell leaves blanks under its value. Many people also write a name only once.
    void decideOnBlanks(Role role, int column) {
        const auto isBlank = [&](int row) { return cellAt(*sheet_, row, column).isEmpty(); };
        const auto blanks = std::ranges::count_if(dataRows_, isBlank);
        if (role == Role::Day || (role == Role::Period && layout_.isCrossTable())) {
            repeating_.insert(role);
            return;
        }
        if (blanks == 0 || !contains({Role::Class, Role::Section, Role::Subject, Role::Teacher}, role) ||
            isFetExport(*sheet_, layout_))
            return;
        const int first = dataRows_.front();
        if (isBlank(first) && (first == 0 || kindOf(first - 1) != RowKind::Title || isBlank(first - 1)))
            return;
        const bool isLeftmost =
            std::ranges::none_of(layout_.positions, [&](const auto& other) { return other.second < column; });
        const bool looksMerged =
            role == Role::Subject || (isLeftmost && layout_.isCrossTable()) ||
            (isLeftmost && blanks >= 2 && blanks * 5 >= countOf(dataRows_) && !repeatsNames(column)) ||
            (role != Role::Section && blanks * 2 > countOf(dataRows_) && column <= 2);
        const QString text =
            Text::tr("Column %1 has %n empty cell(s), the first in row %2", nullptr, static_cast<int>(blanks))
                .arg(columnLetters(column))
                .arg(*std::ranges::find_if(dataRows_, isBlank) + 1);
        if (asker_->ask({"blank " + columnLetters(column),
                         text,
                         {Text::tr("they are empty"), Text::tr("they repeat the cell above")},
                         looksMerged ? 1 : 0}) == 1)
            repeating_.insert(role);
    }

    /// Whoever writes a name only once does not write it again further down.
    [[nodiscard]] bool repeatsNames(int column) const {
        QStringList names;
        for (const int row : dataRows_)
            if (const QString name = cellAt(*sheet_, row, column); !name.isEmpty())
                names.append(name);
        const qsizetype written = names.size();
        return names.removeDuplicates() * 4 > written;
    }

    void noteTitle(int row) {
        titles_.append(distinctValuesOf(*sheet_, row).join("  "));
        // A name on a row of its own heads the rows below it.
        for (const Role role : repeating_)
            if (const Field field = fieldAt(row, layout_.positions.at(role));
                row > layout_.headerRow && !layout_.has(Role::Day) && !field.text.isEmpty() &&
                field.column == layout_.positions.at(role))
                above_[role] = field;
    }

    void beginTable(int headerRow) {
        if (!layout_.isCrossTable())
            return;
        titles_.append(cellAt(*sheet_, headerRow, 0));
        isNewTable_ = true;
        above_.clear();
        cellPositions_.clear();
        headerRow_ = headerRow;
        body_ = bodyColumnsOf(*sheet_, layout_, headerRow);
        if (legend_ && legend_->headerRow <= headerRow)
            std::erase_if(body_, [&](const BodyColumn& column) { return legend_->columns.contains(column.position); });
        for (const BodyColumn& column : body_) {
            result_.usedColumns.insert(column.position);
            for (const auto& [role, text] : column.headers)
                noteTime(role, text);
        }
    }

    void noteTime(Role role, const QString& text) {
        if ((role == Role::Day || role == Role::Period) && !text.isEmpty())
            (role == Role::Day ? result_.days : result_.periods).append(text.simplified());
    }

    void findOwnerInTitles() {
        QString named;
        for (const QString& title : std::as_const(titles_))
            if (const QString name = ownerNamedIn(title, *layout_.owner); !name.isEmpty())
                named = name;
        titles_.removeIf(
            [](const QString& title) { return unknownWordsOf(title).isEmpty() && !looksLikeClass(title); });
        const bool needsTitle = isNewTable_ && (owner_.isEmpty() || hasSeveralTables());
        if (!named.isEmpty())
            owner_ = named;
        else if (needsTitle && !titles_.isEmpty())
            owner_ = titles_.last().simplified();
    }

    [[nodiscard]] bool hasSeveralTables() const {
        return std::any_of(result_.rowKinds.begin() + layout_.headerRow + 1, result_.rowKinds.end(),
                           [](RowKind kind) { return kind == RowKind::Headers; });
    }

    void readRow(int row) {
        if (layout_.owner && !titles_.isEmpty())
            findOwnerInTitles();
        titles_.clear();
        isNewTable_ = false;
        Entry entry{.row = row};
        for (const auto& [role, column] : layout_.positions) {
            Field field = fieldAt(row, column);
            field.text = layout_.partFor(role, field.text);
            if (isDittoMark(field.text) || (cellAt(*sheet_, row, column).isEmpty() && repeating_.contains(role)))
                field.text = above_[role].text;
            noteTime(role, field.text);
            entry.fields[role] = above_[role] = field;
        }
        if (layout_.owner) {
            entry.fields[*layout_.owner] = {owner_, row, 0};
            noteTime(*layout_.owner, owner_);
        }
        if (!layout_.isCrossTable() && runs_.empty())
            result_.list.push_back(entry);
        for (const ColumnRun& run : runs_)
            readRun(entry, run);
        for (const BodyColumn& column : body_)
            readCell(entry, column);
    }

    void readRun(Entry entry, const ColumnRun& run) {
        for (const auto& [role, column] : run)
            entry.fields[role] = fieldAt(entry.row, column);
        if (std::ranges::any_of(run, [&](const auto& cell) { return !entry[cell.first].isEmpty(); }))
            result_.list.push_back(std::move(entry));
    }

    void readCell(Entry entry, const BodyColumn& column) {
        Field content = fieldAt(entry.row, column.position);
        if (isDittoMark(content.text))
            content.text = contentAbove_[column.position];
        contentAbove_[column.position] = content.text;
        if (const QString code = content.text.toCaseFolded(); legend_ && legend_->meanings.contains(code))
            content.text = legend_->meanings.at(code);
        if (layout_.isTimetable() && !content.text.isEmpty() && mentions(content.text, Meaning::Break) &&
            unknownWordsOf(content.text).isEmpty()) {
            result_.breaks.append(content.text.simplified());
            return;
        }
        if (content.text.isEmpty() && !layout_.isAvailability)
            return;
        for (const auto& [role, text] : column.headers)
            entry.fields[role] = {text, headerRow_ - layout_.across.at(role), column.position};
        // Lists side by side have nothing on their left to tell the rows apart.
        QStringList headers{layout_.positions.empty() ? QString::number(entry.row) : QString()};
        for (const auto& [role, field] : entry.fields)
            headers.append(field.text);
        const auto [known, isNew] = cellPositions_.try_emplace(headers.join('\n'), cells_.size());
        if (isNew) {
            cells_.push_back({std::move(entry), content});
        } else if (Field& first = cells_[known->second].content;
                   first.row != content.row || first.column != content.column) {
            first.text += '\n' + content.text;
        }
    }

    const Sheet* sheet_;
    Layout layout_;
    Asker* asker_;
    QString owner_;
    std::optional<Legend> legend_;
    std::vector<ColumnRun> runs_;
    std::map<int, std::vector<const MergedCells*>> mergesInRow_;
    std::vector<int> dataRows_;
    /// The roles whose empty cells stand for the cell above.
    std::set<Role> repeating_;
    std::map<Role, Field> above_;
    /// Since the last row of data.
    QStringList titles_;
    Entries result_;

    // For a cross table.
    bool isNewTable_ = false;
    int headerRow_ = 0;
    std::vector<BodyColumn> body_;
    std::map<int, QString> contentAbove_;
    std::vector<BodyCell> cells_;
    /// In `cells_`, by the texts of a cell's headers.
    std::map<QString, std::size_t> cellPositions_;
};

} // namespace

bool isFetExport(const Sheet& sheet, const Layout& layout) {
    return layout.positions.contains(Role::Class) &&
           plainWords(cellAt(sheet, layout.headerRow, layout.positions.at(Role::Class))) == u"students sets";
}

Entries entriesOf(const Sheet& sheet, const Layout& layout, Asker& asker) {
    return EntryLister(sheet, layout, asker).list();
}

} // namespace orario::sheets
