#pragma once

#include <QRectF>
#include <QString>

#include <vector>

namespace orario::test {

struct PdfWord {
    QString text;
    /// In points.
    QRectF box;

    /// 7 for "T7".
    [[nodiscard]] int number() const { return text.mid(1).toInt(); }
};

struct PdfPage {
    QSizeF size;
    /// In the order in which they were drawn.
    std::vector<PdfWord> words;

    [[nodiscard]] QString text() const;
    /// The words that are this letter and a number.
    [[nodiscard]] std::vector<PdfWord> numbered(char letter) const;
    /// The one of those that is closest to the word in that direction.
    [[nodiscard]] PdfWord nearest(char letter, const PdfWord& word, Qt::Orientation along) const;
};

/// As Poppler's pdftotext reads it. Empty if it cannot.
std::vector<PdfPage> readPdf(const QString& path);

} // namespace orario::test
