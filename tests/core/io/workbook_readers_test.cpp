#include "core/formats/formats.h"
#include "tests/support/helpers.h"
#include "tests/support/zip_writer.h"

#include <gmock/gmock.h>

namespace orario::test {
namespace {

using sheets::MergedCells;

sheets::Workbook workbookNamed(const QString& name, const QByteArray& bytes) {
    return readableFormatOf(name, bytes).readSheets(bytes, {});
}

std::string refusalOfWorkbook(const QString& name, const QByteArray& bytes) {
    return errorOf([&] { return workbookNamed(name, bytes); });
}

QByteArray workbookFixture(const QString& name) {
    return readFile(sourcePath("tests/fixtures/" + name));
}

/// Bars stand between cells, and slashes between rows.
std::string cellsOfSheet(const sheets::Sheet& sheet) {
    QStringList lines;
    for (const QStringList& row : sheet.rows)
        lines.append(row.join('|'));
    return lines.join(" / ").toStdString();
}

/// The fixtures are one invented workbook, as LibreOffice saves it in each format.
TEST(WorkbookReaders, EveryFormatShowsTheSameCells) {
    for (const QString name : {"shown.xlsx", "shown.ods", "shown.xls"}) {
        SCOPED_TRACE(name.toStdString());
        const sheets::Workbook book = workbookNamed(name, workbookFixture(name));
        ASSERT_EQ(book.sheets.size(), 3U);
        const sheets::Sheet& loads = book.sheets[0];
        EXPECT_EQ(cellsOfSheet(loads), "Class|Subject|Teacher|Hours|Room|Start / "
                                       "007|Français|Łoś|4 h|1.10|8:00 / "
                                       "7A|Art\nand  craft|Ash|2|50%|26:30 / "
                                       "7A|Art!|Oak|2|TRUE|2026-09-14 / "
                                       "8|Music|Elm|6|#DIV/0!|-1.5");
        EXPECT_THAT(loads.merges, testing::UnorderedElementsAre(MergedCells{2, 0, 3, 0}, MergedCells{2, 3, 3, 3}));
        EXPECT_EQ(loads.hiddenRows, std::vector{4});
        EXPECT_EQ(loads.hiddenColumns, std::vector{4});
        EXPECT_FALSE(loads.isHidden);
        EXPECT_EQ(book.sheets[1].name, "Last year");
        EXPECT_TRUE(book.sheets[1].isHidden);
        EXPECT_EQ(cellsOfSheet(book.sheets[2]), "Teacher / Ash / Oak /  / Note");
        EXPECT_EQ(book.sheets[2].hiddenRows, std::vector{4}) << "the third row is hidden by a filter";
        EXPECT_THAT(book.cautions, testing::IsEmpty());
    }
}

TEST(WorkbookReaders, AFileThatIsCutOffIsRefusedOrWhole) {
    for (const QString name : {"shown.xlsx", "shown.ods", "shown.xls", "short.xls"}) {
        const QByteArray bytes = workbookFixture(name);
        const sheets::Rows whole = workbookNamed(name, bytes).sheets[0].rows;
        for (qsizetype length = 8; length < bytes.size(); length += 97) {
            sheets::Rows rows;
            const std::string error = errorOf([&] { rows = workbookNamed(name, bytes.first(length)).sheets[0].rows; });
            EXPECT_TRUE(error.find("damaged") != std::string::npos || rows == whole) << length << error;
        }
    }
}

QByteArray xlsxWith(const QByteArray& first, const QByteArray& second = {}, const QByteArray& table = "<table/>") {
    return zipped({{"xl/_rels/workbook.xml.rels", R"(<a><b Id="1" Type="/worksheet" Target="sheets/1.xml"/>
                                                        <b Id="2" Type="/worksheet" Target="/xl/2.xml"/></a>)"},
                   {"xl/workbook.xml", R"(<a><sheet name="A" id="1"/><sheet name="B" id="2" state="veryHidden"/></a>)"},
                   {"xl/sheets/1.xml", "<worksheet>" + first + "</worksheet>"},
                   {"xl/sheets/_rels/1.xml.rels", R"(<b Id="1" Type="/table" Target="../table.xml"/>)"},
                   {"xl/table.xml", table},
                   {"xl/2.xml", "<worksheet>" + second + "</worksheet>"}});
}

TEST(WorkbookXlsx, EscapesAreCharacters) {
    const QByteArray cells = "<row><c t='inlineStr'><is><t>a_x000d_b_x000D_\nc_x00e9__x005F_x0041_</t></is></c>"
                             "<c t='str'><v>_xD83D__xDE00__x0000__x12_</v></c></row>";
    EXPECT_EQ(cellsOfSheet(workbookNamed("a.xlsm", xlsxWith(cells)).sheets[0]), "a b\ncé_x0041_|😀 _x12_");
}

TEST(WorkbookXlsx, OnlyAValueCanBeOutOfBounds) {
    const QByteArray reaching = R"(<col min="2" max="16384" hidden="1"/><c r="A1"><v>1</v></c><c r="B2"><v>2</v></c>
        <c r="A3"><v>3</v></c><row r="1048576" hidden="1"><c r="XFD1048576" s="1"/></row>
        <mergeCell ref="A1:XFD1"/><mergeCell ref="B2:B1048576"/>)";
    for (const QByteArray outside : {R"(<c r="OK1"><v>1</v></c>)", "<c t='n' r='A100001'><v>1</v></c>"}) {
        const sheets::Workbook book = sheets::readXlsx(xlsxWith(reaching, "<c r='A1'><v>1</v></c>" + outside));
        EXPECT_EQ(cellsOfSheet(book.sheets[0]), "1|1 / |2 / 3|2");
        EXPECT_EQ(book.sheets[0].merges, (std::vector<MergedCells>{{0, 0, 0, 1}, {1, 1, 2, 1}}));
        EXPECT_EQ(book.sheets[0].hiddenColumns, std::vector{1});
        EXPECT_EQ(book.sheets[0].fault, "");
        EXPECT_EQ(book.sheets[1].fault, "a sheet has more than 100000 rows or 256 columns");
        EXPECT_TRUE(book.sheets[1].rows.empty());
        EXPECT_TRUE(book.sheets[1].isHidden);
    }
}

TEST(WorkbookXlsx, AnEmptyMergeHidesWhatItCovers) {
    EXPECT_EQ(cellsOfSheet(sheets::readXlsx(xlsxWith("<c r='B1'><v>1</v></c><mergeCell ref='A1:B1'/>")).sheets[0]),
              "|");
}

TEST(WorkbookXlsx, OnlyAFilterWithCriteriaExplainsHiddenRows) {
    const QByteArray rows = "<row/>" + QByteArray("<row hidden='1'><c><v>1</v></c></row>").repeated(3);
    const QByteArray filter = "<autoFilter ref='A1:A3'><filterColumn><filters/></filterColumn></autoFilter>";
    const auto hiddenIn = [](const QByteArray& bytes) { return sheets::readXlsx(bytes).sheets[0].hiddenRows; };
    EXPECT_EQ(hiddenIn(xlsxWith(rows + "<autoFilter ref='A1:A3'/>")), (std::vector{1, 2, 3}));
    EXPECT_EQ(hiddenIn(xlsxWith(rows + "<customSheetViews>" + filter + "</customSheetViews>")), (std::vector{1, 2, 3}));
    EXPECT_EQ(hiddenIn(xlsxWith(rows + filter)), std::vector{3});
    EXPECT_EQ(hiddenIn(xlsxWith(rows, {}, "<table>" + filter + "</table>")), std::vector{3});
}

QByteArray flatOdsWith(const QByteArray& rows) {
    return "<office:document xmlns:office='o'><spreadsheet><table>" + rows + "</table></spreadsheet></office:document>";
}

QByteArray odsRepeating(const QByteArray& rows, const QByteArray& columns, const QByteArray& content) {
    return "<table-row number-rows-repeated='" + rows + "'><table-cell number-columns-repeated='" + columns + "'>" +
           content + "</table-cell></table-row>";
}

TEST(WorkbookOds, OnlyFilledRepeatsCount) {
    const QByteArray empty = odsRepeating("99999999999", "2000000000", "<p/>");
    EXPECT_EQ(cellsOfSheet(
                  workbookNamed("a.fods", flatOdsWith(odsRepeating("2", "2", "<p>a</p>") + empty + empty)).sheets[0]),
              "a|a / a|a");
    for (const QByteArray& rows : {odsRepeating("100001", "1", "<p>a</p>"), odsRepeating("1", "257", "<p>a</p>"),
                                   QByteArray(empty + odsRepeating("1", "1", "<p>a</p>"))})
        EXPECT_EQ(refusalOfWorkbook("a.ods", flatOdsWith(rows)), "a sheet has more than 100000 rows or 256 columns");
    EXPECT_EQ(refusalOfWorkbook("a.ods", flatOdsWith(odsRepeating("100000", "256", "<p>a</p>"))),
              "the workbook has more than 2000000 cells");
    EXPECT_EQ(refusalOfWorkbook("a.ods", flatOdsWith(odsRepeating("1000", "100", "<p><s c='2000000000'/></p>"))),
              "the workbook's cells hold more than 100000000 characters");
    EXPECT_EQ(refusalOfWorkbook("a.ods", flatOdsWith(QByteArray("</table><table>").repeated(10'000))),
              "the workbook has more than 10000 sheets");
    EXPECT_THAT(refusalOfWorkbook("a.ods", flatOdsWith(QByteArray("<table-row-group>").repeated(100'000))),
                testing::HasSubstr("more than 64 levels"));
}

TEST(WorkbookOds, GroupsHoldRowsAndCommentsAreNoText) {
    const sheets::Sheet sheet = sheets::readOds(flatOdsWith(R"(
        <table-header-rows><table-row><table-cell><annotation><p>Ask</p></annotation>
            <p>a<s c="2"/><span>b</span><line-break/>c</p><p>d</p><frame><p>Shape</p></frame></table-cell>
        </table-row></table-header-rows>
        <table-row-group><table-row-group display="false"><table-row>
            <table-cell number-columns-spanned="2"/><covered-table-cell><p>Old</p></covered-table-cell>
            <table-cell value-type="float" value="2.50"/><table-cell formula="of:=1+1"/>
        </table-row></table-row-group></table-row-group>)"))
                                    .sheets[0];
    EXPECT_EQ(cellsOfSheet(sheet), "a  b\nc\nd / ||2.5|=1+1");
    EXPECT_EQ(sheet.hiddenRows, std::vector{1});
}

QByteArray biffWords(std::initializer_list<qsizetype> words) {
    QByteArray bytes;
    for (const qsizetype word : words)
        bytes.append(static_cast<char>(word)).append(static_cast<char>(word >> 8));
    return bytes;
}

QByteArray biffRecord(int type, const QByteArray& data = {}) {
    return biffWords({type, data.size()}) + data;
}

QByteArray biffPart(int version, int kind, const QByteArray& records) {
    return biffRecord(0x809, biffWords({version, kind})) + records + biffRecord(0x0A);
}

/// A workbook of one sheet, without a compound file around it.
QByteArray biffWith(const QByteArray& globals, const QByteArray& cells, int version = 0x600) {
    const auto start = [&](qsizetype offset) {
        return biffPart(version, 5, globals + biffRecord(0x85, biffWords({offset, 0, 0, 0})));
    };
    return start(start(0).size()) + biffPart(version, 0x10, cells);
}

TEST(WorkbookXls, AStringGoesOnInTheNextRecordWithAnotherWidth) {
    const QByteArray withOneFontRun = biffWords({4}) + '\x08' + biffWords({1}) + "ab";
    const QByteArray strings = biffRecord(0xFC, biffWords({2, 0, 2, 0}) + withOneFontRun) +
                               biffRecord(0x3C, '\x01' + biffWords({u'Ł', u'ś', 0})) +
                               biffRecord(0x3C, biffWords({0, 1}) + '\0' + 'z');
    const QByteArray cells =
        biffRecord(0xFD, biffWords({0, 0, 0, 0, 0})) + biffRecord(0xFD, biffWords({0, 1, 0, 1, 0}));
    const QByteArray chart = biffPart(0x600, 0x20, biffRecord(0x27E, biffWords({0, 0, 0, 6, 0})));
    EXPECT_EQ(cellsOfSheet(sheets::readXls(biffWith(strings, cells + chart)).sheets[0]), "abŁś|z");
}

TEST(WorkbookXls, OlderVersionsHaveACodePage) {
    const QByteArray label = biffRecord(0x204, biffWords({0, 0, 0, 3}) + "\xA3o\x9C");
    EXPECT_EQ(cellsOfSheet(sheets::readXls(biffWith(biffRecord(0x42, biffWords({1250})), label, 0x500)).sheets[0]),
              "Łoś");
    EXPECT_EQ(sheets::readXls(biffWith({}, label, 0x500)).guessedEncoding, "windows-1252");
    EXPECT_EQ(cellsOfSheet(sheets::readXls(biffWith({}, label, 0x500), "windows-1250").sheets[0]), "Łoś");

    const sheets::Workbook ofExcel2 = sheets::readXls(
        biffRecord(0x09, biffWords({2, 0x10})) + biffRecord(0x04, biffWords({0, 0, 0, 0x0300}) + "Ash") +
        biffRecord(0x02, biffWords({0, 1, 0}) + '\0' + biffWords({4})) + biffRecord(0x0A));
    EXPECT_EQ(cellsOfSheet(ofExcel2.sheets[0]), "Ash|4");
    EXPECT_THAT(ofExcel2.cautions.join(' ').toStdString(), testing::HasSubstr("without their formats"));
}

TEST(WorkbookXls, FormulasThatWereNeverWorkedOutAreSaid) {
    const QByteArray formula = biffRecord(0x06, biffWords({0, 0, 0, 3, 0, 0, 0xFFFF}));
    EXPECT_THAT(sheets::readXls(biffWith({}, formula)).cautions.join(' ').toStdString(),
                testing::HasSubstr("None of the workbook's formulas has a result"));
}

TEST(WorkbookXls, AShortWorkbookIsFoundAmongTheSmallSectors) {
    EXPECT_EQ(cellsOfSheet(workbookNamed("a.xls", workbookFixture("short.xls")).sheets[0]),
              "Class|Subject|Teacher|Hours / 1A|Art|Ash|2");
    EXPECT_THAT(refusalOfWorkbook("a.xlsx", workbookFixture("short.xls")), testing::EndsWith("must end in .xls"));
}

TEST(WorkbookXls, AWebPageIsReadAsItsTables) {
    const sheets::Workbook book = workbookNamed(
        "a.xls",
        "<meta charset=windows-1250><style>td {}</style><h1>Loads</h1>"
        "<!-- <td>no --><TABLE><tr><th>Class<th colspan=\"2\">Who &amp;\n what<tr><td rowspan=2>1A</td>"
        "<td><b>\xA3o</b>&#347;<br>Fran&ccedil;ais<td>&nbsp;<tr style='display:none'><td>a < b<td>&what;</table>");
    EXPECT_EQ(cellsOfSheet(book.sheets[0]), "Loads / Class|Who & what|Who & what / 1A|Łoś\nFrançais / 1A|a < b|&what;");
    EXPECT_EQ(book.sheets[0].merges, (std::vector<MergedCells>{{1, 1, 1, 2}, {2, 0, 3, 0}}));
    EXPECT_EQ(book.sheets[0].hiddenRows, std::vector{3});
    EXPECT_THAT(refusalOfWorkbook("a.xls", "<html><frameset></html>"), testing::HasSubstr("without a table"));
    EXPECT_THAT(refusalOfWorkbook("a.xls", "MIME-Version: 1.0\n<table>"), testing::HasSubstr("web archive"));
}

TEST(WorkbookXls, OtherKindsAreReadUnderItsName) {
    EXPECT_EQ(workbookNamed("a.xls", workbookFixture("shown.xlsx")).sheets[0].name, "Loads");
    const sheets::Sheet sheet = workbookNamed("a.xls", R"(
        <?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="s">
        <Style ss:ID="a"><NumberFormat ss:Format="000"/></Style><Worksheet ss:Name="Loads"><Table>
        <Row><Cell ss:MergeAcross="1" ss:StyleID="a"><Data ss:Type="Number">7</Data></Cell>
             <Cell><Data ss:Type="String">Ash</Data><Comment><Data>Ask</Data></Comment></Cell></Row>
        <Row ss:Index="3" ss:Hidden="1"><Cell ss:Index="2"><Data ss:Type="DateTime">1899-12-31T08:00:00.000</Data></Cell>
        </Row></Table></Worksheet></Workbook>)")
                                    .sheets[0];
    EXPECT_EQ(cellsOfSheet(sheet), "007|007|Ash /  / |8:00");
    EXPECT_EQ(sheet.hiddenRows, std::vector{2});
    EXPECT_EQ(cellsOfSheet(workbookNamed("a.xls", "Class\tHours\n1A\t2\n").sheets[0]), "Class|Hours / 1A|2");
}

TEST(WorkbookReaders, APasswordIsSaidPlainly) {
    const std::string cause = "the workbook is protected by a password; save a copy without one";
    EXPECT_EQ(refusalOfWorkbook("a.xls", biffWith(biffRecord(0x2F), {})), cause);
    EXPECT_EQ(refusalOfWorkbook("a.ods", zipped({{"META-INF/manifest.xml", "<encryption-data/>"}})), cause);
    QByteArray encrypted = "\xD0\xCF\x11\xE0";
    for (const char letter : "EncryptedPackage")
        encrypted += biffWords({letter});
    EXPECT_EQ(refusalOfWorkbook("a.xlsx", encrypted), cause);
}

} // namespace
} // namespace orario::test
