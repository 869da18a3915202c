#include "core/io/sheets/cell_parts.h"

#include "core/io/sheets/cell_kinds.h"
#include "core/io/sheets/vocabulary.h"
#include "core/language/text.h"
#include "core/model/lists.h"

#include <QRegularExpression>

namespace orario::sheets {
namespace {

struct CellParts {
    const BodyCell* cell = nullptr;
    QStringList names;
    QString hours;
};

QStringList piecesOf(const QString& text, const QRegularExpression& separator) {
    QStringList pieces;
    for (const QString& piece : text.split(separator))
        if (!isEmptyCell(piece))
            pieces.append(piece.simplified());
    return pieces;
}

QStringList linesOf(const QString& text) {
    static const QRegularExpression lineEnd("\n");
    return piecesOf(text, lineEnd);
}

/// "1A Maths" has two, where the class is among what the cell may hold.
QStringList namesOnOneLine(const QString& line, bool mayHoldClass) {
    static const QRegularExpression separator(R"(\s[-–|·/]\s|[()\[\]]|\s{2,}|:\s)");
    QStringList names = piecesOf(line, separator);
    const QStringList words = line.simplified().split(' ');
    if (names.size() > 1 || !mayHoldClass || words.size() < 2 || std::ranges::all_of(words, looksLikeClass) ||
        (looksLikeClass(line) && !isSubjectName(line)))
        return names;
    if (looksLikeClass(words.first()))
        return {words.first(), words.mid(1).join(' ')};
    return looksLikeClass(words.last()) ? QStringList{words.first(words.size() - 1).join(' '), words.last()} : names;
}

QStringList namesIn(const QString& text, const Layout& layout) {
    static const QRegularExpression bracketed(R"(^\((.*)\)$)");
    QStringList lines = linesOf(text);
    return lines.size() == 1 ? namesOnOneLine(text, !layout.has(Role::Class))
                             : lines.replaceInStrings(bracketed, "\\1");
}

/// "Ash 3, Birch 2" is two courses. Each number ends one, or begins one if the cell begins with a number.
std::vector<CellParts> coursesIn(const BodyCell& cell, const Layout& layout) {
    static const QRegularExpression number(
        R"((?:^|(?<=[\s(:=;/\-–]))(\d{1,2}(?:[.,]\d{1,2})?(?: ?[+x×] ?\d)*)(?: ?(?:h|hrs?)\b)?(?=$|[\s):;,/\-–]))",
        QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression clutter(R"(^[\s():=;,/+\-–]+|[\s(:=;,/+\-–]+$)");
    const QString& text = cell.content.text;
    std::vector<CellParts> courses;
    QStringList between;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : number.globalMatch(text)) {
        between.append(text.mid(done, match.capturedStart() - done).remove(clutter));
        courses.push_back({.cell = &cell, .hours = match.captured(1)});
        done = match.capturedEnd();
    }
    between.append(text.mid(done).remove(clutter));
    if (courses.empty() && isSpreadsheetError(text))
        return {{.cell = &cell, .hours = text}};
    if (courses.size() <= 1) {
        between.removeIf([](const QString& words) { return words.isEmpty() || means(words, Meaning::Hours); });
        return {{&cell, namesIn(between.join('\n'), layout), courses.empty() ? QString() : courses.front().hours}};
    }
    for (qsizetype next = between.first().isEmpty() ? 1 : 0; CellParts & course : courses)
        course.names = namesIn(between[next++], layout);
    return courses;
}

/// "Maths/Ash" and "MA ASH R12" are taken apart only where nearly all cells are like that.
void splitAtCommonSeparator(std::vector<CellParts>& cells) {
    static const std::array patterns{QRegularExpression(R"(^([^/]{2,})/([^/]{2,})(?:/([^/]+))?$)"),
                                     QRegularExpression(R"(^([^-]{2,})-([^-]{2,})$)"),
                                     QRegularExpression(R"(^(\S{1,5}) (\S{2,5}) (\S*\d\S*)$)")};
    const auto partsOf = [](const CellParts& cell, const QRegularExpression& pattern) {
        const bool isOneName =
            cell.names.size() == 1 && (!looksLikeClass(cell.names.first()) || isSubjectName(cell.names.first()));
        const QStringList parts = isOneName ? pattern.match(cell.names.first()).capturedTexts().mid(1) : QStringList();
        return std::ranges::all_of(parts, looksLikeClass) ? QStringList() : parts;
    };
    for (const QRegularExpression& pattern : patterns) {
        const auto fitting =
            std::ranges::count_if(cells, [&](const CellParts& cell) { return !partsOf(cell, pattern).isEmpty(); });
        if (fitting * 5 < countOf(cells) * 4L)
            continue;
        for (CellParts& cell : cells)
            if (const QStringList parts = partsOf(cell, pattern); !parts.isEmpty())
                cell.names = linesOf(parts.join('\n'));
    }
}

/// Where most cells have two lines, one with four holds two lessons side by side.
std::vector<CellParts> lessonsIn(const std::vector<BodyCell>& cells, const Layout& layout) {
    std::vector<CellParts> whole;
    std::map<qsizetype, int> cellsWithCount;
    whole.reserve(cells.size());
    for (const BodyCell& cell : cells)
        whole.push_back({&cell, namesIn(cell.content.text, layout)});
    splitAtCommonSeparator(whole);
    for (const CellParts& parts : whole)
        ++cellsWithCount[parts.names.size()];
    if (whole.empty())
        return whole;
    const qsizetype usual =
        std::ranges::max_element(cellsWithCount, {}, [](const auto& entry) { return entry.second; })->first;
    std::vector<CellParts> lessons;
    for (CellParts& parts : whole) {
        if (const QStringList lines = linesOf(parts.cell->content.text); usual > 1 && lines.size() > 1) {
            QStringList finer;
            for (const QString& line : lines)
                finer += namesOnOneLine(line, !layout.has(Role::Class));
            if (finer.size() == usual * lines.size())
                parts.names = finer;
        }
        const qsizetype each = usual > 1 && parts.names.size() % usual == 0 ? usual : parts.names.size();
        for (qsizetype first = 0; first < parts.names.size(); first += each)
            lessons.push_back({parts.cell, parts.names.mid(first, each)});
    }
    return lessons;
}

double likenessOf(const QStringList& values, Role role, bool isFirst) {
    switch (role) {
    case Role::Class:
        return shareOf(values,
                       [](const QString& value) {
                           return looksLikeClass(value.section(',', 0, 0).section('+', 0, 0)) && !looksLikeRoom(value);
                       }) +
               (0.5 * shareOf(values, [](const QString& value) { return numberIn(value).has_value(); })) + 0.05;
    case Role::Subject:
        return shareOf(values, isSubjectName) + (isFirst ? 0.2 : 0.1);
    case Role::Teacher:
        return shareOf(values, looksLikePerson) + 0.15 - (0.1 * shareOf(values, looksLikeRoom)) -
               (isFirst ? 0 : 0.1 * shareOf(values, looksLikeHours));
    default:
        return 0.9 * shareOf(values, looksLikeRoom);
    }
}

/// What the first, second and further parts of the cells are. No value for one that is not used.
std::vector<std::optional<Role>> rolesOfParts(const std::vector<CellParts>& cells, const Layout& layout, Asker& asker) {
    constexpr qsizetype valuesSampled = 300;
    std::vector<QStringList> samples;
    for (const CellParts& parts : cells) {
        samples.resize(std::max(samples.size(), static_cast<std::size_t>(parts.names.size())));
        for (std::size_t part = 0; const QString& name : parts.names)
            if (QStringList& sample = samples[part++]; sample.size() < valuesSampled)
                sample.append(name);
    }
    std::vector<Role> missing{Role::Subject, Role::Teacher, Role::Class, Role::Room};
    std::erase_if(missing, [&](Role role) { return layout.has(role); });
    std::vector<std::tuple<double, std::size_t, Role>> claims;
    for (std::size_t part = 0; part < samples.size(); ++part)
        for (const Role role : missing)
            claims.emplace_back(likenessOf(samples[part], role, part == 0) - (0.01 * static_cast<double>(part)), part,
                                role);
    std::ranges::sort(claims, std::greater());
    std::vector<std::optional<Role>> roles(samples.size());
    for (const auto& [likeness, part, role] : claims)
        if (!roles[part] && !contains(roles, std::optional(role)) &&
            (likeness > 0.03 || (role == Role::Room && layout.isTimetable())))
            roles[part] = role;

    QStringList options;
    for (const Role role : missing)
        options.append(titleOf(role));
    options.append(Text::tr("not used"));
    for (std::size_t part = 0; part < samples.size(); ++part) {
        const int chosen = asker.ask(
            {QStringLiteral("part %1 %2").arg(part).arg(options.join(' ')),
             Text::tr("Part %1 of each cell, such as \"%2\"").arg(QString::number(part + 1), samples[part].first()),
             options, static_cast<int>(std::ranges::find(missing, roles[part]) - missing.begin())});
        roles[part] =
            chosen < countOf(missing) ? std::optional(missing[static_cast<std::size_t>(chosen)]) : std::nullopt;
    }
    return roles;
}

/// Nothing has so many parts, and each would be asked about.
void joinSurplusParts(std::vector<CellParts>& cells) {
    constexpr qsizetype mostParts = 8;
    for (CellParts& parts : cells)
        if (parts.names.size() > mostParts)
            parts.names = parts.names.first(mostParts - 1) << parts.names.mid(mostParts - 1).join(' ');
}

void takeForSubject(Entry& entry, Role role) {
    entry.fields[Role::Subject] = entry.fields.at(role);
    entry.fields.erase(role);
}

/// In a teacher's week, a word among the classes is a duty such as "Standby", and a letter is its sign.
void findDuties(std::vector<Entry>& entries, const std::vector<CellParts>& cells) {
    const auto numbered =
        std::ranges::count_if(entries, [](const Entry& entry) { return hasDigits(entry[Role::Class]); });
    if (numbered * 5 < countOf(entries) * 3L)
        return;
    for (std::size_t position = 0; Entry & entry : entries) {
        const bool isAlone = cells[position++].names.size() == 1;
        const QString name = entry[Role::Class];
        if (name.isEmpty() || hasDigits(name) || looksLikeClass(name))
            continue;
        if (isAlone)
            takeForSubject(entry, Role::Class);
        else if (name.size() == 1)
            entry.fields.erase(Role::Class);
    }
}

/// Among cells such as "Ash (Maths)", a lone "Assembly" is no teacher.
void findLoneSubjects(std::vector<Entry>& entries) {
    std::set<QString> teachers;
    for (const Entry& entry : entries)
        if (!entry[Role::Subject].isEmpty())
            teachers.insert(entry[Role::Teacher]);
    for (Entry& entry : entries)
        if (const QString name = entry[Role::Teacher];
            !teachers.empty() && entry[Role::Subject].isEmpty() && !name.isEmpty() && !teachers.contains(name))
            takeForSubject(entry, Role::Teacher);
}

/// The classes and hours of "7A (5), 7B (4)". Empty if the text is anything else.
std::vector<std::pair<QString, int>> classesWithHours(const QString& text) {
    static const QRegularExpression item(R"(\G[\s,;+]*([^,;+()]+?) ?\((\d{1,2}) ?h?\))");
    std::vector<std::pair<QString, int>> classes;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : item.globalMatch(text)) {
        if (!looksLikeClass(match.captured(1)))
            return {};
        classes.emplace_back(match.captured(1), match.captured(2).toInt());
        done = match.capturedEnd();
    }
    return done == text.size() ? classes : decltype(classes)();
}

std::vector<CellParts> coursesInMatrix(const std::vector<BodyCell>& cells, const Layout& layout) {
    std::vector<CellParts> courses;
    for (const BodyCell& cell : cells) {
        if (layout.has(Role::Hours))
            courses.push_back({&cell, namesIn(cell.content.text, layout)});
        else
            append(courses, coursesIn(cell, layout));
    }
    return courses;
}

} // namespace

std::vector<Entry> withHoursOfEachClass(std::vector<Entry> entries) {
    std::vector<Entry> result;
    for (Entry& entry : entries) {
        const std::vector<std::pair<QString, int>> classes = classesWithHours(entry[Role::Class]);
        int sum = 0;
        for (const auto& [name, hours] : classes)
            sum += hours;
        if (classes.empty() || numberIn(entry[Role::Hours]) != sum) {
            result.push_back(std::move(entry));
            continue;
        }
        for (const auto& [name, hours] : classes) {
            Entry& each = result.emplace_back(entry);
            each.fields[Role::Class].text = name;
            each.fields[Role::Hours].text = QString::number(hours);
        }
    }
    return result;
}

std::vector<Entry> entriesInCells(const std::vector<BodyCell>& cells, const Layout& layout, Asker& asker) {
    std::vector<Entry> entries;
    if (layout.isAvailability) {
        for (const BodyCell& cell : cells)
            entries.emplace_back(cell.headers).fields[Role::Availability] = cell.content;
        return entries;
    }
    std::vector<CellParts> all = layout.isTimetable() ? lessonsIn(cells, layout) : coursesInMatrix(cells, layout);
    std::erase_if(all, [](const CellParts& parts) { return parts.names.isEmpty() && numberIn(parts.hours) == 0; });
    joinSurplusParts(all);
    const std::vector<std::optional<Role>> roles = rolesOfParts(all, layout, asker);
    for (const CellParts& parts : all) {
        const Field& source = parts.cell->content;
        Entry& entry = entries.emplace_back(parts.cell->headers);
        if (!layout.isTimetable() && !layout.has(Role::Hours))
            entry.fields[Role::Hours] = {parts.hours, source.row, source.column};
        for (std::size_t part = 0; const std::optional<Role> role : roles) {
            const QString name = parts.names.value(static_cast<qsizetype>(part++));
            if (!role)
                continue;
            // Two parts may both be teachers.
            const QString before = entry[*role];
            entry.fields[*role] = {before.isEmpty() || name.isEmpty() ? before + name : before + '\n' + name,
                                   source.row, source.column};
        }
    }
    if (layout.isTimetable() && !layout.has(Role::Class))
        findDuties(entries, all);
    if (layout.isTimetable() && !layout.has(Role::Teacher) && !layout.has(Role::Subject))
        findLoneSubjects(entries);
    return entries;
}

} // namespace orario::sheets
