#include "tests/support/helpers.h"

#include "core/io/atomic_write.h"

#include <QFile>

namespace orario::test {

QString sourcePath(const QString& relative) {
    return QStringLiteral(ORARIO_SOURCE_DIR "/") + relative;
}

QString samplePath(const QString& name) {
    return sourcePath("resources/samples/" + name + ".orario");
}

QString fetExample(const QString& relative) {
    const QString path = "/usr/share/doc/fet-data/examples/" + relative;
    return QFile::exists(path) ? path : QString();
}

QByteArray readFile(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void writeFile(const QString& path, const QByteArray& bytes) {
    writeAtomically(path, bytes);
}

SolveOptions repeatable(std::int64_t steps, std::string_view solver, std::uint64_t seed) {
    return {.solver = solvers::findSolver(solver), .limits = {.steps = steps}, .seed = seed, .threads = 1};
}

SolveOptions untilFeasible(std::int64_t steps, std::string_view solver) {
    SolveOptions options = repeatable(steps, solver);
    options.limits.target = engine::Cost::ofPoints(1e9);
    return options;
}

School solved(School school, const SolveOptions& options) {
    SolveJob job(school, options);
    job.waitForEnd(-1);
    school.timetable() = job.best().timetable;
    return school;
}

} // namespace orario::test
