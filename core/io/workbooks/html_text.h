#pragma once

#include <QString>

namespace orario::sheets {

/// Text from between the tags of a web page, with its character references decoded and its line ends as spaces.
/// Of the names for characters, those of Latin-1 and the usual punctuation are known, and others are kept as they are.
QString plainHtmlText(QStringView html);

} // namespace orario::sheets
