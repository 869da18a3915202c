#include "core/io/fet/fet_format.h"
#include "core/io/fet/import.h"
#include "core/io/fet/old_forms.h"
#include "core/model/school_error.h"
#include "core/model/validation.h"

namespace orario {
namespace {

using fet::Element;

/// FET 6 names the mode. Before that, each mode was a separate edition, marked in the version.
QString otherModeOf(const Element& root) {
    const QString mode = root.textOf("Mode").trimmed();
    const QString version = root.textOf("version");
    const QString edition = mode.isEmpty() ? version.section('-', 1) : QString();
    const auto isNumbered = [&](const QString& name) {
        return edition == name || (edition.startsWith(name) && !edition[name.size()].isLetter());
    };
    if (mode == u"Terms" || edition.startsWith(u"mathmake"))
        return Text::tr("terms");
    if (mode == u"Block_Planning" || edition.startsWith(u"bp"))
        return Text::tr("block planning");
    if (mode == u"Mornings_Afternoons" || isNumbered("ma") || edition.startsWith(u"morocco") ||
        edition.startsWith(u"algeria"))
        return Text::tr("mornings-afternoons");
    return mode == u"Official" ? QString() : mode;
}

/// Without parsing, so that a school that is far too large is refused at once.
std::size_t activitiesIn(QStringView text) {
    const qsizetype end = text.indexOf(u"</Activities_List>");
    return end < 0 ? 0 : static_cast<std::size_t>(text.first(end).count(u"</Activity>"));
}

struct Unread {
    int count = 0;
    qint64 firstLine = 0;
};

void collectUnread(const Element& parent, std::map<std::pair<QString, QString>, Unread>& unread) {
    for (const Element& element : parent.children) {
        if (element.used) {
            collectUnread(element, unread);
            continue;
        }
        // Counts of what follows say nothing that the list does not.
        const bool isCount = element.name.startsWith(u"Number_of_") && element.name != u"Number_of_Students";
        if (isCount || (element.children.empty() && element.text.trimmed().isEmpty()))
            continue;
        Unread& entry = unread[{parent.tag, element.tag}];
        if (entry.count++ == 0)
            entry.firstLine = element.line;
    }
}

QStringList unreadElements(const Element& root) {
    std::map<std::pair<QString, QString>, Unread> unread;
    collectUnread(root, unread);
    QStringList lines;
    for (const auto& [tags, entry] : unread)
        lines.append(Text::tr("%1 in %2 is not understood and was left out (%n time(s), first on line %3).", nullptr,
                              entry.count)
                         .arg(tags.second, tags.first, QString::number(entry.firstLine)));
    return lines;
}

} // namespace

Loaded readFet(const QByteArray& bytes) {
    const QString text = fet::decodeXml(bytes);
    const QStringView content = QStringView(text).trimmed();
    if (!content.startsWith('<'))
        throw SchoolError(Text::tr("this is not a FET file"));
    checkLessonCount(activitiesIn(content));
    Element root = fet::parseXml(text);
    if (root.name.compare(u"fet", Qt::CaseInsensitive) != 0)
        root.fail(Text::tr("this is XML, but not a FET file: it begins with <%1>").arg(root.tag));
    if (const QString mode = otherModeOf(root); !mode.isEmpty())
        throw SchoolError(
            Text::tr("this file is in FET's %1 mode, and Orario reads only the standard (official) mode").arg(mode));

    QStringList notes;
    if (!content.endsWith(u'>'))
        notes.append(Text::tr("The text after the end of the XML was left out."));
    fet::replaceOldForms(root, notes);
    fet::renumberActivities(root, notes);
    fet::Import import;
    fet::readItems(root, import);
    fet::readConstraints(root, import);
    return {std::move(import.school), import.oddities.lines() + unreadElements(root), notes};
}

} // namespace orario
