#include "core/io/workbooks/biff_cursor.h"

#include "core/io/workbooks/sheet_builder.h"
#include "core/language/text.h"
#include "core/model/school_error.h"

#include <QtEndian>

namespace orario::sheets {
namespace {

/// A record begins with its type and its length.
constexpr qint64 recordHeaderSize = 4;

} // namespace

BiffRecord BiffCursor::nextRecord() {
    loadRecord();
    return BiffRecord{qFromLittleEndian<quint16>(record_.data() - recordHeaderSize)};
}

void BiffCursor::loadRecord() {
    const qint64 start = next_ + recordHeaderSize;
    if (start > stream_.size())
        refuseDamagedWorkbook();
    next_ = start + qFromLittleEndian<quint16>(stream_.data() + start - 2);
    if (next_ > stream_.size())
        refuseDamagedWorkbook();
    record_ = stream_.sliced(start, next_ - start);
}

bool BiffCursor::isContinued() const {
    return next_ + recordHeaderSize <= stream_.size() &&
           BiffRecord{qFromLittleEndian<quint16>(stream_.data() + next_)} == BiffRecord::Continue;
}

bool BiffCursor::hasMore(qint64 bytes) const {
    return record_.size() >= bytes || isContinued();
}

void BiffCursor::continueIfSpent() {
    while (record_.isEmpty()) {
        if (!isContinued())
            refuseDamagedWorkbook();
        loadRecord();
    }
}

int BiffCursor::byte() {
    continueIfSpent();
    const auto value = static_cast<unsigned char>(record_.front());
    record_ = record_.sliced(1);
    return value;
}

int BiffCursor::word() {
    const int low = byte();
    return low | (byte() << 8);
}

quint32 BiffCursor::doubleWord() {
    const auto low = static_cast<quint32>(word());
    return low | (static_cast<quint32>(word()) << 16);
}

quint64 BiffCursor::quadWord() {
    const quint64 low = doubleWord();
    return low | (quint64{doubleWord()} << 32);
}

void BiffCursor::skip(qint64 bytes) {
    while (bytes > 0) {
        continueIfSpent();
        const qint64 here = std::min<qint64>(bytes, record_.size());
        record_ = record_.sliced(here);
        bytes -= here;
    }
}

void BiffCursor::useCodePage(const QByteArray& name) {
    if (!codePage_.emplace(name.constData()).isValid())
        throw SchoolError(
            Text::tr("its encoding, %1, is not known here; save the workbook as .xlsx").arg(QString::fromLatin1(name)));
}

QString BiffCursor::text(int length) {
    constexpr int isWide = 0x01;
    constexpr int hasPhonetics = 0x04;
    constexpr int hasFonts = 0x08;
    if (codePage_) {
        QByteArray bytes;
        while (bytes.size() < length)
            bytes.append(static_cast<char>(byte()));
        return codePage_->decode(bytes);
    }
    if (length == 0 && !hasMore())
        return {};
    int flags = byte();
    const qint64 fontBytes = (flags & hasFonts) != 0 ? qint64{4} * word() : 0;
    const qint64 phoneticBytes = (flags & hasPhonetics) != 0 ? doubleWord() : 0;
    QString characters;
    while (characters.size() < length) {
        // Where characters go on in another record, their width is given anew.
        if (record_.isEmpty())
            flags = byte();
        else
            characters += QChar((flags & isWide) != 0 ? word() : byte());
    }
    skip(fontBytes + phoneticBytes);
    return characters;
}

} // namespace orario::sheets
