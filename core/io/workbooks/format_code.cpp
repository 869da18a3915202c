#include "core/io/workbooks/format_code.h"

#include <algorithm>

namespace orario::sheets {
namespace {

void addLiteral(FormatSection& section, QStringView text) {
    for (const QChar character : text)
        section.symbols.push_back({character, true});
}

void addCode(FormatSection& section, QChar code) {
    section.symbols.push_back({code, false});
    section.codes += code.toLower();
}

void addBracketed(FormatSection& section, QStringView inside) {
    const auto isComparing = [](QChar sign) { return sign == u'<' || sign == u'=' || sign == u'>'; };
    if (inside.isEmpty())
        return;
    if (const QChar first = inside.front().toLower(); first == u'$') {
        addLiteral(section, inside.left(inside.indexOf(u'-')).sliced(1));
    } else if (isComparing(first)) {
        const qsizetype signs = std::ranges::find_if_not(inside, isComparing) - inside.begin();
        section.comparison = inside.first(signs).toString();
        section.threshold = inside.sliced(signs).toDouble();
    } else if (QStringView(u"hms").contains(first) && inside.count(first, Qt::CaseInsensitive) == inside.size()) {
        section.elapsedUnit = first;
        addCode(section, first);
    }
}

/// Adds what `code` starts with, and returns its length.
qsizetype addNext(FormatSection& section, QStringView code) {
    const QChar first = code.front();
    if (first == u'"' || first == u'[') {
        const qsizetype closing = code.indexOf(first == u'"' ? u'"' : u']', 1);
        const QStringView inside = code.mid(1, closing < 0 ? -1 : closing - 1);
        (first == u'"' ? addLiteral : addBracketed)(section, inside);
        return inside.size() + 2;
    }
    if (first == u'\\')
        addLiteral(section, code.mid(1, 1));
    if (first == u'\\' || first == u'_' || first == u'*')
        return 2;
    for (const QStringView general : {u"General", u"Standard"})
        if (code.startsWith(general, Qt::CaseInsensitive)) {
            addCode(section, u'@');
            return general.size();
        }
    section.isForText = section.isForText || first == u'@';
    addCode(section, first);
    return 1;
}

} // namespace

bool FormatSection::accepts(double number) const {
    return (number < threshold && comparison.contains(u'<')) || (number == threshold && comparison.contains(u'=')) ||
           (number > threshold && comparison.contains(u'>'));
}

std::vector<FormatSection> parseFormatCode(QStringView code) {
    constexpr qsizetype longestInExcel = 255;
    constexpr std::size_t mostSections = 4;
    if (code.isEmpty() || code.size() > longestInExcel)
        code = u"General";
    std::vector<FormatSection> sections(1);
    while (!code.isEmpty()) {
        const bool endsSection = code.front() == u';';
        if (endsSection && sections.size() == mostSections)
            break;
        if (endsSection)
            sections.emplace_back();
        code = code.mid(endsSection ? 1 : addNext(sections.back(), code));
    }
    sections.back().isForText = sections.back().isForText || sections.size() == mostSections;
    return sections;
}

} // namespace orario::sheets
