#include "cli/output.h"

#include "core/editing/items.h"
#include "core/formats/files.h"
#include "core/io/atomic_write.h"
#include "core/io/file_bytes.h"
#include "core/io/publishing/calendar_needs.h"
#include "core/io/sheets/load_export.h"
#include "core/language/text.h"

namespace orario::cli {
namespace {

template <class Item>
void selectNamed(Selection<Item>& selection, const School& school, const QStringList& names, const char* flag) {
    for (const QString& name : names) {
        const std::optional<Id<Item>> id = findNamed<Item>(school, name);
        if (!id)
            throw SchoolError(flag, Text::tr("the school has none called \"%1\"").arg(name));
        selection.ids.push_back(*id);
    }
}

/// The teachers, classes and rooms that the flags select. Empty if there are no such flags.
Audience audienceIn(const OutputOptions& options, const School& school) {
    Audience whose = options.groups;
    selectNamed(whose.teachers, school, options.teachers, "--teacher");
    selectNamed(whose.classes, school, options.classes, "--class");
    selectNamed(whose.rooms, school, options.rooms, "--room");
    return whose;
}

void applyToWeek(const OutputOptions& options, Week& week) {
    const auto checkCount = [](const auto& given, const auto& wanted, const char* flag) {
        if (!given.empty() && given.size() != wanted.size())
            throw SchoolError(flag,
                              Text::tr("expected %n value(s), found %1", nullptr, countOf(wanted)).arg(given.size()));
    };
    checkCount(options.periodTimes, week.periods, "--period-times");
    checkCount(options.weekdays, week.days, "--weekdays");
    for (std::size_t period = 0; period < options.periodTimes.size(); ++period)
        std::tie(week.periods[period].start, week.periods[period].end) = options.periodTimes[period];
    for (std::size_t day = 0; day < options.weekdays.size(); ++day)
        week.days[day].weekday = options.weekdays[day];
}

void applyToSchool(const OutputOptions& options, School& school) {
    applyToWeek(options, school.week);
    Publishing& stored = school.publishing;
    stored.paper = options.paper.value_or(stored.paper);
    stored.ink = options.ink.value_or(stored.ink);
    if (options.term) {
        std::tie(stored.termStart, stored.termEnd) = *options.term;
        stored.calendarId = publishing::calendarIdOf(school);
    }
    if (!options.holidays.empty())
        stored.holidays = options.holidays;
    if (!options.timeZone.isEmpty())
        stored.timeZone = options.timeZone;
    if (const Audience whose = audienceIn(options, school); whose != Audience())
        stored.calendars = whose;
}

/// Throws SchoolError, naming the flags, if a calendar lacks settings. With `only`, checks just that kind of setting.
void checkCalendar(const School& school, const QString& path, std::optional<publishing::Need::Kind> only = {}) {
    // In the order of Need::Kind.
    constexpr std::array flags{"--teacher NAME, --class NAME, --room NAME, --for teachers,classes,rooms",
                               "--term 2026-09-14..2027-06-08",
                               "--holiday 2026-12-23..2027-01-06",
                               "--time-zone Europe/Rome",
                               "--weekdays mon,tue,...",
                               "--period-times 8:00-8:50,9:00-9:50,..."};
    std::vector<publishing::Need> needs = publishing::calendarNeeds(school);
    std::erase_if(needs, [&](const publishing::Need& need) { return only && need.kind != only; });
    for (publishing::Need& need : needs)
        need.text += QStringLiteral(" (%1)").arg(flags.at(static_cast<std::size_t>(need.kind)));
    if (!needs.empty())
        throw SchoolError(QDir::toNativeSeparators(path), describe(needs));
}

/// An empty name gives the current timetable, unless a name `isNeeded`.
Timetable versionNamed(const School& school, const QString& name, const char* flag, bool isNeeded) {
    if (name.isEmpty() && !isNeeded)
        return school.timetable();
    QStringList names;
    for (const Timetable& version : school.timetables) {
        if (version.name.isEmpty())
            continue;
        if (isSameName(version.name, name))
            return version;
        names.append(Text::tr("“%1”").arg(version.name));
    }
    throw SchoolError(flag, names.isEmpty() ? Text::tr("the school has no named version to compare")
                                            : Text::tr("name one of the school's versions: %1").arg(names.join(", ")));
}

} // namespace

Output::Output(School& school, const Arguments& arguments)
    : path_(arguments.output),
      untilTheEnd_(arguments.outputOptions.until.isEmpty()),
      writesLoads_(arguments.outputOptions.writesLoads) {
    const OutputOptions& options = arguments.outputOptions;
    const Format& format = writableFormatOf(path_);
    if (isSheetFile(path_) && QFileInfo(path_) == QFileInfo(arguments.input))
        throw SchoolError(QDir::toNativeSeparators(path_),
                          Text::tr("the timetable would replace these teaching loads; give OUT another name"));
    checkWritable(path_);
    applyToSchool(options, school);
    if (format.preparation == Preparation::Calendar)
        checkCalendar(school, path_);
    else if (!options.timeZone.isEmpty())
        checkCalendar(school, path_, publishing::Need::Kind::TimeZone);
    if (format.preparation == Preparation::CheckThatSchoolFits && arguments.command == Command::Solve)
        namingFile(path_, [&] { return format.write(school, {path_}); });

    job_.layout = options.layout;
    if (const Audience whose = audienceIn(options, school); whose != Audience())
        job_.whose = whose;
    else if (job_.layout == publishing::Layout::WallChart)
        job_.whose = {.teachers = {.all = true}};
    if (job_.layout == publishing::Layout::Changes) {
        job_.before =
            versionNamed(school, options.since, "--since", arguments.command == Command::Convert && untilTheEnd_);
        job_.after = versionNamed(school, options.until, "--until", false);
    }
}

QStringList Output::write(const School& school) const {
    if (writesLoads_) {
        const Written loads = namingFile(path_, [&] { return sheets::writeLoads(school); });
        store(loads, path_);
        return loads.omitted;
    }
    publishing::Job job = job_;
    if (untilTheEnd_)
        job.after = school.timetable();
    return saveSchool(school, path_, job);
}

} // namespace orario::cli
