#include "core/io/publishing/xlsx_file.h"

#include "core/io/file_bytes.h"
#include "core/language/text.h"

#include <QRegularExpression>
#include <QTemporaryDir>

#include <xlsxwriter.h>

namespace orario::publishing {

QByteArray xlsxFile(const std::function<void(lxw_workbook*)>& fill) {
    // The library writes only to a file, and not safely over an old one.
    const QTemporaryDir folder;
    checkXlsx(folder.isValid() ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
    const QString path = folder.filePath("workbook.xlsx");
    std::unique_ptr<lxw_workbook, void (*)(lxw_workbook*)> book(workbook_new(path.toUtf8().constData()),
                                                                lxw_workbook_free);
    checkXlsx(book ? LXW_NO_ERROR : LXW_ERROR_MEMORY_MALLOC_FAILED);
    fill(book.get());
    checkXlsx(workbook_close(book.release()));
    return readBytes(path);
}

void checkXlsx(int error) {
    if (error != LXW_NO_ERROR)
        throw SchoolError(Text::tr("the workbook cannot be made (%1)")
                              .arg(QString::fromUtf8(lxw_strerror(static_cast<lxw_error>(error)))));
}

QByteArray cellBytes(QString text) {
    // A workbook would read this as the code of a character.
    static const QRegularExpression escape("_(?=x[0-9A-Fa-f]{4}_)");
    return text.replace(escape, "_x005F_").toUtf8();
}

} // namespace orario::publishing
