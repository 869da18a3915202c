#include "core/io/fet/xml_tree.h"

#include "core/io/text_decoding.h"
#include "core/language/text.h"
#include "core/model/school_error.h"

#include <QRegularExpression>
#include <QXmlStreamReader>
#include <QXmlStreamWriter>

#include <algorithm>
#include <array>
#include <utility>

namespace orario::fet {
namespace {

constexpr std::size_t deepestNesting = 32;

/// Files of every version mix the old and the new.
constexpr std::array<std::pair<std::string_view, const char*>, 16> newSpellings{{
    {"Teacher_Name", "Teacher"},
    {"Students_Name", "Students"},
    {"Subject_Name", "Subject"},
    {"Activity_Tag_Name", "Activity_Tag"},
    {"Preferred_Day", "Day"},
    {"Preferred_Hour", "Hour"},
    {"Preferred_Starting_Day", "Day"},
    {"Preferred_Starting_Hour", "Hour"},
    {"Selected_Day", "Day"},
    {"Selected_Hour", "Hour"},
    {"Number_Of_Students", "Number_of_Students"},
    {"Subject_Tags_List", "Activity_Tags_List"},
    {"Subject_Tag", "Activity_Tag"},
    {"Subject_Tag_Name", "Activity_Tag"},
    {"Preferred_Time", "Preferred_Starting_Time"},
    {"Adjacent_If_Broken", "Consecutive_If_Same_Day"},
}};

QLatin1String newSpelling(const char* tag) {
    for (const std::string_view given = tag; const auto& [old, current] : newSpellings)
        if (old == given)
            return QLatin1String(current);
    return QLatin1String(tag);
}

/// A large file has some hundred tags on 100,000 elements, which share these strings.
class TagPool {
public:
    Element elementFor(QStringView tag) {
        auto known = prototypes_.find(tag);
        if (known == prototypes_.end()) {
            Element prototype{.tag = tag.toString(), .name = newSpelling(tag.toLatin1().constData())};
            const QStringView key = prototype.tag;
            known = prototypes_.emplace(key, std::move(prototype)).first;
        }
        return known->second;
    }

private:
    std::unordered_map<QStringView, Element> prototypes_;
};

[[noreturn]] void failAt(qint64 line, const QString& cause) {
    throw SchoolError(Text::tr("line %1").arg(line), cause);
}

/// Parsing the largest file takes seconds. This finds deep nesting sooner, as far as the tags are plain ones.
void checkPlainNesting(QStringView text) {
    std::ptrdiff_t depth = 0;
    for (qsizetype start = text.indexOf(u'<'), end = 0; start >= 0; start = text.indexOf(u'<', end)) {
        end = text.indexOf(u'>', start);
        const QStringView tag = end < 0 ? QStringView() : text.sliced(start, end - start);
        if (tag.isEmpty() || tag.startsWith(u"<!") || (depth > 0 && tag.contains(u'=')))
            return;
        if (tag.startsWith(u"</"))
            --depth;
        else if (!tag.endsWith(u'/') && !tag.startsWith(u"<?") && std::cmp_greater(++depth, deepestNesting))
            failAt(text.first(start).count(u'\n') + 1, Text::tr("the XML is nested too deeply"));
    }
}

} // namespace

const Element* Element::find(const char* child) const {
    const QLatin1String wanted = newSpelling(child);
    const auto last = std::ranges::find_if(children.rbegin(), children.rend(),
                                           [&](const Element& one) { return one.name == wanted; });
    if (last == children.rend())
        return nullptr;
    last->used = true;
    return &*last;
}

std::vector<const Element*> Element::all(const char* child) const {
    const QLatin1String wanted = newSpelling(child);
    std::vector<const Element*> found;
    for (const Element& element : children) {
        if (element.name == wanted) {
            element.used = true;
            found.push_back(&element);
        }
    }
    return found;
}

const Element& Element::get(const char* child) const {
    const Element* found = find(child);
    if (found == nullptr)
        fail(Text::tr("%1 has no %2").arg(tag, QLatin1String(child)));
    return *found;
}

QString Element::textOf(const char* child) const {
    const Element* found = find(child);
    return found == nullptr ? QString() : found->text;
}

const Element* Element::filled(const char* child) const {
    const Element* found = find(child);
    return found == nullptr || found->text.isEmpty() ? nullptr : found;
}

int Element::integer(int least, int most) const {
    bool isNumber = false;
    const int number = text.toInt(&isNumber);
    if (!isNumber || number < least || number > most)
        fail(Text::tr("%1 must be a whole number from %2 to %3, not \"%4\"")
                 .arg(tag, QString::number(least), QString::number(most), text));
    return number;
}

void Element::fail(const QString& cause) const {
    failAt(line, cause);
}

void Element::markUsed() const {
    used = true;
    for (const Element& child : children)
        child.markUsed();
}

QString Element::takeAsXml() const {
    markUsed();
    QString result;
    QXmlStreamWriter xml(&result);
    write(xml);
    return result;
}

void Element::write(QXmlStreamWriter& xml) const {
    xml.writeStartElement(tag);
    if (children.empty())
        xml.writeCharacters(text);
    for (const Element& child : children)
        child.write(xml);
    xml.writeEndElement();
}

Element parseXml(const QString& text) {
    // Before parsing, since an element takes up to thirty times the memory of its text.
    constexpr qsizetype mostElements = 2'000'000;
    if (text.count(u'/') > mostElements)
        throw SchoolError(Text::tr("the file holds more than %1 values").arg(mostElements));
    checkPlainNesting(text);
    QXmlStreamReader xml(text);
    xml.setNamespaceProcessing(false);
    TagPool pool;
    std::vector<Element> open(1);
    // FET does not look at what follows the root.
    while (!xml.atEnd() && open.front().children.empty()) {
        const QXmlStreamReader::TokenType token = xml.readNext();
        if (token == QXmlStreamReader::StartElement) {
            if (open.size() > deepestNesting)
                failAt(xml.lineNumber(), Text::tr("the XML is nested too deeply"));
            open.push_back(pool.elementFor(xml.qualifiedName()));
            open.back().line = xml.lineNumber();
            // The one attribute in a FET file is the version of its root.
            if (open.size() == 2 && xml.attributes().hasAttribute(QLatin1String("version")))
                open.back().children.push_back({.tag = "version",
                                                .name = "version",
                                                .text = xml.attributes().value(QLatin1String("version")).toString()});
        } else if (token == QXmlStreamReader::Characters && open.back().children.empty()) {
            open.back().text += xml.text();
        } else if (token == QXmlStreamReader::EndElement) {
            open[open.size() - 2].children.push_back(std::move(open.back()));
            open.pop_back();
        } else if (token == QXmlStreamReader::DTD && !xml.entityDeclarations().isEmpty()) {
            // Qt limits each expansion of an entity, but not their number.
            failAt(xml.lineNumber(), Text::tr("a FET file does not declare entities"));
        }
    }
    if (xml.error() == QXmlStreamReader::PrematureEndOfDocumentError)
        failAt(xml.lineNumber(), Text::tr("the file ends too early; it may have been cut off while it was copied"));
    if (xml.hasError() || open.front().children.empty())
        failAt(xml.lineNumber(), Text::tr("the XML is malformed (%1)").arg(xml.errorString()));
    return std::move(open.front().children.front());
}

QString decodeXml(const QByteArray& bytes) {
    constexpr qsizetype declarationLength = 200;
    const QByteArray start = bytes.left(declarationLength);
    QByteArray declared;
    // Compiling the pattern takes longer than reading a small school.
    if (!start.contains("\"UTF-8\"")) {
        static const QRegularExpression pattern(R"(^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+))");
        declared = pattern.match(QString::fromLatin1(start)).captured(1).toLatin1();
    }
    // A copy or a recovered file may be padded with zero bytes. In UTF-16 they belong to the text.
    qsizetype end = bytes.size();
    while (end > 0 && bytes[end - 1] == '\0')
        --end;
    return decodeText(end == bytes.size() || start.contains('\0') ? bytes : bytes.first(end), declared);
}

} // namespace orario::fet
