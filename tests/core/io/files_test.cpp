#include "core/formats/files.h"
#include "tests/support/helpers.h"
#include "tests/support/small_school.h"
#include "tests/support/zip_writer.h"

#include <QStringEncoder>
#include <QTemporaryDir>

#include <gmock/gmock.h>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace orario::test {
namespace {

class Files : public testing::Test {
protected:
    /// The cause that follows the file's name in the message.
    std::string causeFor(const QString& name, const std::optional<QByteArray>& bytes) {
        const QString path = folder.filePath(name);
        if (bytes)
            writeFile(path, *bytes);
        const std::string message = errorOf([&] { return loadSchool(path); });
        const std::string prefix = QDir::toNativeSeparators(path).toStdString() + ": ";
        EXPECT_THAT(message, testing::StartsWith(prefix));
        return message.substr(std::min(prefix.size(), message.size()));
    }

    QTemporaryDir folder;
};

TEST_F(Files, ABadFileGetsItsCause) {
    using testing::HasSubstr;
    const QByteArray native = readFile(samplePath("liceo"));
    const QByteArray fet = writableFormatOf("a.fet").write(SmallSchool(), {}).bytes;
    EXPECT_EQ(causeFor("missing.orario", std::nullopt), "there is no such file");
    EXPECT_EQ(causeFor(".", std::nullopt), "this is a folder, not a file");
    EXPECT_EQ(causeFor("empty.orario", ""), "the file is empty");
    EXPECT_EQ(causeFor("blank.fet", " \n"), "the file is empty");
    EXPECT_THAT(causeFor("cut.orario", native.left(2000)), HasSubstr("ends too early"));
    EXPECT_THAT(causeFor("cut.fet", fet.left(700)), HasSubstr("ends too early"));
    EXPECT_THAT(causeFor("fet.orario", fet), HasSubstr("must end in .fet"));
    EXPECT_THAT(causeFor("native.fet", native), HasSubstr("must end in .orario"));
    EXPECT_EQ(causeFor("other.orario", "{\"name\": 1}"), "this is JSON, but not an Orario school");
    EXPECT_EQ(causeFor("page.fet", "<html></html>"), "line 1: this is XML, but not a FET file: it begins with <html>");
    EXPECT_EQ(causeFor("picture.orario", QByteArray("\x89PNG\r\n\x1a\n\0\0", 10)),
              "this is not a text file, or it is damaged");
    EXPECT_THAT(causeFor("school.docx", native), HasSubstr("unknown kind of file"));
    for (const char* name : {"school.pdf", "school.html"})
        EXPECT_THAT(causeFor(name, native),
                    testing::StartsWith("this kind of file cannot be opened; Orario reads .orario"));
    EXPECT_THAT(causeFor("newer.orario", QByteArray(native).replace("\"version\": 1", "\"version\": 2")),
                HasSubstr("format version 2"));
    EXPECT_EQ(causeFor("legacy.orario", QByteArray(native).replace("Liceo", "Lyc\xE9"
                                                                            "e")),
              "line 4: the text is not valid UTF-8; save the file as UTF-8");
    EXPECT_EQ(causeFor("no-week.orario", R"({"format": "orario", "version": 1, "week": {"days": [], "periods": []}})"),
              "the week must have 1 to 400 days");
}

TEST_F(Files, InputPastALimitIsRefusedBeforeItIsParsed) {
    using testing::HasSubstr;
    EXPECT_EQ(causeFor("deep.orario", "{\n\"a\\\"[\":" + QByteArray(32, '[')), "line 2: the JSON is nested too deeply");
    EXPECT_THAT(causeFor("text.orario", "{\"a\": \"" + QByteArray(99, '[') + "\"}"), HasSubstr("not an Orario school"));
    EXPECT_EQ(causeFor("many.orario", "{\"a\":[" + QByteArray("0,").repeated(5'000'000)),
              "the file holds more than 5000000 values");
    EXPECT_EQ(causeFor("many.fet", "<fet>" + QByteArray("<a/>").repeated(2'000'001)),
              "the file holds more than 2000000 values");
    for (const char* opening : {"<fet>\n", "<fet><!-- <a> -->\n"}) {
        EXPECT_EQ(causeFor("deep.fet", opening + QByteArray("<a>").repeated(32)),
                  "line 2: the XML is nested too deeply");
        EXPECT_THAT(causeFor("full.fet", opening + QByteArray("<b/><a>").repeated(31)), HasSubstr("ends too early"));
    }
    EXPECT_EQ(causeFor("wide.csv", QByteArray(10'000'001, ',')), "the file holds more than 10000000 values");
    EXPECT_EQ(causeFor("long.csv", QByteArray("a\r").repeated(100'001)), "the sheet has more than 100000 rows");
    EXPECT_THAT(causeFor("rooms.tim", "1 1001 0 0"), HasSubstr("from 1 to 1000"));

    const std::string tooManyLessons = "the school has more than 60000 lessons";
    EXPECT_EQ(causeFor("lessons.orario", R"({"courses":[{"lessons":[)" + QByteArray("{},").repeated(60'001)),
              tooManyLessons);
    EXPECT_THAT(causeFor("placed.orario", R"({"a":[{"lessons":[],"placements":[)" + QByteArray("{},").repeated(60'001)),
                HasSubstr("ends too early"));
    EXPECT_EQ(causeFor("lessons.fet", QByteArray("</Activity>").repeated(60'001) + "</Activities_List>"),
              tooManyLessons);
    EXPECT_EQ(causeFor("columns.csv", QByteArray(256, ',') + 'a'), "the sheet has more than 256 columns");
    EXPECT_THAT(causeFor("padded.csv", 'a' + QByteArray(300, ',')), HasSubstr("no headers"));

    School crowded;
    for (int id = 1; id <= 13'000; ++id)
        crowded.teachers.push_back({{{id}, QString::number(id)}});
    for (int id = 1; id <= 400; ++id)
        crowded.week.days.push_back({{{id}, QString::number(id)}});
    crowded.week.periods.push_back({{{1}, "1"}});
    EXPECT_THAT(causeFor("crowded.orario", writableFormatOf("a.orario").write(crowded, {}).bytes),
                HasSubstr("too many teachers"));
}

TEST_F(Files, AWorkbookPastALimitIsRefusedHoweverItsCellsAreSpelled) {
    const auto causeWith = [&](const QByteArray& cells) {
        return causeFor("a.xlsx",
                        zipped({{"xl/_rels/workbook.xml.rels", R"(<a Id="1" Type="/worksheet" Target="1.xml"/>)"},
                                {"xl/workbook.xml", R"(<sheet name="Loads" id="1"/>)"},
                                {"xl/1.xml", "<worksheet>" + cells + "</worksheet>"}}));
    };
    const std::string tooLarge = "a sheet has more than 100000 rows or 256 columns";
    EXPECT_EQ(causeWith(R"(<c r="A100001"><v>1</v></c><unclosed>)"), tooLarge);
    EXPECT_EQ(causeWith(R"(<c r="IW1" t="inlineStr"><is><t>a</t></is></c><unclosed>)"), tooLarge);
    EXPECT_EQ(causeWith("<c t='n' r='A100001'><v>1</v></c>"), tooLarge);
    EXPECT_THAT(causeWith(R"(<c r="A100001" s="1"/><c r="IW1" t="str"><v></v></c><c r="IV100000"><v>1</v></c>)"),
                testing::HasSubstr("no headers"));
    EXPECT_EQ(causeWith(QByteArray(R"(<c r="A1"><v>1</v></c>)").repeated(2'000'001)),
              "the workbook has more than 2000000 cells");
    EXPECT_EQ(causeWith(QByteArray(qsizetype{100} * 1024 * 1024, ' ')), "the workbook holds more than 100 MB");
}

TEST_F(Files, MarksEncodingsLineEndsAndLetterCaseChangeNothing) {
    SmallSchool school;
    school.teachers[0].name = "Érable";
    for (const Format& format : formats()) {
        if (format.read == nullptr)
            continue;
        const QByteArray plain = format.write == nullptr ? "2 1 0 1\n30\n1\n0\n" : format.write(school, {}).bytes;
        const QString text = QString::fromUtf8(plain);
        const auto encoded = [&](QStringConverter::Encoding encoding) -> QByteArray {
            return QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text);
        };
        std::vector variants{encoded(QStringConverter::Utf8), encoded(QStringConverter::Utf16LE),
                             encoded(QStringConverter::Utf16BE), QByteArray(plain).replace("\n", "\r\n")};
        if (format.extension() == "fet")
            variants.push_back(text.toLatin1().replace("UTF-8", "ISO-8859-1"));
        for (const QByteArray& bytes : variants) {
            const QString path = folder.filePath("école." + format.extension().toUpper());
            writeFile(path, bytes);
            EXPECT_TRUE(loadSchool(path).school == format.read(plain, path).school);
        }
    }
}

TEST_F(Files, AFolderThatDoesNotExistIsNamed) {
    EXPECT_THAT(errorOf([&] { return saveSchool(SmallSchool(), folder.filePath("none/a.orario")); }),
                testing::HasSubstr("a.orario: the file cannot be written"));
}

#ifdef Q_OS_UNIX
TEST_F(Files, AFailedWriteLeavesTheOldFileWhole) {
    const QString path = folder.filePath("school.orario");
    writeFile(path, "old");
    // The small school fails when the buffer is flushed, and the large one while it is written.
    for (const School& school : {School(SmallSchool()), loadSchool(samplePath("liceo")).school}) {
        rlimit unlimited{};
        getrlimit(RLIMIT_FSIZE, &unlimited);
        const rlimit nearlyFull{100, unlimited.rlim_max};
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &nearlyFull);
        const std::string message = errorOf([&] { return saveSchool(school, path); });
        setrlimit(RLIMIT_FSIZE, &unlimited);
        std::ignore = std::signal(SIGXFSZ, handler);

        EXPECT_THAT(message, testing::HasSubstr("the file cannot be written"));
        EXPECT_EQ(readFile(path), "old");
        EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files), QStringList{"school.orario"});
    }
}

TEST_F(Files, AKillInTheMiddleOfASaveLeavesTheOldFileWhole) {
    const QString path = folder.filePath("school.orario");
    writeFile(path, "old");
    const School school = loadSchool(samplePath("liceo")).school;
    // The system kills a process at the byte that goes past this size.
    const auto saveUntilKilled = [&] {
        const rlimit someBytes{5000, 5000};
        const rlimit noCoreDump{0, 0};
        setrlimit(RLIMIT_FSIZE, &someBytes);
        setrlimit(RLIMIT_CORE, &noCoreDump);
        saveSchool(school, path);
    };
    EXPECT_EXIT(saveUntilKilled(), testing::KilledBySignal(SIGXFSZ), "");
    EXPECT_EQ(readFile(path), "old");
}

TEST_F(Files, AReadOnlyFolderIsNamedAndKeepsItsFile) {
    constexpr uid_t nobody = 65534;
    const QString path = folder.filePath("school.orario");
    writeFile(path, "old");
    const QFile::Permissions before = QFile::permissions(folder.path());
    QFile::setPermissions(folder.path(), QFile::ReadOwner | QFile::ExeOwner | QFile::ReadOther | QFile::ExeOther);
    // Permissions do not bind the superuser.
    const bool stepsDown = geteuid() == 0 && seteuid(nobody) == 0;
    const std::string message = errorOf([&] { return saveSchool(SmallSchool(), path); });
    ASSERT_TRUE(!stepsDown || seteuid(0) == 0);
    QFile::setPermissions(folder.path(), before);
    EXPECT_THAT(message, testing::HasSubstr("school.orario: the file cannot be written"));
    EXPECT_EQ(readFile(path), "old");
}
#endif

} // namespace
} // namespace orario::test
