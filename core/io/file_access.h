#pragma once

#include <QFileDevice>

namespace orario {

/// Gives a new, open file the group, permissions and access list of the file at `oldPath`, and its owner where the
/// system allows. False if the new file would not be open to the same people. True if there is no old file.
[[nodiscard]] bool copyAccessRights(const QString& oldPath, QFileDevice& file);

} // namespace orario
