#include "core/io/workbooks/biff.h"

#include "core/io/workbooks/biff_cursor.h"
#include "core/io/workbooks/cell_styles.h"
#include "core/io/workbooks/sheet_builder.h"
#include "core/language/text.h"

#include <QtEndian>

#include <bit>

namespace orario::sheets {
namespace {

enum class ExcelVersion : std::uint8_t { Two, ThreeOrFour, Five, NinetySeven };

bool beginsPart(BiffRecord record) {
    return record == BiffRecord::Begin || record == BiffRecord::EarlyBegin2 || record == BiffRecord::EarlyBegin3 ||
           record == BiffRecord::EarlyBegin4;
}

QByteArray nameOfCodePage(int number) {
    switch (number) {
    case 367:
    case 1200:
    case 32'769:
        return "windows-1252";
    case 10'000:
    case 32'768:
        return "macintosh";
    case 65'001:
        return "UTF-8";
    default:
        return "cp" + QByteArray::number(number);
    }
}

/// Thirty bits of an integer or a double, and two flags.
double unpackedNumber(quint32 packed) {
    const double number =
        (packed & 2U) != 0 ? static_cast<qint32>(packed) >> 2 : std::bit_cast<double>(quint64{packed & ~3U} << 32);
    return (packed & 1U) != 0 ? number / 100 : number;
}

QString shownError(int code) {
    static const std::map<int, const char*> names{{0x00, "#NULL!"}, {0x07, "#DIV/0!"}, {0x0F, "#VALUE!"},
                                                  {0x17, "#REF!"},  {0x1D, "#NAME?"},  {0x24, "#NUM!"}};
    return names.contains(code) ? names.at(code) : "#N/A";
}

class BiffReader {
public:
    BiffReader(const QByteArray& stream, QByteArray encoding)
        : in_(stream), unreadBytes_(stream.size()), chosenEncoding_(std::move(encoding)) {}

    Workbook read() {
        const bool isLoneSheet = readBeginning();
        if (isLoneSheet)
            entries_.push_back({});
        else
            readGlobals();
        std::vector<Sheet> sheets;
        for (const SheetEntry& entry : entries_)
            if (entry.hasCells)
                sheets.push_back(readSheet(entry));
        Workbook book = workbookOf(std::move(sheets));
        if (!isCodePageKnown_ && hasAccents_)
            book.guessedEncoding = assumedCodePage;
        if (isLoneSheet && hasNumbers_)
            book.cautions.append(Text::tr("This is a very old kind of workbook, whose numbers are read without their "
                                          "formats. If a name or a time looks wrong, save it as .xlsx."));
        if (hasFormulas_ && !hasFormulaResults_)
            book.cautions.append(Text::tr("None of the workbook's formulas has a result, so their cells are read as "
                                          "empty. To have them worked out, open the workbook and save it again."));
        return book;
    }

private:
    static constexpr auto assumedCodePage = "windows-1252";

    struct SheetEntry {
        qint64 offset = 0;
        QString name;
        bool isHidden = false;
        bool hasCells = true;
        int firstFilteredRow = 0;
        int lastFilteredRow = mostRows;
    };

    struct Cell {
        int row = 0;
        int column = 0;
        int style = 0;
    };

    /// True if the file is one sheet, without a workbook around it.
    bool readBeginning() {
        constexpr int versionOf97 = 0x0600;
        constexpr int worksheet = 0x0010;
        const BiffRecord record = in_.nextRecord();
        if (!beginsPart(record))
            refuseDamagedWorkbook();
        const int version = in_.word();
        if (record == BiffRecord::Begin)
            version_ = version == versionOf97 ? ExcelVersion::NinetySeven : ExcelVersion::Five;
        else
            version_ = record == BiffRecord::EarlyBegin2 ? ExcelVersion::Two : ExcelVersion::ThreeOrFour;
        isCodePageKnown_ = version_ == ExcelVersion::NinetySeven || !chosenEncoding_.isEmpty();
        if (version_ != ExcelVersion::NinetySeven)
            in_.useCodePage(isCodePageKnown_ ? chosenEncoding_ : QByteArray(assumedCodePage));
        return in_.word() == worksheet;
    }

    void readGlobals() {
        for (BiffRecord record = in_.nextRecord(); record != BiffRecord::End; record = in_.nextRecord()) {
            if (record == BiffRecord::SheetEntry) {
                readSheetEntry();
            } else if (record == BiffRecord::SharedStrings) {
                readSharedStrings();
            } else if (record == BiffRecord::Format) {
                const int format = in_.word();
                styles_.defineFormat(format, in_.text(version_ == ExcelVersion::NinetySeven ? in_.word() : in_.byte()));
            } else if (record == BiffRecord::Style) {
                in_.skip(2);
                styles_.addStyle(in_.word());
            } else if (record == BiffRecord::DateMode) {
                styles_.setFirstYear(in_.word() == 1 ? FirstYear::Of1904 : FirstYear::Of1900);
            } else if (record == BiffRecord::Name && version_ == ExcelVersion::NinetySeven) {
                readRangeOfFilter();
            } else {
                readIfAboutFile(record);
            }
        }
    }

    void readIfAboutFile(BiffRecord record) {
        if (record == BiffRecord::Password)
            refuseWorkbookWithPassword();
        if (record == BiffRecord::CodePage && !std::exchange(isCodePageKnown_, true))
            in_.useCodePage(nameOfCodePage(in_.word()));
    }

    void readSheetEntry() {
        listed_.addSheet();
        SheetEntry& entry = entries_.emplace_back();
        entry.offset = in_.doubleWord();
        entry.isHidden = (in_.byte() & 3) != 0;
        entry.hasCells = in_.byte() == 0;
        entry.name = in_.text(in_.byte());
    }

    void readSharedStrings() {
        // The counts that come first are wrong in some programs' files.
        in_.skip(8);
        while (in_.hasMore(3)) {
            listed_.addCells(1);
            strings_.append(in_.text(in_.word()));
        }
    }

    /// The range of a sheet's filter is kept as a built-in name.
    void readRangeOfFilter() {
        constexpr int isBuiltIn = 0x20;
        constexpr int areaToken = 0x3B;
        constexpr int areaSize = 11;
        const int flags = in_.word();
        in_.skip(1);
        const int nameLength = in_.byte();
        const int formulaSize = in_.word();
        in_.skip(2);
        const int sheet = in_.word() - 1;
        in_.skip(4);
        if ((flags & isBuiltIn) == 0 || formulaSize != areaSize || sheet < 0 || sheet >= std::ssize(entries_) ||
            in_.text(nameLength) != u"\x0D" || in_.byte() != areaToken)
            return;
        in_.skip(2);
        SheetEntry& entry = entries_[static_cast<std::size_t>(sheet)];
        const int headers = in_.word();
        const int last = in_.word();
        entry.firstFilteredRow = headers + 1;
        entry.lastFilteredRow = last > headers ? last : mostRows;
    }

    Sheet readSheet(const SheetEntry& entry) {
        SheetBuilder sheet(entry.name, quota_);
        if (entry.isHidden)
            sheet.hide();
        in_.seek(entry.offset);
        if (!beginsPart(in_.nextRecord()))
            refuseDamagedWorkbook();
        // A chart on the sheet is a part within it, with numbers of its own.
        for (int depth = 1; depth > 0;) {
            const BiffRecord record = in_.nextRecord();
            if (beginsPart(record))
                ++depth;
            else if (record == BiffRecord::End)
                --depth;
            else if (depth == 1 && record == BiffRecord::FilterMode)
                sheet.filterRows(entry.firstFilteredRow, entry.lastFilteredRow);
            else if (depth == 1 && !sheet.hasFault())
                readSheetRecord(record, sheet);
        }
        // Sheets that overlap would have the same bytes read again and again.
        unreadBytes_ -= in_.offset() - entry.offset;
        if (unreadBytes_ < 0)
            refuseDamagedWorkbook();
        return sheet.finish();
    }

    void readSheetRecord(BiffRecord record, SheetBuilder& sheet) {
        switch (record) {
        case BiffRecord::Row:
            readRow(sheet);
            break;
        case BiffRecord::Columns:
            readColumns(sheet);
            break;
        case BiffRecord::Merges:
            readMerges(sheet);
            break;
        case BiffRecord::PackedNumbers:
            readPackedNumbers(sheet);
            break;
        default:
            readIfAboutFile(record);
            if (const std::optional<QString> text = readIfValue(record))
                sheet.put(cell_.row, cell_.column, *text);
        }
    }

    void readRow(SheetBuilder& sheet) {
        constexpr int isHidden = 0x20;
        const int row = in_.word();
        in_.skip(10);
        if ((in_.byte() & isHidden) != 0)
            sheet.hideRows(row, row);
    }

    void readColumns(SheetBuilder& sheet) {
        const int first = in_.word();
        const int last = in_.word();
        const int width = in_.word();
        in_.skip(2);
        if ((in_.byte() & 1) != 0 || width == 0)
            sheet.hideColumns(first, last);
    }

    void readMerges(SheetBuilder& sheet) {
        for (int count = in_.word(); count > 0; --count) {
            CellRange range;
            for (int* field : {&range.firstRow, &range.lastRow, &range.firstColumn, &range.lastColumn})
                *field = in_.word();
            sheet.merge(range);
        }
    }

    void readPackedNumbers(SheetBuilder& sheet) {
        constexpr int styleAndNumberSize = 6;
        cell_.row = in_.word();
        for (cell_.column = in_.word(); in_.hasMore(styleAndNumberSize); ++cell_.column) {
            cell_.style = in_.word();
            sheet.put(cell_.row, cell_.column, numberInCell(unpackedNumber(in_.doubleWord())));
        }
    }

    /// Leaves the value's place in `cell_`.
    std::optional<QString> readIfValue(BiffRecord record) {
        using enum BiffRecord;
        const bool isOfExcel2 = record <= EarlyTruthOrError || (record == Formula && version_ == ExcelVersion::Two);
        const auto readPlace = [&] {
            cell_ = {in_.word(), in_.word(), in_.word()};
            in_.skip(isOfExcel2 ? 1 : 0);
        };
        switch (record) {
        case SharedLabel:
            readPlace();
            return textInCell(strings_.value(in_.doubleWord(), "#REF!"));
        case Label:
        case RichLabel:
        case EarlyLabel:
            readPlace();
            return textInCell(in_.text(isOfExcel2 ? in_.byte() : in_.word()));
        case Number:
        case EarlyNumber:
            readPlace();
            return numberInCell(std::bit_cast<double>(in_.quadWord()));
        case EarlyInteger:
            readPlace();
            return numberInCell(in_.word());
        case PackedNumber:
            readPlace();
            return numberInCell(unpackedNumber(in_.doubleWord()));
        case TruthOrError:
        case EarlyTruthOrError: {
            readPlace();
            const int value = in_.byte();
            return in_.byte() == 0 ? shownTruth(value != 0) : shownError(value);
        }
        case Formula:
        case EarlyFormula3:
        case EarlyFormula4:
            readPlace();
            return resultOfFormula(in_.quadWord());
        case FormulaText:
        case EarlyFormulaText:
            return textInCell(in_.text(record == FormulaText ? in_.word() : in_.byte()));
        default:
            return std::nullopt;
        }
    }

    /// Empty for text, which follows in a record of its own.
    QString resultOfFormula(quint64 result) {
        enum ResultKind : std::uint8_t { Truth = 1, Error = 2, Nothing = 3 };
        const bool isNumber = (result >> 48) != 0xFFFF;
        const auto kind = static_cast<std::uint8_t>(result);
        const auto value = static_cast<std::uint8_t>(result >> 16);
        hasFormulas_ = true;
        hasFormulaResults_ = hasFormulaResults_ || isNumber || kind != Nothing;
        if (isNumber)
            return numberInCell(std::bit_cast<double>(result));
        if (kind == Error)
            return shownError(value);
        return kind == Truth ? shownTruth(value != 0) : QString();
    }

    QString numberInCell(double number) {
        hasNumbers_ = true;
        return styles_.shownNumber(number, cell_.style);
    }

    QString textInCell(const QString& text) {
        if (!isCodePageKnown_ && !hasAccents_)
            hasAccents_ = std::ranges::any_of(text, [](QChar letter) { return letter.unicode() > 0x7F; });
        return styles_.shownText(text, cell_.style);
    }

    BiffCursor in_;
    qint64 unreadBytes_;
    QByteArray chosenEncoding_;
    ExcelVersion version_ = ExcelVersion::NinetySeven;
    std::vector<SheetEntry> entries_;
    QStringList strings_;
    CellStyles styles_;
    /// For the lists of sheets and strings, which are read before any cell.
    WorkbookQuota listed_;
    WorkbookQuota quota_;
    Cell cell_;
    bool isCodePageKnown_ = true;
    bool hasAccents_ = false;
    bool hasNumbers_ = false;
    bool hasFormulas_ = false;
    bool hasFormulaResults_ = false;
};

} // namespace

bool isBiffStream(const QByteArray& bytes) {
    constexpr int longestBeginning = 20;
    if (bytes.size() < 4 || !beginsPart(BiffRecord{qFromLittleEndian<quint16>(bytes.constData())}))
        return false;
    const int length = qFromLittleEndian<quint16>(bytes.constData() + 2);
    // Nine is also a tab in UTF-16.
    return length >= 4 && length <= longestBeginning && length % 2 == 0 && length != u'\n';
}

Workbook readBiff(const QByteArray& stream, const QByteArray& encoding) {
    return BiffReader(stream, encoding).read();
}

} // namespace orario::sheets
