#include "tests/support/pdf_reader.h"

#include <QProcess>
#include <QXmlStreamReader>

namespace orario::test {

QString PdfPage::text() const {
    QStringList all;
    for (const PdfWord& word : words)
        all.append(word.text);
    return all.join(' ');
}

std::vector<PdfWord> PdfPage::numbered(char letter) const {
    std::vector<PdfWord> found = words;
    std::erase_if(found, [&](const PdfWord& word) { return word.text != letter + QString::number(word.number()); });
    return found;
}

PdfWord PdfPage::nearest(char letter, const PdfWord& word, Qt::Orientation along) const {
    const std::vector<PdfWord> candidates = numbered(letter);
    return candidates.empty() ? PdfWord() : std::ranges::min(candidates, {}, [&](const PdfWord& other) {
        const QPointF way = other.box.center() - word.box.center();
        return std::abs(along == Qt::Horizontal ? way.x() : way.y());
    });
}

std::vector<PdfPage> readPdf(const QString& path) {
    QProcess poppler;
    poppler.start("pdftotext", {"-bbox", "-raw", path, "-"});
    poppler.waitForFinished(-1);
    // A glyph that stands for no character comes out as a control character, which XML cannot hold.
    QString text = QString::fromUtf8(poppler.readAllStandardOutput());
    text.removeIf([](QChar letter) {
        return letter.category() == QChar::Other_Control || letter.category() == QChar::Other_Format;
    });
    QXmlStreamReader xml(text.mid(text.indexOf("<doc>")).section("</body>", 0, 0));
    const auto number = [&](const char* name) { return xml.attributes().value(name).toDouble(); };
    std::vector<PdfPage> pages;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"page") {
            pages.push_back({{number("width"), number("height")}});
        } else if (xml.name() == u"word") {
            const QRectF box(QPointF(number("xMin"), number("yMin")), QPointF(number("xMax"), number("yMax")));
            pages.back().words.push_back({xml.readElementText(), box});
        }
    }
    return pages;
}

} // namespace orario::test
