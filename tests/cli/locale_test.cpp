#include "core/formats/files.h"
#include "core/io/workbooks/zip_reader.h"
#include "core/language/language.h"
#include "tests/support/helpers.h"
#include "tests/support/pdf_reader.h"
#include "tests/support/published_school.h"

#include <QProcess>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QTemporaryDir>

#include <gmock/gmock.h>

#include <clocale>
#include <future>

#ifdef __GLIBC__
namespace orario::test {
namespace {

/// What a file says, apart from when it was made.
QString timelessContent(const QString& path) {
    const QByteArray bytes = readFile(path);
    QString content;
    if (bytes.startsWith("%PDF")) {
        for (const PdfPage& page : readPdf(path))
            for (const PdfWord& word : page.words)
                content += word.text + QString::number(word.box.left());
    } else if (sheets::ZipReader zip(bytes); zip.isOpen()) {
        for (const char* part : {"xl/styles.xml", "xl/worksheets/sheet1.xml", "xl/worksheets/sheet2.xml"})
            content += QString::fromUtf8(zip.read(part, 10'000'000).value());
    } else {
        content = QString::fromUtf8(bytes).remove(QRegularExpression("DTSTAMP:[0-9TZ]+"));
    }
    return content;
}

/// Compiles the locale into a folder of its own, so that the machine need not have it.
class ForeignLocale : public testing::TestWithParam<const char*> {
protected:
    void SetUp() override {
        ASSERT_EQ(QProcess::execute("localedef", {"-i", GetParam(), "-f", "UTF-8", folder.filePath(name)}), 0)
            << "localedef needs Debian's package locales";
    }

    /// The report, without its time. The text is English in every locale.
    QString convert(const QString& in, const QString& out, const QString& locale) {
        QProcess program;
        program.setWorkingDirectory(folder.path());
        program.setEnvironment({"LOCPATH=" + folder.path(), "LANG=C.UTF-8", "LC_NUMERIC=" + locale, "LC_TIME=" + locale,
                                "LANGUAGE=en", "HOME=" + folder.path()});
        program.start(ORARIO_CLI, {"convert", in, out, "--json"});
        program.waitForFinished(-1);
        EXPECT_EQ(program.exitCode(), 0) << program.readAllStandardError().toStdString();
        return QString::fromUtf8(program.readAllStandardOutput()).remove(QRegularExpression(R"("seconds":[0-9.]+)"));
    }

    static School schoolWithFractions() {
        School school = withTerm(awkwardSchool());
        school.wishes.teaching = 1.25;
        return school;
    }

    QTemporaryDir folder;
    QString name = QString(GetParam()) + ".UTF-8";
};

TEST_P(ForeignLocale, EveryFormatHasTheSameNumbersAsInTheCLocale) {
    saveSchool(schoolWithFractions(), folder.filePath("in.orario"));
    writeFile(folder.filePath("in.tim"), "2 1 0 1\n30\n1\n0\n");
    for (const Format& format : formats()) {
        if (!format.isWritable())
            continue;
        SCOPED_TRACE(format.title.source);
        const QString in = format.preparation == Preparation::CheckThatSchoolFits ? "in.tim" : "in.orario";
        const QString out = "out." + format.extension();
        const auto outcomeIn = [&](const QString& locale) {
            QStringList outcome{convert(in, out, locale), timelessContent(folder.filePath(out))};
            if (format.isReadable())
                outcome << convert(out, "again.orario", locale) << timelessContent(folder.filePath("again.orario"));
            EXPECT_FALSE(outcome.contains(QString()));
            return outcome.join('\n').toStdString();
        };
        EXPECT_EQ(outcomeIn(name), outcomeIn("C.UTF-8"));
    }
}

// NOLINTBEGIN(concurrency-mt-unsafe): the locale changes while there is one thread
TEST_P(ForeignLocale, AWorkerThreadWritesDecimalPointsToo) {
    const QString path = folder.filePath("out.xlsx");
    saveSchool(schoolWithFractions(), path);
    const QString expected = timelessContent(path);

    qputenv("LOCPATH", QFile::encodeName(folder.path()));
    const auto restore = qScopeGuard([] {
        qunsetenv("LOCPATH");
        std::ignore = std::setlocale(LC_ALL, "");
    });
    // As the application object does when a program starts.
    ASSERT_NE(std::setlocale(LC_ALL, qPrintable(name)), nullptr);
    ASSERT_STRNE(std::localeconv()->decimal_point, ".");
    useLanguage("en");
    std::async(std::launch::async, [&] { saveSchool(schoolWithFractions(), path); }).get();
    EXPECT_THAT(expected.toStdString(), testing::HasSubstr("width=\"14.71"));
    EXPECT_EQ(timelessContent(path), expected);
}
// NOLINTEND(concurrency-mt-unsafe)

// Italian has a decimal comma. Pashto has Arabic digits, and a decimal mark of two bytes.
INSTANTIATE_TEST_SUITE_P(In, ForeignLocale, testing::Values("it_IT", "ps_AF"));

} // namespace
} // namespace orario::test
#endif
