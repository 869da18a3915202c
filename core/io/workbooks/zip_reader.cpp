#include "core/io/workbooks/zip_reader.h"

#include <unzip.h>

#include <array>

namespace orario::sheets {
namespace {

QBuffer& bufferAt(void* stream) {
    return *static_cast<QBuffer*>(stream);
}

long seekInBuffer(void* /*opaque*/, void* stream, ZPOS64_T offset, int origin) {
    QBuffer& buffer = bufferAt(stream);
    ZPOS64_T target = offset;
    if (origin != ZLIB_FILEFUNC_SEEK_SET)
        target += static_cast<ZPOS64_T>(origin == ZLIB_FILEFUNC_SEEK_CUR ? buffer.pos() : buffer.size());
    return target <= static_cast<ZPOS64_T>(buffer.size()) && buffer.seek(static_cast<qint64>(target)) ? 0 : -1;
}

} // namespace

ZipReader::ZipReader(const QByteArray& bytes) : zip_(nullptr, unzClose) {
    buffer_.setData(bytes);
    buffer_.open(QIODevice::ReadOnly);
    zlib_filefunc64_def access{
        .zopen64_file = [](void* buffer, const void*, int) { return buffer; },
        .zread_file =
            [](void*, void* stream, void* into, uLong size) {
                return static_cast<uLong>(bufferAt(stream).read(static_cast<char*>(into), static_cast<qint64>(size)));
            },
        .ztell64_file = [](void*, void* stream) { return static_cast<ZPOS64_T>(bufferAt(stream).pos()); },
        .zseek64_file = seekInBuffer,
        .zclose_file = [](void*, void*) { return 0; },
        .zerror_file = [](void*, void*) { return 0; },
        .opaque = &buffer_};
    zip_.reset(unzOpen2_64("", &access));
}

bool ZipReader::has(const QString& name) {
    constexpr int anyCase = 2;
    return unzLocateFile(zip_.get(), qUtf8Printable(name), anyCase) == UNZ_OK;
}

std::optional<QByteArray> ZipReader::read(const QString& name, qint64 most) {
    if (!has(name) || unzOpenCurrentFile(zip_.get()) != UNZ_OK)
        return std::nullopt;
    QByteArray bytes;
    std::array<char, 16'384> block{};
    int count = 1;
    while (count > 0 && bytes.size() <= most) {
        count = unzReadCurrentFile(zip_.get(), block.data(), static_cast<unsigned>(block.size()));
        bytes.append(block.data(), std::max(count, 0));
    }
    const bool isWhole = unzCloseCurrentFile(zip_.get()) == UNZ_OK && count >= 0;
    return isWhole ? std::optional(bytes) : std::nullopt;
}

} // namespace orario::sheets
