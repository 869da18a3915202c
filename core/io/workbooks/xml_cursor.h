#pragma once

#include <QXmlStreamReader>

namespace orario::sheets {

/// Walks the XML of a workbook once. Names are matched without their prefixes. Throws SchoolError at damage.
class XmlCursor {
public:
    /// `place` names the XML in errors, and may be empty.
    XmlCursor(const QByteArray& bytes, QString place) : xml_(bytes), place_(std::move(place)) {}

    [[nodiscard]] bool isAt(QStringView name) const { return xml_.name() == name; }
    [[nodiscard]] QString attribute(QStringView name) const;
    /// Whether the attribute is 1 or true.
    [[nodiscard]] bool isSet(QStringView name) const;

    /// These read to the end of the current element. `visit` is called at the start of an element, and may read it.
    template <class Visit, class Take>
    void forEachInside(Visit visit, Take takeText) {
        for (const int depth = depth_; advanceWithin(depth);)
            if (xml_.isStartElement())
                visit();
            else if (xml_.isCharacters())
                takeText(xml_.text());
    }
    template <class Visit>
    void forEachInside(Visit visit) {
        forEachInside(visit, [](QStringView /*text*/) {});
    }
    template <class Visit>
    void forEachChild(Visit visit) {
        forEachInside([&, childDepth = depth_ + 1] {
            if (depth_ == childDepth)
                visit();
        });
    }
    QString text();
    void skip();

private:
    bool advanceWithin(int depth);

    QXmlStreamReader xml_;
    QString place_;
    int depth_ = 0;
};

} // namespace orario::sheets
