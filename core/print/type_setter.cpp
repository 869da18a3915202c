#include "core/print/type_setter.h"

#include "core/language/language.h"
#include "core/language/text.h"
#include "core/model/lists.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextLayout>

namespace orario::print {
namespace {

/// All text is laid out at this size and then scaled, so that no device's resolution or hinting has a say.
constexpr int designSize = 40;
constexpr double detailScale = 0.88;
/// A word is made up to this much smaller, if it then need not be broken.
constexpr double mostSqueeze = 0.72;

bool hasRightToLeft(const QString& text) {
    return std::ranges::any_of(
        text, [](QChar letter) { return letter.direction() == QChar::DirR || letter.direction() == QChar::DirAL; });
}

} // namespace

TypeSetter::TypeSetter() : rightToLeft_(readingDirection() == Qt::RightToLeft) {
    font_.setPixelSize(designSize);
    font_.setHintingPreference(QFont::PreferNoHinting);
}

QString TypeSetter::isolated(const QString& text) const {
    // Between these marks a name keeps its own direction, and does not reorder its neighbours.
    return !text.isEmpty() && text.isRightToLeft() != rightToLeft_ ? QChar(0x2068) + text + QChar(0x2069) : text;
}

std::unique_ptr<QTextLayout> TypeSetter::laidOut(const Paragraph& paragraph, double width, Qt::Alignment side) const {
    auto layout = std::make_unique<QTextLayout>(paragraph.text, font_);
    QTextOption option(side | Qt::AlignAbsolute);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setTextDirection(rightToLeft_ ? Qt::RightToLeft : Qt::LeftToRight);
    option.setUseDesignMetrics(true);
    layout->setTextOption(option);
    QTextCharFormat bold;
    bold.setFontWeight(QFont::Bold);
    layout->setFormats({{0, paragraph.boldLength, bold}});
    const double scale = designSize / paragraph.size;
    layout->beginLayout();
    for (QTextLine line = layout->createLine(); line.isValid(); line = layout->createLine()) {
        line.setLineWidth(width * scale);
        const double baseline = (line.lineNumber() + 0.77) * paragraph.pitch * scale;
        line.setPosition({0, baseline - line.ascent()});
    }
    layout->endLayout();
    return layout;
}

TypeSetter::Extent TypeSetter::extentOf(const QString& text, int boldLength) const {
    if (const auto known = extents_.constFind({text, boldLength}); known != extents_.constEnd())
        return *known;
    constexpr double endless = 100'000;
    // The slack keeps rounding from breaking a line that was made to fit.
    Extent extent{(laidOut({text, boldLength, 1}, endless)->lineAt(0).naturalTextWidth() + 1) / designSize};
    if (!text.contains(' '))
        extent.widestWord = extent.whole;
    else
        for (int start = 0; const QString& word : text.split(' ')) {
            extent.widestWord =
                std::max(extent.widestWord, extentOf(word, start < boldLength ? countOf(word) : 0).whole);
            start += countOf(word) + 1;
        }
    return extents_[{text, boldLength}] = extent;
}

double TypeSetter::lineWidth(const QString& text, double size) const {
    return extentOf(text, countOf(text)).whole * size;
}

double TypeSetter::widestWord(const QString& text, double size) const {
    return extentOf(text, countOf(text)).widestWord * size;
}

std::vector<TypeSetter::Paragraph> TypeSetter::paragraphsOf(const publishing::Entry& entry, double width,
                                                            TextStyle style) const {
    const QString separator = Text::tr(" · ", "between the parts of a status line");
    const QString title = isolated(entry.title);
    const double detailSize = style.size * detailScale;
    QStringList details;
    for (QString detail : entry.details) {
        if (style.density == Density::DetailsCut)
            detail = QFontMetricsF(font_).elidedText(detail, Qt::ElideRight, (width * designSize / detailSize) - 3);
        // Where details share lines, one that fits on a line is not broken.
        else if (style.density != Density::LineEach && extentOf(detail, 0).whole * style.size < width)
            detail.replace(' ', QChar::Nbsp);
        details.append(isolated(detail));
    }

    std::vector<Paragraph> paragraphs{{title, countOf(title), style.size}};
    if (style.density == Density::AllJoined)
        paragraphs.front().text = (title + ' ' + details.join(separator)).trimmed();
    else
        for (const QString& line :
             style.density == Density::DetailsJoined ? QStringList(details.join(separator)) : details)
            paragraphs.push_back({line, 0, detailSize});
    std::erase_if(paragraphs, [](const Paragraph& paragraph) { return paragraph.text.isEmpty(); });
    for (Paragraph& paragraph : paragraphs) {
        const double unbroken = width / extentOf(paragraph.text, paragraph.boldLength).widestWord;
        if (unbroken >= paragraph.size * mostSqueeze)
            paragraph.size = std::min(unbroken, paragraph.size);
        paragraph.pitch = paragraph.size * (hasRightToLeft(paragraph.text) ? 1.45 : 1.2);
    }
    return paragraphs;
}

double TypeSetter::height(const publishing::Entry& entry, double width, TextStyle style) const {
    double total = 0;
    for (const Paragraph& paragraph : paragraphsOf(entry, width, style)) {
        const bool fitsALine = extentOf(paragraph.text, paragraph.boldLength).whole * paragraph.size <= width;
        total += paragraph.pitch * (fitsALine ? 1 : laidOut(paragraph, width)->lineCount());
    }
    return total;
}

void TypeSetter::draw(QPainter& painter, const publishing::Entry& entry, const QRectF& area, TextStyle style,
                      Qt::Alignment side) const {
    while (style.size > 1 && height(entry, area.width(), style) > area.height() + 0.01)
        style.size *= 0.93;
    double top = area.center().y() - (height(entry, area.width(), style) / 2);
    for (const Paragraph& paragraph : paragraphsOf(entry, area.width(), style)) {
        const std::unique_ptr<QTextLayout> layout = laidOut(paragraph, area.width(), side);
        painter.save();
        painter.translate(area.left(), top);
        painter.scale(paragraph.size / designSize, paragraph.size / designSize);
        layout->draw(&painter, {});
        painter.restore();
        top += paragraph.pitch * layout->lineCount();
    }
}

} // namespace orario::print
