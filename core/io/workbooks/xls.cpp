#include "core/io/format_list.h"
#include "core/io/recognising.h"
#include "core/io/workbooks/biff.h"
#include "core/io/workbooks/compound_file.h"
#include "core/io/workbooks/sheet_builder.h"
#include "core/io/workbooks/spreadsheet_ml.h"
#include "core/io/workbooks/web_table.h"
#include "core/language/text.h"
#include "core/model/school_error.h"

namespace orario::sheets {
namespace {

Workbook readCompoundWorkbook(const QByteArray& bytes, const QByteArray& encoding) {
    for (const QStringView name : {u"Workbook", u"Book"})
        if (const std::optional<QByteArray> stream = compoundStream(bytes, name))
            return readBiff(*stream, encoding);
    if (isEncryptedPackage(bytes))
        refuseWorkbookWithPassword();
    throw SchoolError(Text::tr("this is not an Excel workbook, but another kind of document"));
}

} // namespace

Workbook readXls(const QByteArray& bytes, const QByteArray& encoding) {
    if (isCompoundFile(bytes))
        return readCompoundWorkbook(bytes, encoding);
    if (isBiffStream(bytes))
        return readBiff(bytes, encoding);
    if (bytes.startsWith("PK\x03\x04"))
        return readXlsx(bytes);
    if (isSpreadsheetMl(bytes))
        return readSpreadsheetMl(bytes);
    const QString opening = openingText(bytes);
    if (opening.startsWith(u"MIME-Version:", Qt::CaseInsensitive))
        throw SchoolError(Text::tr("this is a web archive; open it in a spreadsheet program and save it as .xlsx"));
    const bool isWebPage = opening.startsWith(u'<') || opening.contains(u"<table", Qt::CaseInsensitive);
    return isWebPage ? readWebTables(bytes, encoding) : readCsv(bytes, encoding);
}

} // namespace orario::sheets

/// Files of many kinds bear this extension, so the content has no one mark.
orario::Format orario::xlsSheetFormat() {
    return {.extensions = {"xls"}, .title = Text::later("Excel 97–2003 workbook"), .readSheets = sheets::readXls};
}
