#include "core/io/sheets/timetable_courses.h"

#include "core/editing/name_index.h"
#include "core/language/text.h"
#include "core/model/limits.h"
#include "core/model/lists.h"
#include "core/model/school_error.h"

#include <set>

namespace orario::sheets {
namespace {

/// One period of one lesson.
struct Meeting {
    LoadCourse course;
    QString lessonNumber;
    /// The period before belongs to the same lesson, as the sheet itself says.
    bool continues = false;
    QString foldedSubject;
};
/// By day and period, each -1 for lessons without a time.
using Meetings = std::map<std::pair<int, int>, std::vector<Meeting>>;

QStringList foldedSet(QStringList names) {
    std::ranges::transform(names, names.begin(), foldedName);
    names.sort();
    names.removeDuplicates();
    return names;
}

bool overlap(const QStringList& some, const QStringList& others) {
    return std::ranges::any_of(some, [&](const QString& name) { return others.contains(name, Qt::CaseInsensitive); });
}

/// For two of one subject. A teacher with two classes at once has a joint lesson. Two teachers with one class teach
/// together, unless they are in different rooms.
bool areOneLesson(const LoadCourse& one, const LoadCourse& other) {
    const bool sameRooms =
        one.rooms.isEmpty() || other.rooms.isEmpty() || foldedSet(one.rooms) == foldedSet(other.rooms);
    return sameRooms && (overlap(one.teachers, other.teachers) ||
                         (!one.students.empty() && foldedSet(one.classNames()) == foldedSet(other.classNames())));
}

void addMeeting(std::vector<Meeting>& meetings, Meeting added) {
    // Each lesson is compared with all that are at its time.
    constexpr int mostAtOnce = 1000;
    added.foldedSubject = foldedName(added.course.subject);
    const auto same = std::ranges::find_if(meetings, [&](const Meeting& known) {
        return known.foldedSubject == added.foldedSubject && areOneLesson(known.course, added.course);
    });
    const int atOnce = same == meetings.end() ? countOf(meetings)
                                              : countOf(same->course.students) + countOf(same->course.teachers) +
                                                    countOf(same->course.rooms);
    if (atOnce >= mostAtOnce)
        throw SchoolError(Text::tr("the sheet has more than %1 lessons at one time").arg(mostAtOnce));
    if (same == meetings.end())
        meetings.push_back(std::move(added));
    else
        same->course.takeIn(added.course);
}

Meetings meetingsOf(const std::vector<TimedEntry>& entries, const SheetWeek& week) {
    Meetings meetings;
    for (const TimedEntry& entry : entries) {
        const int day = week.dayOf(entry.day);
        const int first = week.periodOf(entry.period);
        if (day < 0 || first < 0) {
            for (int period = 0; period < entry.length; ++period)
                meetings[{-1, -1}].push_back({entry.course, {}, period > 0});
            continue;
        }
        const int length = std::max(entry.length, week.lengthOf(entry.period, entry.end));
        for (int period = first; period < first + length; ++period)
            addMeeting(meetings[{day, period}], {entry.course, entry.lessonNumber, period > first});
    }
    return meetings;
}

class CourseGatherer {
public:
    explicit CourseGatherer(Asker& asker) : asker_(&asker) {}

    void add(int day, int period, const Meeting& meeting) {
        const LoadCourse& read = meeting.course;
        const QString key = QStringList{foldedName(read.subject), foldedSet(read.classNames()).join('\t'),
                                        foldedSet(read.teachers).join('\t')}
                                .join('\n');
        const auto [known, isNew] = positions_.try_emplace(key, courses_.size());
        if (isNew)
            courses_.emplace_back(read).lengths.emplace();
        LoadCourse& course = courses_[known->second];
        course.takeIn(read);
        const Place place{day, period, read.rooms.value(0)};
        if (!course.places.empty() &&
            (day < 0 ? meeting.continues : prolongs(course, place, meeting, lastNumbers_[key]))) {
            ++course.lengths->back();
        } else {
            course.lengths->push_back(1);
            course.places.push_back(place);
        }
        lastNumbers_[key] = meeting.lessonNumber;
    }

    std::vector<LoadCourse> take() { return std::move(courses_); }

private:
    bool prolongs(const LoadCourse& course, const Place& place, const Meeting& meeting, const QString& lastNumber) {
        const Place& last = course.places.back();
        if (last.day != place.day || last.period + course.lengths->back() != place.period || last.room != place.room)
            return false;
        if (meeting.continues || !meeting.lessonNumber.isEmpty())
            return meeting.continues || meeting.lessonNumber == lastNumber;
        return asker_->ask({"doubles",
                            Text::tr("Some courses have periods in a row, such as %1")
                                .arg((QStringList(course.subject) + course.classNames()).join(' ')),
                            {Text::tr("they are one long lesson"), Text::tr("they are separate lessons")}}) == 0;
    }

    Asker* asker_;
    std::vector<LoadCourse> courses_;
    std::map<QString, std::size_t> positions_;
    std::map<QString, QString> lastNumbers_;
};

using CoursesByTimes = std::map<std::vector<std::array<int, 3>>, std::vector<LoadCourse*>>;

/// Each block multiplies the kinds of students that a class has, and a school may have only so many.
bool wouldMakeTooManyGroups(const CoursesByTimes& byTimes) {
    std::map<QString, double> kinds;
    for (const auto& [times, parallel] : byTimes) {
        std::map<QString, int> options;
        for (const LoadCourse* course : parallel)
            for (const QString& name : foldedSet(course->classNames()))
                ++options[name];
        for (const auto& [name, count] : options)
            kinds.try_emplace(name, 1).first->second *= count;
    }
    double all = 0;
    for (const auto& [name, count] : kinds)
        all += count;
    return all > limits::cohorts;
}

/// Courses that a class has at the very same times all week are not clashes, but options side by side.
void findBlocks(std::vector<LoadCourse>& courses, Asker& asker) {
    CoursesByTimes byTimes;
    for (LoadCourse& course : courses) {
        std::vector<std::array<int, 3>> times;
        times.reserve(course.places.size());
        for (std::size_t lesson = 0; const Place& place : course.places)
            times.push_back({place.day, place.period, (*course.lengths)[lesson++]});
        if (times.front().front() >= 0 && course.block.isEmpty())
            byTimes[times].push_back(&course);
    }
    const int likeliest = wouldMakeTooManyGroups(byTimes) ? 1 : 0;
    for (const auto& [times, parallel] : byTimes) {
        for (LoadCourse* course : parallel) {
            const auto first = std::ranges::find_if(parallel, [&](const LoadCourse* other) {
                return other != course && overlap(course->classNames(), other->classNames()) &&
                       !overlap(course->teachers, other->teachers);
            });
            if (first == parallel.end())
                continue;
            const QString name = (QStringList((*first)->subject) + (*first)->classNames()).join(' ');
            if (asker.ask({"parallel",
                           Text::tr("Some classes always have two courses at once, such as %1 and %2")
                               .arg(course->subject, name),
                           {Text::tr("they are groups that run side by side"), Text::tr("they are clashes")},
                           likeliest}) == 1)
                return;
            if ((*first)->block.isEmpty())
                (*first)->block = course->block.isEmpty() ? course->subject + " / " + name : course->block;
            course->block = (*first)->block;
        }
    }
}

} // namespace

std::vector<LoadCourse> coursesOfTimetable(const std::vector<TimedEntry>& entries, const SheetWeek& week,
                                           Asker& asker) {
    CourseGatherer gatherer(asker);
    for (const auto& [time, meetings] : meetingsOf(entries, week))
        for (const Meeting& meeting : meetings)
            gatherer.add(time.first, time.second, meeting);
    std::vector<LoadCourse> courses = gatherer.take();
    findBlocks(courses, asker);
    return courses;
}

} // namespace orario::sheets
