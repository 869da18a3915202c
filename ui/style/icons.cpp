#include "ui/style/icons.h"

#include "ui/style/colours.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>

namespace orario::ui {
namespace {

/// Draws within a square of 16 by 16 units.
void drawGlyph(QPainter& painter, Glyph glyph, const QColor& colour) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    const QPen stroke(colour, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    switch (glyph) {
    case Glyph::Play:
        painter.drawPolygon(QPolygonF({{4, 2}, {14, 8}, {4, 14}}));
        break;
    case Glyph::Restart:
        painter.drawPolygon(QPolygonF({{14.5, 1.5}, {14.5, 7}, {9, 7}}));
        painter.setPen(stroke);
        painter.drawArc(QRectF(3, 3, 10, 10), 45 * 16, 285 * 16);
        break;
    case Glyph::Pause:
        painter.drawRect(QRectF(3, 3, 4, 10));
        painter.drawRect(QRectF(9, 3, 4, 10));
        break;
    case Glyph::Stop:
        painter.drawRoundedRect(QRectF(3, 3, 10, 10), 1, 1);
        break;
    case Glyph::Next:
        painter.setPen(stroke);
        painter.drawPolyline(QPolygonF({{6, 3}, {11, 8}, {6, 13}}));
        break;
    case Glyph::Down:
        painter.setPen(stroke);
        painter.drawPolyline(QPolygonF({{4, 6}, {8, 10}, {12, 6}}));
        break;
    case Glyph::Close:
        painter.setPen(stroke);
        painter.drawLine(4, 4, 12, 12);
        painter.drawLine(12, 4, 4, 12);
        break;
    case Glyph::Fault:
        painter.drawPolygon(QPolygonF({{8, 2}, {14.5, 13.5}, {1.5, 13.5}}));
        break;
    case Glyph::Wish:
        painter.setPen(stroke);
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(QPointF(8, 8), 3.5, 3.5);
        break;
    }
}

class GlyphEngine final : public QIconEngine {
public:
    explicit GlyphEngine(Glyph glyph) : glyph_(glyph) {}

    [[nodiscard]] QIconEngine* clone() const override { return new GlyphEngine(glyph_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QPalette palette = QApplication::palette();
        QColor colour = glyph_ == Glyph::Fault ? faultColour(palette) : accentColour(palette);
        if (mode == QIcon::Disabled)
            colour = palette.color(QPalette::Disabled, QPalette::Text);
        else if (mode == QIcon::Selected)
            colour = palette.highlightedText().color();
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(rect.topLeft());
        painter->scale(rect.width() / 16.0, rect.height() / 16.0);
        if (glyph_ == Glyph::Next && QApplication::isRightToLeft())
            painter->setTransform({-1, 0, 0, 1, 16, 0}, true);
        drawGlyph(*painter, glyph_, colour);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

private:
    Glyph glyph_;
};

} // namespace

QIcon glyphIcon(Glyph glyph) {
    return QIcon(new GlyphEngine(glyph));
}

QIcon applicationIcon() {
    return QIcon(":/icons/orario.png");
}

} // namespace orario::ui
