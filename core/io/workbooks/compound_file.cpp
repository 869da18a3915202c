#include "core/io/workbooks/compound_file.h"

#include "core/io/workbooks/sheet_builder.h"

#include <QtEndian>

namespace orario::sheets {
namespace {

/// Offsets within the file's header, and within an entry of its directory.
namespace header {
constexpr qint64 sectorShift = 30;
constexpr qint64 tableSectorCount = 44;
constexpr qint64 directoryStart = 48;
constexpr qint64 smallTableStart = 60;
constexpr qint64 furtherTableSectors = 68;
constexpr qint64 tableSectors = 76;
constexpr qint64 size = 512;
} // namespace header

namespace entry {
constexpr qint64 leftSibling = 68;
constexpr qint64 rightSibling = 72;
constexpr qint64 child = 76;
constexpr qint64 start = 116;
constexpr qint64 length = 120;
constexpr qint64 size = 128;
} // namespace entry

/// Higher numbers mark the end of a chain, or no entry.
constexpr qint64 highestIndex = 0xFFFFFFFA;

qint64 numberAt(QByteArrayView bytes, qint64 offset) {
    if (offset + 4 > bytes.size())
        refuseDamagedWorkbook();
    return qFromLittleEndian<quint32>(bytes.data() + offset);
}

QByteArray nameAsStored(QStringView name) {
    QByteArray stored;
    for (const QChar letter : name)
        stored.append(letter.toLatin1()).append('\0');
    return stored.append(2, '\0');
}

/// Storage in pieces of one size, with a table that gives the piece that follows each.
struct Sectors {
    QByteArray bytes;
    qint64 firstOffset = 0;
    qint64 size = 0;
    QByteArray table;

    /// The file's last sector may be short.
    [[nodiscard]] QByteArrayView at(qint64 index) const {
        const qint64 offset = firstOffset + (index * size);
        if (offset >= bytes.size())
            refuseDamagedWorkbook();
        return QByteArrayView(bytes).sliced(offset, std::min<qint64>(size, bytes.size() - offset));
    }

    /// Without a length, all of the chain.
    [[nodiscard]] QByteArray chain(qint64 index, std::optional<qint64> length = {}) const {
        QByteArray whole;
        std::vector<bool> isVisited(static_cast<std::size_t>(bytes.size() / size) + 1);
        while (length ? whole.size() < *length : index <= highestIndex) {
            const bool followsShortSector = whole.size() % size != 0;
            whole.append(at(index));
            if (followsShortSector || isVisited[static_cast<std::size_t>(index)])
                refuseDamagedWorkbook();
            isVisited[static_cast<std::size_t>(index)] = true;
            index = numberAt(table, 4 * index);
        }
        whole.truncate(length.value_or(whole.size()));
        return whole;
    }
};

Sectors sectorsOf(const QByteArray& bytes) {
    const qint64 shift = numberAt(bytes, header::sectorShift) & 0xFFFF;
    if (bytes.size() < header::size || (shift != 9 && shift != 12))
        refuseDamagedWorkbook();
    Sectors sectors{bytes, qint64{1} << shift, qint64{1} << shift, {}};
    const qint64 count = numberAt(bytes, header::tableSectorCount);
    if (count * sectors.size > bytes.size())
        refuseDamagedWorkbook();
    // The header lists the table's first sectors. Each further list ends with the place of the next.
    QByteArrayView list = QByteArrayView(bytes).first(header::size).sliced(header::tableSectors);
    qint64 nextList = numberAt(bytes, header::furtherTableSectors);
    for (qint64 taken = 0; taken < count; ++taken) {
        if (list.isEmpty()) {
            list = sectors.at(nextList);
            nextList = numberAt(list, sectors.size - 4);
            list.chop(4);
        }
        sectors.table.append(sectors.at(numberAt(list, 0)));
        list = list.sliced(4);
    }
    return sectors;
}

/// A workbook that is embedded in this one has the same name, in a folder of its own.
std::optional<QByteArrayView> topEntryNamed(const QByteArray& directory, QStringView name) {
    const QByteArray stored = nameAsStored(name).toLower();
    std::vector<qint64> waiting{numberAt(directory, entry::child)};
    for (qint64 unvisited = directory.size() / entry::size; !waiting.empty();) {
        const qint64 index = waiting.back();
        waiting.pop_back();
        if (index > highestIndex)
            continue;
        if (--unvisited < 0 || (index + 1) * entry::size > directory.size())
            refuseDamagedWorkbook();
        const QByteArrayView found = QByteArrayView(directory).sliced(index * entry::size, entry::size);
        if (found.toByteArray().toLower().startsWith(stored))
            return found;
        waiting.push_back(numberAt(found, entry::leftSibling));
        waiting.push_back(numberAt(found, entry::rightSibling));
    }
    return std::nullopt;
}

} // namespace

bool isCompoundFile(const QByteArray& bytes) {
    return bytes.startsWith("\xD0\xCF\x11\xE0");
}

bool isEncryptedPackage(const QByteArray& bytes) {
    return isCompoundFile(bytes) && bytes.contains(nameAsStored(u"EncryptedPackage"));
}

std::optional<QByteArray> compoundStream(const QByteArray& bytes, QStringView name) {
    constexpr qint64 shortestInLargeSectors = 4096;
    constexpr qint64 smallSectorSize = 64;
    const Sectors large = sectorsOf(bytes);
    const QByteArray directory = large.chain(numberAt(bytes, header::directoryStart));
    const std::optional<QByteArrayView> found = topEntryNamed(directory, name);
    if (!found)
        return std::nullopt;
    const qint64 start = numberAt(*found, entry::start);
    const qint64 length = numberAt(*found, entry::length);
    if (length >= shortestInLargeSectors)
        return large.chain(start, length);
    // Short streams share the stream of the directory's first entry.
    const Sectors shared{large.chain(numberAt(directory, entry::start)), 0, smallSectorSize,
                         large.chain(numberAt(bytes, header::smallTableStart))};
    return shared.chain(start, length);
}

} // namespace orario::sheets
