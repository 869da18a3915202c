#include "core/io/sheets/load_import.h"

#include "core/editing/blocks.h"
#include "core/editing/items.h"
#include "core/editing/new_school.h"
#include "core/io/sheets/course_merge.h"
#include "core/io/sheets/groups.h"
#include "core/io/sheets/reading_report.h"
#include "core/io/sheets/side_effects.h"
#include "core/io/sheets/timetable_courses.h"
#include "core/language/text.h"
#include "core/model/school_error.h"
#include "core/model/school_index.h"
#include "core/model/validation.h"

namespace orario::sheets {
namespace {

class Importer {
public:
    Importer(const Answers& answers, const School* into)
        : result_{.school = into != nullptr ? *into : newSchool()},
          isNew_(into == nullptr),
          asker_(answers),
          splitter_(result_.school, asker_) {}

    Import import(const Workbook& book, const Plan& plan, WeekSize size) {
        result_.notes = book.cautions + describePlan(book, plan);
        const bool areSeveral = std::ranges::count_if(plan, &SheetPlan::isRead) > 1;
        for (std::size_t position = 0; const Sheet& sheet : book.sheets) {
            result_.rows.emplace_back();
            if (const SheetPlan& planned = plan[position++]; planned.isRead)
                read(sheet, planned.layout, areSeveral);
        }
        days_.removeDuplicates();
        periods_.removeDuplicates();
        const SheetWeek week(days_, periods_);
        append(courses_, coursesOfTimetable(timed_, week, asker_));
        result_.isEmpty = courses_.empty() && marks_.empty();
        result_.hasOwnWeek = !week.week().days.empty() && !week.week().periods.empty();

        recogniseGroups(courses_, school(), asker_);
        result_.notes += addClassesAndGroups(school(), courses_);
        const Merge merge = mergeCourses(school(), courses_, asker_);
        report(merge);
        addBlocks(merge.courses);
        addHomeRooms();
        if (isNew_)
            makeWeek(week, size);
        place(merge.courses, week.week());
        result_.faults += applyAvailability(school(), marks_);
        validate(school());
        result_.questions = asker_.take();
        return std::move(result_);
    }

private:
    School& school() { return result_.school; }

    void read(const Sheet& sheet, const Layout& layout, bool namesSheet) {
        const Entries entries = entriesOf(sheet, layout, asker_);
        std::vector<RowReading>& rows = result_.rows.back();
        for (const RowKind kind : entries.rowKinds)
            rows.push_back({kind});
        if (layout.isAvailability) {
            append(marks_, readAvailability(sheet, layout, entries, asker_, rows));
        } else {
            const LoadReading reading =
                readLoads(entries, layout.isTimetable(), isFetExport(sheet, layout), splitter_, asker_, rows);
            append(courses_, reading.courses);
            append(timed_, reading.timed);
        }
        if (layout.isTimetable()) {
            days_ += entries.days;
            periods_ += entries.periods;
        }
        Remarks remarks = remarksOn(sheet, layout, entries);
        for (const RowReading& row : rows)
            remarks.faults += row.faults;
        const auto add = [&](QStringList& all, const QStringList& lines) {
            for (const QString& line : lines)
                all.append(namesSheet ? Text::tr("Sheet \"%1\": %2").arg(sheet.name, line) : line);
        };
        add(result_.faults, remarks.faults);
        add(result_.notes, remarks.notes);
    }

    void report(const Merge& merge) {
        result_.changes = merge.changes;
        if (merge.added > 0)
            result_.outcome.append(Text::tr("%n course(s) added.", nullptr, merge.added));
        if (merge.changed > 0)
            result_.outcome.append(Text::tr("%n course(s) changed.", nullptr, merge.changed));
        if (merge.removed > 0)
            result_.outcome.append(Text::tr("%n course(s) deleted.", nullptr, merge.removed));
        if (const int same = countOf(merge.courses) - merge.added - merge.changed; same > 0)
            result_.outcome.append(Text::tr("%n course(s) unchanged.", nullptr, same));
        std::set<QString> teachers;
        for (const TimeMark& mark : marks_)
            teachers.insert(foldedName(mark.teacher));
        if (!teachers.empty())
            result_.outcome.append(Text::tr("Availability set for %n teacher(s).", nullptr, countOf(teachers)));
    }

    void addBlocks(const std::vector<CourseId>& ids) {
        std::map<QString, std::pair<QString, std::vector<CourseId>>> blocks;
        for (std::size_t position = 0; position < courses_.size(); ++position)
            if (const QString& name = courses_[position].block; !name.isEmpty())
                blocks.try_emplace(foldedName(name), name, std::vector<CourseId>())
                    .first->second.second.push_back(ids[position]);
        for (const auto& [key, block] : blocks)
            putInBlock(school(), block.second, block.first);
    }

    void addHomeRooms() {
        std::map<ClassId, QStringList> rooms;
        for (const LoadCourse& course : courses_)
            if (course.students.size() == 1 && !course.homeRooms.isEmpty())
                rooms[findOrAdd<SchoolClass>(school(), course.students.front().schoolClass)] += course.homeRooms;
        for (const auto& [schoolClass, names] : rooms)
            setHomeRooms(school(), schoolClass, sortedSet(findOrAddAll<Room>(school(), names)));
    }

    void makeWeek(const SheetWeek& named, WeekSize size) {
        if (result_.hasOwnWeek) {
            school().week = named.week();
            int needed = std::max(countOf(named.week().periods), size.periods.value_or(0));
            for (const LoadCourse& course : courses_)
                for (std::size_t lesson = 0; const Place& place : course.places)
                    needed = std::max(needed, place.period + (*course.lengths)[lesson++]);
            setPeriods(school(), needed);
            if (size.days.value_or(countOf(named.week().days)) != countOf(named.week().days) ||
                size.periods.value_or(needed) != needed)
                result_.faults.append(
                    Text::tr("The week is that of the sheet's timetable, and not the one that was asked for."));
            return;
        }
        setDays(school(), size.days, daysNamedIn(marks_));
        setPeriods(school(), size.periods ? *size.periods : fewestPeriodsFor(school(), marks_));
    }

    void place(const std::vector<CourseId>& ids, const Week& named) {
        if (timed_.empty())
            return;
        std::vector<std::optional<DayId>> days;
        std::vector<std::optional<PeriodId>> periods;
        days.reserve(named.days.size());
        periods.reserve(named.periods.size());
        for (const Day& day : named.days)
            days.push_back(matchingDay(school().week, day));
        for (const Period& period : named.periods)
            periods.push_back(matchingPeriod(school().week, period));
        const SchoolIndex index(school());
        NameIndex rooms(std::as_const(school().rooms));
        int outside = 0;
        for (std::size_t position = 0; position < courses_.size(); ++position) {
            for (std::size_t next = 0; const Place& place : courses_[position].places) {
                const Lesson& lesson = index[ids[position]].lessons[next++];
                const std::optional<DayId> day =
                    place.day < 0 ? std::nullopt : days[static_cast<std::size_t>(place.day)];
                const std::optional<PeriodId> period =
                    day ? periods[static_cast<std::size_t>(place.period)] : std::nullopt;
                if (period && index.position(*period) + lesson.length <= countOf(school().week.periods))
                    school().timetable().placements[lesson.id] = {.start = Slot{*day, *period},
                                                                  .room = rooms.find(place.room)};
                else if (place.day >= 0)
                    ++outside;
            }
        }
        if (outside > 0)
            result_.faults.append(
                Text::tr("%n lesson(s) are at times that the school's week does not have, and were not placed.",
                         nullptr, outside));
    }

    Import result_;
    bool isNew_;
    Asker asker_;
    NameSplitter splitter_;
    std::vector<LoadCourse> courses_;
    std::vector<TimedEntry> timed_;
    std::vector<TimeMark> marks_;
    /// As the timetables name them.
    QStringList days_;
    QStringList periods_;
};

std::size_t sheetNamed(const Workbook& book, const QString& name) {
    QStringList names;
    for (const Sheet& sheet : book.sheets) {
        if (isSameName(sheet.name, name))
            return static_cast<std::size_t>(names.size());
        names.append(sheet.name.isEmpty() ? QString::number(names.size() + 1) : sheet.name);
    }
    if (name.toInt() < 1 || name.toInt() > names.size())
        throw SchoolError(Text::tr("there is no sheet \"%1\"; the sheets are %2").arg(name, names.join(", ")));
    return static_cast<std::size_t>(name.toInt() - 1);
}

Plan planFor(const Workbook& book, const ImportOptions& options) {
    Plan plan = guessPlan(book);
    const std::optional<std::size_t> named =
        options.sheet.isEmpty() ? std::nullopt : std::optional(sheetNamed(book, options.sheet));
    for (std::size_t position = 0; position < plan.size(); ++position) {
        SheetPlan& planned = plan[position];
        const Sheet& sheet = book.sheets[position];
        if (named)
            planned.isRead = position == named;
        if (!planned.isRead)
            continue;
        if (!sheet.fault.isEmpty())
            throw SchoolError(sheet.fault);
        if (!planned.layout.isAvailability || std::ranges::count_if(plan, &SheetPlan::isRead) == 1 || named)
            planned.layout = withNamedColumns(planned.layout, sheet.rows, options.columns);
        if (!planned.layout.isUsable())
            throw SchoolError(Text::tr("no headers were found for the subject and the hours; name the columns, as in "
                                       "--columns class=A,subject=B,teacher=C,hours=D"));
    }
    return plan;
}

} // namespace

Import importSheets(const Workbook& book, const Plan& plan, const Answers& answers, const School* into, WeekSize week) {
    Import result = Importer(answers, into).import(book, plan, week);
    const School empty;
    const School& before = into != nullptr ? *into : empty;
    result.faults += describeLookAlikes(before, result.school);
    result.changes = describeNewNames(before, result.school) + result.changes;
    result.outcome += keepReplacedTimetable(before, result.school);
    return result;
}

Loaded importLoads(const Workbook& book, const ImportOptions& options) {
    Import result = importSheets(book, planFor(book, options), {}, options.into ? &*options.into : nullptr,
                                 {options.days, options.periods});
    if (result.isEmpty)
        throw SchoolError(Text::tr("the sheet has headers but no courses"));
    Loaded loaded{std::move(result.school), result.faults, result.notes};
    for (const Question& question : result.questions)
        loaded.notes.append(describeAnswer(question));
    if (options.into)
        loaded.notes += result.changes + result.outcome;
    else if (!result.hasOwnWeek && !options.periods)
        loaded.notes.append(
            Text::tr("The week has %1 days of %2 periods, the fewest that fit; --days and --periods choose another.")
                .arg(loaded.school.week.days.size())
                .arg(loaded.school.week.periods.size()));
    if (!book.guessedEncoding.isEmpty())
        loaded.notes.prepend(Text::tr("The text is not Unicode and was read as %1; --encoding picks another.")
                                 .arg(QString::fromLatin1(book.guessedEncoding)));
    return loaded;
}

} // namespace orario::sheets
