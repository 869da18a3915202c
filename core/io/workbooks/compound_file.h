#pragma once

#include <QByteArray>
#include <QStringView>

#include <optional>

/// The container of Microsoft's older formats, [MS-CFB]: a small file system within a file.
namespace orario::sheets {

bool isCompoundFile(const QByteArray& bytes);
/// An xlsx with a password is no zip file, but one of these.
bool isEncryptedPackage(const QByteArray& bytes);

/// A stream of the top folder; no value if there is none of that name. Throws SchoolError at damage.
std::optional<QByteArray> compoundStream(const QByteArray& bytes, QStringView name);

} // namespace orario::sheets
