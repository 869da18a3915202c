#include "core/io/workbooks/xml_cursor.h"

#include "core/language/text.h"
#include "core/model/school_error.h"

namespace orario::sheets {

QString XmlCursor::attribute(QStringView name) const {
    const QXmlStreamAttributes attributes = xml_.attributes();
    for (const QXmlStreamAttribute& candidate : attributes)
        if (candidate.name() == name)
            return candidate.value().toString();
    return {};
}

bool XmlCursor::isSet(QStringView name) const {
    const QString value = attribute(name);
    return value == u"1" || value == u"true";
}

QString XmlCursor::text() {
    QString whole;
    forEachInside([] {}, [&](QStringView piece) { whole += piece; });
    return whole;
}

void XmlCursor::skip() {
    forEachInside([] {});
}

bool XmlCursor::advanceWithin(int depth) {
    constexpr int mostLevels = 64;
    const QXmlStreamReader::TokenType token = xml_.readNext();
    if (token == QXmlStreamReader::DTD)
        xml_.raiseError("DTD");
    else if (token == QXmlStreamReader::StartElement && ++depth_ > mostLevels)
        xml_.raiseError(Text::tr("more than %1 levels of nesting").arg(mostLevels));
    else if (token == QXmlStreamReader::EndElement)
        --depth_;
    if (xml_.hasError()) {
        throw SchoolError(place_.isEmpty() ? Text::tr("line %1").arg(xml_.lineNumber()) : place_,
                          Text::tr("the workbook is damaged (%1)").arg(xml_.errorString()));
    }
    return depth_ >= depth && !xml_.atEnd();
}

} // namespace orario::sheets
