#pragma once

#include <QString>

#include <optional>
#include <vector>

class QXmlStreamWriter;

namespace orario::fet {

/// An element of a FET file. It remembers whether it was looked at, so that the rest can be reported.
struct Element {
    /// As written.
    QString tag;
    /// The same for every spelling that FET has used.
    QString name;
    QString text;
    qint64 line = 0;
    std::vector<Element> children;
    mutable bool used = false;

    /// These take any spelling, and mark what they return as used. Of a child that is repeated, the last counts.
    [[nodiscard]] const Element* find(const char* child) const;
    [[nodiscard]] std::vector<const Element*> all(const char* child) const;
    /// Throws SchoolError if it is missing.
    [[nodiscard]] const Element& get(const char* child) const;
    /// Empty if it is missing.
    [[nodiscard]] QString textOf(const char* child) const;
    /// Null if it is missing or empty.
    [[nodiscard]] const Element* filled(const char* child) const;

    [[nodiscard]] int integer(int least, int most) const;
    [[noreturn]] void fail(const QString& cause) const;

    /// Both mark it as used, with everything in it.
    void markUsed() const;
    [[nodiscard]] QString takeAsXml() const;
    void write(QXmlStreamWriter& xml) const;
};

/// Throws SchoolError, naming the line.
Element parseXml(const QString& text);
/// Decodes by the byte-order mark or the XML declaration.
QString decodeXml(const QByteArray& bytes);

} // namespace orario::fet
