#pragma once

#include "core/io/publishing/table.h"

#include <QFont>
#include <QHash>

class QPainter;
class QTextLayout;

namespace orario::print {

/// How an entry's title and details share lines, from the roomiest.
enum class Density : std::uint8_t {
    LineEach,
    DetailsJoined,
    AllJoined,
    /// The details get one line, and are cut to it.
    DetailsCut
};

struct TextStyle {
    /// In points, as are all lengths here.
    double size = 10;
    Density density = Density::LineEach;
};

/// Measures and draws entries, with the same line breaks on every device. Text wraps, and then shrinks, to fit.
class TypeSetter {
public:
    TypeSetter();

    [[nodiscard]] bool isRightToLeft() const { return rightToLeft_; }
    /// Of a title.
    [[nodiscard]] double lineWidth(const QString& text, double size) const;
    [[nodiscard]] double widestWord(const QString& text, double size) const;
    [[nodiscard]] double height(const publishing::Entry& entry, double width, TextStyle style) const;
    /// `side` is Qt::AlignLeft, Qt::AlignHCenter or Qt::AlignRight.
    void draw(QPainter& painter, const publishing::Entry& entry, const QRectF& area, TextStyle style,
              Qt::Alignment side = Qt::AlignHCenter) const;

private:
    struct Paragraph {
        QString text;
        int boldLength = 0;
        double size = 0;
        /// From line to line.
        double pitch = 0;
    };
    /// For type of size 1.
    struct Extent {
        double whole = 0;
        double widestWord = 0;
    };

    [[nodiscard]] std::vector<Paragraph> paragraphsOf(const publishing::Entry& entry, double width,
                                                      TextStyle style) const;
    [[nodiscard]] QString isolated(const QString& text) const;
    [[nodiscard]] Extent extentOf(const QString& text, int boldLength) const;
    [[nodiscard]] std::unique_ptr<QTextLayout> laidOut(const Paragraph& paragraph, double width,
                                                       Qt::Alignment side = Qt::AlignLeft) const;

    QFont font_;
    bool rightToLeft_;
    mutable QHash<std::pair<QString, int>, Extent> extents_;
};

} // namespace orario::print
