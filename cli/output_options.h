#pragma once

#include "core/io/publishing/job.h"
#include "core/model/school.h"

#include <QStringList>

class QCommandLineParser;

namespace orario::cli {

/// The flags about OUT. Those that are not given leave the school's own settings as they are.
struct OutputOptions {
    std::optional<Paper> paper;
    std::optional<Ink> ink;
    std::optional<std::pair<Date, Date>> term;
    std::vector<Holiday> holidays;
    QString timeZone;
    std::vector<std::pair<ClockTime, ClockTime>> periodTimes;
    std::vector<Weekday> weekdays;
    /// From --for.
    Audience groups;
    QStringList teachers;
    QStringList classes;
    QStringList rooms;
    publishing::Layout layout = publishing::Layout::Weeks;
    /// In place of the timetable.
    bool writesLoads = false;
    /// Names of versions.
    QString since;
    QString until;
};

void addOutputOptions(QCommandLineParser& parser);
/// Throws SchoolError, naming the flag.
OutputOptions outputOptionsIn(const QCommandLineParser& parser, const QString& output);
QString outputUsage();

} // namespace orario::cli
