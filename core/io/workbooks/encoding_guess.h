#pragma once

#include <QByteArray>

namespace orario::sheets {

/// The likeliest code page of text that is not Unicode.
QByteArray guessEncoding(const QByteArray& bytes);

} // namespace orario::sheets
