#include "core/io/sheets/cross_headers.h"

#include "core/io/sheets/cell_kinds.h"
#include "core/io/sheets/vocabulary.h"
#include "core/model/lists.h"

#include <QRegularExpression>

namespace orario::sheets {
namespace {

/// A header such as "Total" or "Notes", as against the name of a class, subject or teacher.
bool isKnownHeader(const QString& text) {
    const Meanings meanings = meaningsOf(text);
    if (meanings.empty() || looksLikeClass(text) || isSubjectName(text))
        return false;
    const bool isAllKnown = unknownWordsOf(text).isEmpty();
    return std::ranges::any_of(meanings, [&](const auto& entry) {
        const auto [meaning, sureness] = entry;
        if (meaning == Meaning::Total || meaning == Meaning::Limit || meaning == Meaning::Hours)
            return sureness > 0.5;
        // A teacher's initials may happen to be a short word in some language.
        return isAllKnown && meaning <= Meaning::Break && (text.size() > 3 || text != text.toUpper());
    });
}

bool canHead(Role role, const QString& text) {
    if (role == Role::Day)
        return looksLikeDay(text);
    if (role == Role::Period)
        return looksLikePeriod(text) && !mentions(text, Meaning::Break);
    return !isEmptyCell(text) && !isKnownHeader(text) && !looksLikeDay(text.size() > 4 ? text : QString());
}

/// In any language, a column of totals is known by its sums.
bool sumsTheOthers(const Sheet& sheet, int headerRow, const std::vector<BodyColumn>& columns) {
    constexpr int rowsChecked = 30;
    int agreeing = 0;
    for (int row = headerRow + 1; row <= headerRow + rowsChecked; ++row) {
        const std::optional<double> last = numberIn(cellAt(sheet, row, columns.back().position));
        double sum = 0;
        for (const BodyColumn& column : std::span(columns).first(columns.size() - 1))
            sum += numberIn(cellAt(sheet, row, column.position)).value_or(0);
        if (sum > 0)
            agreeing += last == sum ? 1 : -3;
    }
    return agreeing >= 2 && columns.size() > 2;
}

/// Each header may be followed by the same number of further columns, such as one for the room or the hours.
std::vector<BodyColumn> withCompanions(const std::vector<BodyColumn>& columns, const Sheet& sheet, const Layout& layout,
                                       int headerRow) {
    constexpr int mostColumnsEach = 3;
    const int stride = columns.size() < 2 ? 1 : columns[1].position - columns[0].position;
    if (stride == 1 || stride > mostColumnsEach || layout.isAvailability)
        return columns;
    std::vector<BodyColumn> all;
    for (const BodyColumn& column : columns) {
        if (!all.empty() && all.back().position + 1 != column.position)
            return columns;
        all.push_back(column);
        for (int next = column.position + 1; next < column.position + stride; ++next) {
            const QString header = cellAt(sheet, headerRow, next);
            if (!header.isEmpty() && !mentions(header, Meaning::Room) && !mentions(header, Meaning::Hours) &&
                !mentions(header, Meaning::Teacher))
                return columns;
            all.push_back({next, column.headers});
        }
    }
    return all;
}

QString afterLabel(const QString& title, Meaning label) {
    static const QRegularExpression parts(R"(\s{2,}|\s[-–|]\s|[\n,;(])");
    static const QRegularExpression words(R"([\s:]+)");
    for (const QString& part : QString(title).replace(QRegularExpression(R"(:\s+)"), ":").split(parts)) {
        const QStringList pieces = part.split(words, Qt::SkipEmptyParts);
        const auto found = std::ranges::find_if(pieces, [&](const QString& word) { return means(word, label); });
        if (found == pieces.end())
            continue;
        QStringList name(found + 1, pieces.end());
        name.removeIf([](const QString& word) { return word.size() > 3 && unknownWordsOf(word).isEmpty(); });
        // Without a colon, "Teacher loads 2026" would name a teacher.
        if (!name.isEmpty() && (part.contains(':') || label == Meaning::Room || looksLikeClass(name.join(' ')) ||
                                (label == Meaning::Class && numberIn(name.join(' ')).value_or(100) < 100)))
            return name.join(' ');
    }
    return {};
}

QString classNamedIn(const QString& title) {
    if (looksLikeClass(title) && !mentions(title, Meaning::Class))
        return title.simplified();
    if (QString name = afterLabel(title, Meaning::Class); !name.isEmpty())
        return name;
    if (QString rest = title.simplified().section(' ', 1);
        means(title.section(' ', 0, 0), Meaning::UnnamedSheet) && looksLikeClass(rest))
        return rest;
    static const QRegularExpression code(R"((?<![\w/.-])\d{1,2} ?\p{Lu}(?![\w/.-]))",
                                         QRegularExpression::UseUnicodePropertiesOption);
    return looksLikeClass(title) ? title.simplified() : code.match(title).captured();
}

} // namespace

std::vector<BodyColumn> bodyColumnsOf(const Sheet& sheet, const Layout& layout, int headerRow) {
    int width = 0;
    for (int row = std::max(0, layout.topOfHeaders(headerRow)); row <= headerRow; ++row)
        width = std::max(width, countOf(sheet.rows[static_cast<std::size_t>(row)]));
    std::vector<BodyColumn> columns;
    BodyColumn column;
    for (; column.position < width; ++column.position) {
        const QString lowest = cellAt(sheet, headerRow, column.position);
        // Saved as CSV, a header that was merged over several columns stands only above the first.
        for (const auto& [role, rowsAbove] : layout.across)
            if (const QString text = cellAt(sheet, headerRow - rowsAbove, column.position);
                !text.isEmpty() || rowsAbove == 0 || lowest.isEmpty())
                column.headers[role] = layout.partFor(role, text.simplified());
        const auto isHere = [&](const auto& taken) { return taken.second == column.position; };
        const auto heads = [](const auto& header) { return canHead(header.first, header.second); };
        // The class above a week of its own begins over the column of periods.
        if (std::ranges::any_of(layout.positions, isHere))
            std::erase_if(column.headers, [](const auto& header) { return !looksLikeClass(header.second); });
        else if (column.headers.size() == layout.across.size() && std::ranges::all_of(column.headers, heads) &&
                 !contains(sheet.hiddenColumns, column.position) && !mentions(lowest, Meaning::Total))
            columns.push_back(column);
    }
    const auto isClass = [](const BodyColumn& body) { return looksLikeClass(body.headers.at(Role::Class)); };
    if (layout.across.contains(Role::Class) && std::ranges::count_if(columns, isClass) * 2 >= countOf(columns) &&
        std::ranges::any_of(columns, isClass)) {
        columns.erase(std::ranges::find_if(columns.rbegin(), columns.rend(), isClass).base(), columns.end());
        columns.erase(columns.begin(), std::ranges::find_if(columns, isClass));
    } else if (!columns.empty() && !layout.has(Role::Day) && sumsTheOthers(sheet, headerRow, columns)) {
        columns.pop_back();
    }
    return withCompanions(columns, sheet, layout, headerRow);
}

QString ownerNamedIn(const QString& title, Role role) {
    constexpr qsizetype longestTitle = 200;
    if (title.size() > longestTitle)
        return {};
    if (role == Role::Class)
        return classNamedIn(title);
    if (role == Role::Day)
        return weekdayOf(title) ? title.simplified() : QString();
    if (role == Role::Room)
        return afterLabel(title, Meaning::Room);
    if (QString name = afterLabel(title, role == Role::Teacher ? Meaning::Teacher : Meaning::Subject); !name.isEmpty())
        return name;
    const bool isPlain = role == Role::Teacher ? looksLikePerson(title) : isSubjectName(title) && title.count(' ') < 3;
    return isPlain ? title.simplified() : QString();
}

QString meaningfulNameOf(const Sheet& sheet) {
    static const QRegularExpression digits(R"([\d\s]+)");
    const bool isUnnamed = !meaningsOf(sheet.name).empty() && unknownWordsOf(sheet.name).remove(digits).isEmpty();
    // "Hall" and "Sala" are surnames too.
    return isUnnamed && !looksLikeClass(sheet.name) && !means(sheet.name, Meaning::Room) ? QString()
                                                                                         : sheet.name.simplified();
}

} // namespace orario::sheets
