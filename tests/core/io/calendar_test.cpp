#include "core/formats/formats.h"
#include "core/io/publishing/calendar_needs.h"
#include "core/model/times.h"
#include "tests/support/helpers.h"
#include "tests/support/published_school.h"
#include "tests/support/small_school.h"

#include <QDateTime>
#include <QTimeZone>

#include <gmock/gmock.h>
#include <libical/ical.h>

namespace orario::test {
namespace {

struct ReadEvent {
    QString uid;
    QString summary;
    QString description;
    /// Worked out from the file's own description of the zone.
    std::vector<QDateTime> starts;
    int minutes = 0;
};

ReadEvent readEvent(icalcomponent* event, icaltimezone* zone) {
    std::set<time_t> excluded;
    for (icalproperty* date = icalcomponent_get_first_property(event, ICAL_EXDATE_PROPERTY); date != nullptr;
         date = icalcomponent_get_next_property(event, ICAL_EXDATE_PROPERTY))
        excluded.insert(icaltime_as_timet_with_zone(icalproperty_get_exdate(date), zone));
    ReadEvent read{icalcomponent_get_uid(event), icalcomponent_get_summary(event),
                   icalcomponent_get_description(event)};
    read.minutes = icaldurationtype_as_int(icalcomponent_get_duration(event)) / 60;
    const icalrecurrencetype rule =
        icalproperty_get_rrule(icalcomponent_get_first_property(event, ICAL_RRULE_PROPERTY));
    EXPECT_EQ(rule.freq, ICAL_WEEKLY_RECURRENCE);
    for (icaltimetype time = icalcomponent_get_dtstart(event); icaltime_compare(time, rule.until) <= 0;
         icaltime_adjust(&time, 7, 0, 0, 0))
        if (const time_t moment = icaltime_as_timet_with_zone(time, zone); !excluded.contains(moment))
            read.starts.push_back(QDateTime::fromSecsSinceEpoch(moment, Qt::UTC));
    return read;
}

std::vector<ReadEvent> eventsIn(const QByteArray& bytes, const char* zoneName = "Europe/Rome") {
    const std::unique_ptr<icalcomponent, void (*)(icalcomponent*)> calendar(icalparser_parse_string(bytes.constData()),
                                                                            icalcomponent_free);
    EXPECT_EQ(icalcomponent_count_errors(calendar.get()), 0);
    icaltimezone* zone = icalcomponent_get_timezone(calendar.get(), zoneName);
    EXPECT_NE(zone, nullptr);
    std::vector<ReadEvent> events;
    for (icalcomponent* event = icalcomponent_get_first_component(calendar.get(), ICAL_VEVENT_COMPONENT);
         event != nullptr; event = icalcomponent_get_next_component(calendar.get(), ICAL_VEVENT_COMPONENT))
        events.push_back(readEvent(event, zone));
    return events;
}

Written calendarsOf(const School& school) {
    return writableFormatOf(".ics").write(school, {"out/term.ics"});
}

/// Each hour of the term that withTerm() gives, with the subject that is taught in it.
using TaughtHours = std::multiset<std::pair<qint64, QString>>;

TaughtHours taughtHours(const SchoolIndex& index, const publishing::Owner& owner) {
    const QTimeZone rome("Europe/Rome");
    TaughtHours hours;
    for (const auto& [time, lessons] : lessonsOf(index, owner))
        for (QDate date = QDate(2026, 9, 14).addDays(time.day); date <= QDate(2027, 4, 12); date = date.addDays(7))
            if (date >= QDate(2026, 9, 15) && date != QDate(2026, 9, 16) &&
                (date < QDate(2026, 12, 22) || date > QDate(2027, 1, 5)))
                for (const LessonId id : lessons)
                    hours.emplace(QDateTime(date, QTime(8 + time.period, 0), rome).toSecsSinceEpoch(),
                                  index[index.courseOf(id).subject].name);
    return hours;
}

TEST(Calendar, HasEveryLessonOfTheTermAtItsLocalTime) {
    for (const School& school : {withTerm(solvedSecondary()), withTerm(awkwardSchool())}) {
        const SchoolIndex index(school);
        const Written written = calendarsOf(school);
        const std::vector<Holder> holders = holdersOf(school);
        EXPECT_EQ(eventsIn(written.bytes).size(), school.timetable().placements.size());
        ASSERT_EQ(written.companions.size(), holders.size());
        for (std::size_t file = 0; const Holder& holder : holders) {
            TaughtHours found;
            for (const ReadEvent& event : eventsIn(written.companions[file++].bytes))
                for (const QDateTime& start : event.starts)
                    for (int minutes = 0; minutes + 50 <= event.minutes; minutes += 60)
                        found.emplace(start.toSecsSinceEpoch() + (qint64{minutes} * 60),
                                      event.summary.section(" (", 0, 0));
            EXPECT_TRUE(found == taughtHours(index, holder.owner)) << qPrintable(holder.name);
        }
    }
}

TEST(Calendar, KeepsTheHourInZonesOfEveryKind) {
    School school = withTerm(awkwardSchool());
    for (const char* zone :
         {"Australia/Lord_Howe", "America/New_York", "Africa/Casablanca", "Asia/Riyadh", "Europe/Dublin", "UTC"}) {
        school.publishing.timeZone = zone;
        const ReadEvent first = eventsIn(calendarsOf(school).bytes, zone).front();
        EXPECT_EQ(first.starts.size(), 28U) << zone;
        for (const QDateTime& start : first.starts)
            EXPECT_EQ(start.toTimeZone(QTimeZone(zone)).toString(u"ddd H:mm"), "Mon 8:00") << zone;
    }
}

TEST(Calendar, UidsDifferAndOutlastMovesAndRenaming) {
    const auto uidsOf = [](const School& school) {
        QStringList uids;
        for (const Companion& file : calendarsOf(school).companions)
            for (const ReadEvent& event : eventsIn(file.bytes))
                uids.append(event.uid);
        return uids;
    };
    School school = withTerm(awkwardSchool());
    QStringList before = uidsOf(school);
    EXPECT_EQ(before.removeDuplicates(), 0);
    school.name = school.teachers.front().name = "Renamed";
    school.timetable().placements.at({1}).start = at(wed, 1);
    school.publishing.termEnd = parseIsoDate("2027-06-01");
    EXPECT_EQ(uidsOf(school), before);
    school.publishing.calendarId = "another school";
    EXPECT_FALSE(uidsOf(school).contains(before.front()));
}

TEST(Calendar, KeepsNamesAsTextAndFilesInTheirFolder) {
    const Written written = calendarsOf(withTerm(awkwardSchool()));
    const QStringList files{"=1+1", "_b_A&B__b_", "_Oak_Yew", "Two lines", "O'Neil, _Jo_; %1", awkwardNames().last()};
    for (int name = 0; name < files.size(); ++name) {
        const Companion& file = written.companions.at(static_cast<std::size_t>(name) + 3);
        EXPECT_EQ(file.path, "out/term/" + files[name] + ".ics");
        EXPECT_EQ(eventsIn(file.bytes).at(0).description, awkwardNames()[name].simplified());
        for (const QByteArray& line : file.bytes.split('\n'))
            EXPECT_TRUE(line.size() <= 76 && line.isValidUtf8()) << line.toStdString();
    }
}

TEST(Calendar, NamesWhatItLacks) {
    SmallSchool school;
    school.week.days[0].name = "Day 1";
    school.week.periods[0].name = "8.00 - 8.50";
    school.week.periods.resize(3);
    EXPECT_EQ(errorOf([&] { return calendarsOf(school); }), "A calendar needs:\n"
                                                            "  • the teachers, classes or rooms that it is for\n"
                                                            "  • the first and the last day of term\n"
                                                            "  • the school's time zone\n"
                                                            "  • the day of the week for Day 1, Tue and Wed\n"
                                                            "  • the start and end times of these periods: 2 and 3");
    School wrong = withTerm(SmallSchool());
    wrong.publishing.timeZone = "Rome";
    std::swap(wrong.publishing.termStart, wrong.publishing.termEnd);
    std::swap(wrong.publishing.holidays.back().first, wrong.publishing.holidays.back().last);
    wrong.week.days[0].weekday = Weekday::Tuesday;
    wrong.week.periods.back().start = ClockTime{60};
    EXPECT_EQ(publishing::calendarNeeds(wrong).size(), 5U);
}

TEST(Calendar, KnowsWeekdaysByTheirNamesInAnyLanguage) {
    using enum Weekday;
    using testing::ElementsAre;
    EXPECT_THAT(weekdaysNamed({"LUNEDI", "Martedì", "mer."}), ElementsAre(Monday, Tuesday, Wednesday));
    EXPECT_THAT(weekdaysNamed({"الأحد", "الاثنين"}), ElementsAre(Sunday, Monday));
    EXPECT_THAT(weekdaysNamed({"Mo", "Di", "Mi", "Do"}), ElementsAre(Monday, Tuesday, Wednesday, Thursday));
    EXPECT_THAT(weekdaysNamed({"1", "2"}), testing::IsEmpty());
    EXPECT_THAT(weekdaysNamed({"A", "B"}), testing::IsEmpty());
}

} // namespace
} // namespace orario::test
