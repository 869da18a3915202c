#pragma once

#include "core/formats/formats.h"
#include "core/io/sheets/import_options.h"

/// Reading and writing files of any format, on any thread. All throw SchoolError, whose message names the file, the
/// place in it and the cause.
namespace orario {

/// From a sheet of teaching loads, makes a school as the options say.
Loaded loadSchool(const QString& path, const sheets::ImportOptions& options = {});
sheets::Workbook loadWorkbook(const QString& path, const QByteArray& encoding = {});

/// Returns what the format left out. A failure leaves any old file as it was.
QStringList saveSchool(const School& school, const QString& path, const publishing::Job& job = {});
/// Writes the companions, in folders that it makes if need be, and then the file.
void store(const Written& written, const QString& path);

} // namespace orario
