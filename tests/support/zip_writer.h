#pragma once

#include <QByteArray>

#include <utility>
#include <vector>

namespace orario::test {

/// A zip file of these names and contents.
QByteArray zipped(const std::vector<std::pair<const char*, QByteArray>>& parts);

} // namespace orario::test
