#pragma once

#include <QBuffer>

#include <memory>
#include <optional>

namespace orario::sheets {

/// A zip file in memory. It is read with minizip itself, as libxlsxwriter writes with it: a wrapper with its own copy
/// of minizip, such as QuaZip, would take over that library's calls and crash it.
class ZipReader {
public:
    explicit ZipReader(const QByteArray& bytes);

    [[nodiscard]] bool isOpen() const { return zip_ != nullptr; }
    /// In any letter case.
    [[nodiscard]] bool has(const QString& name);
    /// No value if it is missing or damaged. Reading stops soon after `most` bytes.
    [[nodiscard]] std::optional<QByteArray> read(const QString& name, qint64 most);

private:
    QBuffer buffer_;
    std::unique_ptr<void, int (*)(void*)> zip_;
};

} // namespace orario::sheets
