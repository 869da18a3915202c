#pragma once

#include "core/model/school_index.h"

#include <QXmlStreamWriter>

namespace orario::fet {

/// Writes a school's values as FET spells them.
class XmlOut {
public:
    XmlOut(QByteArray& bytes, const SchoolIndex& index) : xml_(&bytes), index_(&index) {
        xml_.setAutoFormatting(true);
        xml_.setAutoFormattingIndent(-1);
    }

    [[nodiscard]] QXmlStreamWriter& xml() { return xml_; }
    [[nodiscard]] const SchoolIndex& index() const { return *index_; }

    template <class Content>
    void element(const QString& tag, Content content) {
        xml_.writeStartElement(tag);
        content();
        xml_.writeEndElement();
    }

    void put(const char* tag, const QString& text) { xml_.writeTextElement(QLatin1String(tag), text); }
    void put(const char* tag, int number) { put(tag, QString::number(number)); }
    void put(const char* tag, LessonId lesson) { put(tag, lesson.value); }
    void putFlag(const char* tag, bool flag) { put(tag, flag ? QStringLiteral("true") : QStringLiteral("false")); }

    template <class Item>
    void put(const char* tag, Id<Item> id) {
        put(tag, index()[id].name);
    }

    /// A blank element for no value.
    template <class T>
    void put(const char* tag, const std::optional<T>& value) {
        if (value)
            put(tag, *value);
        else
            put(tag, QString());
    }

    template <class T>
    void putEach(const char* tag, const std::vector<T>& values) {
        for (const T& value : values)
            put(tag, value);
    }

    template <class T>
    void putCounted(const char* countTag, const char* tag, const std::vector<T>& values) {
        put(countTag, static_cast<int>(values.size()));
        putEach(tag, values);
    }

    void putForeign(const ForeignItem& item);
    void putForeign(ForeignItem::Kind kind);

private:
    QXmlStreamWriter xml_;
    const SchoolIndex* index_;
};

} // namespace orario::fet
