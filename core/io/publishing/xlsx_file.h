#pragma once

#include <QString>

#include <functional>

struct lxw_workbook; // NOLINT(readability-identifier-naming): the library's name

/// What every workbook that is written with libxlsxwriter needs.
namespace orario::publishing {

/// The file of a new workbook, once `fill` has added its sheets. Throws SchoolError.
QByteArray xlsxFile(const std::function<void(lxw_workbook*)>& fill);

/// Throws SchoolError for any lxw_error but LXW_NO_ERROR.
void checkXlsx(int error);

QByteArray cellBytes(QString text);

} // namespace orario::publishing
