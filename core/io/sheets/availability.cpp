#include "core/io/sheets/availability.h"

#include "core/editing/items.h"
#include "core/io/sheets/cell_kinds.h"
#include "core/io/sheets/sheet_week.h"
#include "core/io/sheets/vocabulary.h"
#include "core/language/text.h"
#include "core/model/queries.h"

#include <QRegularExpression>

namespace orario::sheets {
namespace {

/// In the order of a question's options.
enum class MarkMeaning : std::uint8_t { Cannot, Can, RatherNot, Nothing };

QStringList piecesOfPeriods(const QString& text) {
    static const QRegularExpression separator(R"(\s*[,;\n+&]\s*|(?<=\d)\s+(?=\d))");
    return text.split(separator, Qt::SkipEmptyParts);
}

bool namesPeriods(const QString& text) {
    return !text.isEmpty() && text.toLower() != u"x" &&
           std::ranges::all_of(piecesOfPeriods(text), [](const QString& piece) {
               return looksLikePeriod(endsOfRange(piece).first()) || means(piece, Meaning::All) ||
                      means(piece, Meaning::Morning) || means(piece, Meaning::Afternoon);
           });
}

class MarkReader {
public:
    MarkReader(const Sheet& sheet, const Layout& layout, const Entries& entries, Asker& asker)
        : sheet_(&sheet), asker_(&asker) {
        QStringList titles{sheet.name};
        for (int row = 0; row <= layout.headerRow; ++row)
            titles += distinctValuesOf(sheet, row);
        const auto titled = [&](Meaning meaning) {
            return std::ranges::any_of(titles, [&](const QString& title) { return mentions(title, meaning); });
        };
        saysCannot_ = titled(Meaning::Unavailable);
        const auto marked = std::ranges::count_if(
            entries.list, [](const Entry& entry) { return !entry[Role::Availability].isEmpty(); });
        // Teachers can teach most of the time, so marks that are few say when they cannot, whatever the title.
        const bool areMany = layout.isCrossTable() ? marked * 2 > countOf(entries.list) : titled(Meaning::Available);
        usual_ = !saysCannot_ && areMany && (titled(Meaning::Available) || layout.has(Role::Period))
                     ? MarkMeaning::Can
                     : MarkMeaning::Cannot;
    }

    /// An empty mark stands for times that are listed.
    MarkMeaning meaningOf(const QString& mark) {
        MarkMeaning likeliest = usual_;
        if (means(mark, Meaning::Unavailable) || (QStringView(u"✗✘×❌").contains(mark) && !mark.isEmpty()))
            likeliest = MarkMeaning::Cannot;
        else if (means(mark, Meaning::Yes) || means(mark, Meaning::Available) ||
                 (QStringView(u"✓✔√☑").contains(mark) && !mark.isEmpty()))
            likeliest = saysCannot_ && !means(mark, Meaning::Available) ? MarkMeaning::Cannot : MarkMeaning::Can;
        else if (means(mark, Meaning::No) || mark == u"0")
            likeliest = saysCannot_ ? MarkMeaning::Nothing : MarkMeaning::Cannot;
        else if (mark == u"?")
            likeliest = MarkMeaning::RatherNot;
        return static_cast<MarkMeaning>(
            asker_->ask({"mark " + sheet_->name + '\n' + foldedName(mark),
                         mark.isEmpty() ? Text::tr("The times that are listed for a teacher")
                                        : Text::tr("A teacher's times that are marked \"%1\"").arg(mark),
                         options(), static_cast<int>(likeliest)}));
    }

    static QStringList options() {
        return {Text::tr("they cannot teach then"), Text::tr("they can teach only then"),
                Text::tr("they would rather not teach then"), Text::tr("not used")};
    }

private:
    const Sheet* sheet_;
    Asker* asker_;
    bool saysCannot_ = false;
    MarkMeaning usual_ = MarkMeaning::Cannot;
};

/// No value if some of the text matches none.
std::optional<std::vector<PeriodId>> periodsMeantBy(const QString& text, const Week& week) {
    std::vector<PeriodId> periods;
    const int count = countOf(week.periods);
    // Without clock times, the morning is the first half of the day, or a little more.
    const auto afternoon = std::ranges::find_if(
        week.periods, [](const Period& period) { return period.start >= ClockTime{(12 * 60) + 30}; });
    const int noon =
        afternoon != week.periods.end() ? static_cast<int>(afternoon - week.periods.begin()) : (count / 2) + 1;
    const auto positionOf = [&](const QString& name) {
        Period named;
        named.name = name;
        return static_cast<int>(std::ranges::find(week.periods, matchingPeriod(week, named), &Period::id) -
                                week.periods.begin());
    };
    for (const QString& piece : text.isEmpty() ? QStringList{QString()} : piecesOfPeriods(text)) {
        std::pair range{means(piece, Meaning::Afternoon) ? noon : 0, means(piece, Meaning::Morning) ? noon : count};
        if (range == std::pair{0, count} && !piece.isEmpty() && !means(piece, Meaning::All))
            range = {positionOf(endsOfRange(piece).first()), positionOf(endsOfRange(piece).last()) + 1};
        if (range.first >= count)
            return std::nullopt;
        for (int position = range.first; position < std::min(range.second, count); ++position)
            periods.push_back(week.periods[static_cast<std::size_t>(position)].id);
    }
    return periods;
}

/// By TimeMark::preference.
using MarkedTimes = std::map<std::optional<Preference>, std::vector<Slot>>;

void replaceTimesOf(TeacherId teacher, MarkedTimes marked, School& school) {
    for (const auto& [slot, old] : preferencesOf(school, teacher))
        if (old != Preference::Preferred)
            marked[Preference::None].push_back(slot);
    setPreference(school, teacher, marked[Preference::None], Preference::None);
    // Where a sheet says both yes and no, an empty cell says neither.
    if (marked.contains(std::nullopt) && !marked.contains(Preference::Cannot))
        marked[Preference::Cannot] = otherSlots(school.week, sortedSet(marked[std::nullopt]));
    for (const Preference preference : {Preference::Cannot, Preference::RatherNot})
        setPreference(school, teacher, marked[preference], preference);
}

} // namespace

std::vector<TimeMark> readAvailability(const Sheet& sheet, const Layout& layout, const Entries& entries, Asker& asker,
                                       std::vector<RowReading>& rows) {
    MarkReader reader(sheet, layout, entries, asker);
    std::vector<TimeMark> marks;
    for (const Entry& entry : entries.list) {
        RowReading& row = rows[static_cast<std::size_t>(entry.row)];
        const QString mark = entry[Role::Availability].simplified();
        const bool listsPeriods = !layout.has(Role::Period) && namesPeriods(mark);
        const QString teacher = (entry[Role::Teacher] + ' ' + entry[Role::FirstName]).simplified();
        if (teacher.isEmpty() && !mark.isEmpty())
            row.complain(entry.fields.at(Role::Availability), Text::tr("there is no teacher"));
        if (teacher.isEmpty())
            continue;
        TimeMark read{teacher, entry[Role::Day].simplified(), listsPeriods ? mark : entry[Role::Period].simplified(),
                      Preference::None};
        const MarkMeaning meaning = mark.isEmpty() && layout.isCrossTable()
                                        ? MarkMeaning::Nothing
                                        : reader.meaningOf(listsPeriods ? QString() : mark);
        if (meaning == MarkMeaning::Can)
            read.preference.reset();
        else if (meaning != MarkMeaning::Nothing)
            read.preference = meaning == MarkMeaning::Cannot ? Preference::Cannot : Preference::RatherNot;
        if (meaning != MarkMeaning::Nothing)
            row.entries.append((read.day + ' ' + read.periods).trimmed() + ": " +
                               MarkReader::options().at(static_cast<int>(meaning)));
        marks.push_back(std::move(read));
    }
    return marks;
}

QStringList daysNamedIn(const std::vector<TimeMark>& marks) {
    QStringList days;
    for (const TimeMark& mark : marks)
        days.append(mark.day);
    days.removeDuplicates();
    days.removeAll(QString());
    return days;
}

int lastPeriodNamedIn(const std::vector<TimeMark>& marks) {
    QStringList named;
    for (const TimeMark& mark : marks)
        named += piecesOfPeriods(mark.periods);
    named.removeDuplicates();
    int last = 0;
    for (const QString& periods : std::as_const(named))
        last = std::max(last, periodNumberIn(endsOfRange(periods).last()).value_or(0));
    return last;
}

QStringList applyAvailability(School& school, const std::vector<TimeMark>& marks) {
    const SheetWeek named(daysNamedIn(marks), {});
    std::map<int, std::optional<DayId>> days;
    for (int position = 0; const Day& day : named.week().days)
        days[position++] = matchingDay(school.week, day);
    std::map<QString, std::optional<std::vector<PeriodId>>> periodsOfText;
    std::map<TeacherId, MarkedTimes> times;
    QStringList unknownTimes;
    QStringList newTeachers;
    NameIndex teachers(school.teachers);
    const bool hadTeachers = !school.teachers.empty();
    for (const TimeMark& mark : marks) {
        if (hadTeachers && !teachers.find(mark.teacher))
            newTeachers.append(mark.teacher);
        std::vector<Slot>& marked = times[teachers.findOrAdd(mark.teacher)][mark.preference];
        if (!periodsOfText.contains(mark.periods))
            periodsOfText[mark.periods] = periodsMeantBy(mark.periods, school.week);
        const std::optional<DayId>& day = days[named.dayOf(mark.day)];
        const std::optional<std::vector<PeriodId>>& periods = periodsOfText[mark.periods];
        if (day && periods)
            std::ranges::transform(*periods, std::back_inserter(marked),
                                   [&](PeriodId period) { return Slot{*day, period}; });
        else if (mark.preference != Preference::None)
            unknownTimes.append(day ? mark.periods : mark.day);
    }
    for (const auto& [teacher, marked] : times)
        replaceTimesOf(teacher, marked, school);
    unknownTimes.removeDuplicates();
    QStringList faults;
    if (!unknownTimes.isEmpty())
        faults.append(Text::tr("The teachers' availability names times that the week does not have: %1.")
                          .arg(listInWords(unknownTimes)));
    if (!newTeachers.isEmpty())
        faults.append(
            Text::tr("The teachers' availability names teachers who have no course, perhaps spelled differently: %1.")
                .arg(listInWords(newTeachers)));
    return faults;
}

} // namespace orario::sheets
