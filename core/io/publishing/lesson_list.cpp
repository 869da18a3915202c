#include "core/io/format_list.h"
#include "core/io/publishing/handout.h"
#include "core/language/text.h"
#include "core/model/times.h"

#include <csv.h>

namespace orario::publishing {
namespace {

/// Quotation marks do not keep a spreadsheet from running such a cell.
bool looksLikeFormula(const QString& text) {
    const QString bare = text.trimmed();
    return bare.size() > 1 && QStringView(u"=+-@").contains(bare.front());
}

QByteArray csvLine(const QStringList& cells) {
    QByteArrayList quoted;
    for (const QString& cell : cells) {
        const QByteArray text = (looksLikeFormula(cell) ? '\'' + cell : cell).toUtf8();
        QByteArray& out = quoted.emplace_back((2 * text.size()) + 2, '\0');
        out.resize(static_cast<qsizetype>(csv_write(out.data(), static_cast<std::size_t>(out.size()), text.constData(),
                                                    static_cast<std::size_t>(text.size()))));
    }
    return quoted.join(',') + "\r\n";
}

/// The day, the period, and the times of the start and the end.
QStringList timeCells(const Handout& handout, const ListedLesson& lesson) {
    if (!lesson.start)
        return QStringList(4);
    const auto clock = [](std::optional<ClockTime> time) { return time ? clockText(*time) : QString(); };
    const Period& first = handout.period(lesson.start->period);
    return {handout.day(lesson.start->day).name, first.name, clock(first.start),
            clock(handout.period(lesson.start->period + lesson.length - 1).end)};
}

Written writeLessonList(const School& school, const Destination& destination) {
    const Handout handout = handoutOf(school, destination.job.whose);
    std::vector<ListedLesson> lessons;
    lessons.reserve(handout.lessons.size());
    for (const auto& [id, lesson] : handout.lessons)
        lessons.push_back(lesson);
    std::ranges::stable_sort(lessons, {}, [](const ListedLesson& one) { return std::pair(!one.start, one.start); });

    // Without a byte order mark, Excel reads the file in a legacy code page. Programs read it too, so its own
    // words are not translated.
    Written written{"\xEF\xBB\xBF" + csvLine({"Day", "Period", "Starts", "Ends", "Length", "Subject", "Classes",
                                              "Teachers", "Rooms", "Tags", "Kind", "Lesson"})};
    for (const ListedLesson& lesson : lessons) {
        const QStringList cells =
            timeCells(handout, lesson) + QStringList{QString::number(lesson.length), lesson.subject,
                                                     lesson.classes.join("; "),      lesson.teachers.join("; "),
                                                     lesson.rooms.join("; "),        lesson.tags.join("; "),
                                                     kindPhrase(lesson.kind).source, QString::number(lesson.id.value)};
        written.bytes += csvLine(cells);
        if (std::ranges::any_of(cells, looksLikeFormula))
            written.omitted = {Text::tr("Names that begin with = + - or @ have an apostrophe put before them, so that "
                                        "a spreadsheet does not take them for formulas.")};
    }
    return written;
}

} // namespace
} // namespace orario::publishing

orario::Format orario::lessonListFormat() {
    return {.extensions = {"csv"},
            .title = Text::later("List of lessons"),
            .write = publishing::writeLessonList,
            .exportEntry = {{ExportEntry::Menu::Timetable, Text::later("&List of lessons (CSV)…"), "csv"}}};
}
