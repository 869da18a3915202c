#pragma once

#include <QStringDecoder>

namespace orario::sheets {

/// The records of [MS-XLS] that bear on what cells show. Those that begin with Early are of Excel 2, 3 or 4.
enum class BiffRecord : std::uint16_t {
    EarlyInteger = 0x0002,
    EarlyNumber = 0x0003,
    EarlyLabel = 0x0004,
    EarlyTruthOrError = 0x0005,
    Formula = 0x0006,
    EarlyFormulaText = 0x0007,
    EarlyBegin2 = 0x0009,
    End = 0x000A,
    Name = 0x0018,
    DateMode = 0x0022,
    Password = 0x002F,
    Continue = 0x003C,
    CodePage = 0x0042,
    Columns = 0x007D,
    SheetEntry = 0x0085,
    FilterMode = 0x009B,
    PackedNumbers = 0x00BD,
    RichLabel = 0x00D6,
    Style = 0x00E0,
    Merges = 0x00E5,
    SharedStrings = 0x00FC,
    SharedLabel = 0x00FD,
    Number = 0x0203,
    Label = 0x0204,
    TruthOrError = 0x0205,
    EarlyFormula3 = 0x0206,
    FormulaText = 0x0207,
    Row = 0x0208,
    EarlyBegin3 = 0x0209,
    PackedNumber = 0x027E,
    EarlyFormula4 = 0x0406,
    EarlyBegin4 = 0x0409,
    Format = 0x041E,
    Begin = 0x0809,
};

/// Reads the records of an xls file, and the fields within them. Throws SchoolError past the end of either.
class BiffCursor {
public:
    /// The stream must outlive the cursor.
    explicit BiffCursor(QByteArrayView stream) : stream_(stream) {}

    /// Leaves what remains of the current record.
    BiffRecord nextRecord();
    /// The offset of the next record.
    [[nodiscard]] qint64 offset() const { return next_; }
    void seek(qint64 offset) { next_ = offset; }
    /// Whether the record has this many more bytes, or goes on in a Continue record.
    [[nodiscard]] bool hasMore(qint64 bytes = 1) const;

    int byte();
    int word();
    quint32 doubleWord();
    quint64 quadWord();
    void skip(qint64 bytes);

    /// Before Excel 97, text was in a code page.
    void useCodePage(const QByteArray& name);
    /// Reads a string, of which the length has been read.
    QString text(int length);

private:
    [[nodiscard]] bool isContinued() const;
    void loadRecord();
    void continueIfSpent();

    QByteArrayView stream_;
    QByteArrayView record_;
    qint64 next_ = 0;
    std::optional<QStringDecoder> codePage_;
};

} // namespace orario::sheets
