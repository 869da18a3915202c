#include "core/io/publishing/table.h"

#include "core/advice/comparison.h"
#include "core/io/publishing/safe_text.h"
#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/model/times.h"
#include "core/rules/wording.h"

namespace orario::publishing {
namespace {

Box& addBox(Table& table, Box box) {
    table.rows = std::max(table.rows, box.row + box.rows);
    table.columns = std::max(table.columns, box.column + box.columns);
    return table.boxes.emplace_back(std::move(box));
}

Entry entryOf(const QString& title, QStringList details = {}) {
    details.removeAll(QString());
    return {oneLine(title), details};
}

Box headingAt(int row, int column, const QString& title, const QString& detail = {}) {
    return {.row = row, .column = column, .role = Box::Role::Heading, .entries = {entryOf(title, {detail})}};
}

Box filledFrom(const Cell& cell, Entry Card::* form, Box box) {
    box.role = cell.isBreak ? Box::Role::Break : Box::Role::Body;
    for (const Card& card : cell.cards)
        box.entries.push_back(card.*form);
    return box;
}

Table emptyChart(const Handout& handout, const Owner& owner) {
    const int periods = countOf(handout.week.periods);
    Table table{.shape = Table::Shape::Chart, .title = groupOf(owner), .headRows = 2, .run = periods};
    addBox(table, headingAt(0, 0, kindOf(owner))).rows = table.headRows;
    for (int day = 0; day < countOf(handout.week.days); ++day) {
        addBox(table, headingAt(0, 1 + (day * periods), handout.day(day).name)).columns = periods;
        for (int period = 0; period < periods; ++period) {
            Box& heading = addBox(table, headingAt(1, 1 + (day * periods) + period, handout.period(period).name));
            heading.entries.front().details = handout.hours(period, 1).split(u'–', Qt::SkipEmptyParts);
        }
    }
    return table;
}

Entry placeOf(const SchoolIndex& index, LessonId lesson, const Placement& placement) {
    if (!placement.start)
        return entryOf(Text::tr("not placed"));
    const std::optional<ClockTime> start = index[placement.start->period].start;
    return entryOf(describe(*placement.start, index),
                   {start ? clockText(*start) : QString(), listLine(listed(index, lesson, placement).rooms),
                    placement.teacher ? oneLine(index[*placement.teacher].name) : QString()});
}

} // namespace

Table weekTable(const Handout& handout, const OwnWeek& week) {
    Table table{.title = week.name,
                .subtitle = week.longName.isEmpty() ? kindOf(week.owner) : week.longName,
                .note = week.note};
    addBox(table, {.role = Box::Role::Heading});
    for (int day = 0; day < countOf(handout.week.days); ++day)
        addBox(table, headingAt(0, 1 + day, handout.day(day).name));
    for (int period = 0; period < countOf(handout.week.periods); ++period)
        addBox(table, headingAt(1 + period, 0, handout.period(period).name, handout.hours(period, 1)));
    for (const Cell& cell : week.cells)
        addBox(table, filledFrom(cell, &Card::full,
                                 {.row = 1 + cell.start.period, .column = 1 + cell.start.day, .rows = cell.length}));
    return table;
}

std::vector<Table> chartTables(const Handout& handout) {
    std::vector<Table> tables;
    for (const OwnWeek& week : handout.weeks) {
        if (tables.empty() || tables.back().title != groupOf(week.owner))
            tables.push_back(emptyChart(handout, week.owner));
        Table& table = tables.back();
        const int row = table.rows;
        addBox(table, headingAt(row, 0, week.name)).owner = week.owner;
        for (const Cell& cell : week.cells) {
            const int column = 1 + (cell.start.day * table.run) + cell.start.period;
            addBox(table, filledFrom(cell, &Card::brief, {.row = row, .column = column, .columns = cell.length}));
        }
        if (!week.note.isEmpty())
            table.note = Text::tr("Some lessons are not yet placed.");
    }
    return tables;
}

Table changesTable(const School& school, const Timetable& before, const Timetable& after) {
    const SchoolIndex index(school);
    const std::vector<LessonChange> changes = compare(school, before, after);
    Table table{.shape = Table::Shape::List,
                .title = Text::tr("Changes"),
                .subtitle = Text::tr("From “%1” to “%2”").arg(versionName(school, before), versionName(school, after)),
                .note = Text::tr("%n lesson(s) changed", nullptr, countOf(changes)),
                .run = 4};
    for (const QString& title : {Text::tr("Subject"), Text::tr("Classes"), Text::tr("Teachers"),
                                 Text::tr("Before", "a lesson's old place"), Text::tr("After", "a lesson's new place")})
        addBox(table, headingAt(0, table.columns, title));
    for (const LessonChange& change : changes) {
        const ListedLesson lesson = listed(index, change.lesson, change.after);
        const int row = table.rows;
        const std::array entries{
            entryOf(lesson.subject, {lesson.length > 1 ? Wording::periods(lesson.length) : QString()}),
            entryOf({}, {listLine(lesson.classes)}), entryOf({}, {listLine(lesson.teachers)}),
            placeOf(index, change.lesson, change.before), placeOf(index, change.lesson, change.after)};
        for (int column = 0; const Entry& entry : entries)
            addBox(table, {.row = row, .column = column++, .entries = {entry}});
    }
    return table;
}

QString versionName(const School& school, const Timetable& version) {
    if (version == school.timetable())
        return Text::tr("The current timetable");
    return version.name.isEmpty() ? Text::tr("The earlier timetable") : oneLine(version.name);
}

} // namespace orario::publishing
