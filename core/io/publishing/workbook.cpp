#include "core/io/format_list.h"
#include "core/io/publishing/safe_text.h"
#include "core/io/publishing/table.h"
#include "core/io/publishing/xlsx_file.h"
#include "core/language/text.h"
#include "core/model/lists.h"

#include <xlsxwriter.h>

namespace orario::publishing {
namespace {

/// In characters.
struct ColumnWidths {
    int first = 0;
    int others = 0;
};
constexpr ColumnWidths weekWidths{14, 26};
constexpr ColumnWidths overviewWidths{24, 12};
/// A sheet's title and the school's name come first.
constexpr int titleRows = 2;

/// By turns a title and what follows it. Parallel lessons take a line each.
QStringList piecesOf(const Box& box) {
    const QString separator = box.entries.size() == 1 ? "\n" : Text::tr(" · ", "between the parts of a status line");
    QStringList pieces;
    for (const Entry& entry : box.entries) {
        pieces.append((pieces.isEmpty() ? "" : "\n") + entry.title);
        pieces.append(entry.details.isEmpty() ? QString() : separator + entry.details.join(separator));
    }
    return pieces;
}

class WorkbookWriter {
public:
    WorkbookWriter(const Handout& handout, lxw_workbook* book, const Publishing& options)
        : handout_(&handout),
          book_(book),
          options_(&options),
          title_(newFormat()),
          plain_(newFormat()),
          bold_(newFormat()) {
        format_set_bold(title_);
        format_set_font_size(title_, 16);
        format_set_bold(bold_);
    }

    void write() {
        DistinctNames names(sheetNameFrom);
        const QString overviewName = names.take(Text::tr("Overview"), "Overview");
        for (const OwnWeek& week : handout_->weeks)
            sheetNames_[week.owner] = names.take(week.name, kindOf(week.owner));

        lxw_worksheet* overview = addSheet(overviewName, Text::tr("Overview"));
        int top = titleRows;
        for (const Table& table : chartTables(*handout_)) {
            put(table, overview, top, overviewWidths);
            top += table.rows + 1;
        }
        worksheet_freeze_panes(overview, titleRows + 2, 1);
        worksheet_repeat_rows(overview, titleRows, titleRows + 1);
        worksheet_repeat_columns(overview, 0, 0);
        for (const OwnWeek& week : handout_->weeks) {
            Table table = weekTable(*handout_, week);
            table.boxes.front().entries = {{table.subtitle}};
            lxw_worksheet* sheet = addSheet(sheetNames_.at(week.owner), table.title);
            put(table, sheet, titleRows, weekWidths);
            putText(sheet, titleRows + table.rows + 1, 0, table.note, plain_);
            worksheet_fit_to_pages(sheet, 1, 1);
        }
    }

private:
    /// Text starts where the sheet does, whatever its own direction.
    lxw_format* newFormat() {
        lxw_format* format = workbook_add_format(book_);
        format_set_align(format, handout_->rightToLeft ? LXW_ALIGN_RIGHT : LXW_ALIGN_LEFT);
        format_set_font_size(format, 10);
        // It stays text when the cell is edited, too.
        format_set_num_format(format, "@");
        return format;
    }

    lxw_format* formatFor(const Box& box, bool startsRun) {
        std::optional<Rgb> fill;
        if (box.role != Box::Role::Body)
            fill = Rgb{box.role == Box::Role::Heading ? 0xF0F0F0U : 0xDDDDDDU};
        else if (box.entries.size() == 1 && options_->ink == Ink::Colour)
            fill = box.entries.front().fill;
        lxw_format*& format = formats_[{fill.value_or(Rgb{}).value, box.owner.has_value(), startsRun}];
        if (format != nullptr)
            return format;
        // Not the format for text, in which Excel shows a long cell as ####.
        format = workbook_add_format(book_);
        format_set_align(format, LXW_ALIGN_CENTER);
        format_set_align(format, LXW_ALIGN_VERTICAL_CENTER);
        format_set_bold(format);
        format_set_text_wrap(format);
        format_set_font_size(format, 10);
        format_set_border(format, LXW_BORDER_THIN);
        if (startsRun)
            format_set_left(format, LXW_BORDER_MEDIUM);
        if (fill)
            format_set_bg_color(format, fill->value);
        if (box.owner)
            format_set_underline(format, LXW_UNDERLINE_SINGLE);
        return format;
    }

    static void putText(lxw_worksheet* sheet, int row, int column, const QString& text, lxw_format* format) {
        checkXlsx(worksheet_write_string(sheet, static_cast<lxw_row_t>(row), static_cast<lxw_col_t>(column),
                                         cellBytes(text).constData(), format));
    }

    lxw_worksheet* addSheet(const QString& name, const QString& title) {
        // The numbers that Excel has for the values of Paper.
        constexpr std::array<std::uint8_t, 3> papers{9, 8, 1};
        checkXlsx(workbook_validate_sheet_name(book_, name.toUtf8().constData()));
        lxw_worksheet* sheet = workbook_add_worksheet(book_, name.toUtf8().constData());
        checkXlsx(sheet == nullptr ? LXW_ERROR_MEMORY_MALLOC_FAILED : LXW_NO_ERROR);
        worksheet_set_landscape(sheet);
        worksheet_set_paper(sheet, papers.at(static_cast<std::size_t>(options_->paper)));
        if (handout_->rightToLeft)
            worksheet_right_to_left(sheet);
        worksheet_set_row(sheet, 0, 24, nullptr);
        putText(sheet, 0, 0, title, title_);
        putText(sheet, 1, 0, handout_->school, plain_);
        return sheet;
    }

    void put(const Box& box, lxw_worksheet* sheet, int top, lxw_format* format) {
        const auto row = static_cast<lxw_row_t>(top + box.row);
        const auto column = static_cast<lxw_col_t>(box.column);
        if (box.rows * box.columns > 1)
            checkXlsx(worksheet_merge_range(sheet, row, column, row + static_cast<lxw_row_t>(box.rows - 1),
                                            static_cast<lxw_col_t>(column + box.columns - 1), "", format));
        if (box.owner) {
            const QString target = "internal:'" + QString(sheetNames_.at(*box.owner)).replace('\'', "''") + "'!A1";
            checkXlsx(worksheet_write_url(sheet, row, column, target.toUtf8().constData(), format));
        }
        const QStringList pieces = piecesOf(box);
        QByteArrayList texts;
        std::vector<lxw_rich_string_tuple> runs;
        for (int piece = 0; piece < pieces.size(); ++piece)
            if (!pieces[piece].isEmpty())
                runs.push_back({piece % 2 == 0 ? bold_ : plain_, texts.emplace_back(cellBytes(pieces[piece])).data()});
        if (runs.size() < 2) {
            putText(sheet, top + box.row, box.column, pieces.join(QString()), format);
            return;
        }
        std::vector<lxw_rich_string_tuple*> list(runs.size() + 1);
        std::ranges::transform(runs, list.begin(), [](lxw_rich_string_tuple& run) { return &run; });
        checkXlsx(worksheet_write_rich_string(sheet, row, column, list.data(), format));
    }

    void put(const Table& table, lxw_worksheet* sheet, int top, ColumnWidths widths) {
        constexpr double linePoints = 14;
        constexpr double tallestRow = 409;
        checkXlsx(worksheet_set_column(sheet, 0, 0, widths.first, nullptr));
        checkXlsx(worksheet_set_column(sheet, 1, static_cast<lxw_col_t>(table.columns - 1), widths.others, nullptr));
        // A spreadsheet does not fit a row to its merged cells, so every height is estimated here.
        std::map<int, double> heights;
        for (const Box& box : table.boxes) {
            put(box, sheet, top, formatFor(box, table.run > 1 && (box.column - 1) % table.run == 0));
            const int width = box.columns * (box.column == 0 ? widths.first : widths.others);
            int lines = 0;
            for (const QString& line : piecesOf(box).join(QString()).split('\n'))
                lines += 1 + (countOf(line) > width ? countOf(line) * 6 / (width * 5) : 0);
            for (int row = box.row; row < box.row + box.rows; ++row)
                heights[row] = std::max({heights[row], (lines * linePoints / box.rows) + 5,
                                         row < table.headRows ? 0 : (2 * linePoints) + 5});
        }
        for (const auto& [row, height] : heights)
            worksheet_set_row(sheet, static_cast<lxw_row_t>(top + row), std::min(height, tallestRow), nullptr);
    }

    const Handout* handout_;
    lxw_workbook* book_;
    const Publishing* options_;
    lxw_format* title_;
    lxw_format* plain_;
    lxw_format* bold_;
    std::map<std::tuple<std::uint32_t, bool, bool>, lxw_format*> formats_;
    std::map<Owner, QString> sheetNames_;
};

/// An overview, and a sheet for each teacher, class and room.
Written writeWorkbook(const School& school, const Destination& destination) {
    const Handout handout = handoutOf(school, destination.job.whose);
    return {xlsxFile([&](lxw_workbook* book) { WorkbookWriter(handout, book, school.publishing).write(); }),
            handout.omitted};
}

} // namespace
} // namespace orario::publishing

orario::Format orario::workbookFormat() {
    return {.extensions = {"xlsx"},
            .title = Text::later("Excel workbook"),
            .write = publishing::writeWorkbook,
            .exportEntry = {{ExportEntry::Menu::Timetable, Text::later("&Excel workbook…"), "xlsx"}}};
}
