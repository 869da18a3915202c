#include "core/io/format_list.h"
#include "core/io/publishing/calendar_needs.h"
#include "core/io/publishing/handout.h"
#include "core/io/publishing/safe_text.h"
#include "core/language/text.h"
#include "core/model/school_error.h"

#include <QDir>
#include <QTimeZone>
#include <QUuid>

#include <libical/ical.h>

namespace orario::publishing {
namespace {

using Component = std::unique_ptr<icalcomponent, void (*)(icalcomponent*)>;

/// A component that holds these properties, and frees them.
Component componentOf(icalcomponent_kind kind, const std::vector<icalproperty*>& properties) {
    Component component(icalcomponent_new(kind), icalcomponent_free);
    for (icalproperty* property : properties)
        icalcomponent_add_property(component.get(), property);
    return component;
}

icaltimetype wallTime(QDate date, QTime time) {
    return icaltime_from_string(qPrintable(date.toString(u"yyyyMMdd") + time.toString(u"'T'HHmmss")));
}

icaltimetype universalTime(const QDateTime& moment) {
    return icaltime_from_timet_with_zone(moment.toSecsSinceEpoch(), 0, icaltimezone_get_utc_timezone());
}

class CalendarWriter {
public:
    CalendarWriter(const School& school, const Handout& handout)
        : handout_(&handout),
          options_(&school.publishing),
          schoolId_(calendarIdOf(school)),
          zone_(options_->timeZone.toUtf8()),
          first_(QDate::fromJulianDay(options_->termStart->julianDay)),
          last_(QDate::fromJulianDay(options_->termEnd->julianDay)) {}

    /// `key` tells the events from those of the same lessons in other calendars.
    [[nodiscard]] QByteArray calendar(const QString& name, const QString& key,
                                      const std::vector<LessonId>& lessons) const {
        icalproperty* shownName = icalproperty_new_x("");
        icalproperty_set_x_name(shownName, "X-WR-CALNAME");
        icalproperty_set_value(shownName, icalvalue_new_text(qUtf8Printable(name)));
        const Component calendar = componentOf(
            ICAL_VCALENDAR_COMPONENT, {icalproperty_new_version("2.0"),
                                       icalproperty_new_prodid("-//Orario//Orario " ORARIO_VERSION "//EN"), shownName});
        icalcomponent_add_component(calendar.get(), timeZone().release());
        for (const LessonId id : lessons)
            if (const ListedLesson& lesson = handout_->lessons.at(id); lesson.start)
                if (const Dates dates = datesOf(lesson); dates.first.isValid())
                    icalcomponent_add_component(calendar.get(), event(lesson, dates, key).release());
        const std::unique_ptr<char, void (*)(void*)> text(icalcomponent_as_ical_string_r(calendar.get()),
                                                          icalmemory_free_buffer);
        return text.get();
    }

    struct Dates {
        /// Not valid if the lesson never takes place.
        QDate first;
        std::vector<QDate> laterHolidays;
    };

    [[nodiscard]] Dates datesOf(const ListedLesson& lesson) const {
        const int weekday = static_cast<int>(*handout_->day(lesson.start->day).weekday) + Qt::Monday;
        Dates dates;
        for (QDate date = first_.addDays((weekday - first_.dayOfWeek() + 7) % 7); date <= last_;
             date = date.addDays(7)) {
            const bool isHoliday =
                std::ranges::any_of(options_->holidays, [day = Date{date.toJulianDay()}](const Holiday& holiday) {
                    return holiday.first <= day && day <= holiday.last;
                });
            if (isHoliday && dates.first.isValid())
                dates.laterHolidays.push_back(date);
            else if (!isHoliday && !dates.first.isValid())
                dates.first = date;
        }
        return dates;
    }

private:
    /// The offset before the term, and each change during it, for programs that do not know the zone by its name.
    [[nodiscard]] Component timeZone() const {
        const QDateTime start = first_.addDays(-1).startOfDay(zone_);
        const QDateTime previous = zone_.previousTransition(start.addSecs(1)).atUtc;
        // Some programs cannot count from before 1970.
        QList<QDateTime> changes{previous.isValid() && previous.toSecsSinceEpoch() > 0 ? previous : start};
        for (const QTimeZone::OffsetData& change :
             zone_.transitions(start.addSecs(1), last_.addDays(1).endOfDay(zone_)))
            changes.append(change.atUtc);

        Component zone = componentOf(ICAL_VTIMEZONE_COMPONENT, {icalproperty_new_tzid(zone_.id().constData())});
        for (const QDateTime& change : std::as_const(changes)) {
            const int before = zone_.offsetFromUtc(change.addSecs(-1));
            const QDateTime onset = change.toOffsetFromUtc(before);
            Component observance = componentOf(
                zone_.daylightTimeOffset(change) > 0 ? ICAL_XDAYLIGHT_COMPONENT : ICAL_XSTANDARD_COMPONENT,
                {icalproperty_new_dtstart(wallTime(onset.date(), onset.time())), icalproperty_new_tzoffsetfrom(before),
                 icalproperty_new_tzoffsetto(zone_.offsetFromUtc(change)),
                 icalproperty_new_tzname(qUtf8Printable(zone_.abbreviation(change)))});
            icalcomponent_add_component(zone.get(), observance.release());
        }
        return zone;
    }

    /// By the school's clock, which keeps a lesson at its hour when daylight saving starts or ends.
    [[nodiscard]] icalproperty* localTime(icalproperty* (*make)(icaltimetype), QDate date, ClockTime time) const {
        icalproperty* property = make(wallTime(date, QTime(0, 0).addSecs(time.minutesAfterMidnight * 60)));
        icalproperty_add_parameter(property, icalparameter_new_tzid(zone_.id().constData()));
        return property;
    }

    [[nodiscard]] Component event(const ListedLesson& lesson, const Dates& dates, const QString& key) const {
        const ClockTime start = *handout_->period(lesson.start->period).start;
        const ClockTime end = *handout_->period(lesson.start->period + lesson.length - 1).end;
        const QUuid uid =
            QUuid::createUuidV5(QUuid(), QStringList{schoolId_, key, QString::number(lesson.id.value)}.join('/'));
        icalrecurrencetype weekly = icalrecurrencetype_from_string("FREQ=WEEKLY");
        weekly.until = universalTime(last_.endOfDay(zone_));
        const QString subject = oneLine(lesson.subject);
        const QString summary = lesson.classes.isEmpty()
                                    ? subject
                                    : Text::tr("%1 (%2)", "subject, classes").arg(subject, listLine(lesson.classes));
        QStringList details{listLine(lesson.teachers), listLine(lesson.tags)};
        details.removeAll(QString());

        std::vector properties{icalproperty_new_uid(qPrintable(uid.toString(QUuid::WithoutBraces))),
                               icalproperty_new_dtstamp(now_),
                               localTime(icalproperty_new_dtstart, dates.first, start),
                               localTime(icalproperty_new_dtend, dates.first, end),
                               icalproperty_new_rrule(weekly),
                               icalproperty_new_summary(qUtf8Printable(summary))};
        if (!lesson.rooms.isEmpty())
            properties.push_back(icalproperty_new_location(qUtf8Printable(listLine(lesson.rooms))));
        if (!details.isEmpty())
            properties.push_back(icalproperty_new_description(qUtf8Printable(details.join('\n'))));
        for (const QDate holiday : dates.laterHolidays)
            properties.push_back(localTime(icalproperty_new_exdate, holiday, start));
        return componentOf(ICAL_VEVENT_COMPONENT, properties);
    }

    const Handout* handout_;
    const Publishing* options_;
    QString schoolId_;
    QTimeZone zone_;
    QDate first_;
    QDate last_;
    icaltimetype now_ = universalTime(QDateTime::currentDateTimeUtc());
};

/// The lessons of those whom the school has chosen. If they are several, each also gets a file in a folder beside it.
Written writeCalendars(const School& school, const Destination& destination) {
    if (const std::vector<Need> needs = calendarNeeds(school); !needs.empty())
        throw SchoolError(describe(needs));
    const Handout handout = handoutOf(school, school.publishing.calendars);
    const CalendarWriter writer(school, handout);
    const auto calendarOf = [&](const OwnWeek& week) {
        return writer.calendar(week.name, keyOf(week.owner), week.lessons);
    };

    Written written{.omitted = handout.omitted};
    std::vector<LessonId> lessons;
    int neverHeld = 0;
    for (const auto& [id, lesson] : handout.lessons) {
        lessons.push_back(id);
        neverHeld += lesson.start && !writer.datesOf(lesson).first.isValid() ? 1 : 0;
    }
    if (neverHeld > 0)
        written.omitted.append(Text::tr("Left out: %n lesson(s) on days that the term lacks, or has only as holidays.",
                                        nullptr, neverHeld));
    if (handout.weeks.size() == 1) {
        written.bytes = calendarOf(handout.weeks.front());
        return written;
    }
    written.bytes =
        writer.calendar(handout.school.isEmpty() ? Text::tr("Timetable") : handout.school, "school", lessons);
    const QFileInfo file(destination.path);
    const QDir folder(file.dir().filePath(file.completeBaseName()));
    DistinctNames names(fileNameFrom);
    for (const OwnWeek& week : handout.weeks)
        written.companions.push_back(
            {folder.filePath(names.take(week.name, kindOf(week.owner)) + ".ics"), calendarOf(week)});
    return written;
}

} // namespace
} // namespace orario::publishing

orario::Format orario::calendarFormat() {
    return {.extensions = {"ics"},
            .title = Text::later("Calendar"),
            .write = publishing::writeCalendars,
            .preparation = Preparation::Calendar,
            .exportEntry = {{ExportEntry::Menu::Timetable, Text::later("&Calendars…"), "ics"}}};
}
