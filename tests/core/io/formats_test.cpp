#include "core/formats/formats.h"
#include "core/io/recognising.h"
#include "tests/support/helpers.h"
#include "tests/support/small_school.h"

#include <QStringEncoder>

#include <gmock/gmock.h>

namespace orario::test {
namespace {

TEST(Formats, EachRecognisesWhatItWritesAndNoOtherDoes) {
    for (const Format& written : formats()) {
        if (!written.isWritable() || written.preparation != Preparation::None)
            continue;
        const QByteArray bytes = written.write(SmallSchool(), {}).bytes;
        for (const Format& format : formats())
            EXPECT_EQ(format.recognises != nullptr && format.recognises(bytes),
                      format.recognises != nullptr && format.extension() == written.extension())
                << format.title.source << " on " << written.title.source;
    }
}

TEST(Formats, ThoseThatShareAnExtensionAreToldApartByTheirContent) {
    const auto read = [](const QByteArray&, const QString&) { return Loaded(); };
    const std::vector<Format> rows{
        {{"xml"}, {"One"}, [](const QByteArray& bytes) { return xmlRootOf(bytes) == u"one"; }, read},
        {{"xml"}, {"Two"}, [](const QByteArray& bytes) { return xmlRootOf(bytes) == u"two"; }, read}};
    const QString second = "<?xml version='1.0' encoding='UTF-16'?>\n<!-- <one> -->\n<two a='é'><one/>";
    const QByteArray wide = QStringEncoder(QStringConverter::Utf16BE, QStringConverter::Flag::WriteBom)(second);
    EXPECT_STREQ(readableFormatOf("a.XML", "<one/>", rows).title.source, "One");
    EXPECT_STREQ(readableFormatOf("a.xml", second.toUtf8(), rows).title.source, "Two");
    EXPECT_STREQ(readableFormatOf("a.xml", wide, rows).title.source, "Two");
    EXPECT_EQ(errorOf([&] { return readableFormatOf("a.xml", "<three/>", rows); }),
              "the content is none of these: One and Two");
}

TEST(Formats, AnErrorListsEveryExtensionOnce) {
    EXPECT_THAT(errorOf([] { return writableFormatOf("a.tsv"); }),
                testing::AllOf(testing::StartsWith("a.tsv: this kind of file cannot be written; Orario reads .orario"),
                               testing::HasSubstr(".xlsx .xlsm .xls .ods .fods .csv .tsv"),
                               testing::HasSubstr(".pdf .xlsx .csv .html")));
}

} // namespace
} // namespace orario::test
