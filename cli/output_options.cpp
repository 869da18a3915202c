#include "cli/output_options.h"

#include "core/formats/formats.h"
#include "core/io/native/schema.h"
#include "core/language/text.h"
#include "core/model/school_error.h"
#include "core/model/times.h"

#include <QCommandLineParser>

namespace orario::cli {
namespace {

/// The position of the word, in any letter case, among the options.
template <std::size_t Count>
std::size_t optionNamed(const QString& word, const std::array<const char*, Count>& options) {
    const QStringList known(options.begin(), options.end());
    const qsizetype position = known.indexOf(word.toLower());
    if (position < 0)
        throw SchoolError(Text::tr("expected one of %1, found \"%2\"").arg(known.join(", "), word));
    return static_cast<std::size_t>(position);
}

template <class Enum>
Enum keyedAs(const QString& word) {
    return static_cast<Enum>(optionNamed(word, schema::keysOf(schema::Of<Enum>{})));
}

std::pair<Date, Date> dateRangeIn(const QString& text) {
    const QStringList ends = text.split("..");
    const std::optional<Date> first = parseIsoDate(ends.front());
    const std::optional<Date> last = parseIsoDate(ends.back());
    if (!first || !last || ends.size() > 2 || *last < *first)
        throw SchoolError(
            Text::tr("expected a first and a last day such as 2026-09-14..2027-06-08, found \"%1\"").arg(text));
    return {*first, *last};
}

std::pair<ClockTime, ClockTime> periodTimesIn(const QString& text) {
    if (text.count('-') != 1)
        throw SchoolError(Text::tr("expected a start and an end such as 8:00-8:50, found \"%1\"").arg(text));
    return {parseClockTime(text.section('-', 0, 0)), parseClockTime(text.section('-', 1))};
}

Weekday weekdayIn(const QString& name) {
    const std::vector<Weekday> named = weekdaysNamed({name});
    if (named.empty())
        throw SchoolError(Text::tr("\"%1\" is not a day of the week").arg(name));
    return named.front();
}

struct OutputFlag {
    const char* name = "";
    /// Called for each value. Throws SchoolError.
    void (*take)(OutputOptions&, const QString&) = nullptr;
    bool takesAList = false;
    bool onlyForPdf = false;
};

std::vector<OutputFlag> outputFlags() {
    using Options = OutputOptions;
    return {
        {"for",
         [](Options& to, const QString& word) {
             const std::array groups{&to.groups.teachers.all, &to.groups.classes.all, &to.groups.rooms.all};
             *groups.at(optionNamed(word, std::array{"teachers", "classes", "rooms"})) = true;
         },
         true},
        {"teacher", [](Options& to, const QString& name) { to.teachers.append(name); }},
        {"class", [](Options& to, const QString& name) { to.classes.append(name); }},
        {"room", [](Options& to, const QString& name) { to.rooms.append(name); }},
        {"paper", [](Options& to, const QString& word) { to.paper = keyedAs<Paper>(word); }},
        {"ink", [](Options& to, const QString& word) { to.ink = keyedAs<Ink>(word); }},
        {"term", [](Options& to, const QString& text) { to.term = dateRangeIn(text); }},
        {"holiday",
         [](Options& to, const QString& text) {
             const auto [first, last] = dateRangeIn(text);
             to.holidays.push_back({.first = first, .last = last});
         },
         true},
        {"time-zone", [](Options& to, const QString& name) { to.timeZone = name; }},
        {"period-times", [](Options& to, const QString& text) { to.periodTimes.push_back(periodTimesIn(text)); }, true},
        {"weekdays", [](Options& to, const QString& name) { to.weekdays.push_back(weekdayIn(name)); }, true},
        {.name = "layout",
         .take =
             [](Options& to, const QString& word) {
                 to.layout = static_cast<publishing::Layout>(optionNamed(word, std::array{"weeks", "wall", "changes"}));
             },
         .onlyForPdf = true},
        {.name = "since", .take = [](Options& to, const QString& name) { to.since = name; }, .onlyForPdf = true},
        {.name = "until", .take = [](Options& to, const QString& name) { to.until = name; }, .onlyForPdf = true},
    };
}

} // namespace

void addOutputOptions(QCommandLineParser& parser) {
    for (const OutputFlag& flag : outputFlags())
        parser.addOption({flag.name, {}, "VALUE"});
}

OutputOptions outputOptionsIn(const QCommandLineParser& parser, const QString& output) {
    OutputOptions options;
    for (const OutputFlag& flag : outputFlags()) {
        if (!parser.isSet(flag.name))
            continue;
        try {
            if (flag.name == std::string_view("layout") && parser.value(flag.name) == u"loads") {
                if (!output.endsWith(u".xlsx", Qt::CaseInsensitive))
                    throw SchoolError(Text::tr("the loads can only be written to an .xlsx file"));
                options.writesLoads = true;
                continue;
            }
            if (flag.onlyForPdf && !isPagedFile(output))
                throw SchoolError(Text::tr("this applies only when OUT is a .pdf file"));
            const QStringList values = parser.values(flag.name);
            for (const QString& value : flag.takesAList ? values.join(',').remove(' ').split(',') : values)
                flag.take(options, value);
        } catch (const SchoolError& error) {
            throw SchoolError(QStringLiteral("--") + flag.name, error.message());
        }
    }
    if (parser.isSet("since") || parser.isSet("until"))
        options.layout = publishing::Layout::Changes;
    return options;
}

QString outputUsage() {
    return Text::tr("Options for OUT, in place of those that the school has stored:\n"
                    "  --for LIST             all teachers, classes or rooms, such as teachers,classes\n"
                    "  --teacher NAME         one of them; also --class and --room; may be repeated\n"
                    "  --layout NAME          of a PDF: weeks (the default), wall or changes\n"
                    "  --layout loads         of a workbook: the courses, to be corrected and imported again\n"
                    "  --since VERSION        the changes from this version, to the current one or to --until VERSION\n"
                    "  --paper NAME           a4, a3 or letter\n"
                    "  --ink NAME             colour or grey\n"
                    "  --period-times LIST    such as 8:00-8:50,9:00-9:50\n"
                    "  --term FIRST..LAST     of a calendar, such as 2026-09-14..2027-06-08\n"
                    "  --holiday FIRST..LAST  or a single day; may be repeated\n"
                    "  --time-zone NAME       such as Europe/Rome\n"
                    "  --weekdays LIST        such as mon,tue,wed, if the names of the days do not tell\n");
}

} // namespace orario::cli
