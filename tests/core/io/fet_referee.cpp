#include "tests/core/io/fet_referee.h"

#include "core/advice/verdict.h"
#include "core/io/fet/fet_format.h"
#include "tests/support/helpers.h"

#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace orario::test {
namespace {

struct FetVerdict {
    /// No value if FET did not accept the timetable.
    std::optional<double> soft;
    QByteArray said;
};

void startFet(QProcess& fet, const QByteArray& file, const QTemporaryDir& folder) {
    writeFile(folder.filePath("school.fet"), file);
    QStringList arguments{"--inputfile=" + folder.filePath("school.fet"), "--outputdir=" + folder.path()};
    for (const char* kind : {"statistics", "xml", "dayshorizontal", "daysvertical", "timehorizontal", "timevertical"})
        arguments.append(QStringLiteral("--writetimetables%1=false").arg(kind));
    for (const char* part : {"10", "11", "12", "20", "21", "22"})
        arguments.append(QStringLiteral("--randomseeds%1=%1").arg(part));
    fet.start("fet-cl", arguments);
}

FetVerdict askFet(const QByteArray& file, int milliseconds) {
    const QTemporaryDir folder;
    QProcess fet;
    startFet(fet, file, folder);
    if (!fet.waitForFinished(milliseconds)) {
        fet.kill();
        fet.waitForFinished();
    }
    FetVerdict verdict{.said = fet.readAll()};
    const QString conflicts =
        QString::fromUtf8(readFile(folder.filePath("timetables/school/school_soft_conflicts.txt")));
    if (verdict.said.contains("successful"))
        verdict.soft =
            QRegularExpression(R"(Total soft conflicts: *(\S+))").match(conflicts).captured(1).remove(',').toDouble();
    return verdict;
}

} // namespace

void FetReferee::SetUp() {
    if (QStandardPaths::findExecutable("fet-cl").isEmpty() || fetExample("").isEmpty())
        GTEST_SKIP() << "fet and fet-data are not installed";
}

std::string FetReferee::refusalOf(const QByteArray& file) {
    const QTemporaryDir folder;
    QProcess fet;
    fet.setProcessChannelMode(QProcess::MergedChannels);
    startFet(fet, file, folder);
    QByteArray said;
    const auto hasStarted = [&] { return said.contains("Starting timetable generation"); };
    while (!hasStarted() && fet.waitForReadyRead())
        said += fet.readAll();
    fet.kill();
    fet.waitForFinished();
    return hasStarted() ? std::string() : "FET says: " + said.simplified().toStdString();
}

bool FetReferee::expectSameVerdict(const School& school) {
    const QByteArray file = writeFet(school).bytes;
    const School exported = readFet(file).school;
    const Assessment ours = assess(exported);
    if (ours.cost.feasible()) {
        const FetVerdict fet = askFet(file, 20'000);
        EXPECT_TRUE(fet.soft) << "Orario is laxer than FET, which says: " << fet.said.toStdString();
        EXPECT_FALSE(fet.said.contains("Unrecognized")) << fet.said.toStdString();
        if (fet.soft) {
            EXPECT_NEAR(ours.cost.points(), *fet.soft, 0.002);
        }
        return true;
    }
    // FET never gives up on a pinned timetable that breaks a must, so silence is its refusal. This allows several times
    // what it needs to accept one of that size; on a slow machine the test loses power, but does not fail wrongly.
    const int patience = 100 + (ours.lessons * 2);
    EXPECT_FALSE(askFet(file, patience).soft)
        << "Orario is stricter than FET: " << describe(ours.violations.front(), SchoolIndex(exported)).toStdString();
    return false;
}

} // namespace orario::test
