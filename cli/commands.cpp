#include "cli/commands.h"

#include "cli/arguments.h"
#include "cli/explain_reports.h"
#include "cli/output.h"
#include "cli/reports.h"
#include "cli/solver_list.h"
#include "core/advice/verdict.h"
#include "core/formats/files.h"
#include "core/jobs/explain_job.h"
#include "core/language/text.h"
#include "core/model/school_error.h"

#include <QElapsedTimer>
#include <QTextStream>

namespace orario::cli {
namespace {

constexpr int progressMilliseconds = 100;

void showProgress(const solvers::Progress& progress, const Console& console) {
    constexpr int lineWidth = 70;
    if (progress.best)
        *console.err << '\r'
                     << Text::tr("%1 s   best so far: hard cost %2, soft cost %3")
                            .arg(QString::number(progress.seconds, 'f', 1), QString::number(progress.best->hard),
                                 formatPoints(*progress.best))
                            .leftJustified(lineWidth)
                     << Qt::flush;
}

/// True if there are any.
bool tellCauses(const std::vector<explain::Finding>& causes, const Console& console) {
    if (!causes.empty())
        *console.err << (console.showsProgress ? "\n" : "")
                     << Text::tr("No timetable can keep every must. The run gets as close as it can.") << '\n'
                     << causesAsText(causes).join('\n') << Qt::endl;
    return !causes.empty();
}

void solve(School& school, const Arguments& arguments, const Console& console, Report& report) {
    SolveJob job(school, arguments.solve);
    const bool isRepair = arguments.solve.isRepair();
    bool shown = false;
    bool told = false;
    while (!job.waitForEnd(progressMilliseconds)) {
        if (console.interrupted())
            job.run().stop();
        told = told || (!isRepair && tellCauses(job.outlook().causes, console));
        shown = console.showsProgress;
        if (shown)
            showProgress(job.run().progress(), console);
    }
    if (shown)
        *console.err << Qt::endl;
    // After Ctrl-C, the counting that follows a solve is short enough to wait for. The search after a repair is not.
    job.conclude([&] { return isRepair && console.interrupted(); });
    report.repairFailure = job.repairFailure();
    report.outlook = job.outlook();
    report.variety = job.run().progress().variety;
    if (!told && !isRepair)
        tellCauses(report.outlook->causes, console);
    if (const QString failure = job.failure(); !failure.isEmpty())
        *console.err << failure << Qt::endl;
    SolveJob::Result result = job.best();
    school.timetable() = std::move(result.timetable);
    report.assessment = std::move(result.assessment);
    if (!isRepair && !report.assessment.cost.feasible() && report.outlook->causes.empty() && !arguments.json)
        *console.err << Text::tr("No timetable was found that keeps every must. Allow more time, or run orario-cli "
                                 "explain to look for the cause.")
                     << Qt::endl;
}

Loaded load(const Arguments& arguments) {
    sheets::ImportOptions options{.sheet = arguments.sheet,
                                  .columns = arguments.columns,
                                  .encoding = arguments.encoding.toLatin1(),
                                  .days = arguments.days,
                                  .periods = arguments.periods};
    QStringList ignoredBefore;
    if (!arguments.into.isEmpty()) {
        Loaded base = loadSchool(arguments.into);
        options.into = std::move(base.school);
        ignoredBefore = base.ignored;
    }
    Loaded loaded = loadSchool(arguments.input, options);
    loaded.ignored += ignoredBefore;
    return loaded;
}

ExitStatus explainWhy(const Loaded& loaded, bool json, const Console& console) {
    const School& school = loaded.school;
    const explain::Explanation explanation = explainSchool(school, {.seconds = secondsToExplain});
    const int unchecked = assess(school).uncheckedRules;
    *console.out << (json ? asJson(explanation, unchecked, loaded.ignored) : asText(explanation, unchecked))
                 << Qt::endl;
    return explanation.causes.empty() ? ExitStatus::Done : ExitStatus::NotFeasible;
}

ExitStatus workOnSchool(const Arguments& arguments, const Console& console) {
    QElapsedTimer clock;
    clock.start();
    Loaded loaded = load(arguments);
    for (const QString& line : loaded.ignored + loaded.notes)
        *console.err << arguments.input << ": " << line << Qt::endl;
    if (arguments.command == Command::Explain)
        return explainWhy(loaded, arguments.json, console);

    std::optional<Output> output;
    if (!arguments.output.isEmpty())
        output.emplace(loaded.school, arguments);

    Report report{.school = &loaded.school, .ignored = loaded.ignored, .notes = loaded.notes};
    const Timetable before = loaded.school.timetable();
    if (arguments.command == Command::Solve)
        solve(loaded.school, arguments, console, report);
    else
        report.assessment = assess(loaded.school);
    if (arguments.solve.isRepair())
        report.moves = compare(loaded.school, before, loaded.school.timetable());
    if (output)
        report.omitted = output->write(loaded.school);
    for (const QString& line : report.omitted)
        *console.err << arguments.output << ": " << line << Qt::endl;

    const bool feasible = report.assessment.cost.feasible();
    if (arguments.command != Command::Convert)
        report.lists = arguments.command == Command::Check ? Report::Lists::MustsAndWishes : Report::Lists::Musts;
    report.seconds = static_cast<double>(clock.elapsed()) / 1000;
    *console.out << (arguments.json ? asJson(report) : asText(report)) << Qt::endl;
    if (arguments.command == Command::Solve && arguments.output.isEmpty() && !arguments.json)
        *console.err << Text::tr("The timetable was not saved; give -o OUT to keep it.") << Qt::endl;
    return feasible || arguments.command == Command::Convert ? ExitStatus::Done : ExitStatus::NotFeasible;
}

ExitStatus carryOut(const Arguments& arguments, const Console& console) {
    if (arguments.command == Command::Help)
        *console.out << usage() << Qt::endl;
    else if (arguments.command == Command::Version)
        *console.out << "orario-cli " << ORARIO_VERSION << Qt::endl;
    else if (arguments.command == Command::Solvers)
        *console.out << (arguments.json ? solversAsJson() : solversAsText()) << Qt::endl;
    else
        return workOnSchool(arguments, console);
    return ExitStatus::Done;
}

} // namespace

ExitStatus run(const QStringList& words, const Console& console) {
    try {
        const ExitStatus status = carryOut(parseArguments(words), console);
        if (console.out->status() != QTextStream::Ok)
            throw SchoolError(Text::tr("the report cannot be written to standard output"));
        return status;
    } catch (const SchoolError& error) {
        *console.err << "orario-cli: " << error.message() << Qt::endl;
    } catch (const std::bad_alloc&) {
        *console.err << "orario-cli: " << Text::tr("there is not enough memory for this school") << Qt::endl;
    } catch (const std::exception& error) {
        *console.err << "orario-cli: " << Text::tr("internal error: %1").arg(QString::fromUtf8(error.what()))
                     << Qt::endl;
    }
    return ExitStatus::BadInput;
}

} // namespace orario::cli
