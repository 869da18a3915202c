// A libFuzzer target for the reader that ORARIO_FUZZ_FORMAT names. Whatever it accepts must be checked and exported
// without a fault, and be saved as a file that opens to the same school.

#include "core/advice/verdict.h"
#include "core/formats/formats.h"
#include "core/io/native/native_format.h"
#include "core/io/sheets/load_import.h"
#include "core/model/school_error.h"
#include "core/model/validation.h"
#include "tests/support/helpers.h"
#include "tests/support/zip_writer.h"

#include <QCoreApplication>

namespace orario::test {
namespace {

/// A change inside a zip file hardly ever passes its checksum, so other input is taken as the parts to zip.
QByteArray asWorkbook(const QByteArray& bytes) {
    if (bytes.startsWith("PK"))
        return bytes;
    const QByteArrayList parts = bytes.split('\f');
    return zipped({{"xl/_rels/workbook.xml.rels", parts.value(0)},
                   {"xl/workbook.xml", parts.value(1)},
                   {"xl/sharedStrings.xml", parts.value(2)},
                   {"xl/worksheets/sheet1.xml", parts.value(3)},
                   {"xl/styles.xml", parts.value(4)}});
}

sheets::Workbook workbookIn(const QByteArray& bytes, const QString& format) {
    if (format == u"xlsx")
        return sheets::readXlsx(asWorkbook(bytes));
    if (format == u"ods")
        return sheets::readOds(bytes);
    return format == u"xls" ? sheets::readXls(bytes) : sheets::readCsv(bytes);
}

School schoolIn(const QByteArray& bytes, const QString& format) {
    if (!isSheetFile("a." + format))
        return readableFormatOf("a." + format, bytes).read(bytes, {}).school;
    return sheets::importLoads(workbookIn(bytes, format), {}).school;
}

void tryReading(const QByteArray& bytes) {
    static int noArguments = 0;
    static const QCoreApplication application(noArguments, nullptr);
    static const QString format = qEnvironmentVariable("ORARIO_FUZZ_FORMAT");
    School school;
    try {
        school = schoolIn(bytes, format);
        validate(school);
        const SchoolIndex index(school);
        for (const Violation& violation : assess(school).violations)
            describe(violation, index);
    } catch (const SchoolError&) {
        return;
    }
    if (readNative(writeNative(school).bytes).school != school)
        qFatal("The school does not survive being saved.");
    // One format for each input keeps the runs short.
    const std::vector<Format>& all = formats();
    if (const Format& other = all[static_cast<std::size_t>(bytes.size()) % all.size()];
        other.isWritable() && other.preparation != Preparation::Pages)
        errorOf([&] { return other.write(school, {"a." + other.extension()}); });
}

} // namespace
} // namespace orario::test

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    orario::test::tryReading(QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}
