#include "core/io/format_list.h"
#include "core/io/recognising.h"
#include "core/io/workbooks/compound_file.h"
#include "core/io/workbooks/xlsx_sheet.h"
#include "core/io/workbooks/zip_package.h"
#include "core/language/text.h"
#include "core/model/school_error.h"

#include <QDir>
#include <QHash>

namespace orario::sheets {
namespace {

/// The parts that another refers to: by the last word of their type, and then by their id.
using Relations = QHash<QString, QHash<QString, QString>>;

struct UnparsedSheet {
    SheetBuilder builder;
    QString part;
    QByteArray bytes;
};

QString folderOf(const QString& part) {
    return part.left(part.lastIndexOf('/') + 1);
}

QString relationsPartOf(const QString& part) {
    return folderOf(part) + "_rels/" + part.section('/', -1) + ".rels";
}

Relations relationsOf(const QString& part, ZipPackage& package) {
    Relations relations;
    XmlCursor xml(package.unzip(relationsPartOf(part)), relationsPartOf(part));
    xml.forEachInside([&] {
        const QString target = xml.attribute(u"Target");
        relations[xml.attribute(u"Type").section('/', -1)].insert(
            xml.attribute(u"Id"), QDir::cleanPath(target.startsWith('/') ? target.mid(1) : folderOf(part) + target));
    });
    return relations;
}

/// Calls `visit(xml)` at each element of those of the parts that exist.
template <class Visit>
void forEachElement(const QHash<QString, QString>& parts, ZipPackage& package, Visit visit) {
    for (const QString& part : parts)
        if (package.has(part)) {
            XmlCursor xml(package.unzip(part), part);
            xml.forEachInside([&] { visit(xml); });
        }
}

void readStyleElement(XmlCursor& xml, CellStyles& styles) {
    if (xml.isAt(u"numFmt"))
        styles.defineFormat(xml.attribute(u"numFmtId").toInt(), xml.attribute(u"formatCode"));
    else if (xml.isAt(u"xf"))
        styles.addStyle(xml.attribute(u"numFmtId").toInt());
    else if (xml.isAt(u"cellStyleXfs") || xml.isAt(u"dxfs") || xml.isAt(u"extLst"))
        xml.skip();
}

void readFiltersOfTables(UnparsedSheet& sheet, ZipPackage& package) {
    if (!package.has(relationsPartOf(sheet.part)))
        return;
    forEachElement(relationsOf(sheet.part, package).value("table"), package, [&](XmlCursor& xml) {
        if (xml.isAt(u"autoFilter"))
            readXlsxFilter(xml, sheet.builder);
    });
}

std::vector<UnparsedSheet> unzipSheets(XmlCursor& xml, QHash<QString, QString> parts, ZipPackage& package,
                                       WorkbookQuota& quota, CellStyles& styles) {
    std::vector<UnparsedSheet> sheets;
    WorkbookQuota unparsed;
    xml.forEachInside([&] {
        if (xml.isSet(u"date1904"))
            styles.setFirstYear(FirstYear::Of1904);
        if (!xml.isAt(u"sheet") || !parts.contains(xml.attribute(u"id")))
            return;
        const QString part = parts.take(xml.attribute(u"id"));
        UnparsedSheet sheet{{withoutXlsxEscapes(xml.attribute(u"name")), quota}, part, package.unzip(part)};
        if (xml.attribute(u"state").endsWith(u"hidden", Qt::CaseInsensitive))
            sheet.builder.hide();
        if (const std::optional<qint64> cells = countUnparsedCells(sheet.bytes))
            unparsed.addCells(*cells);
        else
            sheet.builder.markTooLarge();
        sheets.push_back(std::move(sheet));
    });
    return sheets;
}

} // namespace

Workbook readXlsx(const QByteArray& bytes) {
    if (isEncryptedPackage(bytes))
        refuseWorkbookWithPassword();
    if (isCompoundFile(bytes))
        throw SchoolError(Text::tr("this is an older kind of Excel workbook; its name must end in .xls"));
    if (!bytes.startsWith("PK"))
        throw SchoolError(Text::tr("this is not an xlsx workbook"));
    ZipPackage package(bytes);
    if (package.has("xl/workbook.bin"))
        throw SchoolError(Text::tr("this is a binary workbook (.xlsb); save it as .xlsx"));
    const QString mainPart = "xl/workbook.xml";
    const Relations relations = relationsOf(mainPart, package);
    WorkbookQuota quota;
    CellStyles styles;
    XmlCursor contents(package.unzip(mainPart), mainPart);
    std::vector<UnparsedSheet> unparsed = unzipSheets(contents, relations.value("worksheet"), package, quota, styles);

    QStringList strings;
    forEachElement(relations.value("sharedStrings"), package, [&](XmlCursor& xml) {
        if (xml.isAt(u"si"))
            strings.append(readXlsxString(xml));
    });
    forEachElement(relations.value("styles"), package, [&](XmlCursor& xml) { readStyleElement(xml, styles); });
    std::vector<Sheet> sheets;
    for (UnparsedSheet& sheet : unparsed) {
        if (!sheet.builder.hasFault()) {
            XmlCursor xml(sheet.bytes, sheet.part);
            readXlsxSheet(xml, strings, styles, sheet.builder);
            readFiltersOfTables(sheet, package);
        }
        sheets.push_back(sheet.builder.finish());
    }
    return workbookOf(std::move(sheets));
}

} // namespace orario::sheets

orario::Format orario::xlsxSheetFormat() {
    return {
        .extensions = {"xlsx", "xlsm", "xls"},
        .title = Text::later("Excel workbook"),
        .recognises = [](const QByteArray& bytes) { return isZipWith(bytes, "xl/workbook.xml"); },
        .readSheets = [](const QByteArray& bytes, const QByteArray& /*encoding*/) { return sheets::readXlsx(bytes); }};
}
