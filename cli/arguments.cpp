#include "cli/arguments.h"

#include "cli/solver_list.h"
#include "core/formats/formats.h"
#include "core/language/text.h"
#include "core/model/limits.h"
#include "core/model/school_error.h"

#include <QCommandLineParser>

namespace orario::cli {
namespace {

constexpr double defaultSeconds = 60;
constexpr double mostThreads = 256;
/// Whole numbers up to here are exact in a double.
constexpr double largestWhole = 9e15;

double numberIn(const QString& text, const solvers::Setting& range, const QString& name) {
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    const bool whole = range.type == solvers::Setting::Type::Whole;
    if (!isNumber || std::isnan(number) || number < range.least || number > range.most ||
        (whole && number != std::floor(number)))
        throw SchoolError(name, (whole ? Text::tr("expected a whole number from %1 to %2, found \"%3\"")
                                       : Text::tr("expected a number from %1 to %2, found \"%3\""))
                                    .arg(settingText(range.least), settingText(range.most), text));
    return number;
}

const solvers::Solver& solverNamed(const QString& name) {
    if (const solvers::Solver* solver = solvers::findSolver(name.toStdString()))
        return *solver;
    QStringList known;
    for (const solvers::Solver& solver : solvers::allSolvers())
        known.append(QString::fromUtf8(solver.name));
    throw SchoolError("--solver", Text::tr("there is no solver \"%1\"; choose one of %2").arg(name, known.join(", ")));
}

solvers::Preset presetNamed(const QString& name, const solvers::Solver& solver) {
    if (name == u"default")
        return solvers::Preset::Standard;
    if (name != u"paper")
        throw SchoolError("--set preset", Text::tr("expected default or paper, found \"%1\"").arg(name));
    if (!solver.followsPaper)
        throw SchoolError("--set preset", Text::tr("solver %1 follows no paper").arg(QString::fromUtf8(solver.name)));
    return solvers::Preset::Paper;
}

void applySetting(const QString& assignment, SolveOptions& options) {
    const QString key = assignment.section('=', 0, 0);
    if (key == u"preset") {
        options.settings.choose(presetNamed(assignment.section('=', 1), *options.solver));
        return;
    }
    const std::vector<solvers::Setting>& table = options.solver->settings;
    const auto setting = std::ranges::find(table, key.toStdString(), &solvers::Setting::key);
    if (setting == table.end())
        throw SchoolError("--set", Text::tr("solver %1 has no parameter \"%2\"; see orario-cli solvers")
                                       .arg(QString::fromUtf8(options.solver->name), key));
    options.settings.set(*setting, numberIn(assignment.section('=', 1), *setting, "--set " + key));
}

SolveOptions solveOptionsIn(const QCommandLineParser& parser) {
    using enum solvers::Setting::Type;
    const auto number = [&](const char* name, solvers::Setting::Type type, double least, double most) {
        const solvers::Setting range{.type = type, .least = least, .most = most};
        return parser.isSet(name) ? std::optional(numberIn(parser.value(name), range, QStringLiteral("--") + name))
                                  : std::nullopt;
    };
    SolveOptions options;
    if (parser.isSet("solver"))
        options.solver = &solverNamed(parser.value("solver"));
    options.limits.seconds = number("time", Real, 0, 1e9);
    if (const std::optional<double> steps = number("steps", Whole, 0, largestWhole))
        options.limits.steps = static_cast<std::int64_t>(*steps);
    else
        options.limits.seconds = options.limits.seconds.value_or(defaultSeconds);
    options.limits.target = engine::Cost::ofPoints(number("target", Real, 0, 1e12).value_or(0));
    options.seed = static_cast<std::uint64_t>(number("seed", Whole, 0, largestWhole).value_or(1));
    options.threads = static_cast<int>(number("threads", Whole, 1, mostThreads).value_or(0));
    for (const QString& assignment : parser.values("set"))
        applySetting(assignment, options);
    if (parser.isSet("repair") || parser.isSet("repair-longer"))
        options.chooseRepair(parser.isSet("repair-longer") ? solvers::RepairLength::Longer
                                                           : solvers::RepairLength::Quick);
    return options;
}

std::optional<int> sizeOfWeek(const QCommandLineParser& parser, const QString& name, int most) {
    if (!parser.isSet(name))
        return std::nullopt;
    if (parser.isSet("into"))
        throw SchoolError("--" + name, Text::tr("this applies only to a new school, and so not with --into"));
    const solvers::Setting range{.type = solvers::Setting::Type::Whole, .least = 1, .most = static_cast<double>(most)};
    return static_cast<int>(numberIn(parser.value(name), range, "--" + name));
}

struct Syntax {
    const char* word = "";
    Command command = Command::Help;
    int files = 0;
};

constexpr std::array syntaxes{Syntax{"solve", Command::Solve, 1}, Syntax{"check", Command::Check, 1},
                              Syntax{"explain", Command::Explain, 1}, Syntax{"convert", Command::Convert, 2},
                              Syntax{"solvers", Command::Solvers, 0}};

} // namespace

Arguments parseArguments(const QStringList& words) {
    if (words.contains("--help") || words.contains("-h") || words.value(0) == u"help")
        return {.command = Command::Help};
    if (words.contains("--version"))
        return {.command = Command::Version};
    if (words.isEmpty())
        throw SchoolError(Text::tr("a command is missing") + "\n\n" + usage());
    const auto* syntax =
        std::ranges::find_if(syntaxes, [&](const Syntax& known) { return words.front() == known.word; });
    if (syntax == syntaxes.end())
        throw SchoolError(Text::tr("there is no command \"%1\"; see orario-cli --help").arg(words.front()));

    QCommandLineParser parser;
    parser.addOption(QCommandLineOption("json"));
    if (syntax->command == Command::Solve) {
        parser.addOption(QCommandLineOption("repair"));
        parser.addOption(QCommandLineOption("repair-longer"));
        parser.addOption({QStringList{"o", "output"}, {}, "OUT"});
        for (const char* name : {"solver", "time", "steps", "target", "seed", "threads", "set"})
            parser.addOption({name, {}, "VALUE"});
    }
    const bool writes = syntax->command == Command::Solve || syntax->command == Command::Convert;
    if (writes)
        addOutputOptions(parser);
    const QStringList sheetOptions{"sheet", "columns", "encoding", "into", "days", "periods"};
    for (const QString& name : sheetOptions)
        parser.addOption({name, {}, "VALUE"});
    if (!parser.parse(words))
        throw SchoolError(words.front(), parser.errorText());
    const QStringList files = parser.positionalArguments();
    if (files.size() != syntax->files)
        throw SchoolError(words.front(),
                          Text::tr("expected %n file name(s), found %1; see orario-cli --help", nullptr, syntax->files)
                              .arg(files.size()));

    // An empty name usually comes from a shell variable that is not set. It must not be taken to mean "no output".
    if (files.contains(QString()) || (syntax->command == Command::Solve && parser.values("output").contains(QString())))
        throw SchoolError(words.front(), Text::tr("a file name is empty"));

    Arguments arguments{syntax->command, files.value(0), files.value(1), parser.isSet("json")};
    arguments.sheet = parser.value("sheet");
    arguments.columns = parser.values("columns").join(',');
    arguments.encoding = parser.value("encoding");
    arguments.into = parser.value("into");
    for (const QString& name : sheetOptions)
        if (parser.isSet(name) && !isSheetFile(arguments.input))
            throw SchoolError("--" + name, Text::tr("this applies only when IN is a spreadsheet"));
    arguments.days = sizeOfWeek(parser, "days", limits::days);
    arguments.periods = sizeOfWeek(parser, "periods", limits::periods);
    if (syntax->command == Command::Solve) {
        arguments.output = parser.value("output");
        arguments.solve = solveOptionsIn(parser);
    }
    if (writes)
        arguments.outputOptions = outputOptionsIn(parser, arguments.output);
    return arguments;
}

QString usage() {
    return Text::tr("Usage:\n"
                    "  orario-cli solve IN [-o OUT] [OPTION]...  make a timetable, and write it to OUT\n"
                    "  orario-cli check IN [--json]              cost and violations of the timetable in IN\n"
                    "  orario-cli explain IN [--json]            why no timetable can exist\n"
                    "  orario-cli convert IN OUT [--json]        write IN in the format of OUT\n"
                    "  orario-cli solvers [--json]               the methods and their parameters\n"
                    "\n"
                    "Options of solve:\n"
                    "  --solver NAME    auto (the default), ga, ma, ts, or another of orario-cli solvers\n"
                    "  --time SECONDS   time limit; 60 unless --steps is given\n"
                    "  --steps N        limit on the steps of each thread\n"
                    "  --target COST    stop at a feasible timetable whose soft cost is at most COST\n"
                    "  --seed N         with --threads 1 and --steps, a seed always gives the same result\n"
                    "  --threads N      one for each core by default\n"
                    "  --set KEY=VALUE  a parameter of the solver; may be repeated\n"
                    "  --set preset=paper  the method and settings as they were published\n"
                    "  --repair         mend the timetable in IN, moving as few lessons as possible\n"
                    "  --repair-longer  the same, trying for fewer moves until the time limit\n"
                    "  --json           print one JSON object\n"
                    "\n"
                    "Options for a sheet of teaching loads as IN:\n"
                    "  --sheet NAME     the sheet of a workbook, by name or number\n"
                    "  --columns LIST   such as class=A,subject=B,teacher=Docente,hours=4\n"
                    "  --encoding NAME  the code page of a CSV file, such as windows-1256\n"
                    "  --into SCHOOL    add to a copy of this school rather than to a new one\n"
                    "  --days N         the days of a new school's week\n"
                    "  --periods N      its periods a day; by default the fewest that fit\n"
                    "\n") +
           outputUsage() + '\n' +
           Text::tr("Formats follow the extension: .orario, .fet, .csv or .xlsx.\n"
                    "For IN also .xls, .ods or .tsv; for OUT also .pdf, .html or .ics.\n"
                    "A competition problem is read from .tim, and its timetable written to .sln.\n"
                    "Exit status: 0 done and feasible, 1 not feasible or impossible, 2 bad input or usage.");
}

} // namespace orario::cli
